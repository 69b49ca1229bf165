import { group, inflate, lineOf, pathFigure, rectPath, type NodeType } from '@armature/api';
import { open, type Corner } from './define';

type Side = 'top' | 'right' | 'bottom' | 'left';

function partialBox(id: string, name: string, sides: readonly Side[]): NodeType {
  return {
    id,
    name,
    size: { width: 120, height: 30 },
    figure({ box, style }) {
      // A thick border grows inward, so that boxes that touch do not paint over each other.
      const { x, y, width, height } = inflate(box, -Math.max(style.strokeWidth - 1, 0) / 2);
      const lines: Record<Side, Corner[]> = {
        top: [
          [0, y],
          [box.width, y],
        ],
        right: [
          [x + width, 0],
          [x + width, box.height],
        ],
        bottom: [
          [0, y + height],
          [box.width, y + height],
        ],
        left: [
          [x, 0],
          [x, box.height],
        ],
      };
      const border = sides.flatMap((side) => open(...lines[side]));
      return group([
        pathFigure(rectPath(box), { fill: style.fill }),
        pathFigure(border, lineOf(style)),
      ]);
    },
  };
}

/** Boxes with a line on only some sides, as table cells have. `facing` gives the other choices. */
export const partialBoxes: readonly NodeType[] = [
  partialBox('one-sided-box', 'Box with one side', ['top']),
  partialBox('corner-box', 'Box with a corner', ['left', 'top']),
  partialBox('two-sided-box', 'Box with two sides', ['top', 'bottom']),
  partialBox('three-sided-box', 'Box with three sides', ['left', 'top', 'right']),
];
