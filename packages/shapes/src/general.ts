import {
  ellipsePath,
  group,
  paintOf,
  pathFigure,
  rectPath,
  type NodeType,
  type Path,
  type Rect,
} from '@armature/api';
import {
  closed,
  marked,
  open,
  silhouette,
  stretched,
  stroked,
  textWithin,
  type Corner,
} from './define';

const WIDE = { width: 120, height: 70 };
const SQUARE = { width: 80, height: 80 };

/** How far a slanted side leans. It stays the same as the shape widens. */
export function slantOf({ width }: Rect): number {
  return Math.min(20, width / 4);
}

const hexagon: NodeType = {
  id: 'hexagon',
  name: 'Hexagon',
  size: WIDE,
  style: { padding: [4, 16, 4, 16] },
  ...silhouette(({ box }) => {
    const { width: w, height: h } = box;
    const slant = slantOf(box);
    return closed([slant, 0], [w - slant, 0], [w, h / 2], [w - slant, h], [slant, h], [0, h / 2]);
  }),
};

const triangle: NodeType = {
  id: 'triangle',
  name: 'Triangle',
  size: { width: 100, height: 86 },
  style: { verticalAlign: 'bottom', padding: [4, 16, 10, 16] },
  ...silhouette(({ box }) => stretched(box, closed([0.5, 0], [1, 1], [0, 1]))),
  labelBox: textWithin(0.25, 0.5, 0.5, 0.42),
};

const CLOUD: Path = [
  ['M', 0.2, 0.36],
  ['C', 0.18, 0.1, 0.44, 0, 0.55, 0.2],
  ['C', 0.66, 0.06, 0.86, 0.16, 0.83, 0.38],
  ['C', 1.04, 0.4, 1.04, 0.76, 0.82, 0.77],
  ['C', 0.78, 0.94, 0.6, 0.96, 0.52, 0.84],
  ['C', 0.42, 0.97, 0.24, 0.93, 0.21, 0.77],
  ['C', -0.04, 0.8, -0.04, 0.36, 0.2, 0.36],
  ['Z'],
];

const cloud: NodeType = {
  id: 'cloud',
  name: 'Cloud',
  size: { width: 130, height: 90 },
  style: { padding: [4, 18, 4, 18] },
  ...silhouette(({ box }) => stretched(box, CLOUD)),
  labelBox: textWithin(0.16, 0.3, 0.68, 0.46),
};

function tailOf({ height }: Rect): number {
  return Math.min(24, height / 3);
}

const callout: NodeType = {
  id: 'callout',
  name: 'Callout',
  size: { width: 120, height: 84 },
  ...silhouette(({ box }) => {
    const { width: w, height: h } = box;
    const base = h - tailOf(box);
    const tail: Corner[] = [
      [w / 2 + slantOf(box), base],
      [w / 2, h],
      [w / 2, base],
    ];
    return closed([0, 0], [w, 0], [w, base], ...tail, [0, base]);
  }),
  labelBox: ({ box }) => ({ ...box, height: box.height - tailOf(box) }),
};

/** The corners of an arrow's head that points east, from the top of its shaft to the bottom. */
function arrowHead({ width: w, height: h }: Rect): Corner[] {
  const neck = w - Math.min(h / 2, w * 0.4);
  return [
    [neck, h / 4],
    [neck, 0],
    [w, h / 2],
    [neck, h],
    [neck, h * 0.75],
  ];
}

const blockArrow: NodeType = {
  id: 'block-arrow',
  name: 'Block arrow',
  size: { width: 120, height: 64 },
  ...silhouette(({ box }) =>
    closed([0, box.height / 4], ...arrowHead(box), [0, box.height * 0.75]),
  ),
};

const doubleArrow: NodeType = {
  ...blockArrow,
  id: 'double-arrow',
  name: 'Double arrow',
  ...silhouette(({ box }) => {
    const head = arrowHead(box);
    return closed(...head, ...head.map(([x, y]): Corner => [box.width - x, box.height - y]));
  }),
};

const step: NodeType = {
  id: 'step',
  name: 'Step',
  size: WIDE,
  ...silhouette(({ box }) => {
    const { width: w, height: h } = box;
    const slant = slantOf(box);
    return closed([0, 0], [w - slant, 0], [w, h / 2], [w - slant, h], [0, h], [slant, h / 2]);
  }),
};

function depthOf({ width, height }: Rect): number {
  return Math.min(14, width / 4, height / 4);
}

const cube: NodeType = {
  id: 'cube',
  name: 'Cube',
  size: WIDE,
  ...silhouette(
    ({ box }) => {
      const { width: w, height: h } = box;
      const depth = depthOf(box);
      return closed([0, 0], [w - depth, 0], [w, depth], [w, h], [depth, h], [0, h - depth]);
    },
    ({ box }) => {
      const depth = depthOf(box);
      return [
        ...open([depth, box.height], [depth, depth], [box.width, depth]),
        ...open([0, 0], [depth, depth]),
      ];
    },
  ),
  labelBox({ box }) {
    const depth = depthOf(box);
    return { x: depth, y: depth, width: box.width - depth, height: box.height - depth };
  },
};

