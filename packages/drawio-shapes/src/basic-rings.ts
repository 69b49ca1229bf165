// The rings and sectors of `mxgraph.basic.*`. Their angles are turns, clockwise from the top.

import { ellipsePath, type Path } from '@armature/api';
import { arcSteps, onEllipse } from './kit/arc';
import { CAPTIONED, shape, type Drawing, type Parts, type Sheet } from './kit/define';
import { body, line, pierced } from './kit/marks';
import { crampedScale, shrunk } from './kit/miniature';
import { shareOf, upTo } from './kit/params';
import { inset, oval } from './kit/paths';

const ROUND = { ...CAPTIONED, size: [100, 100] } as const;
const ANGLES = { startAngle: 0.25, endAngle: 0.75 };

/** The arc at `scale` times the ellipse's size. It goes on from another, backward, if `returns`. */
function arcOf(sheet: Sheet<typeof ANGLES>, scale = 1, returns = false): Path {
  const { w, h, startAngle, endAngle } = sheet;
  const [from, to] = [shareOf(2 * Math.PI, startAngle), shareOf(2 * Math.PI, endAngle)];
  const sweep = to - from + (to < from ? 2 * Math.PI : 0);
  const ellipse = { center: { x: w / 2, y: h / 2 }, rx: (scale * w) / 2, ry: (scale * h) / 2 };
  const start = (returns ? to : from) - Math.PI / 2;
  const { x, y } = onEllipse(ellipse, start);
  return [[returns ? 'L' : 'M', x, y], ...arcSteps(ellipse, start, returns ? -sweep : sweep)];
}

function band(sheet: Sheet<typeof ANGLES>, innerScale: number): Path {
  return [...arcOf(sheet), ...arcOf(sheet, innerScale, true), ['Z']];
}

function ring({ w, h, dx }: Sheet<{ dx: number }>): Parts {
  return [pierced([...oval(0, 0, w, h), ...ellipsePath(inset(w, h, upTo(dx, w)))])];
}

export const basicRings: readonly Drawing[] = [
  shape('basic.arc', {
    ...ROUND,
    name: 'Arc',
    params: ANGLES,
    draw: (sheet) => [line(arcOf(sheet))],
  }),
  shape('basic.pie', {
    ...ROUND,
    name: 'Pie',
    params: ANGLES,
    draw: (sheet) => [body(band(sheet, 0))],
  }),
  shape('basic.partConcEllipse', {
    ...ROUND,
    name: 'Part of a ring',
    params: { ...ANGLES, arcWidth: 0.5 },
    draw: (sheet) => [body(band(sheet, 1 - upTo(sheet.arcWidth, 1)))],
  }),
  shape('basic.bendingArch', {
    ...ROUND,
    name: 'Arch round a disc',
    params: { ...ANGLES, arcWidth: 0.25 },
    draw(sheet) {
      const { w, h, arcWidth } = sheet;
      const thickness = upTo(arcWidth, 1) / 2;
      const [x, y] = [upTo(thickness * w + 5, w / 2), upTo(thickness * h + 5, h / 2)];
      return [body(band(sheet, 1 - 2 * thickness)), body(oval(x, y, w - 2 * x, h - 2 * y))];
    },
  }),
  shape('basic.donut', {
    ...ROUND,
    name: 'Ring',
    params: { dx: 25 },
    draw: (sheet) => shrunk(sheet, crampedScale(sheet, ROUND.size), ring),
  }),
].flat();
