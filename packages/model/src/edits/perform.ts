import { InputError } from '../errors';
import {
  REFERENCE_FIELDS,
  isView,
  type DiagramRecord,
  type DocumentRecord,
  type ElementRecord,
  type References,
  type NewRecord,
  type RecordId,
  type ViewRecord,
} from '../records';
import { resourceOf } from '../resources';
import { ancestorsOf, type ModelReader } from '../store/reader';
import type { Transaction } from '../store/transaction';
import { mirroring, set, type Advice, type AdviceContext, type Edit } from './edit';

function destroyDependent({ id }: DocumentRecord): Edit {
  return { kind: 'destroy', id, isDependent: true };
}

function doingWithout(element: ElementRecord, lost: RecordId): Edit {
  if (element.source === lost || element.target === lost) return destroyDependent(element);
  const lists = Object.entries(element.references ?? {})
    .filter(([, ids]) => ids?.includes(lost))
    .map(([name, ids = []]) => {
      const rest = ids.filter((id) => id !== lost);
      return [name, rest.length > 0 ? rest : undefined] as const;
    });
  return { kind: 'set', id: element.id, fields: { references: Object.fromEntries(lists) }, lost };
}

/** What must happen first for a record to go. Last siblings go first, which is cheapest. */
export function dependentEdits(model: ModelReader, id: RecordId): Edit[] {
  const referrers = model.referrersOf(id).map((referrer) => {
    if (referrer.kind === 'element') {
      const edit = doingWithout(referrer, id);
      return resourceOf(model, referrer.id) ? mirroring(edit) : edit;
    }
    const references: References = isView(referrer) ? referrer : {};
    const field = REFERENCE_FIELDS.find((name) => references[name] === id);
    const canDoWithout = field === 'layer' || field === 'asset';
    return canDoWithout ? set(referrer.id, { [field]: undefined }) : destroyDependent(referrer);
  });
  const children = [...model.ownedBy(id), ...model.viewsIn(id)].reverse().map(destroyDependent);
  const areCopies = children.length > 0 && resourceOf(model, id) !== undefined;
  return [...referrers, ...(areCopies ? children.map(mirroring) : children)];
}

/** The store would refuse it too, but only after advice had gone round the ring. */
function vetoRing(model: ModelReader, id: RecordId, parent: RecordId | undefined): void {
  if (parent === undefined || !isView(model.get(id))) return;
  if (parent === id || ancestorsOf(model, parent).includes(id))
    throw new Veto('A shape cannot be put inside itself.');
}

/** The advice that has something to say at each point of an edit. */
type Hooks = { readonly [Name in keyof Advice]-?: readonly Advice[] };

const hooksByAdvice = new WeakMap<readonly Advice[], Hooks>();

function hooksOf(advice: readonly Advice[]): Hooks {
  let hooks = hooksByAdvice.get(advice);
  if (!hooks) {
    const having = (name: keyof Advice): Advice[] => advice.filter((one) => one[name]);
    hooks = {
      replace: having('replace'),
      expand: having('expand'),
      amend: having('amend'),
      veto: having('veto'),
      before: having('before'),
      instead: having('instead'),
      after: having('after'),
    };
    hooksByAdvice.set(advice, hooks);
  }
  return hooks;
}

const NO_HOOKS = hooksOf([]);

function hooksFor(edit: Edit, hooks: Hooks): Hooks {
  return edit.isMirroring ? NO_HOOKS : hooks;
}

/** What the first advice to answer would have in place of an edit. */
function substitutesFor(
  edit: Edit,
  model: ModelReader,
  hooks: Hooks,
  hook: 'replace' | 'expand',
): readonly Edit[] | string | undefined {
  const asked = hooksFor(edit, hooks)[hook];
  let answer: readonly Edit[] | string | undefined;
  for (let index = 0; answer === undefined && index < asked.length; index++) {
    answer = asked[index]?.[hook]?.(edit, model);
  }
  return answer;
}

function amended(proposed: Edit, model: ModelReader, { amend }: Hooks): Edit {
  if (amend.length === 0) return proposed;
  return amend.reduce((edit, one) => one.amend?.(edit, model) ?? edit, proposed);
}

function vetoOf(edit: Edit, model: ModelReader, { veto }: Hooks): string | undefined {
  let refusal: string | undefined;
  for (let index = 0; refusal === undefined && index < veto.length; index++) {
    refusal = veto[index]?.veto?.(edit, model);
  }
  return refusal;
}

/** A model, and the records that edits not yet made would add to it. */
class Forecast implements ModelReader {
  private readonly created = new Map<RecordId, NewRecord>();
  /** Indexed only when a record is not found otherwise, which most advice never causes. */
  private readonly unindexed: NewRecord[] = [];

  constructor(private readonly model: ModelReader) {}

  add(record: NewRecord): void {
    this.unindexed.push(record);
  }

  get(id: RecordId): DocumentRecord | undefined {
    const stored = this.model.get(id);
    if (stored) return stored;
    for (const added of this.unindexed.splice(0)) this.created.set(added.id, added);
    const record = this.created.get(id);
    return record && { order: '', ...record };
  }