/** A shape whose corners keep their places, in fractions of its box, at any size. */
function polygon(id: string, name: string, ...corners: readonly Corner[]): NodeType {
  return {
    id,
    name,
    size: SQUARE,
    ...silhouette(({ box }) => stretched(box, closed(...corners))),
    labelBox: textWithin(0.15, 0.25, 0.7, 0.5),
  };
}

/** Corners evenly spaced round the box's centre, from `start` turns past the top. */
function radiating(count: number, start: number, radiusAt: (index: number) => number): Corner[] {
  return Array.from({ length: count }, (_, index) => {
    const angle = 2 * Math.PI * (start + index / count);
    return [0.5 + radiusAt(index) * Math.sin(angle), 0.5 - radiusAt(index) * Math.cos(angle)];
  });
}

const PLUS_ARM: readonly Corner[] = [
  [0.4, 0.4],
  [0.4, 0],
  [0.6, 0],
];

const polygons = [
  polygon('right-triangle', 'Right triangle', [0, 0], [1, 1], [0, 1]),
  polygon('pentagon', 'Pentagon', [0.5, 0], [1, 0.38], [0.81, 1], [0.19, 1], [0, 0.38]),
  polygon('octagon', 'Octagon', ...radiating(8, 1 / 16, () => 0.5 / Math.cos(Math.PI / 8))),
  polygon('star', 'Star', ...radiating(10, 0, (index) => (index % 2 === 0 ? 0.5 : 0.21))),
  polygon('burst', 'Burst', ...radiating(16, 0, (index) => (index % 2 === 0 ? 0.5 : 0.33))),
  polygon(
    'plus',
    'Plus',
    ...PLUS_ARM,
    ...PLUS_ARM.map(([x, y]): Corner => [1 - y, x]),
    ...PLUS_ARM.map(([x, y]): Corner => [1 - x, 1 - y]),
    ...PLUS_ARM.map(([x, y]): Corner => [y, 1 - x]),
  ),
];

const person: NodeType = {
  id: 'person',
  name: 'Person',
  size: { width: 120, height: 130 },
  figure({ box, style }) {
    const head = headOf(box);
    return group([
      pathFigure(rectPath(bodyOf(box), head.width / 2), paintOf(style)),
      pathFigure(ellipsePath(head), paintOf(style)),
    ]);
  },
  labelBox: ({ box }) => bodyOf(box),
};

function headOf({ width, height }: Rect): Rect {
  const diameter = Math.min(width / 2, height / 3);
  return { x: (width - diameter) / 2, y: 0, width: diameter, height: diameter };
}

function bodyOf(box: Rect): Rect {
  const shoulders = 0.8 * headOf(box).height;
  return { ...box, y: shoulders, height: box.height - shoulders };
}

const envelope: NodeType = {
  id: 'envelope',
  name: 'Envelope',
  size: { width: 60, height: 40 },
  figure: marked(
    ({ box }) => rectPath(box),
    ({ box }) => stretched(box, open([0, 0], [0.5, 0.5], [1, 0])),
  ),
};

const divider: NodeType = {
  id: 'divider',
  name: 'Divider',
  size: { width: 160, height: 10 },
  figure: stroked(({ box }) => stretched(box, open([0, 0.5], [1, 0.5]))),
};

const dimension: NodeType = {
  id: 'dimension',
  name: 'Dimension',
  size: { width: 160, height: 30 },
  figure: stroked(({ box: { width: w, height: h } }) => {
    const barb = Math.min(5, h / 2, w / 4);
    const level = h - barb;
    return [
      ...open([0, 0], [0, h]),
      ...open([w, 0], [w, h]),
      ...open([0, level], [w, level]),
      ...open([2 * barb, level - barb], [0, level], [2 * barb, h]),
      ...open([w - 2 * barb, level - barb], [w, level], [w - 2 * barb, h]),
    ];
  }),
};

const brace: NodeType = {
  id: 'brace',
  name: 'Brace',
  size: { width: 20, height: 120 },
  figure: stroked(({ box: { width: w, height: h } }) => {
    const [spine, middle, curl] = [w / 2, h / 2, Math.min(10, h / 4)];
    return [
      ['M', w, 0],
      ['C', spine, 0, spine, 0, spine, curl],
      ['L', spine, middle - curl],
      ['C', spine, middle, spine, middle, 0, middle],
      ['C', spine, middle, spine, middle, spine, middle + curl],
      ['L', spine, h - curl],
      ['C', spine, h, spine, h, w, h],
    ];
  }),
};

export const generalShapes: readonly NodeType[] = [
  hexagon,
  triangle,
  cloud,
  callout,
  blockArrow,
  ...polygons,
  doubleArrow,
  step,
  cube,
  person,
  envelope,
  divider,
  dimension,
  brace,
];
