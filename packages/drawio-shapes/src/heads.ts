// The arrowheads of draw.io that no stock head stands for.

import { mapPath, pathFigure, type Arrowhead, type Path } from '@armature/api';
import { PREFIX } from './kit/define';
import { oval, path } from './kit/paths';

/** `outline` and `length` are in hundredths of the head's size, with the tip at the origin. */
function head(id: string, name: string, length: number, outline: Path, isSolid = false): Arrowhead {
  return {
    id: PREFIX + id,
    name,
    draw({ size, color, strokeWidth }) {
      // A thick outline would otherwise cut into the shape that the head points at.
      const setback = length > 0 ? Math.max(strokeWidth - 1, 0) : 0;
      const scaled = mapPath(outline, ({ x, y }) => ({
        x: (x * size) / 100 - setback,
        y: (y * size) / 100,
      }));
      const paint = {
        fill: isSolid ? color : 'none',
        stroke: color,
        strokeWidth: Math.min(strokeWidth, Math.max(size / 5, 1)),
      };
      return { figure: pathFigure(scaled, paint), inset: setback + (length * size) / 100 };
    },
  };
}

/** A solid head, and a hollow one whose id ends in `.hollow`. */
function closed(id: string, name: string, length: number, outline: Path): Arrowhead[] {
  return [
    head(id, name, length, outline, true),
    head(`${id}.hollow`, `Hollow ${name.toLowerCase()}`, length, outline),
  ];
}

const RING = oval(-200, -100, 200, 200);

export const heads: readonly Arrowhead[] = [
  ...closed('classicThin', 'Thin arrow', 75, path('M0 0 L-100 31 L-75 0 L-100 -31 Z')),
  ...closed('blockThin', 'Thin triangle', 100, path('M0 0 L-100 31 V-31 Z')),
  ...closed('diamond', 'Square diamond', 100, path('M0 0 L-50 50 L-100 0 L-50 -50 Z')),
  ...closed('oval', 'Centred circle', 40, oval(-40, -40, 80, 80)),
  ...closed('async', 'Half triangle', 100, path('M0 0 L-100 -50 V0 Z')),
  ...closed(
    'doubleBlock',
    'Double triangle',
    200,
    path('M0 0 L-100 50 V-50 Z M-100 0 L-200 50 V-50 Z'),
  ),
  head('openThin', 'Thin open arrow', 0, path('M-100 31 L0 0 L-100 -31')),
  head('baseDash', 'Bar at the tip', 0, path('M0 -50 V50')),
  head('circle', 'Ring', 200, RING),
  head('circlePlus', 'Ring with a plus', 200, [...RING, ...path('M0 0 H-200 M-100 -100 V100')]),
];
