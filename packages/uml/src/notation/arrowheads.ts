import { ellipsePath, group, pathFigure, type Arrowhead } from '@armature/api';
import { polygon, polyline } from './shapes';

const circlePlus: Arrowhead = {
  id: 'uml.circlePlus',
  name: 'Circled plus',
  draw({ size, color, strokeWidth }) {
    const ring = ellipsePath({ x: -size, y: -size / 2, width: size, height: size });
    const plus = [
      ...polyline([-size, 0], [0, 0]),
      ...polyline([-size / 2, -size / 2], [-size / 2, size / 2]),
    ];
    return { figure: pathFigure([...ring, ...plus], { stroke: color, strokeWidth }), inset: size };
  },
};

/** For the end of a whole that can be navigated to. */
function diamondArrow(diamond: string, name: string, isSolid: boolean): Arrowhead {
  return {
    id: `uml.${diamond}-arrow`,
    name,
    draw({ size, color, strokeWidth }) {
      const [length, half] = [1.5 * size, 0.45 * size];
      const body = polygon([0, 0], [-length / 2, half], [-length, 0], [-length / 2, -half]);
      const barbs = polyline([-length - size, size / 2], [-length, 0], [-length - size, -size / 2]);
      const line = { stroke: color, strokeWidth };
      return {
        figure: group([
          pathFigure(body, { ...line, fill: isSolid ? color : 'none' }),
          pathFigure(barbs, line),
        ]),
        inset: length,
      };
    },
  };
}

export const ARROWHEADS: readonly Arrowhead[] = [
  circlePlus,
  diamondArrow('diamond', 'Diamond and arrow', true),
  diamondArrow('hollow-diamond', 'Hollow diamond and arrow', false),
];
