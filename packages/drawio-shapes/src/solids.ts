// Cylinders, cubes, cones and folded sheets.

import { clamp } from '@armature/api';
import { CAPTIONED, shape, type Drawing, type Parts } from './kit/define';
import { body, line, placed, shade, type Mark } from './kit/marks';
import { shareOf, upTo } from './kit/params';
import { box } from './kit/paths';

/** Half an ellipse across the width, which sags by `depth` from `level`. */
function rim(w: number, level: number, depth: number): string {
  return `M0 ${level} A${w / 2} ${depth} 0 0 0 ${w} ${level}`;
}

/** Without a lid, its top sags as its foot does. */
export function drum(w: number, h: number, depth: number, hasLid = true): Mark {
  const [top, arc] = [hasLid ? depth : 0, `A${w / 2} ${depth} 0 0`];
  return body(
    `M0 ${top} ${arc} ${Number(hasLid)} ${w} ${top} V${h - depth} ${arc} 1 0 ${h - depth} Z`,
  );
}

/** A drum whose lid has squarer shoulders, and a shallower front than back. */
function can(w: number, h: number, depth: number, rims: readonly number[]): Parts {
  const [crown, sole] = [-depth / 3, h + depth / 3];
  return [
    body(`M0 ${depth} C0 ${crown} ${w} ${crown} ${w} ${depth} V${h - depth}
      C${w} ${sole} 0 ${sole} 0 ${h - depth} Z`),
    ...rims.map((at) => {
      const [level, sag] = [at * depth, (at + 1) * depth];
      return line(`M0 ${level} C0 ${sag} ${w} ${sag} ${w} ${level}`);
    }),
  ];
}

/** A sheet with its top right corner turned down. */
export function foldedSheet(w: number, h: number, size: number, darkness = 0): Mark[] {
  const fold = upTo(size, Math.min(w, h));
  const flap = `M${w - fold} 0 V${fold} H${w}`;
  return [
    body(`M0 0 H${w - fold} L${w} ${fold} V${h} H0 Z`),
    shade(`${flap} Z`, darkness),
    line(flap),
  ];
}

/** A cube seen from a corner, on the grid. Its top is twice `rise` high. */
function isometricCube(rise: number): Mark[] {
  return [
    body(`M50 0 L100 ${rise} V${100 - rise} L50 100 L0 ${100 - rise} V${rise} Z`),
    line(`M0 ${rise} L50 ${2 * rise} L100 ${rise} M50 ${2 * rise} V100`),
  ];
}

export const solids: readonly Drawing[] = [
  shape('cylinder', {
    name: 'Cylinder',
    size: [60, 80],
    params: { size: -1, boundedLbl: false },
    draw: ({ w, h, size }) => can(w, h, size < 0 ? Math.min(40, h / 5) : shareOf(h, size), [1]),
    margins({ h, size, boundedLbl }) {
      const depth = shareOf(h, size < 0 ? 0.15 : size);
      return boundedLbl && [Math.min(40, 2 * depth), 0, 0.6 * depth, 0];
    },
  }),
  shape('cylinder2 cylinder3', {
    name: 'Cylinder',
    size: [60, 80],
    params: { size: 15, lid: true, boundedLbl: false },
    draw({ w, h, size, lid }) {
      const depth = upTo(size, h / 2);
      return [drum(w, h, depth, lid), lid && line(rim(w, depth, depth))];
    },
    margins: ({ h, size, lid, boundedLbl }) =>
      boundedLbl && [upTo(lid ? 2 * size : size, h), 0, upTo(0.3 * size, h), 0],
  }),
  shape('datastore', {
    name: 'Data store',
    size: [60, 60],
    draw: ({ w, h }) => can(w, h, h / 8, [1, 1.5, 2]),
    margins: ({ h }) => [(2.5 * h) / 8, 0, 0, 0],
  }),
  shape('note note2', {
    name: 'Note',
    size: [80, 100],
    params: { size: 30, darkOpacity: 0, boundedLbl: false },
    draw: ({ w, h, size, darkOpacity }) => foldedSheet(w, h, size, darkOpacity),
    margins: ({ h, size, boundedLbl }) => boundedLbl && [upTo(size, h), 0, 0, 0],
  }),
  shape('cube', {
    name: 'Cube',
    size: [120, 80],
    params: { size: 20, darkOpacity: 0, darkOpacity2: 0, boundedLbl: false },
    draw({ w, h, size, darkOpacity, darkOpacity2 }) {
      const d = upTo(size, Math.min(w, h));
      return [
        body(`M0 0 H${w - d} L${w} ${d} V${h} H${d} L0 ${h - d} Z`),
        shade(`M0 0 H${w - d} L${w} ${d} H${d} Z`, darkOpacity),
        shade(`M0 0 L${d} ${d} V${h} L0 ${h - d} Z`, darkOpacity2),
        line(`M${d} ${h} V${d} H${w} M0 0 L${d} ${d}`),
      ];
    },
    margins: ({ w, h, size, boundedLbl }) => boundedLbl && [upTo(size, h), 0, 0, upTo(size, w)],
  }),
  shape('isoCube', {
    name: 'Isometric cube',
    size: [90, 100],
    draw({ w, h }) {
      const width = Math.min(w, h / 1.08);
      return placed(
        isometricCube(24),
        box((w - width) / 2, (h - 1.08 * width) / 2, width, 1.08 * width),
      );
    },
  }),
  shape('isoCube2 basic.isocube', {
    name: 'Isometric cube',
    size: [100, 100],
    params: { isoAngle: 15 },
    draw({ w, h, isoAngle, context }) {
      const rise = w * Math.tan((clamp(isoAngle, 0, 94) * Math.PI) / 200);
      return placed(isometricCube(h > 0 ? Math.min((100 * rise) / h, 50) : 0), context.box);
    },
  }),
  shape('basic.cone basic.cone2', {
    ...CAPTIONED,
    name: 'Cone',
    size: [100, 100],
    params: { dx: 0.5, dy: 0.9 },
    draw({ w, h, dx, dy }) {
      const level = shareOf(h, dy);
      return [
        body(`M${shareOf(w, dx)} 0 L${w} ${level} A${w / 2} ${h - level} 0 0 1 0 ${level} Z`),
      ];
    },
  }),
  shape('basic.pyramid', {
    ...CAPTIONED,
    name: 'Pyramid',
    size: [100, 100],
    params: { dx1: 0.4, dx2: 0.6, dy1: 0.9, dy2: 0.8 },
    draw({ w, h, dx1, dx2, dy1, dy2 }) {
      const [apex, front] = [`${shareOf(w, dx1)} 0`, `${shareOf(w, dx2)} ${h}`];
      return [
        body(`M${apex} L${w} ${shareOf(h, dy2)} L${front} L0 ${shareOf(h, dy1)} Z`),
        line(`M${apex} L${front}`),
      ];
    },
  }),
].flat();
