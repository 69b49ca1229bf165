export const ALGORITHMS = ['down', 'right', 'up', 'left', 'tree', 'force'] as const;

/** The four directions are layered layouts. */
export type Algorithm = (typeof ALGORITHMS)[number];

export type Direction = Exclude<Algorithm, 'tree' | 'force'>;

/** Between neighbours, and between one layer or generation and the next. */
export const SHAPE_GAP = 40;
export const LAYER_GAP = 50;

export function isLayered(algorithm: Algorithm): algorithm is Direction {
  return algorithm !== 'tree' && algorithm !== 'force';
}
