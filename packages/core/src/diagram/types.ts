import type { Outline, Path, Point, Polyline, Rect, Size, SizeLimits } from '@armature/geometry';
import type {
  Color,
  EdgeEnd,
  Edit,
  ElementRecord,
  Fields,
  Label,
  ModelReader,
  NodeRecord,
  RecordId,
  ResolvedStyle,
  RouterName,
  Style,
  ViewRecord,
} from '@armature/model';
import type { Derivation } from '../elements/derivations';
import { Facet } from '../extension/facet';
import type { Figure } from '../figures/figure';

/**
 * What a shape is drawn from. The box has its top left corner at the origin. A type that reads
 * only `box` and `style` is drawn once for all its nodes of one size and style.
 */
export interface ShapeContext {
  readonly box: Rect;
  readonly style: ResolvedStyle;
  readonly record: NodeRecord;
  /** The node is drawn again when this changes. In a palette's picture it is new, and alone. */
  readonly element: ElementRecord | undefined;
  readonly model: ModelReader;
  /** Sets text that is part of the shape, in the node's style with these changes. */
  readonly textFigure: (text: Label, box: Rect, style?: Style) => Figure | undefined;
}

/** Lines up the children in their order. Rows wrap at the container's width. */
export interface OrderedLayout {
  readonly direction: 'row' | 'column';
  readonly gap: number;
  /** Top, right, bottom and left. */
  readonly padding: readonly [number, number, number, number];
}

/** Makes a container a pool: its children of one type lie side by side and fill it. */
export interface LaneLayout {
  /** The lanes' type. */
  readonly type: string;
  /** Rows follow each other along `y`, and columns along `x`. */
  readonly axis: 'x' | 'y';
}

/** What a view shows of its element. None of it is saved. */
export interface Presentation {
  /** A view that has a label of its own shows that instead. */
  readonly label?: Label | undefined;
  /** What is edited in place, as plain text, where that is not the label as it shows. */
  readonly text?: string | undefined;
  /** For lists and screen readers, where the label would not say what it is. */
  readonly name?: string | undefined;
  /** Goes before the view's own. */
  readonly style?: Style | undefined;
}

export interface PresentationContext {
  /** The view is presented again when anything that was read through this changes. */
  readonly model: Pick<ModelReader, 'get' | 'ownedBy' | 'referrersOf'>;
  readonly view: ViewRecord;
  /** The value that a derivation gives the element. */
  readonly derived: <Value>(derivation: Derivation<Value>) => Value | undefined;
}

/** The view that a canonical container makes for one of its element's children. */
export type ChildView = Pick<NodeRecord, 'type'> &
  Partial<Pick<NodeRecord, 'x' | 'y' | 'onBorder' | 'hidden'>>;

/** What could replace a stretch of the text that is being typed. */
export interface Completions {
  readonly from: number;
  readonly to: number;
  /** The best first. */
  readonly options: readonly { readonly text: string; readonly detail?: string | undefined }[];
}

/** What the types of nodes, edges and labels have in common. */
export interface ViewType {
  readonly id: string;
  readonly name: string;
  /** An element type. A new view that is given no element gets a new one of this type. */
  readonly element?: string;
  /**
   * The types of diagram on which it stands for that element type, ahead of any view type that
   * names none. It is not chosen on others. By default it serves on all.
   */
  readonly diagrams?: readonly string[];
  /** By default a view shows its element's name. */
  present?(element: ElementRecord, context: PresentationContext): Presentation;
  /**
   * Turns a label that was typed into fields of the element, or into any edits, or returns the
   * reason why it cannot. By default the text is the name. The element may be yet to be made.
   */
  parseLabel?(
    text: string,
    element: ElementRecord,
    model: ModelReader,
    view: Omit<ViewRecord, 'order'>,
  ): Fields | readonly Edit[] | string;
  /** Lets a presentation's `text` be typed in several lines, although the label does not wrap. */
  readonly isMultiline?: boolean;
  /** Shows the form of a presentation's `text` while its field is blank. */
  readonly placeholder?: string | undefined;
  /** Asked while a presentation's `text` is typed. `caret` is an offset into that. */
  complete?(
    text: string,
    caret: number,
    element: ElementRecord,
    model: ModelReader,
  ): Completions | undefined;
}

