import type { Point, Size } from '@armature/geometry';
import type { Label } from './label';
import type { Style } from './style';

export type RecordId = string;

/** What an importer keeps of the original, so that nothing is lost on the way back out. */
export interface Imported {
  readonly format: string;
  /** The id in the original file. Unlike ours it may repeat. */
  readonly id?: string;
  readonly style?: string;
  readonly attributes?: Readonly<Record<string, string>>;
  /** The rest of what the file said of it. Only that format's writer reads this. */
  readonly xml?: string;
}

interface BaseRecord {
  readonly id: RecordId;
  /** Which of the types that extensions contribute for its kind this record has. */
  readonly type: string;
  readonly parent?: RecordId;
  /** A fractional index. Siblings sort by it; among views, later is in front. */
  readonly order: string;
  readonly imported?: Imported;
}

export interface DiagramRecord extends BaseRecord {
  readonly kind: 'diagram';
  readonly name: string;
}

/** Belongs to a diagram. Top-level views name the layer that they are on. */
export interface LayerRecord extends BaseRecord {
  readonly kind: 'layer';
  readonly parent: RecordId;
  readonly name: string;
  readonly hidden?: boolean;
  /** Locks every view on the layer. */
  readonly locked?: boolean;
}

/** A line across a diagram that shapes snap to. It is never exported. */
export interface GuideRecord extends BaseRecord {
  readonly kind: 'guideline';
  readonly parent: RecordId;
  /** The coordinate that it fixes: an `x` guide is vertical. */
  readonly axis: 'x' | 'y';
  readonly position: number;
}

/** Ties a node to a guide, which then takes the node along. It lapses if the guide is gone. */
export interface GuideAttachment {
  readonly guide: RecordId;
  /** The leading edge, the centre or the trailing edge. */
  readonly at: 0 | 0.5 | 1;
}

/** Where a view leads. Neither kind is checked until it is followed. */
export type Link = { readonly url: string } | { readonly diagram: RecordId };

export type AttributeValue = string | number | boolean | readonly (string | number | boolean)[];

/** Meaning, apart from any picture of it. */
export interface ElementRecord extends BaseRecord {
  readonly kind: 'element';
  readonly name?: string;
  readonly attributes?: Readonly<Record<string, AttributeValue | undefined>>;
  /** Named lists of other elements. One that is destroyed leaves its lists. */
  readonly references?: Readonly<Record<string, readonly RecordId[] | undefined>>;
  /** A relationship has two elements as its ends, and is destroyed with either. */
  readonly source?: RecordId;
  readonly target?: RecordId;
}

/** The elements that this one refers to, other than as its parent. */
export function referredBy({ source, target, references }: ElementRecord): RecordId[] {
  const ids = [source, target].filter((id) => id !== undefined);
  for (const name in references) for (const id of references[name] ?? []) ids.push(id);
  return ids;
}

export interface AssetRecord extends BaseRecord {
  readonly kind: 'asset';
  /** A `data:` URL. Any other address is kept but never fetched. */
  readonly url: string;
}

interface BaseView extends BaseRecord {
  readonly parent: RecordId;
  readonly element?: RecordId;
  readonly layer?: RecordId;
  readonly label?: Label;
  readonly style?: Style;
  readonly hidden?: boolean;
  /** Asks its type to leave out details. */
  readonly brief?: boolean;
  /** Asks its type to say where its element lies, as a path before its name. */
  readonly qualified?: boolean;
  /** Its place, size, ends and order follow from the model, so nobody has chosen them. */
  readonly derived?: boolean;
  /** Keeps the view, and all inside it, from being edited. */
  readonly locked?: boolean;
  readonly link?: Link;
}

/** A one-colour picture, drawn in a square of 24 units. */
export interface Icon {
  readonly name: string;
  /** SVG path data, with only the absolute steps `M`, `L`, `C` and `Z`. */
  readonly path: string;
  /** The rule by which the path is filled. Without one it is stroked. */
  readonly fillRule?: 'nonzero' | 'evenodd';
}

export interface NodeRecord extends BaseView {
  readonly kind: 'node';
  /** From the parent's top left corner. */
  readonly x: number;
  readonly y: number;
  /** Left out, the size is automatic: the type works it out. */
  readonly width?: number;
  readonly height?: number;
  /**
   * The height that a node with compartments keeps when they need less. A node that has this and no
   * `height` has not been measured, and is fitted round its text when the document is opened.
   */
  readonly leastHeight?: number;
  /** Degrees clockwise about the centre. Children do not turn with it. */
  readonly rotation?: number;
  /** Overrides the type's word on whether other shapes can be dropped in. */
  readonly container?: boolean;
  /** Hides the children. Their connections end on this node instead. */
  readonly collapsed?: boolean;
  /** The size that a collapsed node goes back to. Its width and height are those shown. */
  readonly expandedSize?: Size;
  /** Makes the children rows and their children cells, as those of the type `table` are. */
  readonly table?: boolean;
  readonly asset?: RecordId;
  readonly icon?: Icon;
  /** Connection points in place of the type's, in fractions of the width and height. */
  readonly ports?: readonly Point[];
  /**
   * Makes it a border item, such as a port. This is where its centre lies on its parent's border,
   * in fractions of the parent's width and height. `x` and `y` then play no part.
   */
  readonly onBorder?: Point;
  readonly guides?: { readonly x?: GuideAttachment; readonly y?: GuideAttachment };
}

