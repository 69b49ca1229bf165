import { roundPoint, subtract, type Point } from '@armature/geometry';
import type { Command } from '../commands/command';
import type { EditPart } from '../parts/edit-part';
import type { Request } from '../parts/requests';
import type { Viewer } from '../viewers/viewer';
import type { Drag, Gesture, Pointer, Proposal, ToolSpec } from './gesture';
import type { PointerInput } from './input';

/** In screen pixels, on either axis. */
const DRAG_THRESHOLD = 5;
export const TOUCH_DRAG_THRESHOLD = 10;

/** Where a gesture began. */
export interface Press {
  readonly gesture: Gesture;
  readonly viewer: Viewer;
  readonly screen: Point;
  /** In diagram coordinates. */
  readonly origin: Point;
}

export type ToolState =
  | { readonly name: 'initial' }
  | { readonly name: 'pressed' | 'dragging' | 'connecting' | 'keyboardDrag'; readonly press: Press }
  /** The gesture is over, and waits for the user to answer its prompt. */
  | { readonly name: 'prompting' }
  /** Cancelled, with a button still down. */
  | { readonly name: 'invalid' }
  | { readonly name: 'done' };

export interface ToolReport {
  readonly name: string;
  readonly state: ToolState['name'];
  readonly gesture: string | undefined;
  readonly request: Request | undefined;
  readonly command: Command | undefined;
  readonly target: EditPart | undefined;
  readonly cursor: string | undefined;
  readonly isHovering: boolean;
  /** Where the keyboard's pointer is in the diagram, while it is the one in use. */
  readonly virtualPoint: Point | undefined;
}

export function pressOf(state: ToolState): Press | undefined {
  return 'press' in state ? state.press : undefined;
}

export function awaitsRelease({ name }: ToolState): boolean {
  return name === 'pressed' || name === 'dragging' || name === 'invalid';
}

export function passesThreshold(press: Press, { screen, isTouch }: PointerInput): boolean {
  const { x, y } = subtract(screen, press.screen);
  return Math.max(Math.abs(x), Math.abs(y)) > (isTouch ? TOUCH_DRAG_THRESHOLD : DRAG_THRESHOLD);
}

export function dragOf({ origin }: Press, pointer: Pointer): Drag {
  return { ...pointer, origin, delta: roundPoint(subtract(pointer.point, origin)) };
}

/** What the tool, or the gesture that it is serving, makes of the pointer. */
export function proposalOf(
  state: ToolState,
  spec: ToolSpec,
  pointer: Pointer,
): Proposal | undefined {
  const press = pressOf(state);
  if (!press) return spec.aim?.(pointer);
  return press.gesture[state.name === 'pressed' ? 'pressed' : 'dragged']?.(dragOf(press, pointer));
}

export function cursorOf(
  state: ToolState,
  spec: ToolSpec,
  proposal: Proposal = {},
): string | undefined {
  if (state.name === 'done') return undefined;
  const { request, command, cursor } = proposal;
  const wantsCommand = request !== undefined && request.kind !== 'select';
  const isViable = command !== undefined && command.refusal === undefined;
  if (state.name === 'invalid' || (wantsCommand && !isViable)) {
    return spec.disabledCursor ?? 'not-allowed';
  }
  return cursor ?? pressOf(state)?.gesture.cursor ?? spec.cursor ?? 'default';
}