  viewsIn(id: RecordId): readonly ViewRecord[] {
    return this.model.viewsIn(id);
  }

  ownedBy(id?: RecordId): readonly DocumentRecord[] {
    return this.model.ownedBy(id);
  }

  diagrams(): readonly DiagramRecord[] {
    return this.model.diagrams();
  }

  elementsOfType(type: string): readonly ElementRecord[] {
    return this.model.elementsOfType(type);
  }

  referrersOf(id: RecordId): readonly DocumentRecord[] {
    return this.model.referrersOf(id);
  }
}

/**
 * The first veto that the edits would meet, found without changing anything. Advice can look up
 * the records that earlier edits in the list create.
 */
export function refusalOf(
  edits: readonly Edit[],
  model: ModelReader,
  advice: readonly Advice[],
): string | undefined {
  const allHooks = hooksOf(advice);
  let forecast: Forecast | undefined;
  let destroyed: Set<RecordId> | undefined;
  const queue = edits.slice();

  function refusalOfOne(proposed: Edit, isFollowed: boolean): string | undefined {
    const hooks = hooksFor(proposed, allHooks);
    const edit = amended(proposed, forecast ?? model, hooks);
    if (edit.kind === 'destroy' && destroyed?.has(edit.id)) return undefined;
    const refusal = vetoOf(edit, forecast ?? model, hooks);
    if (refusal !== undefined) return refusal;
    if (edit.kind === 'create' && isFollowed) {
      (forecast ??= new Forecast(model)).add(edit.record);
    } else if (edit.kind === 'destroy') {
      (destroyed ??= new Set()).add(edit.id);
      for (const dependent of dependentEdits(model, edit.id)) queue.push(dependent);
    }
    return undefined;
  }

  function refusalOfExpanded(edit: Edit, isFollowed: boolean): string | undefined {
    const expansion = substitutesFor(edit, forecast ?? model, allHooks, 'expand');
    if (typeof expansion === 'string') return expansion;
    if (!expansion) return refusalOfOne(edit, isFollowed);
    let first: string | undefined;
    for (const part of expansion) first ??= refusalOfOne(part, true);
    return first;
  }

  let refusal: string | undefined;
  // The queue grows while it is walked.
  for (let index = 0, edit; refusal === undefined && (edit = queue[index]); index++) {
    const replacement = substitutesFor(edit, forecast ?? model, allHooks, 'replace');
    if (typeof replacement === 'string') return replacement;
    if (!replacement) refusal = refusalOfExpanded(edit, queue.length > 1);
    else for (const part of replacement) refusal ??= refusalOfExpanded(part, true);
  }
  return refusal;
}

/** A refusal that came to light only while the edits were being made, as when two exclude each other. */
export class Veto extends InputError {}

/** Makes each edit: all `before` advice, the default, then all `after` advice. A veto throws. */
export function performEdits(
  edits: readonly Edit[],
  tx: Transaction,
  advice: readonly Advice[],
): void {
  const allHooks = hooksOf(advice);
  const destroying = new Set<RecordId>();
  const context: AdviceContext = { tx, perform };

  function performDefault(edit: Edit): void {
    if (edit.kind === 'create') return tx.create(edit.record);
    if (edit.kind === 'set') {
      vetoRing(tx, edit.id, edit.fields.parent);
      return tx.set(edit.id, edit.fields);
    }
    dependentEdits(tx, edit.id).forEach(perform);
    tx.delete(edit.id);
  }

  function perform(edit: Edit): void {
    const replacement = substitutesFor(edit, tx, allHooks, 'replace');
    if (typeof replacement === 'string') throw new Veto(replacement);
    if (replacement) replacement.forEach(performExpanded);
    else performExpanded(edit);
  }

  function performExpanded(edit: Edit): void {
    const expansion = substitutesFor(edit, tx, allHooks, 'expand');
    if (typeof expansion === 'string') throw new Veto(expansion);
    if (expansion) expansion.forEach(performOne);
    else performOne(edit);
  }

  function performOne(proposed: Edit): void {
    // What was to lose a reference may since have gone itself.
    if (proposed.kind === 'set' && proposed.lost !== undefined && !tx.get(proposed.id)) return;
    if (proposed.kind === 'destroy') {
      // A record can be reached twice: as a selected connection, say, and through its node.
      if (destroying.has(proposed.id) || !tx.get(proposed.id)) return;
      destroying.add(proposed.id);
    }
    const hooks = hooksFor(proposed, allHooks);
    const edit = amended(proposed, tx, hooks);
    const refusal = vetoOf(edit, tx, hooks);
    if (refusal !== undefined) throw new Veto(refusal);
    const { before, instead, after } = hooks;
    for (let index = 0; index < before.length; index++) before[index]?.before?.(edit, context);
    if (!instead.some((one) => one.instead?.(edit, context))) performDefault(edit);
    for (let index = 0; index < after.length; index++) after[index]?.after?.(edit, context);
  }

  edits.forEach(perform);
}
