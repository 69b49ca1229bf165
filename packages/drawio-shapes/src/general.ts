// The polygons and boxes of draw.io's General, Misc and Advanced drawers.

import { rectPath } from '@armature/api';
import { shape, type Drawing, type Sheet } from './kit/define';
import { body, line } from './kit/marks';
import { shareOf, upTo } from './kit/params';
import { diamond, fitted, inset, mirrored, path, plus, rect, rounded } from './kit/paths';

/** `size` is a length if `fixedSize` is set, and otherwise a share of the width. */
export const SLANTED = { size: -1, fixedSize: false };

export function slantOf({ w, size, fixedSize }: Sheet<typeof SLANTED>, usualShare: number): number {
  if (size < 0) return fixedSize ? Math.min(20, w) : usualShare * w;
  return fixedSize ? Math.min(size, w) : shareOf(w, size);
}

/** A polygon that leans by a slant. `outline` gives its path data. */
function slanted(
  names: string,
  name: string,
  usualShare: number,
  outline: (w: number, h: number, slant: number) => string,
): Drawing[] {
  return shape(names, {
    name,
    size: [120, 60],
    params: SLANTED,
    draw: (sheet) => [
      body(rounded(path(outline(sheet.w, sheet.h, slantOf(sheet, usualShare))), sheet.radius)),
    ],
  });
}

const polygons = [
  slanted(
    'parallelogram',
    'Parallelogram',
    0.2,
    (w, h, s) => `M0 ${h} L${s} 0 H${w} L${w - s} ${h} Z`,
  ),
  slanted('trapezoid', 'Trapezoid', 0.2, (w, h, slant) => {
    const s = Math.min(slant, w / 2);
    return `M0 ${h} L${s} 0 H${w - s} L${w} ${h} Z`;
  }),
  slanted('hexagon', 'Hexagon', 0.25, (w, h, slant) => {
    const s = Math.min(slant, w / 2);
    return `M${s} 0 H${w - s} L${w} ${h / 2} L${w - s} ${h} H${s} L0 ${h / 2} Z`;
  }),
  slanted('step', 'Step', 0.2, (w, h, s) => {
    return `M0 0 H${w - s} L${w} ${h / 2} L${w - s} ${h} H0 L${s} ${h / 2} Z`;
  }),
  shape('triangle', {
    name: 'Triangle',
    size: [60, 80],
    draw: ({ w, h, radius }) => [body(rounded(mirrored(h, [0, 0], [w, h / 2]), radius))],
  }),
  shape('rhombus', {
    name: 'Diamond',
    size: [80, 80],
    params: { double: false },
    draw({ w, h, radius, double, style }) {
      const inner = inset(w, h, 2 * Math.max(4, style.strokeWidth + 1));
      return [
        body(rounded(diamond(w, h), radius)),
        double && line(rounded(fitted(diamond(100, 100), inner), radius)),
      ];
    },
  }),
  shape('card', {
    name: 'Card',
    size: [80, 100],
    params: { size: 30 },
    draw({ w, h, size, radius }) {
      const cut = upTo(size, Math.min(w, h));
      return [body(rounded(path(`M${cut} 0 H${w} V${h} H0 V${cut} Z`), radius))];
    },
  }),
  shape('loopLimit', {
    name: 'Loop limit',
    size: [100, 80],
    params: { size: 20 },
    draw({ w, h, size, radius }) {
      const cut = upTo(size, Math.min(w / 2, h));
      const outline = path(`M${cut} 0 H${w - cut} L${w} ${0.8 * cut} V${h} H0 V${0.8 * cut} Z`);
      return [body(rounded(outline, radius))];
    },
  }),
  shape('manualInput', {
    name: 'Manual input',
    size: [80, 80],
    params: { size: 30 },
    draw: ({ w, h, size, radius }) => [
      body(rounded(path(`M0 ${upTo(size, h)} L${w} 0 V${h} H0 Z`), radius)),
    ],
  }),
  shape('offPageConnector', {
    name: 'Off-page link',
    size: [80, 80],
    params: { size: 0.375 },
    draw({ w, h, size, radius }) {
      const shoulder = h - shareOf(h, size);
      return [
        body(rounded(path(`M0 0 H${w} V${shoulder} L${w / 2} ${h} L0 ${shoulder} Z`), radius)),
      ];
    },
  }),
  shape('callout', {
    name: 'Callout',
    size: [120, 80],
    params: { size: 30, position: 0.5, position2: 0.5, base: 20 },
    draw({ w, h, size, position, position2, base, radius }) {
      const [foot, root] = [h - upTo(size, h), shareOf(w, position)];
      const tail = `H${upTo(root + base, w)} L${shareOf(w, position2)} ${h} L${root} ${foot}`;
      const r = Math.min(radius, w / 2, foot / 2);
      const round = (x: number, y: number): string => `A${r} ${r} 0 0 1 ${x} ${y}`;
      return [
        body(`M0 ${r} ${round(r, 0)} H${w - r} ${round(w, r)} V${foot - r} ${round(w - r, foot)}
          ${tail} H${Math.min(r, root)} ${round(0, foot - r)} Z`),
      ];
    },
    margins: ({ h, size }) => [0, 0, upTo(size, h), 0],
  }),
  shape('corner', {
    name: 'Corner',
    size: [80, 80],
    params: { dx: 20, dy: 20 },
    draw: ({ w, h, dx, dy, radius }) => [
      body(rounded(path(`M0 0 H${w} V${upTo(dy, h)} H${upTo(dx, w)} V${h} H0 Z`), radius)),
    ],
  }),
  shape('tee', {
    name: 'Tee',
    size: [80, 80],
    params: { dx: 20, dy: 20 },
    draw({ w, h, dx, dy, radius }) {
      const [side, bar] = [(w - upTo(dx, w)) / 2, upTo(dy, h)];
      const outline = path(`M0 0 H${w} V${bar} H${w - side} V${h} H${side} V${bar} H0 Z`);
      return [body(rounded(outline, radius))];
    },
  }),
  shape('cross', {
    name: 'Cross',
    size: [80, 80],
    params: { size: 0.2 },
    draw: ({ w, h, size }) => [body(plus(w, h, shareOf(Math.min(w, h), size)))],
  }),
];

