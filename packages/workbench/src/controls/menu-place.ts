import type { Point } from '@armature/geometry';

let place: Point | undefined;

/** While the context menu runs an action: the point of the diagram at which it was opened. */
export function menuPlace(): Point | undefined {
  return place;
}

export function withMenuPlace(point: Point | undefined, run: () => void): void {
  place = point;
  try {
    run();
  } finally {
    place = undefined;
  }
}
