/** `#rgb`, `#rrggbb`, `#rrggbbaa` or `none`. */
export type Color = string;

export const COLOR_PATTERN = /^(?:none|#(?:[0-9a-fA-F]{3}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8}))$/;

export const FONT_FAMILIES = ['inter', 'sans', 'serif', 'mono'] as const;
export type FontFamily = (typeof FONT_FAMILIES)[number];

export const DASHES = ['solid', 'dashed', 'dotted'] as const;
export type Dash = (typeof DASHES)[number];

export const ALIGNMENTS = ['left', 'center', 'right'] as const;
export type Alignment = (typeof ALIGNMENTS)[number];

export const VERTICAL_ALIGNMENTS = ['top', 'middle', 'bottom'] as const;
export type VerticalAlignment = (typeof VERTICAL_ALIGNMENTS)[number];

export const LABEL_PLACEMENTS = ['inside', 'above', 'below', 'left', 'right'] as const;
export type LabelPlacement = (typeof LABEL_PLACEMENTS)[number];

export const FACINGS = ['east', 'south', 'west', 'north'] as const;
export type Facing = (typeof FACINGS)[number];

/** The way that a gradient runs. A radial one runs outward. */
export const GRADIENT_DIRECTIONS = [...FACINGS, 'radial'] as const;
export type GradientDirection = (typeof GRADIENT_DIRECTIONS)[number];

/** Every aspect of a view's look. A view stores only those that differ from its type's. */
export interface ResolvedStyle {
  readonly fill: Color;
  /** The colour that the fill fades to, or `none`. */
  readonly gradient: Color;
  readonly gradientDirection: GradientDirection;
  readonly shadow: boolean;
  readonly stroke: Color;
  readonly strokeWidth: number;
  readonly dash: Dash;
  /**
   * Lengths of dashes and gaps, in line widths, in place of the usual ones. It counts for a dotted
   * line if it starts with less than 2, and otherwise for a dashed one.
   */
  readonly dashPattern: readonly number[];
  /** From 0 to 1. */
  readonly opacity: number;
  /** Of a shape's corners or a line's bends. */
  readonly radius: number;
  /** Turns the shape within its box, in quarters. The label stays upright. */
  readonly facing: Facing;
  readonly flipX: boolean;
  readonly flipY: boolean;
  /** Proportions and options that only the view's type understands. It must check each. */
  readonly params: Readonly<Record<string, string | number | boolean>>;

  readonly fontFamily: FontFamily;
  readonly fontSize: number;
  readonly fontColor: Color;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly align: Alignment;
  readonly verticalAlign: VerticalAlignment;
  readonly wrap: boolean;
  /** The shape gets taller when an edit would make its label overflow. */
  readonly grow: boolean;
  /** Cuts off what does not fit the label's box. */
  readonly clipLabel: boolean;
  /** The label reads from bottom to top. A swimlane then has its header on the left. */
  readonly verticalLabel: boolean;
  readonly labelPlacement: LabelPlacement;
  readonly labelFill: Color;
  readonly labelStroke: Color;
  /** Top, right, bottom and left, between the label's box and its text. */
  readonly padding: readonly [number, number, number, number];

  /** The thickness of a container's title band. */
  readonly headerSize: number;
  /** The fill of a container beneath its title band. */
  readonly bodyFill: Color;

  /** The id of an arrowhead, or `none`. */
  readonly startArrow: string;
  readonly endArrow: string;
  readonly arrowSize: number;
  /** Unless it is 0, the size of the head at the start, in place of `arrowSize`. */
  readonly startArrowSize: number;
  /** Whether a line of the avoiding router hops over the lines that it crosses. */
  readonly jumps: boolean;
}

export type Style = Partial<ResolvedStyle>;

export const BASE_STYLE: ResolvedStyle = {
  fill: '#ffffff',
  gradient: 'none',
  gradientDirection: 'south',
  shadow: false,
  stroke: '#343a46',
  strokeWidth: 1,
  dash: 'solid',
  dashPattern: [],
  opacity: 1,
  radius: 0,
  facing: 'east',
  flipX: false,
  flipY: false,
  params: {},
  fontFamily: 'inter',
  fontSize: 13,
  fontColor: '#1b1f27',
  bold: false,
  italic: false,
  underline: false,
  align: 'center',
  verticalAlign: 'middle',
  wrap: true,
  grow: false,
  clipLabel: false,
  verticalLabel: false,
  labelPlacement: 'inside',
  labelFill: 'none',
  labelStroke: 'none',
  padding: [4, 8, 4, 8],
  headerSize: 30,
  bodyFill: 'none',
  startArrow: 'none',
  endArrow: 'none',
  arrowSize: 9,
  startArrowSize: 0,
  jumps: true,
};
