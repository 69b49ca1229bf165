// Block arrows. Each points east, and most are given by their upper half.

import type { Path } from '@armature/api';
import { shape, type Drawing, type Parts, type Sheet } from './kit/define';
import { body, line } from './kit/marks';
import { crampedScale, shrunk } from './kit/miniature';
import { shareOf, upTo, type Params } from './kit/params';
import { mirrored, polygon, rect, rounded, type Corner } from './kit/paths';

const WIDE = [100, 60] as const;
const SQUARE = [100, 100] as const;

/** No length of an arrow is negative, or more than its longer side. */
function within<Defaults extends Params>(
  params: Defaults,
  sheet: Sheet<Defaults>,
): Sheet<Defaults> {
  const most = Math.max(sheet.w, sheet.h, 1);
  const lengths = Object.entries(sheet).flatMap(([key, value]) =>
    key in params && typeof value === 'number' ? [[key, upTo(value, most)]] : [],
  );
  return { ...sheet, ...Object.fromEntries(lengths) };
}

function arrow<Defaults extends Params>(
  id: string,
  name: string,
  size: readonly [number, number],
  params: Defaults,
  draw: (sheet: Sheet<Defaults>) => Parts,
): Drawing[] {
  return shape(`arrows2.${id}`, {
    name,
    size,
    params,
    draw: (sheet) =>
      shrunk(sheet, crampedScale(sheet, size), (roomy) => draw(within(params, roomy))),
  });
}

/** The upper half of a head, from its shaft at `shaft` to its barb at `barb`, and on to the tip. */
function head(w: number, h: number, length: number, shaft: number, barb = 0): Corner[] {
  const neck = w - upTo(length, w);
  return [
    [neck, shaft],
    [neck, barb],
    [w, h / 2],
  ];
}

/** The mirror image of a shape's right side, in the opposite order. */
function leftOf(w: number, right: readonly Corner[]): Corner[] {
  return right.map(([x, y]): Corner => [w - x, y]).toReversed();
}

/** A polygon from its upper right quarter. */
function bothWays(w: number, h: number, quarter: readonly Corner[]): Path {
  return mirrored(h, ...leftOf(w, quarter), ...quarter);
}

/** An arrow to each side, from a square that reaches `core` from the middle. */
function fourWays({ w, h, dx, dy, arrowHead }: Sheet<typeof CALLOUT>, core: number): Parts {
  const [x, y] = [w / 2, h / 2];
  const upward: Corner[] = [
    [x, 0],
    [x + dy + arrowHead, dx],
    [x + dy, dx],
    [x + dy, y - core],
  ];
  const corner: Corner[] = [
    [x + core, y - core],
    [x + core, y - dy],
  ];
  const eastward = head(w, h, dx, y - dy, y - dy - arrowHead);
  return [body(bothWays(w, h, [...upward, ...corner, ...eastward]))];
}

const CALLOUT = { dy: 10, dx: 20, notch: 24, arrowHead: 10 };
const TAILED = { dy1: 10, dx1: 20, notch: 0, arrowHead: 20, dx2: 25, dy2: 30 };
const BENT = { dy: 15, dx: 38, arrowHead: 55 };

/** `lean` is how far forward the fletching would reach if it ran on to the middle. */
function tailed(
  { w, h, dx1, dy1, dx2, dy2, notch, arrowHead }: Sheet<typeof TAILED>,
  lean: number,
): Parts {
  const [y, root] = [h / 2, dx2 + lean * upTo(dy2 > 0 ? 1 - dy1 / dy2 : 0, 1)];
  const tip = head(w, h, dx1, y - dy1, y - dy1 - arrowHead);
  return [body(mirrored(h, [notch, y], [0, y - dy2], [dx2, y - dy2], [root, y - dy1], ...tip))];
}

/** A head at the top right, from the upper side of its shaft round to the lower. */
function topHead({ w, dx, dy, arrowHead }: Sheet<typeof BENT>, neck = w - dx, tip = w): string {
  const y = arrowHead / 2;
  return `M${neck} ${y - dy} V0 L${tip} ${y} L${neck} ${arrowHead} V${y + dy}`;
}

/** A head at the top right whose shaft turns down at `left`, and has `foot` for its lower end. */
function bent(sheet: Sheet<typeof BENT>, left: number, foot: string): Parts {
  const { dy, arrowHead, radius } = sheet;
  const [top, inner, outer] = [arrowHead / 2 - dy, radius && dy / 5, radius && 2 * dy];
  const [right, under] = [left + 2 * dy, top + 2 * dy];
  return [
    body(`${topHead(sheet)} H${right + inner} A${inner} ${inner} 0 0 0 ${right} ${under + inner}
      ${foot} V${top + outer} A${outer} ${outer} 0 0 1 ${left + outer} ${top} Z`),
  ];
}

