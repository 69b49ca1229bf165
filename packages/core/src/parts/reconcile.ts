import type { DocumentRecord, RecordId } from '@armature/model';
import type { EditPart } from './edit-part';

interface Placement {
  readonly record: DocumentRecord;
  readonly index: number;
  /** The part that already shows this record, if there is one. */
  readonly survivor: EditPart | undefined;
}

interface ChildPlan {
  /** Children that stay as they are. */
  readonly kept: EditPart[];
  /** What to insert among them, by rising index. */
  readonly placements: readonly Placement[];
  readonly stale: readonly EditPart[];
}

/** Past this many changes, inserting each costs more than building the whole list again. */
const MOST_INSERTIONS = 32;

/** Works out, in linear time, how to make the child parts match the model's children. */
export function planChildren(
  current: readonly EditPart[],
  wanted: readonly DocumentRecord[],
  changedIds: ReadonlySet<RecordId> | undefined,
): ChildPlan {
  const inQuestion = changedIds && changedIds.size <= MOST_INSERTIONS ? changedIds : undefined;
  const kept: EditPart[] = [];
  const unplaced = new Map<RecordId, EditPart>();
  const modelless: EditPart[] = [];
  for (const child of current) {
    const id = child.modelId;
    if (id === undefined) modelless.push(child);
    else if (inQuestion && !inQuestion.has(id)) kept.push(child);
    else unplaced.set(id, child);
  }

  const placements: Placement[] = [];
  wanted.forEach((record, index) => {
    if (inQuestion && !inQuestion.has(record.id)) return;
    const candidate = unplaced.get(record.id);
    const survivor = candidate?.canShow(record) ? candidate : undefined;
    if (survivor) unplaced.delete(record.id);
    placements.push({ record, index, survivor });
  });
  // A part with no record was added by its parent, and stays after the others.
  return { kept: kept.concat(modelless), placements, stale: [...unplaced.values()] };
}
