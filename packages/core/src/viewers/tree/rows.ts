import { outermost } from '../../parts/ancestry';
import type { EditPart } from '../../parts/edit-part';
import { TreePart } from './tree-part';

/** The parts beneath this one that are not inside a collapsed one, top to bottom. */
export function rowsWithin(parent: EditPart | undefined, rows: TreePart[] = []): TreePart[] {
  for (const child of parent?.children ?? []) {
    if (!(child instanceof TreePart)) continue;
    rows.push(child);
    if (child.visual.isExpanded) rowsWithin(child, rows);
  }
  return rows;
}

/** The index that follows a row and all its descendants. */
function endOf(rows: readonly TreePart[], index: number): number {
  const level = rows[index]?.level ?? 0;
  let end = index + 1;
  while ((rows[end]?.level ?? 0) > level) end++;
  return end;
}

/** A copy that lacks these parts and their descendants. All must still be in their places. */
export function withoutRows(rows: readonly TreePart[], parts: readonly TreePart[]): TreePart[] {
  const rest = rows.slice();
  for (const part of parts) {
    const index = rest.indexOf(part);
    if (index >= 0) rest.splice(index, endOf(rest, index) - index);
  }
  return rest;
}

/** Where a part belongs among rows that lack those of `missing`. Undefined if it is not shown. */
function placeOf(
  rows: readonly TreePart[],
  part: TreePart,
  missing: ReadonlySet<EditPart>,
): number | undefined {
  const { parent } = part;
  if (!(parent instanceof TreePart)) return undefined;
  const parentIndex = parent.level === 0 ? -1 : rows.indexOf(parent);
  if (parent.level > 0 && (parentIndex < 0 || !parent.visual.isExpanded)) return undefined;
  const siblings = parent.children;
  for (let at = siblings.indexOf(part) - 1; at >= 0; at--) {
    const sibling = siblings[at];
    if (sibling instanceof TreePart && !missing.has(sibling))
      return endOf(rows, rows.indexOf(sibling));
  }
  return parentIndex + 1;
}

/** The rows with these parts and their descendants, which must be all that they lack. */
export function withRows(rows: TreePart[], parts: readonly TreePart[]): TreePart[] {
  const missing = new Set(outermost(parts));
  let all = rows;
  for (const part of missing) {
    missing.delete(part);
    const index = placeOf(all, part, missing);
    if (index === undefined) continue;
    const own = part.visual.isExpanded ? rowsWithin(part, [part]) : [part];
    all = all.slice(0, index).concat(own, all.slice(index));
  }
  return all;
}
