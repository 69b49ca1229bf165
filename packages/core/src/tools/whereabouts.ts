import type { Point } from '@armature/geometry';
import type { EditPart } from '../parts/edit-part';
import type { Viewer } from '../viewers/viewer';
import type { Pointer, Spot, TargetFinder } from './gesture';
import type { Modifiers } from './input';
import { findTargetUnderPointer } from './targeting';

/** Where a tool's pointer is. The real one stays put on the screen, the keyboard's in the diagram. */
export interface Whereabouts {
  readonly viewer: Viewer;
  readonly screen: Point;
  readonly spot?: Spot;
  readonly modifiers: Modifiers;
}

export interface TargetLock {
  readonly target: EditPart | undefined;
}

export function pointerAt(
  { viewer, screen, spot, modifiers }: Whereabouts,
  find: TargetFinder = findTargetUnderPointer,
  lock?: TargetLock,
): Pointer {
  const point = spot?.point ?? viewer.fromScreen(screen);
  return {
    viewer,
    point,
    modifiers,
    isKeyboard: spot !== undefined,
    findTarget(request, options = {}) {
      if (lock) return lock.target;
      if (spot?.part?.isActive) return spot.part.targetFor(request);
      return find(viewer, point, request, options);
    },
  };
}
