// The pictures of draw.io's UML drawers, with no model behind them.

import { ellipsePath } from '@armature/api';
import { CAPTIONED, shape, stretchy, captioned, type Drawing } from './kit/define';
import { body, line } from './kit/marks';
import { upTo } from './kit/params';
import { diamond, inset, oval, path, rect, rounded } from './kit/paths';

const LUGS = { jettyWidth: 20, jettyHeight: 10 };

/** A box with two lugs on its left side. `levelsOf` gives their tops. */
function lugged(
  id: string,
  params: typeof LUGS,
  levelsOf: (h: number, lugHeight: number) => number[],
): Drawing[] {
  return shape(id, {
    name: id === 'module' ? 'Module' : 'Component',
    size: [120, 60],
    params,
    draw({ w, h, jettyWidth, jettyHeight }) {
      const [width, height] = [upTo(jettyWidth, w), upTo(jettyHeight, h / 2)];
      return [
        body(rect(width / 2, 0, w - width / 2, h)),
        ...levelsOf(h, height).map((y) => body(rect(0, y, width, height))),
      ];
    },
  });
}

function state(id: string, name: string, isRinged: boolean): Drawing[] {
  return shape(id, {
    ...CAPTIONED,
    name,
    size: [30, 30],
    draw: ({ w, h }) => [
      isRinged && line(oval(0, 0, w, h)),
      body(ellipsePath(inset(w, h, Math.min(4, w / 5, h / 5)))),
    ],
  });
}

const SOCKET = 'M0 0 Q100 0 100 50 Q100 100 0 100';

export const umlShapes: readonly Drawing[] = [
  lugged('module', LUGS, (h, lug) => {
    const first = Math.min(lug, h - lug);
    return [first, Math.min(first + 2 * lug, h - lug)];
  }),
  lugged('component', { jettyWidth: 32, jettyHeight: 12 }, (h, lug) =>
    [0.3, 0.7].map((at) => at * h - lug / 2),
  ),
  state('startState', 'Initial state', false),
  state('endState', 'Final state', true),
  shape('folder', {
    name: 'Folder',
    size: [140, 90],
    params: {
      tabWidth: 60,
      tabHeight: 20,
      tabPosition: 'right',
      folderSymbol: '',
      boundedLbl: false,
      labelInHeader: false,
    },
    draw({ w, h, radius, tabWidth, tabHeight, tabPosition, folderSymbol }) {
      const [width, top] = [upTo(tabWidth, w), upTo(tabHeight, h)];
      const left = tabPosition === 'left' ? 0 : w - width;
      return [
        body(rect(left, 0, width, Math.min(top + radius, h))),
        body(rect(0, top, w, h - top, radius)),
        folderSymbol === 'triangle' &&
          line(`M${w - 30} ${top + 20} H${w - 10} L${w - 20} ${top + 10} Z`),
      ];
    },
    margins({ w, h, tabWidth, tabHeight, tabPosition, boundedLbl, labelInHeader }) {
      const [beside, top] = [w - upTo(tabWidth, w), upTo(tabHeight, h)];
      if (!boundedLbl || !labelInHeader) return boundedLbl && [top, 0, 0, 0];
      return tabPosition === 'left' ? [0, beside, h - top, 0] : [0, 0, h - top, beside];
    },
    roundsAsBox: true,
  }),
  shape('umlFrame', {
    name: 'Frame',
    size: [300, 200],
    isContainer: true,
    params: { width: 60, height: 30 },
    draw({ w, h, width, height, style }) {
      const [right, foot] = [upTo(Math.max(width, 10), w), upTo(Math.max(height, 15), h)];
      return [
        body(rect(0, 0, w, h), { fill: style.bodyFill }),
        body(`M0 0 H${right} V${upTo(foot - 15, h)} L${upTo(right - 10, w)} ${foot} H0 Z`),
      ];
    },
    margins: ({ w, h, width, height }) => [0, w - upTo(width, w), h - upTo(height, h), 0],
  }),
  shape('umlState', {
    name: 'State',
    size: [140, 60],
    roundsAsBox: true,
    params: { umlStateSymbol: '', umlStateConnection: '' },
    draw({ w, h, radius, umlStateSymbol, umlStateConnection: point }) {
      const left = point ? Math.min(10, w) : 0;
      const middle = h / 2;
      const isCollapsed = umlStateSymbol === 'collapseState';
      return [
        body(rect(left, 0, w - left, h, radius)),
        isCollapsed && line([w - 40, w - 20].flatMap((x) => rect(x, h - 20, 10, 10, 3))),
        isCollapsed && line(`M${w - 30} ${h - 15} H${w - 20}`),
        point !== '' && body(oval(0, middle - 10, 20, 20)),
        point === 'connPointRefExit' &&
          line(`M5 ${middle - 5} L15 ${middle + 5} M15 ${middle - 5} L5 ${middle + 5}`),
      ];
    },
  }),
  shape('associativeEntity', {
    name: 'Associative entity',
    size: [140, 60],
    roundsAsBox: true,
    draw: ({ w, h, radius }) => [
      body(rect(0, 0, w, h, radius)),
      line(rounded(diamond(w, h), radius)),
    ],
  }),
  shape('lollipop', {
    ...CAPTIONED,
    name: 'Provided interface',
    size: [20, 30],
    params: { size: 10 },
    draw({ w, h, size }) {
      const ball = upTo(size, Math.max(w, h));
      return [line(`M${w / 2} ${ball} V${h}`), body(oval((w - ball) / 2, 0, ball, ball))];
    },
  }),
  shape('requires', {
    ...CAPTIONED,
    name: 'Required interface',
    size: [20, 30],
    params: { size: 10, inset: 2 },
    draw({ w, h, size, inset: gap, style }) {
      const level = upTo(size, h) / 2;
      const reach = level + upTo(gap, h) + style.strokeWidth;
      const cup = `M${w / 2 - reach} ${level} A${reach} ${reach} 0 0 0 ${w / 2 + reach} ${level}`;
      return [line(`${cup} M${w / 2} ${level + reach} V${h}`)];
    },
  }),
  captioned(stretchy('requiredInterface', 'Socket', [10, 20], line(path(SOCKET)))),
  shape('providedRequiredInterface', {
    ...CAPTIONED,
    name: 'Ball and socket',
    size: [20, 20],
    params: { inset: 2 },
    draw({ w, h, inset: gap, style }) {
      const margin = upTo(gap + style.strokeWidth, Math.min(w, h) / 2);
      return [
        line(`M${w / 2} 0 Q${w} 0 ${w} ${h / 2} Q${w} ${h} ${w / 2} ${h}`),
        body(oval(0, margin, w - 2 * margin, h - 2 * margin)),
      ];
    },
  }),
].flat();