const SHARES = { arrowWidth: 0.3, arrowSize: 0.2 };

const straight = [
  shape('singleArrow', {
    name: 'Block arrow',
    size: WIDE,
    params: SHARES,
    draw({ w, h, arrowWidth, arrowSize, radius }) {
      const shaft = (h - shareOf(h, arrowWidth)) / 2;
      return [body(rounded(mirrored(h, [0, shaft], ...head(w, h, arrowSize * w, shaft)), radius))];
    },
  }),
  shape('doubleArrow', {
    name: 'Double arrow',
    size: WIDE,
    params: SHARES,
    draw({ w, h, arrowWidth, arrowSize, radius }) {
      const right = head(w, h, arrowSize * w, (h - shareOf(h, arrowWidth)) / 2);
      return [body(rounded(bothWays(w, h, right), radius))];
    },
  }),
  arrow(
    'arrow',
    'Arrow',
    [100, 70],
    { dy: 0.6, dx: 40, notch: 0, headCrossline: false, tailCrossline: false },
    ({ w, h, dx, dy, notch, headCrossline, tailCrossline }) => {
      const shaft = shareOf(h / 2, dy);
      return [
        body(mirrored(h, [notch, h / 2], [0, shaft], ...head(w, h, dx, shaft))),
        headCrossline && line(`M${w - dx} ${shaft} V${h - shaft}`),
        tailCrossline && line(`M${notch} ${shaft} V${h - shaft}`),
      ];
    },
  ),
  arrow('twoWayArrow', 'Two-way arrow', WIDE, { dy: 0.6, dx: 35 }, ({ w, h, dx, dy }) => [
    body(bothWays(w, h, head(w, h, dx, shareOf(h / 2, dy)))),
  ]),
  arrow(
    'stripedArrow',
    'Striped arrow',
    WIDE,
    { dy: 0.6, dx: 40, notch: 25 },
    ({ w, h, dx, dy, notch }) => {
      const shaft = shareOf(h / 2, dy);
      return [
        body(rect(0, shaft, 0.16 * notch, h - 2 * shaft)),
        body(rect(0.32 * notch, shaft, 0.48 * notch, h - 2 * shaft)),
        body(mirrored(h, [notch, shaft], ...head(w, h, dx, shaft))),
      ];
    },
  ),
  arrow(
    'stylisedArrow',
    'Stylised arrow',
    WIDE,
    { dy: 0.6, dx: 40, notch: 15, feather: 0.4 },
    ({ w, h, dx, dy, notch, feather }) => {
      const [y, tail, shaft] = [h / 2, shareOf(h / 2, feather), shareOf(h / 2, dy)];
      return [body(mirrored(h, [notch, y], [0, tail], [w - dx, shaft], [w - dx - 10, 0], [w, y]))];
    },
  ),
  arrow(
    'sharpArrow',
    'Sharp arrow',
    WIDE,
    { dy1: 0.67, dx1: 18, dx2: 18, notch: 0 },
    ({ w, h, dx1, dy1, dx2, notch }) => {
      const [y, shaft, neck] = [h / 2, shareOf(h / 2, dy1), w - dx1];
      const barb = neck - shareOf(dx2, dy1);
      return [
        body(mirrored(h, [notch, y], [0, shaft], [neck, shaft], [barb, 0], [w - dx2, 0], [w, y])),
      ];
    },
  ),
  arrow(
    'sharpArrow2',
    'Sharp arrow',
    WIDE,
    { dy1: 0.67, dx1: 18, dx2: 18, dy3: 0.15, dx3: 27, notch: 0 },
    ({ w, h, dx1, dy1, dx2, dx3, dy3, notch }) => {
      const [y, shaft] = [h / 2, shareOf(h / 2, dy1)];
      const barb: Corner = [w - dx3, shareOf(y, dy3)];
      return [
        body(mirrored(h, [notch, y], [0, shaft], [w - dx1, shaft], barb, [w - dx2, 0], [w, y])),
      ];
    },
  ),
  arrow('tailedArrow', 'Tailed arrow', WIDE, TAILED, (sheet) => tailed(sheet, sheet.dx2)),
  arrow('tailedNotchedArrow', 'Notched arrow', WIDE, { ...TAILED, notch: 20 }, (sheet) =>
    tailed(sheet, sheet.notch),
  ),
];

