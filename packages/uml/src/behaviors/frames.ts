// The frame that other tools draw round a state machine or an activity.

import {
  group,
  lineOf,
  paintOf,
  pathFigure,
  rectPath,
  type NodeType,
  type ShapeContext,
  type Figure,
} from '@armature/api';
import { rename } from '../editing/writing';
import { typeIdOf } from '../model';
import { shownNameOf } from '../notation/labels';
import { INK, polyline } from '../notation/shapes';
import { keywordsText } from '../text/members';
import { oneLine } from '../text/values';

/** A box, with a rule beneath its header if it has one. */
export function headedFigure({ box, style }: ShapeContext): Figure {
  const y = style.headerSize;
  const isRuled = style.params['isRuled'] === true && y < box.height;
  return group([
    pathFigure(rectPath(box, style.radius), paintOf(style)),
    isRuled ? pathFigure(polyline([0, y], [box.width, y]), lineOf(style)) : undefined,
  ]);
}

export function frameOf(id: string, name: string, metaclass: string, diagram: string): NodeType {
  return {
    id,
    name,
    element: typeIdOf(metaclass),
    diagrams: [diagram],
    size: { width: 520, height: 340 },
    isContainer: true,
    style: {
      stroke: INK,
      radius: 8,
      bold: true,
      wrap: false,
      align: 'left',
      verticalAlign: 'top',
      padding: [4, 12, 3, 12],
      headerSize: 23,
      params: { isRuled: metaclass === 'StateMachine' },
    },
    figure: headedFigure,
    present(behavior, { model }) {
      const keywords = keywordsText(model, behavior);
      const runs = [
        { text: keywords && `${keywords} `, bold: false },
        { text: shownNameOf(model, behavior) },
      ];
      return { label: runs.filter(({ text }) => text), text: behavior.name ?? '' };
    },
    parseLabel: (text, behavior) => rename(behavior, oneLine(text)),
  };
}
