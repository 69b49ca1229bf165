import type {
  DiagramRecord,
  DocumentRecord,
  ElementRecord,
  NewRecord,
  RecordId,
  ViewRecord,
} from '../records';
import type { ModelReader } from '../store/reader';
import { dependentEdits } from './dependents';
import type { Advice, Edit } from './edit';
import { AdviceIndex, amended, expansionOf, replacementOf, vetoOf } from './hooks';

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
  const advisers = AdviceIndex.of(advice);
  let forecast: Forecast | undefined;
  let destroyed: Set<RecordId> | undefined;
  const queue = edits.slice();

  function refusalOfOne(proposed: Edit, isFollowed: boolean): string | undefined {
    const hooks = advisers.hooksFor(proposed);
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
    const expansion = expansionOf(edit, forecast ?? model, advisers.hooksFor(edit));
    if (typeof expansion === 'string') return expansion;
    if (!expansion) return refusalOfOne(edit, isFollowed);
    let first: string | undefined;
    for (const part of expansion) first ??= refusalOfOne(part, true);
    return first;
  }

  let refusal: string | undefined;
  // The queue grows while it is walked.
  for (let index = 0, edit; refusal === undefined && (edit = queue[index]); index++) {
    const replacement = replacementOf(edit, forecast ?? model, advisers.hooksFor(edit));
    if (typeof replacement === 'string') return replacement;
    if (!replacement) refusal = refusalOfExpanded(edit, queue.length > 1);
    else for (const part of replacement) refusal ??= refusalOfExpanded(part, true);
  }
  return refusal;
}
