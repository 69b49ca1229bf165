// The boxes and frames of `mxgraph.basic.*`.

import { clamp, group, pathFigure, polylinePath, type Path, type Rect } from '@armature/api';
import { all, cornered, turnsRound, type CornerKinds } from './kit/corners';
import { shape, type Drawing, type Sheet } from './kit/define';
import { area, body, line, pierced, shade, type Mark, type Pen } from './kit/marks';
import { listIn, upTo } from './kit/params';
import { fitted, inset, oval, path, rect } from './kit/paths';

const WIDE = [100, 60] as const;
const SIDES = { top: true, right: true, bottom: true, left: true };

/** Of a box whose corners and sides can each be chosen. */
export const BOX_PARAMS = {
  ...SIDES,
  rectStyle: 'square',
  topLeftStyle: 'default',
  topRightStyle: 'default',
  bottomRightStyle: 'default',
  bottomLeftStyle: 'default',
  size: 10,
  absoluteCornerSize: true,
  rectOutline: 'single',
  indent: 2,
  fillColor2: 'none',
};

/** The sides that are asked for, and the corners between two such. */
function border(frame: Rect, kinds: CornerKinds, size: number, sides: readonly boolean[]): Path {
  if (sides.every(Boolean)) return cornered(frame, kinds, size);
  return turnsRound(frame, kinds, size).flatMap(({ entry, exit, steps }, index, turns): Path => {
    if (!sides[index]) return [];
    const next = turns[(index + 1) % 4]?.entry ?? exit;
    const lead: Path = sides.at(index - 1)
      ? [['M', entry.x, entry.y], ...steps]
      : [['M', exit.x, exit.y]];
    return [...lead, ['L', next.x, next.y]];
  });
}

export function styledBox(sheet: Sheet<typeof BOX_PARAMS>, pen: Pen = {}): Mark[] {
  const { w, h, rectStyle, rectOutline, fillColor2 } = sheet;
  const outer = inset(w, h, 0);
  const kindOf = (own: string): string => (own === 'default' ? rectStyle : own);
  const kinds: CornerKinds = [
    kindOf(sheet.topLeftStyle),
    kindOf(sheet.topRightStyle),
    kindOf(sheet.bottomRightStyle),
    kindOf(sheet.bottomLeftStyle),
  ];
  const unit = sheet.absoluteCornerSize ? 1 : Math.min(w, h) / 100;
  const [size, indent] = [sheet.size * unit, Math.max(sheet.indent * unit, 0)];
  const sides = [sheet.top, sheet.right, sheet.bottom, sheet.left];
  const inner = inset(w, h, indent);
  const folds = turnsRound(outer, kinds, size)
    .filter((_, index) => kinds[index] === 'fold')
    .map(({ entry, inner: crease, exit }) => line(polylinePath([entry, crease, exit])));
  const lining = [
    area(cornered(inner, kinds, size - indent), { fill: fillColor2 }),
    line(border(inner, kinds, size - indent, sides), pen),
  ];
  return [
    area(cornered(outer, kinds, size)),
    ...(rectOutline === 'single' ? [] : lining),
    line(border(outer, kinds, size, sides), pen),
    ...folds,
  ];
}

/** A box whose look is set by one length, `dx`, which is at most half of its shorter side. */
function adjustable(
  id: string,
  name: string,
  usual: number,
  draw: (w: number, h: number, dx: number) => Mark[],
): Drawing[] {
  return shape(`basic.${id}`, {
    name,
    size: WIDE,
    params: { dx: usual },
    draw: ({ w, h, dx }) => draw(w, h, upTo(dx, Math.min(w, h) / 2)),
  });
}

function cut(id: string, name: string, kinds: CornerKinds, usual = 6): Drawing[] {
  return adjustable(id, name, usual, (w, h, dx) => [body(cornered(inset(w, h, 0), kinds, 2 * dx))]);
}

/** `outer` and `inner` are the sizes of its corners, in thicknesses of the frame. */
function frame(id: string, name: string, kind: string, outer: number, inner: number): Drawing[] {
  return adjustable(id, name, 10, (w, h, dx) => [
    pierced([
      ...cornered(inset(w, h, 0), all(kind), outer * dx),
      ...cornered(inset(w, h, dx), all(kind), inner * dx),
    ]),
  ]);
}

/** The bevels of a button: top, right, bottom and left. */
function bevels(w: number, h: number, d: number): string[] {
  return [
    `M0 0 H${w} L${w - d} ${d} H${d} Z`,
    `M${w} 0 V${h} L${w - d} ${h - d} V${d} Z`,
    `M0 ${h} H${w} L${w - d} ${h - d} H${d} Z`,
    `M0 0 V${h} L${d} ${h - d} V${d} Z`,
  ];
}

const BEVEL_SHADES = [-0.25, 0.25, 0.5, -0.5];
const MOST_HATCHES = 400;

/** For each pattern, its sets of lines, by how far they lean: across for each unit down. */
const HATCHES = new Map<string, readonly (number | 'level')[]>([
  ['diag', [-1]],
  ['diagRev', [1]],
  ['vert', [0]],
  ['hor', ['level']],
  ['grid', [0, 'level']],
  ['diagGrid', [-1, 1]],
]);

