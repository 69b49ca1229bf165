import {
  InputError,
  ancestorsOf,
  dependentEdits,
  find,
  withFields,
  type Advice,
  type AdviceContext,
  type Edit,
  type ElementRecord,
  type Fields,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { stereotypeSupport, isSpecialization } from './types';
import type { EditAdvice, EditHelper, ElementRequest, ElementType } from './types';
import type { EditDomain } from '../editor/domain';
import type { Advisor } from './registry';
import { requestOf, settingsOf } from './requests';

const NEEDS_BOTH_ENDS = 'This connection needs an element at each end.';

type Hook = keyof EditAdvice;
type Answer<Name extends Hook> = ReturnType<NonNullable<EditAdvice[Name]>>;

/** Those who have a say in one request. */
interface Council {
  /** Most specific first. */
  readonly types: readonly ElementType[];
  /** General to specific. */
  readonly advisors: readonly Advisor[];
  readonly helper: (Advisor & { readonly advice: EditHelper }) | undefined;
}

function isCreation({ kind }: ElementRequest): boolean {
  return kind === 'createElement' || kind === 'createRelationship';
}

function lacksEnd({ ends }: ElementRequest): boolean {
  return ends !== undefined && (!ends.source || !ends.target);
}

function withChanges(edit: Edit, fields: Fields): Edit {
  if (edit.kind === 'create') {
    const { order, ...record } = withFields({ order: '', ...edit.record }, fields);
    return { ...edit, record: order === '' ? record : { ...record, order } };
  }
  if (edit.kind === 'destroy') return edit;
  // Within the merged fields `undefined` clears a key, so it must survive here.
  const [old, added]: [Partial<ElementRecord>, Partial<ElementRecord>] = [edit.fields, fields];
  const merged = (['attributes', 'references'] as const)
    .filter((field) => old[field] && added[field])
    .map((field) => [field, { ...old[field], ...added[field] }]);
  return { ...edit, fields: { ...edit.fields, ...fields, ...Object.fromEntries(merged) } };
}

/** The innermost element that holds both ends. */
function commonOwner(
  { source = '', target = '' }: ElementRecord,
  model: ModelReader,
): RecordId | undefined {
  const ofTarget = ancestorsOf(model, target);
  return ancestorsOf(model, source).find((owner) => ofTarget.includes(owner));
}

/** Puts every edit of an element before its types' helper and advice. */
export class SemanticAdvice implements Advice {
  /** The elements whose edit is being replaced, each with the kind of that edit. */
  private readonly replacing = new Set<string>();

  constructor(private readonly domain: EditDomain) {}

  expand(edit: Edit, model: ModelReader): readonly Edit[] | undefined {
    if (edit.kind !== 'set' || edit.lost !== undefined) return undefined;
    return find(model, 'element', edit.id) && settingsOf(edit.id, edit.fields);
  }

  amend(proposed: Edit, model: ModelReader): Edit | undefined {
    const first = requestOf(proposed, model);
    if (!first || this.isReplacement(proposed)) return undefined;
    const council = this.councilFor(first, model);
    let [edit, request] = [proposed, first];
    const change = (fields: Fields | undefined): void => {
      if (!fields) return;
      edit = withChanges(edit, fields);
      request = requestOf(edit, model) ?? request;
    };

    if (isCreation(request)) {
      const defaults = this.domain.types.defaultsOf(request.element.type);
      change(defaults && { attributes: { ...defaults, ...request.element.attributes } });
    }
    for (const advisor of council.advisors) change(this.ask(advisor, 'amend', request, model));
    if (edit.kind === 'create') change(this.ownerFor(council, request, model));
    return edit;
  }

  veto(edit: Edit, model: ModelReader): string | undefined {
    const request = requestOf(edit, model);
    if (!request) return undefined;
    if (request.kind === 'reorient' && lacksEnd(request)) return NEEDS_BOTH_ENDS;
    const council = this.councilFor(request, model);
    const refusal = this.firstAnswer(council, 'veto', request, model);
    if (refusal !== undefined) return refusal;
    if (request.kind === 'destroyElement') {
      return this.firstAnswer(council, 'veto', { ...request, kind: 'destroyDependents' }, model);
    }
    return isCreation(request) ? this.creationRefusal(request.element, council) : undefined;
  }

  instead(edit: Edit, context: AdviceContext): boolean {
    const request = requestOf(edit, context.tx);
    if (!request) return false;
    if (lacksEnd(request)) throw new InputError(NEEDS_BOTH_ENDS);
    const council = this.councilFor(request, context.tx);
    const byDefault = (): void => this.performDefault(edit, request, council, context);
    if (this.isReplacement(edit)) byDefault();
    else this.run(request, council, context, byDefault, edit);
    return true;
  }

  /** All `before` advice, the default or what replaces it, and all `after` advice. */
  private run(
    request: ElementRequest,
    council: Council,
    { tx, perform }: AdviceContext,
    byDefault: () => void,
    edit?: Edit,
  ): void {
    for (const advisor of council.advisors)
      this.ask(advisor, 'before', request, tx)?.forEach(perform);
    const replacement = this.firstAnswer(council, 'instead', request, tx);
    if (replacement) {
      const key = `${edit?.kind} ${request.element.id}`;
      this.replacing.add(key);
      try {
        replacement.forEach(perform);
      } finally {
        this.replacing.delete(key);
      }
    } else {
      byDefault();
    }
    const element = find(tx, 'element', request.element.id) ?? request.element;
    for (const advisor of council.advisors) {
      this.ask(advisor, 'after', { ...request, element }, tx)?.forEach(perform);
    }
  }

  private performDefault(
    edit: Edit,
    request: ElementRequest,
    council: Council,
    context: AdviceContext,
  ): void {
    const { tx, perform } = context;
    const { id, type } = request.element;
    if (edit.kind === 'set') return tx.set(id, edit.fields);
    if (edit.kind === 'create') {
      tx.create({ ...edit.record, type: this.domain.types.metamodelTypeOf(type)?.id ?? type });
      if (isCreation(request)) this.configure(id, council, context);
      return;
    }
    if (request.kind !== 'destroyElement') return;
    const destroyDependents = (): void => dependentEdits(tx, id).forEach(perform);
    this.run({ ...request, kind: 'destroyDependents' }, council, context, destroyDependents);
    // Whatever replaced the default, nothing may be left that needs the element.
    destroyDependents();
    tx.delete(id);
  }

  private configure(id: RecordId, council: Council, context: AdviceContext): void {
    const { tx, perform } = context;
    const { config, faults } = this.domain;
    const [support] = config.all(stereotypeSupport);
    const withElement = (act: (element: ElementRecord) => void): void => {
      const element = find(tx, 'element', id);
      if (element) act(element);
    };
    for (const { stereotype } of council.types.filter(isSpecialization).reverse()) {
      if (stereotype === undefined) continue;
      withElement((element) => support?.apply(element, stereotype, tx).forEach(perform));
    }

    const { helper } = council;
    withElement((element) => {
      const request = { kind: 'configure', element } as const;
      const refusal = this.firstAnswer(council, 'veto', request, tx);
      if (refusal !== undefined) throw new InputError(refusal);
      const edits = (): readonly Edit[] | undefined => helper?.advice.configure?.(element, tx);
      this.run(request, council, context, () =>
        faults.guard(helper?.culprit, `configuring “${element.type}”`, edits)?.forEach(perform),
      );
    });
  }

  private ownerFor(
    council: Council,
    request: ElementRequest,
    model: ModelReader,
  ): Fields | undefined {
    if (lacksEnd(request)) return undefined;
    const { element, ends } = request;
    const isValid = !ends || this.firstAnswer(council, 'veto', request, model) === undefined;
    const named = isValid ? this.firstAnswer(council, 'findContainer', request, model) : undefined;
    const parent = named ?? element.parent ?? (ends && commonOwner(element, model));
    return parent === element.parent ? undefined : { parent };
  }

  private creationRefusal({ type }: ElementRecord, { types }: Council): string | undefined {
    const { config } = this.domain;
    const stereotyped = types.filter(isSpecialization).find(({ stereotype }) => stereotype);
    if (stereotyped && config.all(stereotypeSupport).length === 0) {
      return `“${stereotyped.name}” needs profiles, which this editor does not have.`;
    }
    return this.domain.types.isOutOfForce(type) ? 'That cannot be made in this editor.' : undefined;
  }

  private isReplacement(edit: Edit): boolean {
    return this.replacing.has(`${edit.kind} ${edit.kind === 'create' ? edit.record.id : edit.id}`);
  }

  /** A new element is of the type that was asked for, whatever else it may come to match. */
  private councilFor(request: ElementRequest, model: ModelReader): Council {
    const { types: registry } = this.domain;
    const { element } = request;
    const types = isCreation(request)
      ? registry.lineageOf(element.type)
      : registry.typesOf(element, model);
    const owner = registry.inherited(element.type, 'helper');
    const helper = owner?.helper && { advice: owner.helper, culprit: owner };
    return { types, advisors: registry.advisorsFor(types), helper };
  }

  /** Asks from the most specific advice down to the helper. */
  private firstAnswer<Name extends 'veto' | 'findContainer' | 'instead'>(
    { advisors, helper }: Council,
    hook: Name,
    request: ElementRequest,
    model: ModelReader,
  ): Answer<Name> | undefined {
    for (const advisor of [...advisors.toReversed(), ...(helper ? [helper] : [])]) {
      const answer = this.ask(advisor, hook, request, model);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }

  /** Advice that throws is reported, and counts as having no opinion. */
  private ask<Name extends Hook>(
    { advice, culprit }: Advisor,
    hook: Name,
    request: ElementRequest,
    model: ModelReader,
  ): Answer<Name> | undefined {
    if (!advice[hook]) return undefined;
    const ask = (): unknown => advice[hook]?.(request, model);
    // The compiler cannot tie a hook's name to its result.
    return this.domain.faults.guard(culprit, `the advice of “${culprit.id}”`, ask) as Answer<Name>;
  }
}
