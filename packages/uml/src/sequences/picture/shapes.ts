// How the parts of a sequence diagram look. Their sizes and `params` come from the layout.

import {
  ellipsePath,
  group,
  lineOf,
  paintOf,
  pathFigure,
  pathOutline,
  rectPath,
  type Figure,
  type NodeType,
  type Path,
  type Rect,
  type ShapeContext,
  type Style,
} from '@armature/api';
import { INK, TINTS, boxFigure, noteLook, polygon, polyline } from '../../notation/shapes';

export type Look = Pick<NodeType, 'size' | 'style' | 'resizes' | 'figure' | 'outline' | 'labelBox'>;

export const TAB_HEIGHT = 22;
export const ACTOR_HEIGHT = 36;
export const BAR_WIDTH = 12;
export const CROSS_SIZE = 18;
/** To either side of a lifeline's stem, within which a press is on it. */
export const STEM_REACH = 8;

const TAB_CORNER = 7;
const FRAME_INK = '#6b7484';
const STEM_INK = '#8a92a1';
const SMALL: Style = { stroke: INK, fontSize: 12, wrap: false };

function param({ style }: ShapeContext, name: string, usual: number): number {
  const value = style.params[name];
  return typeof value === 'number' && Number.isFinite(value) ? value : usual;
}

function tabBox(context: ShapeContext): Rect {
  const height = param(context, 'tabHeight', TAB_HEIGHT);
  return { x: 0, y: 0, width: param(context, 'tabWidth', 36), height };
}

function tabPath(context: ShapeContext): Path {
  const { width, height } = tabBox(context);
  const corners = [
    [width, height - TAB_CORNER],
    [width - TAB_CORNER, height],
  ] as const;
  return polygon([0, 0], [width, 0], ...corners, [0, height]);
}

const TAB_TEXT: Style = { bold: true, align: 'left', padding: [3, 12, 3, 7] };

/** It is picked by its tab or its border, and lets a press elsewhere through to what it holds. */
export const frameLook: Look = {
  size: { width: 200, height: 90 },
  style: { ...SMALL, ...TAB_TEXT, stroke: FRAME_INK, fill: TINTS.package },
  figure: (context) =>
    group([
      pathFigure(rectPath(context.box), lineOf(context.style)),
      pathFigure(tabPath(context), paintOf(context.style)),
    ]),
  outline: (context) => pathOutline(tabPath(context)),
  labelBox: tabBox,
};

function guardBox(context: ShapeContext): Rect {
  const [x, width] = [param(context, 'guardX', 0), param(context, 'guardWidth', 60)];
  return { x, y: 1, width, height: param(context, 'guardHeight', TAB_HEIGHT) };
}

export const operandLook: Look = {
  size: { width: 200, height: 48 },
  resizes: 'never',
  style: {
    ...SMALL,
    stroke: FRAME_INK,
    dash: 'dashed',
    align: 'left',
    labelFill: '#ffffff',
    padding: [3, 4, 3, 4],
  },
  figure: ({ box, style }) =>
    group(
      style.params['isFirst'] ? [] : [pathFigure(polyline([0, 0], [box.width, 0]), lineOf(style))],
    ),
  outline: (context) => pathOutline(rectPath(guardBox(context))),
  labelBox: guardBox,
};

export const useLook: Look = {
  size: { width: 160, height: 44 },
  resizes: 'width',
  style: { ...SMALL, stroke: FRAME_INK, padding: [6, 44, 6, 44] },
  figure(context) {
    const { style, textFigure } = context;
    return group([
      boxFigure(context),
      pathFigure(tabPath(context), { ...paintOf(style), fill: TINTS.package }),
      textFigure('ref', tabBox(context), TAB_TEXT),
    ]);
  },
};

function headHeight(context: ShapeContext): number {
  return Math.min(param(context, 'headHeight', 32), context.box.height);
}

function stickFigure({ box, style }: ShapeContext): Figure {
  const x = box.width / 2;
  const limbs = [
    ...polyline([x, 11], [x, 24]),
    ...polyline([x - 11, 16], [x + 11, 16]),
    ...polyline([x - 9, ACTOR_HEIGHT - 1], [x, 24], [x + 9, ACTOR_HEIGHT - 1]),
  ];
  const head = ellipsePath({ x: x - 5.5, y: 0, width: 11, height: 11 });
  return group([pathFigure(limbs, lineOf(style)), pathFigure(head, paintOf(style))]);
}

export const lifelineLook: Look = {
  size: { width: 96, height: 120 },
  resizes: 'never',
  style: { fill: TINTS.class, stroke: INK, wrap: false, padding: [7, 12, 7, 12] },
  figure(context) {
    const { box, style } = context;
    const [x, height] = [box.width / 2, headHeight(context)];
    const stem = lineOf({
      ...style,
      dash: 'dashed',
      stroke: style.stroke === INK ? STEM_INK : style.stroke,
    });
    return group([
      pathFigure(polyline([x, height], [x, box.height]), stem),
      style.params['isActor']
        ? stickFigure(context)
        : pathFigure(rectPath({ ...box, height }, style.radius), paintOf(style)),
    ]);
  },
  outline(context) {
    const { width, height } = context.box;
    const [neck, left, right] = [
      headHeight(context),
      width / 2 - STEM_REACH,
      width / 2 + STEM_REACH,
    ];
    const stem = [
      [right, neck],
      [right, height],
      [left, height],
      [left, neck],
    ] as const;
    return pathOutline(polygon([0, 0], [width, 0], [width, neck], ...stem, [0, neck]));
  },
  labelBox(context) {
    const y = context.style.params['isActor'] ? ACTOR_HEIGHT : 0;
    return { ...context.box, y, height: Math.max(headHeight(context) - y, 0) };
  },
};

export const executionLook: Look = {
  size: { width: BAR_WIDTH, height: 40 },
  resizes: 'height',
  style: { ...SMALL, fill: TINTS.instance },
  figure: boxFigure,
};

export const roundedLook: Look = {
  size: { width: 80, height: 24 },
  resizes: 'never',
  style: { ...SMALL, fill: TINTS.value, radius: 12, padding: [4, 10, 4, 10] },
  figure: boxFigure,
};

export function crossPath(x: number, y: number): Path {
  const arm = CROSS_SIZE / 2;
  return [
    ...polyline([x - arm, y - arm], [x + arm, y + arm]),
    ...polyline([x + arm, y - arm], [x - arm, y + arm]),
  ];
}

export const destructionLook: Look = {
  size: { width: CROSS_SIZE, height: CROSS_SIZE },
  resizes: 'never',
  style: { stroke: INK, strokeWidth: 2 },
  figure: ({ box, style }) => pathFigure(crossPath(box.width / 2, box.height / 2), lineOf(style)),
};

export const flowNoteLook: Look = {
  ...noteLook,
  resizes: 'width',
  style: { ...noteLook.style, grow: false, verticalAlign: 'middle', padding: [6, 16, 6, 10] },
};
