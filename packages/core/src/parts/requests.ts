import type { Point, Polyline, Rect, Size, SizeLimits } from '@armature/geometry';
import type { EdgeRecord, Fields, NewRecord, NodeRecord, RecordId } from '@armature/model';
import type { Command } from '../commands/command';
import type { Modifiers } from '../tools/input';
import type { EditPart } from './edit-part';

/** What to make: a type, and any fields that the new record starts with. */
export type NodeFactory = Pick<NewRecord, 'type' | 'elementType'> &
  Partial<Pick<NodeRecord, 'label' | 'style' | 'asset' | 'element' | 'width' | 'height'>>;

export type EdgeFactory = Pick<NewRecord, 'type' | 'elementType'> &
  Partial<Pick<EdgeRecord, 'label' | 'style' | 'router' | 'element'>>;

export type AlignmentEdge = 'left' | 'center' | 'right' | 'top' | 'middle' | 'bottom';

interface AtPointer {
  readonly point: Point;
  readonly modifiers: Modifiers;
}

interface OnParts {
  /** Every part that the gesture or action concerns. */
  readonly parts: readonly EditPart[];
}

interface Movement extends OnParts {
  readonly delta: Point;
  /** The pointer, if one drives the move. */
  readonly point?: Point;
}

interface Resizing extends OnParts {
  readonly sizeDelta: Size;
  /** Which edges move: each coordinate is -1, 0 or 1. */
  readonly direction: Point;
  readonly isCentered?: boolean;
  /** In place of each part's own. */
  readonly limits?: SizeLimits | undefined;
}

interface Aligning extends OnParts {
  readonly edge: AlignmentEdge;
  readonly reference: Rect;
}

interface FromChild {
  /** The one of `parts` that passed this on to its parent. */
  readonly child: EditPart;
}

interface Connecting {
  readonly factory: EdgeFactory;
  readonly point: Point;
  readonly source?: EditPart;
  readonly target?: EditPart | undefined;
  /** Where the source was chosen. */
  readonly sourcePoint?: Point;
  /** The source's answer to `connectionStart`. */
  readonly startCommand?: Command;
}

interface Reconnecting {
  readonly connection: EditPart;
  readonly point: Point;
  readonly target?: EditPart | undefined;
}

interface Bending {
  readonly index: number;
  readonly point: Point;
}

/**
 * The payload of each kind of request. All geometry is in diagram coordinates.
 * An application adds kinds by merging declarations into this interface.
 */
export interface RequestKinds {
  select: AtPointer;
  selectHover: AtPointer;
  open: AtPointer;
  /** With a size, `point` is the top left corner. Without, it is the centre of a default size. */
  create: {
    readonly factory: NodeFactory;
    readonly point: Point;
    readonly size?: Size;
    /** For an asker that must find the new node again. */
    readonly id?: RecordId;
    /** The asker makes the node itself, and wants only to hear of objections. */
    readonly isInquiry?: boolean;
  };
  move: Movement;
  resize: Resizing;
  align: Aligning;
  orphan: OnParts;
  moveChildren: Movement & FromChild;
  resizeChildren: Resizing & FromChild;
  alignChildren: Aligning & FromChild;
  orphanChildren: OnParts & FromChild;
  add: Required<Movement>;
  clone: Required<Movement>;
  delete: OnParts;
  deleteDependant: FromChild;
  connectionStart: Connecting;
  connectionEnd: Connecting;
  reconnectSource: Reconnecting;
  reconnectTarget: Reconnecting;
  createBendpoint: Bending;
  moveBendpoint: Bending;
  /** `route` is the right-angled route before the drag, and `level` the segment's new x or y. */
  moveSegment: { readonly route: Polyline; readonly index: number; readonly level: number };
  /** Of a connection's own label. */
  moveLabel: { readonly delta: Point };
  /** Performed, it opens an editor. Asked for a command, it carries the text that was typed. */
  /** `isNew` says that the last command made the part, just for this typing. */
  directEdit: { readonly field: string; readonly text?: string; readonly isNew?: boolean };
  setFields: { readonly fields: Fields };
  /** Understood by a target that chooses such a node's place itself, so that nothing is snapped. */
  place: { readonly factory: NodeFactory };
  /** Performed by a viewer's contents, once what a command made has been selected. */
  selectCreated: object;
}

export type RequestOf<Kind extends keyof RequestKinds> = Kind extends unknown
  ? { readonly kind: Kind } & RequestKinds[Kind]
  : never;

export type Request = RequestOf<keyof RequestKinds>;
