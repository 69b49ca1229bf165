import { ConnectionPart, NodePart, subtreeOf } from '@armature/core';
import type { Point } from '@armature/geometry';
import { allUnits, unitFinder, type Unit } from './units';

/** A connection between two units. */
export interface Tie {
  readonly line: ConnectionPart;
  readonly source: Unit;
  readonly target: Unit;
  /** What the layout found for it, from the corner of the room of `within`. */
  way?: { readonly points: readonly Point[]; readonly within: Unit | undefined } | undefined;
}

/** The lines that end on anything in the units, but for those inside one that moves whole. */
export function linesAt(units: readonly Unit[]): ConnectionPart[] {
  const find = unitFinder(units);
  const lines = allUnits(units)
    .filter(({ node, parent }) => !parent || node.parent !== parent.node)
    .flatMap(({ node }) => [...subtreeOf(node)])
    .flatMap((part) => (part instanceof NodePart ? part.connections : []))
    .filter((part) => part instanceof ConnectionPart);
  return [...new Set(lines)].filter((line) => find(line.parent)?.members.length !== 0);
}

export function tiesAmong(units: readonly Unit[]): Tie[] {
  const find = unitFinder(units);
  return linesAt(units).flatMap((line) => {
    const [source, target] = [find(line.endNodes.source), find(line.endNodes.target)];
    return source && target && source !== target && !line.isHidden
      ? [{ line, source, target }]
      : [];
  });
}
