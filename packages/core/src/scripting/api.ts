import type { Point, Rect } from '@armature/geometry';
import type { RouterName } from '@armature/model';

// Outside programs are written against these names. They can be added to, and never changed.

export interface DescribedNode extends Rect {
  id: string;
  type: string;
  label: string;
  parent?: string;
  element?: string;
}

export interface DescribedEdge {
  id: string;
  type: string;
  label: string;
  source?: string;
  target?: string;
  element?: string;
  points: Point[];
}

export interface DescribedDiagram {
  id: string;
  name: string;
  kind: string;
  nodes: DescribedNode[];
  edges: DescribedEdge[];
}

/** Geometry is absolute, in diagram coordinates, as drawn. Labels are plain text. */
export interface Description {
  diagrams: DescribedDiagram[];
  elements: { id: string; type: string; name?: string; owner?: string }[];
  /** Whatever was skipped, repaired or approximated. */
  warnings: string[];
}

export interface NodeToAdd {
  id?: string;
  type?: string;
  label?: string;
  parent?: string;
  /** In diagram coordinates, also for a node with a parent. */
  x: number;
  y: number;
  width?: number;
  height?: number;
}

export interface EdgeToAdd {
  id?: string;
  type?: string;
  label?: string;
  source: string;
  target: string;
  router?: RouterName;
}

export interface Additions {
  nodes?: readonly NodeToAdd[];
  edges?: readonly EdgeToAdd[];
}

export interface FileToOpen {
  name: string;
  data: string | Uint8Array;
}

/** What a picture shows, and how. Other formats take none of these. */
export interface PictureOptions {
  /** Only these views, with their contents and the lines between them. `true` is the selection. */
  selection?: boolean | readonly string[] | undefined;
  /** An SVG or PNG then carries the whole document, and opens as that. */
  editable?: boolean | undefined;
  /** Pixels to one unit of the diagram. It is 1 by default. */
  scale?: number | undefined;
  /** In pixels, the border included. It overrules `scale`. */
  width?: number | undefined;
  /** The margin round all that is drawn, in units of the diagram. It is 16 by default. */
  border?: number | undefined;
  /** A colour of CSS, or `none`. It is white by default. */
  background?: string | undefined;
  /** The ids of the layers to draw, hidden or not. `''` stands for the views that name no layer. */
  layers?: readonly string[] | undefined;
}

export interface ExportOptions extends PictureOptions {
  /** A file extension without its dot. */
  format: string;
  /** A name or an id. By default it is the open diagram, and for a PDF every diagram. */
  diagram?: string | undefined;
  /** Rejects, and does not just warn, if the file would lack anything. */
  strict?: boolean | undefined;
}

/** What the page, an embedding host and the Playwright driver all offer. */
export interface ArmatureApi {
  open(file: FileToOpen & { others?: readonly FileToOpen[] }): Promise<void>;
  /** Bytes for a PNG or a PDF, and else a string. */
  export(options: ExportOptions): Promise<string | Uint8Array>;
  describe(): Promise<Description>;
  /** Adds to the open diagram as one undo step. Gives the ids, in the order asked for. */
  add(additions: Additions): Promise<{ nodes: string[]; edges: string[] }>;
  selection(): Promise<string[]>;
  select(ids: readonly string[]): Promise<void>;
  /** The id of the open diagram. */
  currentDiagram(): Promise<string>;
  /** Opens a diagram, given its name or its id. */
  showDiagram(diagram: string): Promise<void>;
  /** In the page's client coordinates. */
  screenBounds(id: string): Promise<Rect>;
  /** Where a point of the diagram is, in the page's client coordinates. */
  screenPoint(point: Point): Promise<Point>;
  /** canvas position = diagram position × zoom + (x, y) */
  viewport(): Promise<{ x: number; y: number; zoom: number }>;
  setViewport(view: { x: number; y: number; zoom: number }): Promise<void>;
  zoomToFit(): Promise<void>;
  undo(): Promise<void>;
  redo(): Promise<void>;
  /** Resolves when no layout, routing, painting or saving is owed. */
  idle(): Promise<void>;
}
