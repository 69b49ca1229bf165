import type { ElementRecord, ModelReader } from '@armature/model';
import type { Configuration } from '../extension/configuration';
import type { Faults } from '../extension/faults';
import {
  clientContexts,
  elementAdvice,
  elementTypes,
  isSpecialization,
  stereotypeSupport,
  typeBindings,
  type EditAdvice,
  type ElementAdvice,
  type ElementType,
  type MetamodelType,
  type SpecializationType,
} from './types';

/** Advice, and the contribution that answers for it if it throws. */
export interface Advisor {
  readonly advice: EditAdvice;
  readonly culprit: { readonly id: string };
}

function parentsOf(type: ElementType): readonly string[] {
  return isSpecialization(type) ? type.specializes : (type.supertypes ?? []);
}

function isInForce(id: string, config: Configuration, editorId: string): boolean {
  const bindings = config
    .all(typeBindings)
    .filter(({ ids, pattern }) => ids?.includes(id) || (pattern && id.search(pattern) >= 0));
  const contexts = bindings.map(({ context }) => config.find(clientContexts, context));
  return (
    bindings.length === 0 ||
    contexts.some((context) => context && (context.editors?.includes(editorId) ?? true))
  );
}

/** The element types and advice that are in force in one editor. */
export class TypeRegistry {
  private byId: ReadonlyMap<string, ElementType> = new Map();
  private advice: readonly ElementAdvice[] = [];
  private readonly lineages = new Map<string, readonly ElementType[]>();
  /** The answers of `inherited`, by its key and then by the type's id. */
  private readonly inheritances = new Map<string, Map<string, MetamodelType | undefined>>();
  /** Most elements match no specialization, and so share the list of their types. */
  private advisors = new WeakMap<readonly ElementType[], readonly Advisor[]>();
  /** By the id of a metamodel type: the specializations that its elements might match. */
  private readonly candidates = new Map<string, readonly SpecializationType[]>();

  constructor(
    private readonly config: Configuration,
    private readonly faults: Faults,
    private readonly editorId: string,
  ) {
    this.refresh();
    config.changed.subscribe(() => this.refresh());
  }

  private refresh(): void {
    const { config, editorId } = this;
    this.lineages.clear();
    this.advisors = new WeakMap();
    this.candidates.clear();
    this.inheritances.clear();
    const inForce = ({ id }: { readonly id: string }): boolean => isInForce(id, config, editorId);
    const types = config.distinct(elementTypes).filter(inForce);
    this.byId = new Map(types.map((type) => [type.id, type]));
    this.advice = config.distinct(elementAdvice).filter(inForce);
    this.reportUnknownTypes();
  }

  get(id: string): ElementType | undefined {
    return this.byId.get(id);
  }

  /** Whether it is known, but bound to no client context of this editor. */
  isOutOfForce(id: string): boolean {
    return !this.byId.has(id) && this.config.find(elementTypes, id) !== undefined;
  }

  /** A type and all that it specializes or inherits from, each before those that it builds on. */
  lineageOf(id: string): readonly ElementType[] {
    let lineage = this.lineages.get(id);
    if (!lineage) this.lineages.set(id, (lineage = this.sorted([id])));
    return lineage;
  }

  metamodelTypeOf(id: string): MetamodelType | undefined {
    return this.lineageOf(id).find((type) => !isSpecialization(type));
  }

  /** Most specific first: the specializations that it matches, its own type, the supertypes. */
  typesOf(element: ElementRecord, model: ModelReader): readonly ElementType[] {
    const own = this.lineageOf(element.type);
    const candidates = this.candidatesFor(element.type);
    if (candidates.length === 0) return own;
    const matching = new Set(own.map(({ id }) => id));
    const specializations: SpecializationType[] = [];
    for (const type of candidates) {
      const isMatch =
        type.specializes.some((id) => matching.has(id)) && this.matches(type, element, model);
      if (!isMatch) continue;
      matching.add(type.id);
      specializations.unshift(type);
    }
    return specializations.length > 0 ? [...specializations, ...own] : own;
  }

