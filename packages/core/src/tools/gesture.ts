import type { Point } from '@armature/geometry';
import type { Change } from '@armature/model';
import type { Command } from '../commands/command';
import type { EditPart } from '../parts/edit-part';
import type { Request } from '../parts/requests';
import type { Feedback } from '../viewers/feedback';
import type { HitOptions, Viewer } from '../viewers/viewer';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import type { KeyInput, Modifiers } from './input';

export interface Pointer {
  readonly viewer: Viewer;
  /** In diagram coordinates. */
  readonly point: Point;
  readonly modifiers: Modifiers;
  /** Whether keys drive this pointer. It then goes exactly where it is put, and never snaps. */
  readonly isKeyboard?: boolean;
  /** The part that should receive a request here, by the tool's own way of targeting. */
  readonly findTarget: (request: Request, options?: HitOptions) => EditPart | undefined;
}

export interface Drag extends Pointer {
  /** Where the press was. It stays fixed in the diagram while the view scrolls. */
  readonly origin: Point;
  /** From the origin to the pointer, in whole diagram units. */
  readonly delta: Point;
}

/** Where the keyboard has put its pointer, in diagram coordinates. */
export interface Spot {
  readonly point: Point;
  /** What the pointer stands on, even if something else lies over it. */
  readonly part?: EditPart;
}

/** The pointer that a tool works with keys, in place of the real one. */
export interface VirtualPointer {
  readonly canvas: DiagramViewer;
  /** Nothing until it is first moved, and again once the real pointer has moved. */
  readonly spot: Spot | undefined;
  readonly isDragging: boolean;
  moveTo(spot: Spot): void;
  /** Begins a keyboard drag where the pointer stands. */
  grab(track: (pointer: Pointer) => Gesture): void;
  /** Ends a keyboard drag, or else presses and releases. */
  click(): void;
}

/** What would happen if the gesture ended now. The tool shows it, and on release carries it out. */
export interface Proposal {
  readonly request?: Request;
  readonly command?: Command | undefined;
  /** These show source feedback for the request. */
  readonly sources?: readonly EditPart[];
  /** This shows target feedback, for `targetRequest` or else for the request. */
  readonly target?: EditPart | undefined;
  readonly targetRequest?: Request;
  /** The tool's own. */
  readonly feedback?: readonly Feedback[];
  /** In place of the tool's. */
  readonly cursor?: string;
  /** Where this is only a cheap likeness of a costly proposal: makes that, at the release. */
  readonly exact?: () => Proposal;
  /** Asked before the command runs. While it is pending, losing the focus cancels nothing. */
  readonly confirm?: (() => Promise<boolean>) | undefined;
  /** Runs after the command, or on release if there is neither a request nor a command. */
  readonly done?: (changes: readonly Change[]) => void;
}

/** A tracker: the meaning of one press, up to its release. It never touches the model. */
export interface Gesture {
  readonly name: string;
  readonly cursor?: string;
  /** Keeps the target that was found at the press. */
  readonly locksTarget?: boolean;
  /** A click does not end the gesture: it follows the pointer until a second click. */
  readonly awaitsSecondClick?: boolean;
  /** Keeps the view from scrolling when the drag nears its edge. */
  readonly holdsViewStill?: boolean;
  /** At the press, and at each move below the drag threshold. */
  pressed?(drag: Drag): Proposal | undefined;
  dragged?(drag: Drag): Proposal | undefined;
  /** On release without a drag. */
  clicked?(drag: Drag): void;
}

/** All that sets one tool apart from another. The state machine is the same for all. */
export interface ToolSpec {
  readonly name: string;
  /** What the user knows it as, where its name does not say. */
  readonly title?: string;
  readonly cursor?: string;
  /** While the command is not executable. */
  readonly disabledCursor?: string;
  /** Whether to give way to the default tool after one gesture. It does unless this is false. */
  readonly unloadWhenFinished?: boolean | undefined;
  /** Milliseconds between auto-scroll steps. Without a positive value, one step a frame. */
  readonly autoScrollRate?: number | undefined;
  /** Replaces the search for a request's target. */
  readonly findTarget?: TargetFinder | undefined;
  /** Follows the pointer before any press. */
  aim?(pointer: Pointer): Proposal | undefined;
  /** The request for which the target also shows feedback once the pointer rests on it. */
  hoverRequest?(pointer: Pointer): Request;
  /** Returning nothing makes the press invalid. */
  press(pointer: Pointer): Gesture | undefined;
  /** Gets each key press on a canvas before the actions do. Returns whether it used it. */
  keyDown?(input: KeyInput, pointer: VirtualPointer): boolean;
  doubleClick?(pointer: Pointer): void;
  /** A tool that has this lets the secondary button open the menu. */
  contextMenu?(pointer: Pointer): void;
}

export type TargetFinder = (
  viewer: Viewer,
  point: Point,
  request: Request,
  options: HitOptions,
) => EditPart | undefined;
