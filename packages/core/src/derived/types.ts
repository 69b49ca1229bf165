// What a language says of diagrams whose whole picture follows from the model. All of this is public.

import type { Point, Polyline, Rect, Size } from '@armature/geometry';
import type {
  DiagramRecord,
  EdgeEnd,
  Edit,
  ElementRecord,
  LabelPosition,
  ModelReader,
  RecordId,
  Style,
} from '@armature/model';

interface Derived {
  /** An element has at most one derived view on a diagram. */
  readonly element: RecordId;
  readonly type: string;
  /** For the type's figure, which finds them in its style. */
  readonly params?: Style['params'];
}

export interface DerivedNode extends Derived {
  readonly box: Rect;
}

/** Its ends name the elements of nodes. One that names none is free. */
export interface DerivedLine extends Derived, Partial<Record<EdgeEnd, RecordId | undefined>> {
  /** From tip to tip. */
  readonly points: Polyline;
  readonly labelPosition?: LabelPosition;
}

/** All geometry is in the diagram's coordinates. */
export type DerivedView = DerivedNode | DerivedLine;

export interface DerivingContext {
  readonly diagram: DiagramRecord;
  readonly model: ModelReader;
  /** Of the label that a view of this type would show, with its padding. It wraps only at `mostWidth`. */
  readonly labelSize: (element: RecordId, type: string, mostWidth?: number) => Size;
}

/** One object serves for as long as the model is unchanged, so what follows from that can be kept by it. */
export interface GestureContext {
  readonly diagram: DiagramRecord;
  readonly model: ModelReader;
  /** Where an element is drawn at rest. A line's box is the one round its points. */
  readonly boxOf: (element: RecordId) => Rect | undefined;
}

/** What is to be made. A tool that names no element type leaves that to the language. */
interface Making {
  readonly type: string;
  readonly elementType: string | undefined;
}

/** Where an end of a line is: at a point or, from a script or the keyboard, just on an element. */
export type LineEnd = { readonly point: Point } | { readonly element: RecordId };

/** What the user asks for. It speaks of elements, not of their views. */
export type DerivedGesture =
  /** A click gives a box of no size. `inside` is the element whose popup bar was used. */
  | (Making & {
      readonly kind: 'create';
      readonly box: Rect;
      readonly inside?: RecordId | undefined;
    })
  /** Without `to`, it only asks whether a line can begin there. */
  | (Making & { readonly kind: 'connect'; readonly from: LineEnd; readonly to?: LineEnd })
  /** An element that exists is to get a view here, as when it is dragged from the explorer. */
  | { readonly kind: 'show'; readonly element: RecordId; readonly point: Point }
  /** The first of the elements is the one that was grabbed, at `point` less `delta`. */
  | {
      readonly kind: 'move';
      readonly elements: readonly RecordId[];
      readonly delta: Point;
      readonly point: Point;
    }
  /** An arrow key. Each coordinate of the direction is -1, 0 or 1. */
  | { readonly kind: 'step'; readonly elements: readonly RecordId[]; readonly direction: Point }
  | {
      readonly kind: 'resize';
      readonly element: RecordId;
      readonly side: 'n' | 'e' | 's' | 'w';
      readonly point: Point;
    }
  | {
      readonly kind: 'reconnect';
      readonly element: RecordId;
      readonly end: EdgeEnd;
      readonly to: LineEnd;
    }
  /** `records` are the copied elements and all that they need, as they were when they were copied. */
  | {
      readonly kind: 'paste';
      readonly elements: readonly RecordId[];
      readonly records: readonly ElementRecord[];
      readonly point: Point;
    }
  | { readonly kind: 'delete'; readonly elements: readonly RecordId[] };

/** What a gesture means for the model. */
export interface Interpretation {
  /** Names the undo step. */
  readonly label: string;
  readonly edits: readonly Edit[];
  /** The element that it makes. Its view is then selected. */
  readonly made?: RecordId | undefined;
  /** The element whose label is then opened for typing. */
  readonly typed?: RecordId | undefined;
  /** Elements to light up meanwhile, such as the one that something would come to lie in. */
  readonly highlights?: readonly RecordId[];
}

export interface DerivedLayout {
  readonly id: string;
  readonly diagramType: string;
  /** The node and edge types whose views it makes. They can be on no other type of diagram. */
  readonly viewTypes: readonly string[];
  /** Other node types. To show or paste an element by one of these is a gesture too. */
  readonly alsoShows?: readonly string[];
  /** All its views on one diagram, from back to front. */
  derive(context: DerivingContext): readonly DerivedView[];
  /** Returns a reason to refuse, or nothing if the gesture means nothing. It is asked at each pointer move. */
  interpret(gesture: DerivedGesture, context: GestureContext): Interpretation | string | undefined;
  /** If dragging an element from this point draws a line, and moves nothing: its type, and where it starts. */
  lineFrom?(
    element: RecordId,
    point: Point,
    context: GestureContext,
  ): { readonly type: string; readonly point: Point } | undefined;
}
