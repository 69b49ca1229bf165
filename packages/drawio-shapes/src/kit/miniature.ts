// Lengths that do not follow a shape's size would swamp it where it is tiny, as in a palette.

import { mapPath } from '@armature/api';
import type { Parts, Sheet } from './define';

/** Below this share of its usual size, a shape has no room for its usual lengths. */
const CRAMPED = 0.4;

/** Draws a shape as it would be if its size were divided by `scale`, and shrinks that to fit. */
export function shrunk<Defaults>(
  sheet: Sheet<Defaults>,
  scale: number,
  draw: (sheet: Sheet<Defaults>) => Parts,
): Parts {
  if (!(scale > 0.01 && scale < 1)) return draw(sheet);
  return draw({ ...sheet, w: sheet.w / scale, h: sheet.h / scale }).map((part) =>
    part && 'paint' in part
      ? { ...part, path: mapPath(part.path, ({ x, y }) => ({ x: x * scale, y: y * scale })) }
      : part,
  );
}

/** Its share of its usual size, if it is cramped and has no parameters of its own. Otherwise 1. */
export function crampedScale(
  { w, h, style }: Sheet,
  [width, height]: readonly [number, number],
): number {
  const scale = Math.max(w / width, h / height);
  return scale < CRAMPED && Object.keys(style.params).length === 0 ? scale : 1;
}
