import {
  boxOutline,
  centerOf,
  group,
  outlineContains,
  pathFigure,
  pathOutline,
  type Figure,
  type NodeType,
  type Outline,
  type Rect,
  type ResolvedStyle,
  type ShapeContext,
  type Style,
} from '@armature/api';
import { placed, type Mark } from './marks';
import { checked, type Given, type Params } from './params';
import { box } from './paths';

export const PREFIX = 'drawio.';

/** One of draw.io's shapes. Its id is its name there, with `drawio.` for any `mxgraph.`. */
export interface Drawing extends NodeType {
  /** The keys of draw.io's style that it takes as `params`, with their defaults. */
  readonly params: Params;
  /** Whether draw.io's `arcSize` is a share of its shorter side, rather than a length. */
  readonly roundsAsBox: boolean;
}

/** What a drawing is made from: its size, its parameters, and the radius of its corners. */
export type Sheet<Defaults = unknown> = Given<Defaults> & {
  readonly w: number;
  readonly h: number;
  readonly radius: number;
  readonly style: ResolvedStyle;
  readonly context: ShapeContext;
};

/** Anything falsy is left out, so that a part can follow its condition. */
export type Parts = readonly (Mark | Figure | false | undefined)[];
type Margins = readonly [top: number, right: number, bottom: number, left: number];

export interface Plan<Defaults> {
  readonly name: string;
  readonly size: readonly [width: number, height: number];
  readonly params?: Defaults;
  readonly roundsAsBox?: boolean;
  readonly style?: Style;
  readonly isContainer?: boolean;
  /** From back to front. Connections end on the first part, if that fills most of the box. */
  readonly draw: (sheet: Sheet<Defaults>) => Parts;
  /** Between the box and the label's box. */
  readonly margins?: (sheet: Sheet<Defaults>) => Margins | false;
}

/** For a shape that has no room for its label. */
export const CAPTIONED = { style: { labelPlacement: 'below', wrap: false } } as const;

const MOST_OF_THE_BOX = 0.8;

function outlineOf([first]: Parts, frame: Rect): Outline {
  const isClosed = first && 'paint' in first && first.path.at(-1)?.[0] === 'Z';
  if (!isClosed || first.path.filter(([step]) => step === 'M').length > 1) return boxOutline(frame);
  const outline = pathOutline(first.path);
  const { width, height } = outline.bounds;
  const fillsBox = width > MOST_OF_THE_BOX * frame.width && height > MOST_OF_THE_BOX * frame.height;
  return fillsBox && outlineContains(outline, centerOf(outline.bounds))
    ? outline
    : boxOutline(frame);
}

function figureOf(parts: Parts, style: ResolvedStyle): Figure {
  return group(
    parts.map((part) =>
      part && 'paint' in part ? pathFigure(part.path, part.paint(style)) : part || undefined,
    ),
  );
}

/** `names` are draw.io's for it, without `mxgraph.`, and with blanks between. */
export function shape<Defaults extends Params>(names: string, plan: Plan<Defaults>): Drawing[] {
  const { name, size, roundsAsBox = false, style, isContainer, draw, margins } = plan;
  const params = plan.params ?? ({} as Defaults);
  const sheetOf = (context: ShapeContext): Sheet<Defaults> => ({
    ...checked(params, context.style.params),
    w: context.box.width,
    h: context.box.height,
    radius: context.style.radius,
    style: context.style,
    context,
  });
  return names.split(' ').map((id) => ({
    id: PREFIX + id,
    name,
    size: { width: size[0], height: size[1] },
    style,
    isContainer,
    params,
    roundsAsBox,
    figure: (context) => figureOf(draw(sheetOf(context)), context.style),
    outline: (context) => outlineOf(draw(sheetOf(context)), context.box),
    labelBox(context) {
      const sheet = sheetOf(context);
      const [top, right, bottom, left] = margins?.(sheet) || [0, 0, 0, 0];
      return box(left, top, sheet.w - left - right, sheet.h - top - bottom);
    },
  }));
}

/** A shape that is drawn on a grid of 100 by 100, and stretched to its box. */
export function stretchy(
  names: string,
  name: string,
  size: Plan<Params>['size'],
  ...marks: readonly Mark[]
): Drawing[] {
  return shape(names, { name, size, draw: ({ context }) => placed(marks, context.box) });
}

/** The same shapes as icons: their labels lie beneath them, and connections end on their boxes. */
export function captioned(...drawings: readonly Drawing[][]): Drawing[] {
  return drawings.flat().map((drawing) => ({ ...drawing, ...CAPTIONED, outline: undefined }));
}
