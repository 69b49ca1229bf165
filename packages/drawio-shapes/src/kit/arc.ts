import type { Path, Point } from '@armature/api';

export interface Ellipse {
  readonly center: Point;
  readonly rx: number;
  readonly ry: number;
  /** In radians. */
  readonly tilt?: number;
}

function turned({ x, y }: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/** The point at an angle, or that far along the tangent there. */
export function onEllipse({ center, rx, ry, tilt = 0 }: Ellipse, angle: number, along = 0): Point {
  const unit = turned({ x: 1, y: along }, angle);
  const { x, y } = turned({ x: unit.x * rx, y: unit.y * ry }, tilt);
  return { x: center.x + x, y: center.y + y };
}

/** Curves from the current point, which is at `start`. Radians count clockwise from the east. */
export function arcSteps(ellipse: Ellipse, start: number, sweep: number): Path {
  const count = Math.ceil(Math.abs(sweep) / (Math.PI / 2));
  const step = sweep / count;
  const pull = (4 / 3) * Math.tan(step / 4);
  return Array.from({ length: count }, (_, index) => {
    const from = start + index * step;
    const first = onEllipse(ellipse, from, pull);
    const second = onEllipse(ellipse, from + step, -pull);
    const end = onEllipse(ellipse, from + step);
    return ['C', first.x, first.y, second.x, second.y, end.x, end.y];
  });
}

const NEGLIGIBLE = 1e-6;

/** An arc as SVG gives it: by its ends, two radii, a tilt in degrees and two flags. */
export function arcBetween(from: Point, to: Point, numbers: readonly number[]): Path {
  const [across = 0, down = 0, degrees = 0, large = 0, clockwise = 0] = numbers;
  const [rx, ry, tilt] = [Math.abs(across), Math.abs(down), (degrees * Math.PI) / 180];
  // On the unit circle, half of the chord leads from its middle to the end.
  const half = turned({ x: (to.x - from.x) / 2, y: (to.y - from.y) / 2 }, -tilt);
  const reach = Math.hypot(half.x / rx, half.y / ry);
  if (!(Math.min(rx, ry, reach) > NEGLIGIBLE)) return [['L', to.x, to.y]];

  const growth = Math.max(reach, 1);
  const small = 2 * Math.asin(Math.min(reach, 1));
  const sweep = (large ? 2 * Math.PI - small : small) * (clockwise ? 1 : -1);
  const start = Math.atan2(half.y / ry, half.x / rx) - sweep / 2 - (Math.sign(sweep) * Math.PI) / 2;
  const radii = { rx: rx * growth, ry: ry * growth, tilt };
  const offset = onEllipse({ ...radii, center: { x: 0, y: 0 } }, start);
  const center = { x: from.x - offset.x, y: from.y - offset.y };
  return arcSteps({ ...radii, center }, start, sweep);
}