const boxes = [
  shape('process process2', {
    name: 'Subprocess',
    size: [120, 60],
    params: { size: 0.1, fixedSize: false },
    roundsAsBox: true,
    draw(sheet) {
      const { w, h, radius } = sheet;
      const side = Math.max(slantOf(sheet, 0.1), Math.min(radius, w / 2));
      return [body(rect(0, 0, w, h, radius)), line(`M${side} 0 V${h} M${w - side} 0 V${h}`)];
    },
    margins(sheet) {
      const side = Math.min(Math.max(slantOf(sheet, 0.1), sheet.radius), sheet.w / 2);
      const isAcross = sheet.style.verticalLabel !== /south|north/.test(sheet.style.facing);
      return !isAcross && [0, side, 0, side];
    },
  }),
  shape('internalStorage', {
    name: 'Internal storage',
    size: [80, 80],
    params: { dx: 20, dy: 20 },
    roundsAsBox: true,
    draw: ({ w, h, dx, dy, radius }) => [
      body(rect(0, 0, w, h, radius)),
      line(`M${upTo(Math.max(dx, radius), w)} 0 V${h} M0 ${upTo(Math.max(dy, radius), h)} H${w}`),
    ],
  }),
  shape('ext', {
    name: 'Double rectangle',
    size: [120, 80],
    params: { double: false, margin: 0 },
    roundsAsBox: true,
    draw({ w, h, radius, double, margin, style }) {
      const gap = Math.max(2, style.strokeWidth + 1) + Math.max(margin, 0);
      return [
        body(rect(0, 0, w, h, radius)),
        double && line(rectPath(inset(w, h, gap), radius - gap / 3)),
      ];
    },
  }),
  shape('plus', {
    name: 'Plus box',
    size: [14, 14],
    roundsAsBox: true,
    draw({ w, h, radius }) {
      const gap = Math.min(Math.min(w, h) / 5 + 1, w / 2, h / 2);
      return [
        body(rect(0, 0, w, h, radius)),
        line(`M${w / 2} ${gap} V${h - gap} M${gap} ${h / 2} H${w - gap}`),
      ];
    },
  }),
];

export const generalShapes: readonly Drawing[] = [...polygons, ...boxes].flat();
