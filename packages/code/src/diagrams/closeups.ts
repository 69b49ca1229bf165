// A close-up is a diagram of the user's own: some chosen types, and perhaps their neighbours.

import { linesFrom, type Sketch } from '@armature/drafting';
import {
  find,
  resourceOf,
  type DiagramRecord,
  type ElementRecord,
  type ModelReader,
} from '@armature/model';
import { isA } from '@armature/uml/model';
import { isType } from '../mirror/marks';
import { namedAfter, numbered } from './naming';
import { isWorthALine, linesOfTypes, nameOnly, shapeFor } from './sketching';

export const MOST_NEIGHBOURS = 12;

/** Which neighbours are the first to be shown. */
const RANKS = { supertype: 0, subtype: 1, held: 2, holder: 3 };

export function isOwnType(model: ModelReader, element: ElementRecord): boolean {
  return isType(element) && !resourceOf(model, element.id);
}

/** The project's other types that one line would join to any of these, the closest first. */
export function neighboursOf(model: ModelReader, types: readonly ElementRecord[]): ElementRecord[] {
  const ties = types.flatMap(({ id }) =>
    model.referrersOf(id).flatMap((line) => {
      if (line.kind !== 'element' || !isWorthALine(model, line)) return [];
      const isField = isA(line, 'Association');
      if (line.source === id)
        return { far: line.target, rank: isField ? RANKS.held : RANKS.supertype };
      if (line.target === id)
        return { far: line.source, rank: isField ? RANKS.holder : RANKS.subtype };
      return [];
    }),
  );
  return [...new Set(ties.sort((a, b) => a.rank - b.rank).map(({ far }) => far))]
    .flatMap((id) => find(model, 'element', id) ?? [])
    .filter((one) => isOwnType(model, one) && !types.some(({ id }) => id === one.id));
}

/** After the first of the types, and unlike that of any other diagram. */
export function closeupName(model: ModelReader, types: readonly ElementRecord[]): string {
  const taken = new Set(model.diagrams().map(({ name }) => name));
  return numbered(namedAfter(types.map(({ name }) => name)), taken);
}

/** The neighbours show only their names, and of the lines between them only inheritance. */
export function closeupSketch(
  model: ModelReader,
  diagram: DiagramRecord,
  types: readonly ElementRecord[],
  neighbours: readonly ElementRecord[],
): Sketch {
  const all = [...types, ...neighbours];
  const chosen = new Set(types.map(({ id }) => id));
  const wanted = linesFrom(model, all, new Set(all.map(({ id }) => id))).filter(
    ({ source, target, element }) =>
      chosen.has(source) ||
      chosen.has(target) ||
      (element !== undefined && !isA(model.get(element), 'Association')),
  );
  const lines = linesOfTypes(model, wanted);
  const drawn = new Set(lines.map(({ element }) => element));
  return {
    id: diagram.id,
    name: diagram.name,
    kind: 'class',
    owner: diagram.parent,
    shapes: [
      ...types.map((element) => shapeFor(model, { element }, diagram, drawn)),
      ...neighbours.map(nameOnly),
    ],
    lines,
  };
}
