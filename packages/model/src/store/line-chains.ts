import { LIMITS } from '../limits';
import {
  EDGE_ENDS,
  type DocumentRecord,
  type EdgeEnd,
  type EdgeRecord,
  type RecordId,
} from '../records';
import type { ModelReader } from './reader';

export interface UnfoundedEnd {
  readonly edge: EdgeRecord;
  readonly end: EdgeEnd;
  /** As a clause. */
  readonly fault: string;
}

const IN_RING = 'is on a line that ends on it in turn';
const TOO_FAR = `is on a chain of more than ${LIMITS.recordNesting} lines`;
/** The height of a line whose ends are being followed. */
const PENDING = -1;

type Lookup = Pick<ModelReader, 'get'>;

function lineAt(model: Lookup, id: RecordId | undefined): EdgeRecord | undefined {
  const view = id === undefined ? undefined : model.get(id);
  return view?.kind === 'edge' ? view : undefined;
}

export function endsOnLine(model: Lookup, record: DocumentRecord): boolean {
  if (record.kind !== 'edge') return false;
  return (lineAt(model, record.source) ?? lineAt(model, record.target)) !== undefined;
}

/**
 * A line that ends on another is drawn from where that one runs. These are the ends that, if freed,
 * leave these records with no ring of such lines, and no chain too long to follow.
 */
export function unfoundedEnds(model: Lookup, records: readonly DocumentRecord[]): UnfoundedEnd[] {
  const found: UnfoundedEnd[] = [];
  const heights = new Map<RecordId, number>();

  function heightOf(edge: EdgeRecord, depth: number): number {
    if (!endsOnLine(model, edge)) return 0;
    const known = heights.get(edge.id);
    if (known !== undefined) return known;
    heights.set(edge.id, PENDING);
    let height = 0;
    for (const end of EDGE_ENDS) {
      const line = lineAt(model, edge[end]);
      if (!line) continue;
      const below = depth < LIMITS.recordNesting ? heightOf(line, depth + 1) : Infinity;
      if (below !== PENDING && below < LIMITS.recordNesting) height = Math.max(height, below + 1);
      else found.push({ edge, end, fault: `its ${end} ${below === PENDING ? IN_RING : TOO_FAR}` });
    }
    heights.set(edge.id, height);
    return height;
  }

  for (const record of records) if (record.kind === 'edge') heightOf(record, 0);
  return found;
}
