import {
  NO_SIZE,
  add,
  centerOf,
  containsPoint,
  inflate,
  rectAt,
  scale,
  type Point,
} from '@armature/geometry';
import { EDGE_ENDS } from '@armature/model';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import type { NodePart } from '../diagram/node-part';
import type { VirtualPointer } from '../tools/gesture';
import type { KeyInput } from '../tools/input';
import { ARROWS, nearestNode } from './directions';
import { selectFocused } from './focus';

/** In screen pixels: for the press of an arrow key, and then for each of its repeats. */
const STRIDES = [1, 4, 4, 4, 4, 8, 8, 8, 12, 12];
const LONGEST_STRIDE = 16;

export function revealPoint({ viewport }: DiagramViewer, point: Point): void {
  viewport.reveal(inflate(rectAt(point, NO_SIZE), LONGEST_STRIDE / viewport.zoom));
}

/** The end of a line can leap from shape to shape. */
function leap(pointer: VirtualPointer, from: Point, direction: Point): void {
  const { canvas, spot } = pointer;
  const isElsewhere = (node: NodePart): boolean =>
    node !== spot?.part && (node.isContainer || !containsPoint(inflate(node.bounds, 1), from));
  const node = nearestNode(canvas, from, direction, isElsewhere);
  if (!node) return;
  pointer.moveTo({ point: centerOf(node.bounds), part: node });
  canvas.reveal(node);
}

/** The selection tool's keys. With a handle in focus the arrows drag it, and Enter drops it. */
export function selectionKeys(): (input: KeyInput, pointer: VirtualPointer) => boolean {
  let repeats = 0;

  return ({ key, modifiers, isRepeat }, pointer) => {
    const { canvas, isDragging } = pointer;
    const { handle } = canvas.handleFocus;
    const direction = ARROWS.get(key);

    if (key === 'Enter' && isDragging) {
      pointer.click();
      return true;
    }
    if (key === 'Escape' && handle && !isDragging) {
      canvas.handleFocus.clear();
      return true;
    }
    if (key === 'Enter' || key === 'F2') selectFocused(canvas);
    const leaps = modifiers.mod && EDGE_ENDS.some((end) => end === handle?.name);
    if (!direction || (modifiers.mod && !leaps && !isDragging)) return false;

    const from = isDragging ? pointer.spot?.point : handle?.point;
    if (!from) return false;
    if (handle && !isDragging) {
      pointer.moveTo({ point: from });
      pointer.grab((at) => handle.track(at));
    }
    if (leaps) {
      leap(pointer, from, direction);
      return true;
    }
    repeats = isRepeat ? repeats + 1 : 0;
    // Drags go by whole diagram units, so a step is never less than one.
    const stride = (STRIDES[repeats] ?? LONGEST_STRIDE) / Math.min(canvas.viewport.zoom, 1);
    const step = scale(direction, stride);
    const point = handle?.stepFrom?.(from, step, modifiers) ?? add(from, step);
    pointer.moveTo({ point });
    revealPoint(canvas, point);
    return true;
  };
}
