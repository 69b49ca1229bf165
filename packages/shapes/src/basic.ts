import {
  ellipseOutline,
  ellipsePath,
  group,
  lineOf,
  paintOf,
  pathFigure,
  pathOutline,
  pointIn,
  polygonPath,
  polylinePath,
  quarterArc,
  rectPath,
  type NodeType,
  type Path,
  type Rect,
} from '@armature/api';
import { pointsIn, silhouette, textWithin } from './define';

export const rectangle: NodeType = {
  id: 'rectangle',
  name: 'Rectangle',
  size: { width: 120, height: 60 },
  figure: ({ box, style }) => pathFigure(rectPath(box, style.radius), paintOf(style)),
};

export const roundedRectangle: NodeType = {
  ...rectangle,
  id: 'rounded-rectangle',
  name: 'Rounded rectangle',
  style: { radius: 10 },
};

export const text: NodeType = {
  ...rectangle,
  id: 'text',
  name: 'Text',
  size: { width: 60, height: 24 },
  fitsLabel: true,
  style: { fill: 'none', stroke: 'none', padding: [4, 4, 4, 4] },
};

export const ellipse: NodeType = {
  id: 'ellipse',
  name: 'Ellipse',
  size: { width: 120, height: 70 },
  figure: ({ box, style }) => pathFigure(ellipsePath(box), paintOf(style)),
  outline: ({ box }) => ellipseOutline(box),
  labelBox: textWithin(0.12, 0.19, 0.76, 0.62),
};

export const diamond: NodeType = {
  id: 'diamond',
  name: 'Diamond',
  size: { width: 120, height: 80 },
  style: { padding: [4, 20, 4, 20] },
  ...silhouette(({ box }) => polygonPath(pointsIn(box, [0.5, 0], [1, 0.5], [0.5, 1], [0, 0.5]))),
  labelBox: textWithin(0.19, 0.3, 0.62, 0.4),
};

function lidHeight({ width, height }: Rect): number {
  return Math.min(12, width / 6, height / 4);
}

/** Half an ellipse across the box, from the side at `fromX`, bulging by `bulge` from level `y`. */
function rim(fromX: number, toX: number, y: number, bulge: number): Path {
  const apex = { x: (fromX + toX) / 2, y: y + bulge };
  return [
    quarterArc({ x: fromX, y }, { x: fromX, y: apex.y }, apex),
    quarterArc(apex, { x: toX, y: apex.y }, { x: toX, y }),
  ];
}

function cylinderBody(box: Rect): Path {
  const lid = lidHeight(box);
  const base = box.height - lid;
  return [
    ['M', 0, lid],
    ...rim(0, box.width, lid, -lid),
    ['L', box.width, base],
    ...rim(box.width, 0, base, lid),
    ['Z'],
  ];
}

export const cylinder: NodeType = {
  id: 'cylinder',
  name: 'Cylinder',
  size: { width: 90, height: 90 },
  figure({ box, style }) {
    const lid = lidHeight(box);
    return group([
      pathFigure(cylinderBody(box), paintOf(style)),
      pathFigure([['M', 0, lid], ...rim(0, box.width, lid, lid)], lineOf(style)),
    ]);
  },
  outline: ({ box }) => pathOutline(cylinderBody(box)),
  labelBox: ({ box }) => ({
    ...box,
    y: 2 * lidHeight(box),
    height: box.height - 2.5 * lidHeight(box),
  }),
};

function waveHeight(box: Rect): number {
  return Math.min(box.height / 8, 12);
}

export const document: NodeType = {
  id: 'document',
  name: 'Document',
  size: { width: 120, height: 76 },
  ...silhouette(({ box }) => {
    const { width, height } = box;
    const level = height - waveHeight(box);
    // A cubic with controls this far out swings by exactly one wave height either way.
    const swing = waveHeight(box) * 2 * Math.sqrt(3);
    return [
      ['M', 0, 0],
      ['L', width, 0],
      ['L', width, level],
      ['C', (2 * width) / 3, level - swing, width / 3, level + swing, 0, level],
      ['Z'],
    ];
  }),
  labelBox: ({ box }) => ({ ...box, height: box.height - 1.5 * waveHeight(box) }),
};

export const actor: NodeType = {
  id: 'actor',
  name: 'Actor',
  size: { width: 32, height: 64 },
  style: { labelPlacement: 'below', wrap: false },
  figure({ box, style }) {
    const head = {
      ...pointIn(box, { x: 0.25, y: 0 }),
      width: box.width / 2,
      height: box.height / 4,
    };
    const limbs = [
      pointsIn(box, [0.5, 0.25], [0.5, 0.66]),
      pointsIn(box, [0, 0.36], [1, 0.36]),
      pointsIn(box, [0, 1], [0.5, 0.66], [1, 1]),
    ];
    return group([
      pathFigure(ellipsePath(head), paintOf(style)),
      pathFigure(limbs.flatMap(polylinePath), lineOf(style)),
    ]);
  },
};

export const note: NodeType = {
  id: 'note',
  name: 'Note',
  size: { width: 130, height: 90 },
  style: {
    fill: '#fff4c2',
    stroke: '#b89a2e',
    align: 'left',
    verticalAlign: 'top',
    padding: [10, 16, 8, 10],
  },
  figure({ box: { width, height }, style }) {
    const fold = Math.min(14, width / 2, height / 2);
    const foldTop = { x: width - fold, y: 0 };
    const foldSide = { x: width, y: fold };
    const sheet = [{ x: 0, y: 0 }, foldTop, foldSide, { x: width, y: height }, { x: 0, y: height }];
    return group([
      pathFigure(polygonPath(sheet), paintOf(style)),
      pathFigure(polylinePath([foldTop, { x: foldTop.x, y: fold }, foldSide]), lineOf(style)),
    ]);
  },
};