  isOfType(element: ElementRecord, id: string, model: ModelReader): boolean {
    return element.type === id || this.typesOf(element, model).some((type) => type.id === id);
  }

  belongsToView({ type }: Pick<ElementRecord, 'type'>): boolean {
    return this.inherited(type, 'belongsToView')?.belongsToView ?? false;
  }

  /** The nearest metamodel type in a lineage that has a word on this. */
  inherited(id: string, key: keyof MetamodelType): MetamodelType | undefined {
    let byType = this.inheritances.get(key);
    if (!byType) this.inheritances.set(key, (byType = new Map()));
    if (!byType.has(id)) {
      byType.set(
        id,
        this.lineageOf(id).find((type) => !isSpecialization(type) && key in type),
      );
    }
    return byType.get(id);
  }

  /** A new element's attributes. A more specific type's take the place of a more general one's. */
  defaultsOf(id: string): ElementRecord['attributes'] {
    const maps = this.lineageOf(id).flatMap(({ attributes }) => (attributes ? [attributes] : []));
    return maps.length > 0 ? Object.assign({}, ...maps.reverse()) : undefined;
  }

  /** General to specific. `types` are most specific first, as `typesOf` gives them. */
  advisorsFor(types: readonly ElementType[]): readonly Advisor[] {
    let advisors = this.advisors.get(types);
    if (!advisors) this.advisors.set(types, (advisors = this.findAdvisors(types)));
    return advisors;
  }

  private findAdvisors(types: readonly ElementType[]): Advisor[] {
    const own = types.find((type) => !isSpecialization(type));
    return types.toReversed().flatMap((type): Advisor[] => {
      const isInherited = !isSpecialization(type) && type !== own;
      const bound = this.advice
        .filter((advice) => advice.type === type.id && (advice.isInheritable || !isInherited))
        .map((advice) => ({ advice, culprit: advice }));
      const { advice } = isSpecialization(type) ? type : {};
      return advice ? [{ advice, culprit: type }, ...bound] : bound;
    });
  }

  private matches(type: SpecializationType, element: ElementRecord, model: ModelReader): boolean {
    const [support] = this.config.all(stereotypeSupport);
    const { stereotype } = type;
    const test = (): boolean =>
      (stereotype === undefined || support?.isApplied(element, stereotype, model) === true) &&
      (type.matches?.(element, model) ?? true);
    return this.faults.guard(type, `the matcher of “${type.id}”`, test) ?? false;
  }

  /** General to specific. */
  private candidatesFor(id: string): readonly SpecializationType[] {
    let candidates = this.candidates.get(id);
    if (!candidates) {
      const own = this.lineageOf(id);
      const related = [...this.byId.values()]
        .filter((type) => isSpecialization(type) && !own.includes(type))
        .filter((type) => this.lineageOf(type.id).some((ancestor) => own.includes(ancestor)));
      const sorted = this.sorted(related.map((type) => type.id)).filter(isSpecialization);
      candidates = sorted.filter((type) => related.includes(type)).reverse();
      this.candidates.set(id, candidates);
    }
    return candidates;
  }

  /** These types and their ancestors, each before its own. A cycle is cut where it closes. */
  private sorted(ids: readonly string[]): ElementType[] {
    const seen = new Set<string>();
    const generalFirst: ElementType[] = [];
    const visit = (id: string): void => {
      const type = this.get(id);
      if (!type || seen.has(id)) return;
      seen.add(id);
      parentsOf(type).toReversed().forEach(visit);
      generalFirst.push(type);
    };
    ids.toReversed().forEach(visit);
    return generalFirst.reverse();
  }

  private reportUnknownTypes(): void {
    const check = (culprit: { readonly id: string }, id: string): void => {
      if (this.config.find(elementTypes, id)) return;
      this.faults.report(culprit, `“${culprit.id}” names the unknown element type “${id}”`);
    };
    for (const type of this.byId.values()) parentsOf(type).forEach((id) => check(type, id));
    for (const advice of this.advice) check(advice, advice.type);
  }
}
