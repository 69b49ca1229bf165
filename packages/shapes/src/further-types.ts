import type { NodeType } from '@armature/api';
import { flowchartShapes } from './flowchart';
import { generalShapes } from './general';
import { partialBoxes } from './partial-boxes';
import { symbols } from './symbols';
import { umlShapes } from './uml';

/** Imported diagrams use all of these. The palette offers some. */
export const furtherTypes: readonly NodeType[] = [
  ...generalShapes,
  ...flowchartShapes,
  ...umlShapes,
  ...symbols,
  ...partialBoxes,
];

export function furtherType(id: string): NodeType {
  const type = furtherTypes.find((candidate) => candidate.id === id);
  if (!type) throw new Error(`There is no shape "${id}".`);
  return type;
}
