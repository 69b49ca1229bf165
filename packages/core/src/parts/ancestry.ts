import type { EditPart } from './edit-part';

/** Whether the part, or one of its ancestors, is among `parts`. */
export function isWithin(part: EditPart | undefined, parts: ReadonlySet<EditPart>): boolean {
  for (let at = part; at; at = at.parent) {
    if (parts.has(at)) return true;
  }
  return false;
}

/** Whether `outer` is one of the part's ancestors. */
export function holds(outer: EditPart, part: EditPart | undefined): boolean {
  for (let at = part?.parent; at; at = at.parent) {
    if (at === outer) return true;
  }
  return false;
}

/** The parts that have no ancestor in the list. */
export function outermost<Part extends EditPart>(parts: readonly Part[]): Part[] {
  const all = new Set(parts);
  return parts.filter((part) => !isWithin(part.parent, all));
}

/** The part and its descendants, parents first. */
export function* subtreeOf(part: EditPart): Generator<EditPart> {
  yield part;
  for (const child of part.children) yield* subtreeOf(child);
}

/** The innermost part that holds all of these. */
export function commonParent(parts: readonly EditPart[]): EditPart | undefined {
  let parent = parts[0]?.parent;
  for (const part of parts) {
    while (parent && !holds(parent, part)) parent = parent.parent;
  }
  return parent;
}

const partSets = new WeakMap<readonly EditPart[], ReadonlySet<EditPart>>();

/** Every part of a large request asks this of the same list. */
export function asSet(parts: readonly EditPart[]): ReadonlySet<EditPart> {
  const set = partSets.get(parts) ?? new Set(parts);
  partSets.set(parts, set);
  return set;
}
