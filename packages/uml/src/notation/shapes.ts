// The looks that UML's nodes share.

import {
  group,
  lineOf,
  paintOf,
  pathFigure,
  polygonPath,
  polylinePath,
  rectPath,
  type Figure,
  type NodeType,
  type Path,
  type Rect,
  type ShapeContext,
} from '@armature/api';

export const INK = '#3d4554';

/** One for each family of things. A compartment pales it, so the header stands out. */
export const TINTS = {
  class: '#e8edf7',
  interface: '#e3f3ea',
  value: '#fbf0dc',
  profile: '#f0e9fa',
  instance: '#eef0f3',
  package: '#f7f8fa',
  note: '#fffae0',
  part: '#fbfcfe',
};

type Corner = readonly [x: number, y: number];

export function polygon(...corners: readonly Corner[]): Path {
  return polygonPath(corners.map(([x, y]) => ({ x, y })));
}

export function diamondIn({ width, height }: Rect): Path {
  return polygon([width / 2, 0], [width, height / 2], [width / 2, height], [0, height / 2]);
}

export function polyline(...corners: readonly Corner[]): Path {
  return polylinePath(corners.map(([x, y]) => ({ x, y })));
}

export function boxFigure({ box, style }: ShapeContext): Figure {
  return pathFigure(rectPath(box, style.radius), paintOf(style));
}

const FOLD = 12;

export const noteLook: Pick<NodeType, 'size' | 'style' | 'figure'> = {
  size: { width: 160, height: 48 },
  style: {
    fill: TINTS.note,
    stroke: '#a8975a',
    fontSize: 12,
    align: 'left',
    verticalAlign: 'top',
    padding: [8, 14, 8, 10],
    grow: true,
  },
  figure({ box: { width, height }, style }) {
    const fold = Math.min(FOLD, width / 2, height / 2);
    const page = polygon([0, 0], [width - fold, 0], [width, fold], [width, height], [0, height]);
    const crease = polyline([width - fold, 0], [width - fold, fold], [width, fold]);
    return group([pathFigure(page, paintOf(style)), pathFigure(crease, lineOf(style))]);
  },
};
