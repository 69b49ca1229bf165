import type { ElementRecord, ModelReader, RecordId } from '@armature/model';
import { isA } from '@armature/uml/model';
import { FILE, textAt } from '../mirror/marks';
import { isWorthALine } from './sketching';

/** How firmly two types belong on one diagram. */
const BOND = { nesting: 4, inheritance: 3, field: 2, file: 1 };

/** A shape shows about this many members at most. */
const FULL = 18;
const ROWS_PER_UNIT = 12;

interface Bond {
  readonly ends: readonly [RecordId, RecordId];
  readonly strength: number;
}

function bondsOf(
  model: ModelReader,
  type: ElementRecord,
  previous: ElementRecord | undefined,
): Bond[] {
  const bonds = model.referrersOf(type.id).flatMap((one): Bond | [] => {
    if (one.kind !== 'element' || one.source !== type.id || !isWorthALine(model, one)) return [];
    return {
      ends: [type.id, one.target ?? ''],
      strength: isA(one, 'Association') ? BOND.field : BOND.inheritance,
    };
  });
  bonds.push({ ends: [type.id, type.parent ?? ''], strength: BOND.nesting });
  if (previous && textAt(previous, FILE) === textAt(type, FILE))
    bonds.push({ ends: [type.id, previous.id], strength: BOND.file });
  return bonds;
}

/** The room that they take, where a type with no members takes 1 and a full one about 2.5. */
export function bulkOf(model: ModelReader, types: readonly ElementRecord[]): number {
  return types.reduce(
    (sum, { id }) => sum + 1 + Math.min(model.ownedBy(id).length, FULL) / ROWS_PER_UNIT,
    0,
  );
}

/** In groups whose bulk is at most `most`, the best connected first. The firmest bonds are the last to be cut. */
export function clustersOf(
  model: ModelReader,
  types: readonly ElementRecord[],
  most: number,
): ElementRecord[][] {
  const groups = new Map(types.map((type) => [type.id, [type]]));
  const bonds = types.flatMap((type, index) => bondsOf(model, type, types[index - 1]));
  for (const { ends } of bonds.sort((a, b) => b.strength - a.strength)) {
    const [first, second] = ends.map((id) => groups.get(id));
    if (!first || !second || first === second || bulkOf(model, [...first, ...second]) > most)
      continue;
    first.push(...second);
    for (const { id } of second) groups.set(id, first);
  }

  // Small groups share a diagram, but do not crowd one that has a subject of its own.
  const parts: ElementRecord[][] = [];
  const all = [...new Set(groups.values())].sort((a, b) => b.length - a.length);
  const shared: ElementRecord[][] = [];
  for (const group of all) {
    const roomy = shared.find((part) => bulkOf(model, [...part, ...group]) <= most);
    if (roomy) roomy.push(...group);
    else (bulkOf(model, group) > most / 2 ? parts : shared).push(group);
  }
  const leftover = shared.at(-1)?.length === 1 ? shared.pop() : undefined;
  const result = [...parts, ...shared];
  if (leftover) result.at(-1)?.push(...leftover);
  return result;
}