export interface NodeType extends ViewType {
  /** The size of a new node, and of one whose size is automatic. */
  readonly size: Size;
  /** Makes the automatic size that of the label, where there is one. */
  readonly fitsLabel?: boolean;
  readonly limits?: SizeLimits;
  /** Both by default. */
  readonly resizes?: 'both' | 'width' | 'height' | 'never';
  readonly style?: Style;
  /** Whether other shapes can be dropped into it. */
  readonly isContainer?: boolean;
  /**
   * Who owns an element that is drawn in it, in place of its own `element`. With nothing, it is
   * whoever would if this node were not there.
   */
  ownerFor?(child: ElementRecord, element: ElementRecord, model: ModelReader): RecordId | undefined;
  /** Without one, children lie where they were put. */
  readonly layout?: OrderedLayout;
  readonly lanes?: LaneLayout;
  /** Within one of the `enclosures`, it shares the room beneath the header with the other panes. */
  readonly isPane?: boolean;
  /**
   * Keeps one view for each child of its element, or of the nearest element round it. A function
   * says which children it shows, and how. `true` shows all, each by the type that stands for it.
   */
  readonly canonical?: true | ((child: ElementRecord, model: ModelReader) => ChildView | undefined);
  /**
   * The types of the compartments that it is made with. They are stacked beneath its header, and
   * it grows to hold them. One with a `layout` is a list; any other holds free shapes. If its
   * label does not wrap, it grows to hold that too.
   */
  readonly compartments?: readonly string[];
  /** For a list compartment: the type of the row that a double click or Enter adds to it. */
  readonly rowType?: string;
  /**
   * Makes a new node stick to the border of the node that it is put on, as a port does. Dragging a
   * sliding one moves it round the border, and dragging a fixed one draws a connection.
   */
  readonly borderItem?: 'sliding' | 'fixed';
  /**
   * Connection points, in fractions of the width and height. By default, where the outline is
   * met by the lines through its middle and its quarters.
   */
  readonly ports?: readonly Point[];
  /** The body. The kernel adds the label, and applies facing, flips, rotation and opacity. */
  figure(context: ShapeContext): Figure;
  /** The box by default. */
  outline?(context: ShapeContext): Outline;
  /** The box by default. */
  labelBox?(context: ShapeContext): Rect;
}

/** A line between two elements, and the one that it shows, if any. */
export interface ElementLine {
  readonly source: RecordId;
  readonly target: RecordId;
  readonly element?: RecordId;
}

/** What a connection that is more than a line is drawn from, in diagram coordinates. */
export interface LineContext {
  /** From tip to tip. A curve is given as many short segments. */
  readonly route: Polyline;
  readonly style: ResolvedStyle;
  /** What it would otherwise be drawn as: this path in the style's line, and then these heads. */
  readonly path: Path;
  readonly heads: Figure;
}

export interface EdgeType extends ViewType {
  readonly style?: Style;
  /** Takes the place of its line and arrowheads. The kernel adds the label, opacity and shadow. */
  figure?(context: LineContext): Figure;
  /** For an edge that names none. Straight by default. */
  readonly router?: RouterName;
  /**
   * For a line that stands for no relationship, such as a note's anchor: those that start or end
   * at an element. They come along when that is added to a diagram which shows the other end.
   */
  linesAt?(element: ElementRecord, model: ModelReader): readonly ElementLine[];
  /** Whether automatic layout puts its target before its source, as a superclass goes above. */
  readonly leadsBack?: boolean;
  /** The types of the further labels that it is made with. */
  readonly labels?: readonly string[];
}

/** A further label that presents the element of its edge, such as a role or a multiplicity. */
export interface LabelType extends Omit<ViewType, 'element' | 'diagrams'> {
  /** Until it is dragged, it keeps beside this end of the line. */
  readonly end: EdgeEnd;
  /** `before` is above a level line, and to the left of an upright one. */
  readonly side: 'before' | 'after';
  readonly style?: Style;
}

export interface ArrowheadContext {
  readonly size: number;
  readonly color: Color;
  readonly strokeWidth: number;
}

export interface Arrowhead {
  readonly id: string;
  readonly name: string;
  /**
   * Draws the head with its tip at the origin, pointing along the x axis.
   * The line stops `inset` short of the tip.
   */
  draw(context: ArrowheadContext): { readonly figure: Figure; readonly inset: number };
}

export const nodeTypes = new Facet<NodeType>('node types');
export const edgeTypes = new Facet<EdgeType>('edge types');
export const labelTypes = new Facet<LabelType>('label types');
export const arrowheads = new Facet<Arrowhead>('arrowheads');
