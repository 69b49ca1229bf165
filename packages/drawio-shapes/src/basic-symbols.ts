// The stars, signs and speech bubbles of `mxgraph.basic.*`.

import { CAPTIONED, captioned, shape, stretchy, type Drawing } from './kit/define';
import { body, ink, line, pierced, placed, type Mark } from './kit/marks';
import { shareOf, upTo } from './kit/params';
import { box, fitted, oval, path, plus, radiating, repeated } from './kit/paths';

const SQUARE = [100, 100] as const;
const WIDE = [100, 60] as const;
const DISC = oval(0, 0, 100, 100);

function sign(id: string, name: string, ...marks: readonly Mark[]): Drawing[] {
  return captioned(stretchy(`basic.${id}`, name, SQUARE, ...marks));
}

function plate(id: string, name: string, ...marks: readonly Mark[]): Drawing[] {
  return stretchy(`basic.${id}`, name, WIDE, ...marks);
}

function face(id: string, name: string, mouth: string): Drawing[] {
  const eyes = [30, 60].map((x) => ink(oval(x, 27, 10, 16)));
  return sign(id, name, body(DISC), ...eyes, line(mouth));
}

const stars = [
  sign('4_point_star', 'Four-pointed star', body(radiating(8, 50, 14))),
  sign('star', 'Star', body(fitted(radiating(10, 50, 20), box(-2.6, 0, 105.2, 110.5)))),
  sign(
    '6_point_star',
    'Six-pointed star',
    body('M0 50 L25 34 V0 L50 17 L75 0 V34 L100 50 L75 66 V100 L50 83 L25 100 V66 Z'),
  ),
  sign(
    '8_point_star',
    'Eight-pointed star',
    body(`M30 0 L50 20 L70 0 V30 H100 L80 50 L100 70 H70 V100 L50 80 L30 100 V70 H0 L20 50
      L0 30 H30 Z`),
  ),
  shape('basic.4_point_star_2', {
    ...CAPTIONED,
    name: 'Four-pointed star',
    size: SQUARE,
    params: { dx: 0.8 },
    draw: ({ dx, context }) =>
      placed([body(radiating(8, 50, Math.SQRT2 * (50 - shareOf(50, dx))))], context.box),
  }),
];

const signs = [
  sign('flash', 'Flash', body('M0 52 L68 0 L42 38 L100 33 L18 100 L50 48 Z')),
  sign(
    'heart',
    'Heart',
    body(`M50 24 C56 -8 100 -8 100 30 C100 56 66 72 50 100 C34 72 0 56 0 30 C0 -8 44 -8 50 24 Z`),
  ),
  sign('moon', 'Moon', body('M52 0 C-20 16 -14 100 62 100 Q84 100 100 86 C30 92 8 34 52 0 Z')),
  sign(
    'no_symbol',
    'No symbol',
    pierced([...DISC, ...repeated(2, path('M31 20 A35 35 0 0 1 80 69 Z'))]),
  ),
  sign('sun', 'Sun', body(repeated(8, path('M50 0 L57 16 H43 Z'))), body(oval(21, 21, 58, 58))),
  sign('tick', 'Tick', body('M0 66 L17 53 L32 72 Q56 26 88 0 L100 4 Q62 44 38 100 Q20 78 0 66 Z')),
  sign('x', 'X', body('M0 0 H29 L50 30 L71 0 H100 L65 50 L100 100 H71 L50 70 L29 100 H0 L35 50 Z')),
  sign('cross', 'Cross', body(plus(100, 100, 30))),
  sign('pointed_oval', 'Pointed oval', body('M50 0 Q150 50 50 100 Q-50 50 50 0 Z')),
  sign('pentagon', 'Pentagon', body('M50 0 L100 37 L81 100 H19 L0 37 Z')),
  sign('octagon', 'Octagon', body('M29 0 H71 L100 29 V71 L71 100 H29 L0 71 V29 Z')),
  face('smiley', 'Smiley', 'M18 60 C30 88 70 88 82 60'),
  face('neutral_smiley', 'Neutral smiley', 'M24 70 H76'),
  face('sad_smiley', 'Sad smiley', 'M24 78 C36 56 64 56 76 78'),
  shape('basic.cross2', {
    ...CAPTIONED,
    name: 'Cross',
    size: SQUARE,
    params: { dx: 15 },
    draw: ({ w, h, dx }) => [body(plus(w, h, upTo(2 * dx, Math.min(w, h))))],
  }),
  shape('basic.drop', {
    ...CAPTIONED,
    name: 'Drop',
    size: [70, 100],
    draw({ w, h }) {
      const r = Math.min(w, h) / 2;
      // The straight sides leave the circle where they touch it.
      const sine = r > 0 ? r / (h - r) : 0;
      const [reach, level] = [r * Math.sqrt(Math.max(1 - sine ** 2, 0)), h - r - r * sine];
      const arc = `A${r} ${r} 0 0 1`;
      return [
        body(
          `M${w / 2} 0 L${w / 2 + reach} ${level} ${arc} ${w / 2} ${h} ${arc} ${w / 2 - reach} ${level} Z`,
        ),
      ];
    },
  }),
];

