import {
  InputError,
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
  type RecordKind,
} from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { libraries } from '../editor/libraries';
import { checkedEditsOrReason } from '../extension/answers';
import { Council } from './council';
import { ownerFor, rehomings, relationshipsFollowing, structuralRefusal } from './owners';
import type { Advisor } from './registry';
import { isCreation, lacksEnd, requestOf, settingsOf } from './requests';
import { isSpecialization, stereotypeSupport, type ElementRequest } from './types';

const DEEPEST_ADVICE = 64;
const NEEDS_BOTH_ENDS = 'This connection needs an element at each end.';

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

/** Puts every edit of an element before its types' helper and advice. */
export class SemanticAdvice implements Advice {
  /** The elements whose edit is being replaced, each with the kind of that edit. */
  private readonly replacing = new Set<string>();
  /** How many pieces of advice are being followed, one within the other. */
  private depth = 0;
  /** Those that have gone too deep, and are not heard for the rest of the edit. */
  private readonly runaways = new Set<unknown>();

  constructor(private readonly domain: EditDomain) {}

  concerns(kind: RecordKind): boolean {
    return kind === 'element';
  }

  expand(edit: Edit, model: ModelReader): readonly Edit[] | undefined {
    if (edit.kind !== 'set' || edit.lost !== undefined) return undefined;
    return find(model, 'element', edit.id) && settingsOf(edit.id, edit.fields);
  }

  amend(given: Edit, model: ModelReader): Edit | undefined {
    const proposed = this.withStoredType(given);
    const first = requestOf(proposed, model);
    if (!first || this.isReplacement(proposed)) return proposed;
    const council = new Council(this.domain, first, model);
    let [edit, request] = [proposed, first];
    const change = (fields: Fields | undefined): void => {
      if (!fields) return;
      edit = withChanges(edit, fields);
      request = requestOf(edit, model) ?? request;
    };

    if (isCreation(request)) {
      const defaults = this.domain.types.defaultsOf(request.type);
      change(defaults && { attributes: { ...defaults, ...request.element.attributes } });
    }
    for (const advisor of council.advisors) change(council.amendment(advisor, request));
    if (edit.kind === 'create') change(ownerFor(council, request, model));
    return edit;
  }

  veto(edit: Edit, model: ModelReader): string | undefined {
    const request = requestOf(edit, model);
    if (!request) return undefined;
    if (request.kind === 'reorient' && lacksEnd(request)) return NEEDS_BOTH_ENDS;
    const council = new Council(this.domain, request, model);
    const refusal = council.veto(request) ?? structuralRefusal(this.domain, request, model);
    if (refusal !== undefined) return refusal;
    if (request.kind === 'destroyElement') {
      return council.veto({ ...request, kind: 'destroyDependents' });
    }
    return isCreation(request) ? this.creationRefusal(request.type, council) : undefined;
  }

  instead(edit: Edit, context: AdviceContext): boolean {
    const request = requestOf(edit, context.tx);
    if (!request) return false;
    if (lacksEnd(request)) throw new InputError(NEEDS_BOTH_ENDS);
    const council = new Council(this.domain, request, context.tx);
    const byDefault = (): void => this.performDefault(edit, request, council, context);
    if (this.isReplacement(edit)) byDefault();
    else this.run(request, council, context, byDefault, edit);
    return true;
  }

  /** All `before` advice, the default or what replaces it, and all `after` advice. */
  private run(
    request: ElementRequest,
    council: Council,
    context: AdviceContext,
    byDefault: () => void,
    edit?: Edit,
  ): void {
    for (const advisor of council.advisors) {
      this.follow(advisor, council.edits(advisor, 'before', request), context);
    }
    const replacement = council.replacement(request);
    if (replacement) {
      const key = `${edit?.kind} ${request.element.id}`;
      this.replacing.add(key);
      try {
        this.follow(...replacement, context);
      } finally {
        this.replacing.delete(key);
      }
    } else {
      byDefault();
    }
    const element = find(context.tx, 'element', request.element.id) ?? request.element;
    for (const advisor of council.advisors) {
      this.follow(advisor, council.edits(advisor, 'after', { ...request, element }), context);
    }
  }

  /** Makes the edits that a contribution has asked for, as far as they make sense. */
  private follow(
    { culprit }: Pick<Advisor, 'culprit'>,
    edits: readonly Edit[] | undefined,
    { tx, perform }: AdviceContext,
  ): void {
    if (!edits || this.runaways.has(culprit)) return;
    const blame = (problem: string): void =>
      this.domain.faults.report(culprit, `the advice of “${culprit.id}” ${problem}`);
    if (this.depth === DEEPEST_ADVICE) {
      this.runaways.add(culprit);
      return blame('answers its own edits without end');
    }
    this.depth++;
    try {
      for (const edit of edits) {
        if (edit.kind === 'set' && !tx.get(edit.id)) blame('edits a record that does not exist');
        else perform(edit);
      }
    } finally {
      if (--this.depth === 0) this.runaways.clear();
    }
  }

  private performDefault(
    edit: Edit,
    request: ElementRequest,
    council: Council,
    context: AdviceContext,
  ): void {
    const { tx, perform } = context;
    const { id } = request.element;
    if (edit.kind === 'set') {
      const followers = relationshipsFollowing(this.domain, request, tx);
      tx.set(id, edit.fields);
      return rehomings(this.domain, followers, tx).forEach(perform);
    }
    if (edit.kind === 'create') {
      tx.create({ ...edit.record, elementType: undefined });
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
    const { tx } = context;
    const { config, faults } = this.domain;
    const [support] = config.all(stereotypeSupport);
    for (const type of council.types.filter(isSpecialization).reverse()) {
      const [{ stereotype }, element] = [type, find(tx, 'element', id)];
      if (stereotype === undefined || !element) continue;
      const answer = faults.guard(support, `applying “${stereotype}”`, () =>
        checkedEditsOrReason(support?.apply(element, stereotype, tx, config.distinct(libraries))),
      );
      if (typeof answer === 'string') throw new InputError(answer);
      this.follow({ culprit: type }, answer, context);
    }

    const element = find(tx, 'element', id);
    if (!element) return;
    const request = { kind: 'configure', element } as const;
    const refusal = council.veto(request);
    if (refusal !== undefined) throw new InputError(refusal);
    const { helper } = council;
    this.run(request, council, context, () => {
      if (helper) this.follow(helper, council.configuration(element), context);
    });
  }

  private creationRefusal(type: string, { types }: Council): string | undefined {
    const { config } = this.domain;
    const stereotyped = types.filter(isSpecialization).find(({ stereotype }) => stereotype);
    if (stereotyped && config.all(stereotypeSupport).length === 0) {
      return `“${stereotyped.name}” needs profiles, which this editor does not have.`;
    }
    return this.domain.types.isOutOfForce(type) ? 'That cannot be made in this editor.' : undefined;
  }

  /** An element that is asked for as a specialization is stored as the type which that refines. */
  private withStoredType(edit: Edit): Edit {
    if (edit.kind !== 'create' || edit.record.kind !== 'element') return edit;
    const { type: asked } = edit.record;
    const type = this.domain.types.metamodelTypeOf(asked)?.id ?? asked;
    return type === asked
      ? edit
      : { ...edit, record: { ...edit.record, type, elementType: asked } };
  }

  private isReplacement(edit: Edit): boolean {
    return this.replacing.has(`${edit.kind} ${edit.kind === 'create' ? edit.record.id : edit.id}`);
  }
}
