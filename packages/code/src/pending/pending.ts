// What the user has changed in the model, as edits to features.

import {
  ancestorsOf,
  compareSiblings,
  find,
  type ElementRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { isA } from '@armature/uml/model';
import { plainMembersOf, type KnownSource } from '../mirror/known-source';
import {
  allTypesIn,
  classUrlOf,
  isType,
  membersOf,
  packageOf,
  removalsIn,
  urlOf,
} from '../mirror/marks';
import { shapeOf } from '../mirror/model-shapes';
import { pathOfPackage } from '../mirror/packages';
import { shapeOfMember, shapeOfType } from '../mirror/source-shapes';
import type { FeatureEdit, FeatureValues } from '../service/edits';
import type { MemberFacts } from '../service/facts';
import type { LanguageName } from '../syntax/outline';
import { isMoved } from './edited';
import { Speller } from './spelling';
import { fieldValues, methodValues, typeValues } from './values';

export interface PendingEdit {
  readonly kind: 'add' | 'change' | 'move' | 'remove';
  /** The one to mark. For a member that is removed that is its type, and for a type there is none. */
  readonly element: RecordId | undefined;
  /** Such as `Rename Order.total to amount`. */
  readonly label: string;
  readonly edit: FeatureEdit;
}

/** What other edits call an element: its feature's URL or, if it has none yet, its id. */
function keyOf(element: ElementRecord): string {
  return urlOf(element) ?? element.id;
}

class Translation {
  private readonly removals: ReadonlyMap<string, RecordId>;
  private readonly ids: Map<string | undefined, RecordId>;
  private readonly newNames = new Map<string, string>();

  constructor(
    private readonly model: ModelReader,
    private readonly source: KnownSource,
    private readonly edited: readonly ElementRecord[],
  ) {
    this.removals = removalsIn(model);
    this.ids = new Map([
      ...this.removals,
      ...allTypesIn(model).map((type) => [urlOf(type), type.id] as const),
    ]);
    for (const type of edited.filter(isType)) {
      const former = source.typeAt(urlOf(type) ?? '')?.facts.name;
      if (former && type.name && former !== type.name) this.newNames.set(former, type.name);
    }
  }

  get all(): PendingEdit[] {
    return [...this.edited.flatMap((element) => this.editsOf(element)), ...this.removalEdits()];
  }

  private readonly idOf = (url: string): RecordId | undefined => this.ids.get(url);

  private editsOf(element: ElementRecord): PendingEdit[] {
    const url = urlOf(element);
    const owner = find(this.model, 'element', element.parent);
    if (!owner || (url !== undefined && !this.source.has(url))) return [];
    const speller = new Speller(this.model, this.languageOf(element), this.newNames);
    const values = this.valuesOf(element, owner, speller);
    const written = { values, needs: speller.needs };
    const title = isType(owner) ? `${owner.name}.${element.name}` : (element.name ?? '');
    if (url === undefined) {
      const { id: key } = element;
      const edit: FeatureEdit = isType(owner)
        ? {
            edit: 'add',
            key,
            feature: shapeOf(this.model, element).feature,
            ...this.placeOf(element, owner),
            ...written,
          }
        : {
            edit: 'addType',
            key,
            language: speller.language,
            packagePath: pathOfPackage(this.model, owner),
            ...written,
          };
      return [{ kind: 'add', element: key, label: `Add ${title}`, edit }];
    }

    const edits: PendingEdit[] = [];
    if (Object.keys(values).length > 0) {
      const label =
        values.name === undefined
          ? `Change ${title}`
          : `Rename ${this.titleAt(url)} to ${values.name}`;
      edits.push({
        kind: 'change',
        element: element.id,
        label,
        edit: { edit: 'set', url, ...written },
      });
    }
    if (!isType(element) && this.isDisplaced(element, url, owner)) {
      const label = `Move ${this.titleAt(url)}${classUrlOf(url) === urlOf(owner) ? '' : ` to ${owner.name}`}`;
      edits.push({
        kind: 'move',
        element: element.id,
        label,
        edit: { edit: 'move', url, ...this.placeOf(element, owner) },
      });
    }
    return edits;
  }

  private valuesOf(element: ElementRecord, owner: ElementRecord, speller: Speller): FeatureValues {
    const { source, idOf } = this;
    const [now, url = ''] = [shapeOf(this.model, element), urlOf(element)];
    const [type, member] = [source.typeAt(url)?.facts, source.memberAt(url)];
    if (now.feature === 'class') {
      return typeValues(
        now,
        type && { facts: type, shape: shapeOfType(type, idOf) },
        speller,
        isType(owner),
      );
    }
    const shape = type && member && shapeOfMember(member, type, idOf);
    const isInInterface = isA(owner, 'Interface');
    if (now.feature === 'field') {
      const former =
        member?.feature === 'field' && shape?.feature === 'field'
          ? { facts: member, shape }
          : undefined;
      return fieldValues(now, former, speller, isInInterface);
    }
    const former =
      member?.feature === 'method' && shape?.feature === 'method'
        ? { facts: member, shape }
        : undefined;
    const result = former?.shape.result.type?.id;
    const hasLostResult = result !== undefined && !this.model.get(result);
    return methodValues(now, former, speller, {
      isInInterface,
      className: owner.name ?? '',
      hasLostResult,
      asFields: this.parameterFieldsOf(member, speller),
    });
  }

  /** A constructor's list is written whole, and must not take back what its fields' edits do to it. */
  private parameterFieldsOf(
    method: MemberFacts | undefined,
    speller: Speller,
  ): Map<string, FeatureValues> {
    const fields = method?.kind === 'constructor' ? this.edited : [];
    const entries = fields.flatMap((field): [string, FeatureValues][] => {
      const facts = this.source.memberAt(urlOf(field) ?? '');
      const owner = find(this.model, 'element', field.parent);
      const isParameter = facts?.kind === 'parameter' || facts?.kind === 'component';
      if (!isParameter || !owner || classUrlOf(facts.url) !== classUrlOf(method?.url ?? ''))
        return [];
      return [[facts.name, this.valuesOf(field, owner, speller)]];
    });
    return new Map(entries);
  }

  private fellowsOf(member: ElementRecord, owner: ElementRecord): ElementRecord[] {
    return membersOf(this.model, owner.id).filter(({ type, name }) => type === member.type && name);
  }

  private placeOf(
    member: ElementRecord,
    owner: ElementRecord,
  ): { owner: string; after: string | undefined } {
    const fellows = this.fellowsOf(member, owner);
    const index = fellows.findIndex(({ id }) => id === member.id);
    const previous = fellows[index - 1];
    const isLast = index < 0 || (index === fellows.length - 1 && urlOf(member) === undefined);
    return { owner: keyOf(owner), after: isLast ? undefined : previous ? keyOf(previous) : '' };
  }

  /** A row that is dragged away and back again has a new order key, but its old place. */
  private isDisplaced(member: ElementRecord, url: string, owner: ElementRecord): boolean {
    if (classUrlOf(url) !== urlOf(owner)) return true;
    const type = this.source.typeAt(url);
    if (!type || !isMoved(member)) return false;
    const inSource = plainMembersOf(type.facts).map((one) => one.url);
    const inModel = this.fellowsOf(member, owner)
      .map(keyOf)
      .filter((one) => inSource.includes(one));
    return inSource
      .filter((one) => inModel.includes(one))
      .some((one, index) => one !== inModel[index]);
  }

  /** That of the nearest type that the source has: round it, beside it, or anywhere. */
  private languageOf(element: ElementRecord): LanguageName {
    const { model, source } = this;
    const around = ancestorsOf(model, element.id);
    const beside = model.ownedBy(packageOf(model, element)?.id).map(({ id }) => id);
    for (const id of [element.id, ...around, ...beside]) {
      const url = urlOf(find(model, 'element', id));
      const language = url && source.typeAt(url)?.facts.language;
      if (language) return language;
    }
    const [any] = source.allTypes;
    return any?.facts.language ?? 'java';
  }

  private titleAt(url: string): string {
    const [type, member] = [this.source.typeAt(url)?.facts, this.source.memberAt(url)];
    return [type?.name, member?.name].filter(Boolean).join('.');
  }

  private removalEdits(): PendingEdit[] {
    const goesWithOwner = (url: string): boolean => {
      const type = this.source.typeAt(url);
      let owner = type?.facts.url === url ? type.outer : type;
      while (owner && !this.removals.has(owner.facts.url)) owner = owner.outer;
      return owner !== undefined;
    };
    return [...this.removals.keys()]
      .filter((url) => this.source.has(url) && !goesWithOwner(url))
      .map((url) => ({
        kind: 'remove',
        element: classUrlOf(url) === url ? undefined : this.idOf(classUrlOf(url)),
        label: `Remove ${this.titleAt(url)}`,
        edit: { edit: 'remove', url },
      }));
  }
}

/** An owner comes before what it holds, and siblings come in their order. */
export function pendingEdits(
  model: ModelReader,
  source: KnownSource,
  edited: readonly RecordId[],
): PendingEdit[] {
  if (edited.length === 0 && removalsIn(model).size === 0) return [];
  const depthOf = ({ id }: ElementRecord): number => ancestorsOf(model, id).length;
  const elements = edited
    .flatMap((id) => find(model, 'element', id) ?? [])
    .sort((a, b) => depthOf(a) - depthOf(b) || compareSiblings(a, b));
  return new Translation(model, source, elements).all;
}