function hatching(w: number, h: number, lean: number | 'level', step: number): Path {
  const span = lean === 'level' ? h : w + Math.abs(lean) * h;
  const gap = Math.max(step, 1, span / MOST_HATCHES);
  const lines = Array.from({ length: Math.floor(span / gap) }, (_, index) => {
    const at = (index + 1) * gap;
    if (lean === 'level') return `M0 ${at} H${w}`;
    const top = lean > 0 ? at - h : at;
    return `M${top} 0 L${top + lean * h} ${h}`;
  });
  return path(lines.join(' '));
}

/** Two shares of a box, as a point on the grid. */
function gridPoint(shares: unknown): string {
  const pair = Array.isArray(shares) ? shares.slice(-2) : [];
  return pair
    .map((share) => (Number.isFinite(share) ? clamp(100 * share, -1e4, 1e4) : 0))
    .join(' ');
}

export const basicBoxes: readonly Drawing[] = [
  shape('basic.rect', { name: 'Box', size: [120, 60], params: BOX_PARAMS, draw: styledBox }),
  cut('diag_snip_rect', 'Snipped box', ['snip', '', 'snip', '']),
  cut('diag_round_rect', 'Box with two round corners', ['rounded', '', 'rounded', '']),
  cut('corner_round_rect', 'Box with a round corner', ['rounded', '', '', '']),
  cut('three_corner_round_rect', 'Box with three round corners', [
    'rounded',
    'rounded',
    'rounded',
    '',
  ]),
  cut('plaque', 'Plaque', all('invRound')),
  cut('octagon2', 'Octagon', all('snip'), 8),
  frame('frame', 'Frame', 'square', 0, 0),
  frame('rounded_frame', 'Rounded frame', 'rounded', 2, 1),
  frame('plaque_frame', 'Plaque frame', 'invRound', 1, 1),
  adjustable('frame_corner', 'Frame corner', 10, (w, h, d) => [
    body(`M0 0 H${w} L${w - d} ${d} H${d} V${h - d} L0 ${h} Z`),
  ]),
  adjustable('diag_stripe', 'Diagonal stripe', 10, (w, h, d) => [
    body(
      `M0 ${h} L${w} 0 V${upTo((d * 100) / (w || 1), h)} L${upTo((d * 100) / (h || 1), w)} ${h} Z`,
    ),
  ]),
  adjustable('layered_rect', 'Layered box', 10, (w, h, d) =>
    [d, d / 2, 0].map((offset) => body(rect(offset, offset, w - d, h - d))),
  ),
  adjustable('button', 'Button', 10, (w, h, d) => [
    body(rect(0, 0, w, h)),
    ...bevels(w, h, d).map((bevel) => line(bevel)),
  ]),
  adjustable('shaded_button', 'Shaded button', 10, (w, h, d) => [
    body(rect(0, 0, w, h)),
    ...bevels(w, h, d).map((bevel, side) => shade(bevel, BEVEL_SHADES[side] ?? 0)),
  ]),
  shape('basic.numberedEntryVert', {
    name: 'Numbered entry',
    size: [80, 160],
    params: { dy: 25 },
    draw({ w, h, dy }) {
      const ball = upTo(dy, Math.min(w, h) - 10);
      const [level, reach] = [ball / 2, ball / 2 + 5];
      return [
        body(oval((w - ball) / 2, 0, ball, ball)),
        body(
          `M0 ${level} H${w / 2 - reach} A${reach} ${reach} 0 0 0 ${w / 2 + reach} ${level} H${w} V${h} H0 Z`,
        ),
      ];
    },
  }),
  shape('basic.patternFillRect', {
    name: 'Hatched box',
    size: [120, 60],
    params: { ...SIDES, fillStyle: '', step: 5, fillStrokeWidth: 1, fillStrokeColor: '#cccccc' },
    draw({
      w,
      h,
      top,
      right,
      bottom,
      left,
      fillStyle,
      step,
      fillStrokeWidth,
      fillStrokeColor,
      context,
    }) {
      const lines = (HATCHES.get(fillStyle) ?? []).flatMap((lean) => hatching(w, h, lean, step));
      const paint = { stroke: fillStrokeColor, strokeWidth: upTo(fillStrokeWidth, 100) };
      return [
        area(rect(0, 0, w, h)),
        group([pathFigure(lines, paint)], { clip: context.box }),
        line(border(context.box, all('square'), 0, [top, right, bottom, left])),
      ];
    },
  }),
  shape('basic.polygon', {
    name: 'Polygon',
    size: [100, 100],
    params: { polyCoords: '[[0.25,0],[0.75,0],[1,1],[0,1]]', polyCurves: '', polyline: false },
    draw({ polyCoords, polyCurves, polyline, context }) {
      const [corners, curves] = [listIn(polyCoords).map(gridPoint), listIn(polyCurves)];
      const sides = [...corners.slice(1), ...(polyline ? [] : corners.slice(0, 1))].map(
        (to, index) => {
          const control = gridPoint(curves[index]);
          return control ? `Q${control} ${to}` : `L${to}`;
        },
      );
      const outline = path(`M${corners[0] ?? ''} ${sides.join(' ')} ${polyline ? '' : 'Z'}`);
      return [body(fitted(outline, context.box))];
    },
  }),
].flat();