export const ROUTERS = ['straight', 'orthogonal', 'avoiding', 'curved'] as const;
export type RouterName = (typeof ROUTERS)[number];

/** Where a label sits on its line. */
export interface LabelPosition {
  /** A fraction of the line's length, from the source. */
  readonly along: number;
  /** The distance to the left of the line, looking toward the target. */
  readonly across?: number;
  readonly offset?: Point;
  /** The editor chose this place, and may choose again when the line changes. */
  readonly automatic?: boolean;
}

/**
 * A connection. Its parent is the nearest container of both its ends, and its points are
 * measured from that parent's top left corner.
 */
export interface EdgeRecord extends BaseView {
  readonly kind: 'edge';
  /** A node or another edge. A free end has a point instead. */
  readonly source?: RecordId;
  readonly target?: RecordId;
  readonly sourcePoint?: Point;
  readonly targetPoint?: Point;
  /** Fixes an end to a place on its node, in fractions of the node's width and height. */
  readonly sourcePort?: Point;
  readonly targetPort?: Point;
  readonly bendpoints?: readonly Point[];
  readonly router?: RouterName;
  /** What the avoiding router last found, from tip to tip. */
  readonly route?: readonly Point[];
  readonly labelPosition?: LabelPosition;
}

/** A further label of the edge that is its parent, such as a multiplicity. */
export interface LabelRecord extends BaseView {
  readonly kind: 'label';
  readonly labelPosition?: LabelPosition;
  /** In degrees, clockwise about its position. */
  readonly rotation?: number;
  /** From its position. With one, its type is a node's, whose shape is drawn there. */
  readonly box?: Point & Size;
}

export type ViewRecord = NodeRecord | EdgeRecord | LabelRecord;

/** What one side of a conflict has in a field, or under one key of it. No `value` is a cleared one. */
export interface ConflictValue {
  readonly id: RecordId;
  /** Without one, the value is the whole record. */
  readonly field?: string;
  readonly key?: string;
  readonly value?: unknown;
}

/** Taking a side is writing its values, and then destroying what it deletes. */
export interface ConflictSide {
  /** What the user knows this version as. */
  readonly name: string;
  readonly values?: readonly ConflictValue[];
  readonly deletes?: readonly RecordId[];
  /** Against a deletion: the records that this side changed, or made to need what was deleted. */
  readonly needs?: readonly RecordId[];
}

/**
 * What a merge could not decide. Its type is `field`, `deletion`, `cycle`, `rivalry` or `unknown`.
 * Meanwhile the document has our values, and all that either side would delete. Its ids are not checked.
 */
export interface ConflictRecord extends BaseRecord {
  readonly kind: 'conflict';
  readonly subject: RecordId;
  readonly ours: ConflictSide;
  readonly theirs: ConflictSide;
}

/** Records are immutable, and may hold fields beyond these, which every edit and save keeps. */
export type DocumentRecord =
  | DiagramRecord
  | LayerRecord
  | GuideRecord
  | ElementRecord
  | AssetRecord
  | ViewRecord
  | ConflictRecord;

export type RecordKind = DocumentRecord['kind'];
export type RecordOf<Kind extends RecordKind> = Extract<DocumentRecord, { kind: Kind }>;

type WithoutOrder<R> = R extends unknown ? Omit<R, 'order'> & { readonly order?: string } : never;

/** A record to create. Without an order key it goes after its siblings. */
export type NewRecord = WithoutOrder<DocumentRecord> & {
  /**
   * For a view: the type of the element to make with it, in place of the one its own type names.
   * For an element: a specialization of its type to make it as.
   */
  readonly elementType?: string | undefined;
};

type FieldsOf<R> = R extends unknown ? Partial<Omit<R, 'id' | 'kind'>> : never;

/** Each key of these counts as a field of its own: in an edit, and in its undoing. */
export const MERGED_FIELDS = ['style', 'attributes', 'references'] as const;

/**
 * New values for some fields. `undefined` clears one. `style`, `attributes` and `references` are
 * merged key by key.
 */
export type Fields = FieldsOf<DocumentRecord>;

export type EdgeEnd = 'source' | 'target';
export const EDGE_ENDS: readonly EdgeEnd[] = ['source', 'target'];

export function isViewKind(kind: RecordKind): boolean {
  return kind === 'node' || kind === 'edge' || kind === 'label';
}

export function isView(record: DocumentRecord | undefined): record is ViewRecord {
  return record !== undefined && isViewKind(record.kind);
}

/** Whether it is a node on its parent's border, and so a part of that rather than of its contents. */
export function isBorderItem(record: DocumentRecord): boolean {
  return record.kind === 'node' && record.onBorder !== undefined;
}

/** The fields, other than `parent`, that hold the id of another record. */
export const REFERENCE_FIELDS = ['source', 'target', 'element', 'layer', 'asset'] as const;
export type ReferenceField = (typeof REFERENCE_FIELDS)[number];

/** What a view refers to. Reading these by name is several times as fast as by key. */
export type References = Readonly<Partial<Record<ReferenceField, RecordId>>>;
