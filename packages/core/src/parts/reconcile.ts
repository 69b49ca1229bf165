import type { DocumentRecord, RecordId } from '@armature/model';
import type { EditPart } from './edit-part';

/** A child that may have come, gone or moved, and the part that has shown it until now. */
export interface ChildChange {
  readonly id: RecordId;
  readonly part: EditPart | undefined;
}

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

/** Touches no other child, so that one change among very many costs little. */
function planFew(
  parent: EditPart,
  wanted: readonly DocumentRecord[],
  changes: readonly ChildChange[],
): ChildPlan {
  const kept = parent.children.slice();
  const placements: Placement[] = [];
  const stale: EditPart[] = [];
  for (const { id, part } of changes) {
    const record = parent.domain.store.get(id);
    // A parent that has only just been made has made its own part for the child.
    const own = part?.parent === parent ? part : parent.viewer?.registry.byModel(id);
    const formerIndex = own?.parent === parent ? kept.indexOf(own) : -1;
    const [child] = formerIndex < 0 ? [] : kept.splice(formerIndex, 1);
    const index = record ? wanted.indexOf(record) : -1;
    const survivor = record && index >= 0 && child?.canShow(record) ? child : undefined;
    if (record && index >= 0) placements.push({ record, index, survivor });
    if (child && !survivor) stale.push(child);
  }
  return { kept, placements: placements.sort((a, b) => a.index - b.index), stale };
}

function planAll(current: readonly EditPart[], wanted: readonly DocumentRecord[]): ChildPlan {
  // Many changes at once are mostly at the end, so the part before them is passed over.
  let same = 0;
  const most = Math.min(current.length, wanted.length);
  while (same < most && current[same]?.model === wanted[same]) same++;
  const kept = current.slice(0, same);
  const unplaced = new Map<RecordId, EditPart>();
  for (const child of current.slice(same)) {
    // A part with no record was added by its parent, and stays after the others.
    if (child.modelId === undefined) kept.push(child);
    else unplaced.set(child.modelId, child);
  }
  const placements = wanted.slice(same).map((record, offset) => {
    const candidate = unplaced.size > 0 ? unplaced.get(record.id) : undefined;
    const survivor = candidate?.canShow(record) ? candidate : undefined;
    if (survivor) unplaced.delete(record.id);
    return { record, index: same + offset, survivor };
  });
  return { kept, placements, stale: [...unplaced.values()] };
}

/** How to make the child parts match the model's children. With `changes`, only those can differ. */
export function planChildren(
  parent: EditPart,
  wanted: readonly DocumentRecord[],
  changes: readonly ChildChange[] | undefined,
): ChildPlan {
  return changes && changes.length <= MOST_INSERTIONS
    ? planFew(parent, wanted, changes)
    : planAll(parent.children, wanted);
}
