import { rectPath, type NodeType, type Path, type Rect } from '@armature/api';
import { closed, marked, open, silhouette, stretched } from './define';
import { slantOf } from './general';

const SIZE = { width: 120, height: 60 };

const parallelogram: NodeType = {
  id: 'parallelogram',
  name: 'Parallelogram',
  size: SIZE,
  style: { padding: [4, 18, 4, 18] },
  ...silhouette(({ box }) => {
    const { width: w, height: h } = box;
    return closed([slantOf(box), 0], [w, 0], [w - slantOf(box), h], [0, h]);
  }),
};

function plain(id: string, name: string, pathOf: (box: Rect) => Path): NodeType {
  return { id, name, size: SIZE, ...silhouette(({ box }) => pathOf(box)) };
}

/** A shape given in fractions of its box. */
function stretchy(id: string, name: string, path: Path): NodeType {
  return plain(id, name, (box) => stretched(box, path));
}

function cutOf({ width, height }: Rect): number {
  return Math.min(20, width / 3, height / 3);
}

const terminator: NodeType = {
  id: 'terminator',
  name: 'Terminator',
  size: { width: 120, height: 44 },
  style: { padding: [4, 14, 4, 14] },
  ...silhouette(({ box }) => rectPath(box, Infinity)),
};

const subprocess: NodeType = {
  id: 'subprocess',
  name: 'Subprocess',
  size: SIZE,
  figure: marked(
    ({ box, style }) => rectPath(box, style.radius),
    ({ box }) => stretched(box, [...open([0.1, 0], [0.1, 1]), ...open([0.9, 0], [0.9, 1])]),
  ),
  labelBox: ({ box }) => ({ ...box, x: 0.1 * box.width, width: 0.8 * box.width }),
};

const internalStorage: NodeType = {
  id: 'internal-storage',
  name: 'Internal storage',
  size: SIZE,
  figure: marked(
    ({ box, style }) => rectPath(box, style.radius),
    ({ box }) => {
      const margin = 0.75 * cutOf(box);
      return [
        ...open([margin, 0], [margin, box.height]),
        ...open([0, margin], [box.width, margin]),
      ];
    },
  ),
};

export const flowchartShapes: readonly NodeType[] = [
  terminator,
  parallelogram,
  subprocess,
  internalStorage,
  plain('trapezoid', 'Trapezoid', (box) => {
    const { width: w, height: h } = box;
    return closed([slantOf(box), 0], [w - slantOf(box), 0], [w, h], [0, h]);
  }),
  plain('card', 'Card', (box) => {
    const { width: w, height: h } = box;
    return closed([cutOf(box), 0], [w, 0], [w, h], [0, h], [0, cutOf(box)]);
  }),
  plain('loop-limit', 'Loop limit', (box) => {
    const { width: w, height: h } = box;
    const cut = cutOf(box);
    return closed([cut, 0], [w - cut, 0], [w, cut], [w, h], [0, h], [0, cut]);
  }),
  stretchy('manual-input', 'Manual input', closed([0, 0.35], [1, 0], [1, 1], [0, 1])),
  stretchy('off-page', 'Off-page link', closed([0, 0], [1, 0], [1, 0.62], [0.5, 1], [0, 0.62])),
  stretchy('collate', 'Collate', closed([0, 0], [1, 0], [0, 1], [1, 1])),
  stretchy('delay', 'Delay', [
    ['M', 0, 0],
    ['L', 0.7, 0],
    ['C', 1.1, 0, 1.1, 1, 0.7, 1],
    ['L', 0, 1],
    ['Z'],
  ]),
  stretchy('display', 'Display', [
    ['M', 0, 0.5],
    ['L', 0.25, 0],
    ['L', 0.79, 0],
    ['C', 1.07, 0.1, 1.07, 0.9, 0.79, 1],
    ['L', 0.25, 1],
    ['Z'],
  ]),
  stretchy('stored-data', 'Stored data', [
    ['M', 0.12, 0],
    ['L', 1, 0],
    ['C', 0.84, 0.1, 0.84, 0.9, 1, 1],
    ['L', 0.12, 1],
    ['C', -0.04, 0.9, -0.04, 0.1, 0.12, 0],
    ['Z'],
  ]),
  stretchy('tape', 'Tape', [
    ['M', 0, 0.14],
    ['C', 0.33, 0.62, 0.67, -0.34, 1, 0.14],
    ['L', 1, 0.86],
    ['C', 0.67, 0.38, 0.33, 1.34, 0, 0.86],
    ['Z'],
  ]),
];