const plates = [
  plate(
    'banner',
    'Banner',
    body('M0 22 H38 V100 H0 L12 61 Z M100 22 H62 V100 H100 L88 61 Z'),
    body('M20 0 H80 V78 H20 Z'),
    line('M20 78 L38 100 M80 78 L62 100'),
  ),
  plate('half_circle', 'Half circle', body('M0 0 H100 A50 100 0 0 1 0 0 Z')),
  plate('orthogonal_triangle', 'Right triangle', body('M0 0 L100 100 H0 Z')),
  plate('parallelepiped', 'Parallelogram', body('M24 0 H100 L76 100 H0 Z')),
  plate('trapezoid', 'Trapezoid', body('M24 0 H76 L100 100 H0 Z')),
  plate('wave', 'Wave', body('M0 15 Q25 -15 50 15 Q75 45 100 15 V85 Q75 115 50 85 Q25 55 0 85 Z')),
  plate(
    'document',
    'Document',
    body('M0 0 H78 L100 22 V100 H0 Z'),
    line('M78 0 Q82 12 76 24 Q90 18 100 22'),
  ),
  plate(
    'cloud_rect',
    'Cloudy rectangle',
    body(`M8 12 Q18 -10 29 10 Q40 -10 50 10 Q60 -10 71 10 Q82 -10 92 12 Q107 24 94 37 Q106 50 94 63
      Q107 76 92 88 Q82 110 71 90 Q60 110 50 90 Q40 110 29 90 Q18 110 8 88 Q-7 76 6 63
      Q-6 50 6 37 Q-7 24 8 12 Z`),
  ),
  shape('basic.wave2', {
    name: 'Wave',
    size: WIDE,
    params: { dy: 0.3 },
    draw({ w, h, dy }) {
      const wave = shareOf(h, dy);
      const [top, foot, swing] = [wave / 2, h - wave / 2, 0.9 * wave];
      return [
        body(`M0 ${top} Q${w / 6} ${top - swing} ${w / 3} ${top} Q${w / 2} ${top + swing} ${w / 1.5} ${top}
          Q${w / 1.2} ${top - swing} ${w} ${top} V${foot} Q${w / 1.2} ${foot - swing} ${w / 1.5} ${foot}
          Q${w / 2} ${foot + swing} ${w / 3} ${foot} Q${w / 6} ${foot - swing} 0 ${foot} Z`),
      ];
    },
  }),
  shape('basic.acute_triangle', {
    ...CAPTIONED,
    name: 'Acute triangle',
    size: [100, 70],
    params: { dx: 0.5 },
    draw: ({ w, h, dx }) => [body(`M0 ${h} L${shareOf(w, dx)} 0 L${w} ${h} Z`)],
  }),
  shape('basic.obtuse_triangle', {
    ...CAPTIONED,
    name: 'Obtuse triangle',
    size: [100, 70],
    params: { dx: 0.25 },
    draw: ({ w, h, dx }) => [body(`M${shareOf(w, dx)} ${h} L0 0 L${w} ${h} Z`)],
  }),
];

/** A box with a tail beneath it. `tailOf` goes leftward along its foot. */
function callout(
  id: string,
  name: string,
  usualRadius: number,
  tailOf: (x: number, length: number, foot: number) => string,
): Drawing[] {
  return shape(`basic.${id}`, {
    name,
    size: WIDE,
    params: { dx: 30, dy: 15, size: usualRadius, boundedLbl: false },
    draw({ w, h, dx, dy, size }) {
      const length = upTo(dy, h);
      const foot = h - length;
      const r = usualRadius && upTo(size, Math.min(w, foot) / 2);
      const arc = `A${r} ${r} 0 0 1`;
      return [
        body(`M0 ${r} ${arc} ${r} 0 H${w - r} ${arc} ${w} ${r} V${foot - r} ${arc} ${w - r} ${foot}
          ${tailOf(upTo(dx, w), length, foot)} H${r} ${arc} 0 ${foot - r} Z`),
      ];
    },
    margins: ({ h, dy, boundedLbl }) => boundedLbl && [0, 0, upTo(dy, h), 0],
  });
}

const bubbles = [
  callout('rectCallout', 'Callout', 0, (x, length, foot) => {
    return `H${x + length / 2} L${x - length} ${foot + length} L${x - length / 2} ${foot}`;
  }),
  callout('roundRectCallout', 'Rounded callout', 5, (x, length, foot) => {
    const [left, tip] = [x - length / 2, foot + length];
    return `H${x + length / 2} Q${x} ${tip} ${x - length} ${tip} Q${left} ${foot + length / 2} ${left} ${foot}`;
  }),
  plate('rectangular_callout', 'Callout', body('M0 0 H100 V75 H33 L10 100 L18 75 H0 Z')),
  plate(
    'rounded_rectangular_callout',
    'Rounded callout',
    body(`M0 8 Q0 0 5 0 H95 Q100 0 100 8 V67 Q100 75 95 75 H30 Q24 96 8 100 Q18 90 17 75 H5
      Q0 75 0 67 Z`),
  ),
  plate(
    'oval_callout',
    'Oval callout',
    body('M18 76 A50 43 0 1 1 32 83 Q22 98 4 100 Q16 90 18 76 Z'),
  ),
  plate(
    'loud_callout',
    'Loud callout',
    body(`M15 68 L0 60 L12 48 L2 32 L18 28 L15 8 L32 16 L42 0 L53 14 L68 2 L73 19 L92 14 L86 34
      L100 44 L86 54 L94 72 L74 68 L68 86 L54 73 L42 84 L34 73 L4 100 Z`),
  ),
  plate(
    'cloud_callout',
    'Thought bubble',
    body(`M18 26 C16 4 38 -2 46 11 C54 -6 76 -2 78 14 C98 8 106 36 94 48 C102 68 82 82 70 72
      C62 88 42 86 38 74 C22 82 10 68 15 56 C0 50 4 28 18 26 Z`),
    body(oval(10, 80, 12, 9)),
    body(oval(0, 93, 8, 7)),
  ),
];

export const basicSymbols: readonly Drawing[] = [...stars, ...signs, ...plates, ...bubbles].flat();
