// The curved shapes and bare lines of draw.io's General, Misc and Advanced drawers.

import { ellipsePath } from '@armature/api';
import { SLANTED, slantOf } from './general';
import { CAPTIONED, shape, stretchy, type Drawing } from './kit/define';
import { body, ink, line } from './kit/marks';
import { shareOf, upTo } from './kit/params';
import { diamond, inset, oval, path, polygon, rect, rounded } from './kit/paths';

export const CLOUD = `M25 25 C31 6 49 4 62 20 C80 9 99 30 88 50 C99 60 100 79 80 80
  C69 100 41 100 31 80 C17 89 1 67 16 55 C0 49 6 25 25 25 Z`;

const curves = [
  stretchy('cloud', 'Cloud', [120, 80], body(CLOUD)),
  stretchy('or', 'Or', [60, 80], body('M0 0 Q100 0 100 50 Q100 100 0 100 Z')),
  stretchy('xor', 'Exclusive or', [60, 80], body('M0 0 Q100 0 100 50 Q100 100 0 100 Q50 50 0 0 Z')),
  stretchy(
    'switch',
    'Switch',
    [60, 60],
    body('M0 0 Q50 50 100 0 Q50 50 100 100 Q50 50 0 100 Q50 50 0 0 Z'),
  ),
  stretchy(
    'actor',
    'User',
    [40, 60],
    body('M0 100 C0 60 0 40 50 40 C17 40 17 0 50 0 C83 0 83 40 50 40 C100 40 100 60 100 100 Z'),
  ),
  stretchy('tapeData', 'Tape data', [80, 80], body(oval(0, 0, 100, 100)), line('M50 100 H100')),
  stretchy('sortShape', 'Sort', [80, 80], body(diamond(100, 100)), line('M0 50 H100')),
  shape('lineEllipse', {
    name: 'Divided ellipse',
    size: [80, 80],
    params: { line: 'horizontal' },
    draw: ({ w, h, line: way }) => [
      body(oval(0, 0, w, h)),
      line(way === 'vertical' ? `M${w / 2} 0 V${h}` : `M0 ${h / 2} H${w}`),
    ],
  }),
  shape('doubleEllipse', {
    name: 'Double ellipse',
    size: [100, 60],
    params: { margin: -1 },
    draw({ w, h, margin, style }) {
      const gap = margin < 0 ? Math.min(3 + style.strokeWidth, w / 5, h / 5) : margin;
      return [body(oval(0, 0, w, h)), line(ellipsePath(inset(w, h, gap)))];
    },
  }),
  shape('document', {
    name: 'Document',
    size: [120, 80],
    params: { size: 0.3, boundedLbl: false },
    draw({ w, h, size }) {
      const wave = shareOf(h, size);
      const [level, swing] = [h - wave / 2, 0.9 * wave];
      return [
        body(`M0 0 H${w} V${level} Q${0.75 * w} ${level - swing} ${w / 2} ${level}
          Q${w / 4} ${level + swing} 0 ${level} Z`),
      ];
    },
    margins: ({ h, size, boundedLbl }) => boundedLbl && [0, 0, shareOf(h, size), 0],
  }),
  shape('tape', {
    name: 'Tape',
    size: [120, 100],
    params: { size: 0.4, boundedLbl: false },
    draw({ w, h, size }) {
      const wave = shareOf(h, size);
      const [top, foot, swing] = [wave / 2, h - wave / 2, 0.9 * wave];
      return [
        body(`M0 ${top} Q${w / 4} ${top + swing} ${w / 2} ${top}
          Q${0.75 * w} ${top - swing} ${w} ${top} V${foot}
          Q${0.75 * w} ${foot - swing} ${w / 2} ${foot} Q${w / 4} ${foot + swing} 0 ${foot} Z`),
      ];
    },
    margins: ({ h, size, boundedLbl }) => boundedLbl && [shareOf(h, size), 0, shareOf(h, size), 0],
  }),
  shape('dataStorage', {
    name: 'Stored data',
    size: [100, 80],
    params: SLANTED,
    draw(sheet) {
      const { w, h } = sheet;
      const bow = slantOf(sheet, 0.1);
      return [
        body(
          `M${bow} 0 H${w} Q${w - 2 * bow} ${h / 2} ${w} ${h} H${bow} Q${-bow} ${h / 2} ${bow} 0 Z`,
        ),
      ];
    },
  }),
  shape('delay', {
    name: 'Delay',
    size: [80, 40],
    draw({ w, h }) {
      const neck = Math.max(w - h / 2, 0);
      return [body(`M0 0 H${neck} Q${w} 0 ${w} ${h / 2} Q${w} ${h} ${neck} ${h} H0 Z`)];
    },
  }),
  shape('display', {
    name: 'Display',
    size: [80, 40],
    params: { size: 0.25 },
    draw({ w, h, size }) {
      const neck = Math.max(w - h / 2, 0);
      const nose = upTo(size * w, neck);
      return [
        body(
          `M0 ${h / 2} L${nose} 0 H${neck} Q${w} 0 ${w} ${h / 2} Q${w} ${h} ${neck} ${h} H${nose} Z`,
        ),
      ];
    },
  }),
];

const lines = [
  stretchy('crossbar', 'Crossbar', [120, 20], line('M0 0 V100 M100 0 V100 M0 50 H100')),
  stretchy(
    'parallelMarker',
    'Parallel marker',
    [14, 14],
    ...[0, 40, 80].map((x) => ink(rect(x, 0, 20, 100))),
  ),
  shape('curlyBracket', {
    ...CAPTIONED,
    name: 'Brace',
    size: [20, 120],
    params: { size: 0.5 },
    draw({ w, h, size, radius }) {
      const spine = shareOf(w, size);
      const half = (end: number): ReturnType<typeof line> =>
        line(rounded(path(`M${w} ${end} H${spine} V${h / 2} H0`), radius));
      return [half(0), half(h)];
    },
  }),
  shape('zigzag', {
    name: 'Zigzag',
    size: [120, 20],
    params: { size: 10 },
    draw({ w, h, size, radius }) {
      const count = Math.max(1, Math.min(Math.round(w / Math.max(size, 1)), 500));
      const peaks = Array.from(
        { length: count },
        (_, index) => `L${((index + 0.5) * w) / count} ${index % 2 === 0 ? 0 : h}`,
      );
      return [line(rounded(path(`M0 ${h / 2} ${peaks.join(' ')} L${w} ${h / 2}`), radius))];
    },
  }),
  shape('isoRectangle', {
    name: 'Isometric square',
    size: [150, 90],
    draw({ w, h }) {
      const side = Math.min(w, h * Math.sqrt(3));
      const [x, y, rise] = [w / 2, h / 2, side / Math.sqrt(12)];
      return [body(polygon([x - side / 2, y], [x, y - rise], [x + side / 2, y], [x, y + rise]))];
    },
  }),
];

export const curvedShapes: readonly Drawing[] = [...curves, ...lines].flat();