const branching = [
  arrow('calloutArrow', 'Box with an arrow', WIDE, { ...CALLOUT, notch: 60 }, (sheet) => {
    const { w, h, dx, dy, notch, arrowHead } = sheet;
    const shaft = h / 2 - dy;
    const tip = head(w, h, dx, shaft, shaft - arrowHead);
    return [body(mirrored(h, [0, 0], [notch, 0], [notch, shaft], ...tip))];
  }),
  arrow('calloutDoubleArrow', 'Box with two arrows', [100, 50], CALLOUT, (sheet) => {
    const { w, h, dx, dy, notch, arrowHead } = sheet;
    const [side, shaft] = [w / 2 + notch, h / 2 - dy];
    const tip = head(w, h, dx, shaft, shaft - arrowHead);
    return [body(bothWays(w, h, [[side, 0], [side, shaft], ...tip]))];
  }),
  arrow('calloutQuadArrow', 'Box with four arrows', SQUARE, CALLOUT, (sheet) =>
    fourWays(sheet, sheet.notch),
  ),
  arrow('quadArrow', 'Four-way arrow', SQUARE, CALLOUT, (sheet) => fourWays(sheet, sheet.dy)),
  arrow(
    'calloutDouble90Arrow',
    'Box with arrows at a right angle',
    SQUARE,
    { dy1: 10, dx1: 20, dx2: 70, dy2: 70, arrowHead: 10 },
    ({ w, h, dx1, dy1, dx2, dy2, arrowHead }) => {
      const [x, y, barb] = [dx2 / 2, dy2 / 2, dy1 + arrowHead];
      return [
        body(`M0 0 H${dx2} V${y - dy1} H${w - dx1} V${y - barb} L${w} ${y} L${w - dx1} ${y + barb}
          V${y + dy1} H${dx2} V${dy2} H${x + dy1} V${h - dx1} H${x + barb} L${x} ${h}
          L${x - barb} ${h - dx1} H${x - dy1} V${dy2} H0 Z`),
      ];
    },
  ),
  arrow('triadArrow', 'Three-way arrow', [100, 70], { dy: 10, dx: 20, arrowHead: 40 }, (sheet) => {
    const { w, h, dx, dy, arrowHead } = sheet;
    const [barb, top] = [(w + arrowHead) / 2, h - arrowHead];
    const right: Corner[] = [
      [barb, dx],
      [barb - dy, dx],
      [barb - dy, top + dy],
      [w - dx, top + dy],
      [w - dx, top],
      [w, h - arrowHead / 2],
      [w - dx, h],
      [w - dx, h - dy],
    ];
    return [body(polygon([w / 2, 0], ...right, ...leftOf(w, right)))];
  }),
];

const turning = [
  arrow('bendArrow', 'Bent arrow', SQUARE, { ...BENT, notch: 0 }, (sheet) => {
    const { h, dy, notch } = sheet;
    return bent(sheet, 0, `V${h} L${dy} ${h - notch} L0 ${h}`);
  }),
  arrow('bendDoubleArrow', 'Bent two-way arrow', SQUARE, BENT, (sheet) => {
    const { h, dx, dy, arrowHead } = sheet;
    const [x, neck] = [arrowHead / 2, h - dx];
    return bent(sheet, x - dy, `V${neck} H${arrowHead} L${x} ${h} L0 ${neck} H${x - dy}`);
  }),
  arrow('jumpInArrow', 'Jump-in arrow', SQUARE, BENT, (sheet) => {
    const { w, h, dx, dy, arrowHead } = sheet;
    const [neck, y] = [w - dx, arrowHead / 2];
    return [
      body(`${topHead(sheet)} A${neck} ${h - y - dy} 0 0 0 0 ${h}
        A${neck} ${h - y + dy} 0 0 1 ${neck} ${y - dy} Z`),
    ];
  }),
  arrow('uTurnArrow', 'U-turn arrow', SQUARE, { dy: 11, arrowHead: 43, dx2: 25 }, (sheet) => {
    const { w, h, dy, dx2, arrowHead } = sheet;
    const top = arrowHead / 2 - dy;
    const [outer, inner] = [(h - top) / 2, (h - top) / 2 - 2 * dy];
    return [
      body(`${topHead({ ...sheet, dx: 0 }, outer, outer + dx2)} A${inner} ${inner} 0 0 0 ${outer} ${h - 2 * dy}
        H${Math.max(w, outer)} V${h} H${outer} A${outer} ${outer} 0 0 1 ${outer} ${top} Z`),
    ];
  }),
];

export const blockArrows: readonly Drawing[] = [...straight, ...branching, ...turning].flat();
