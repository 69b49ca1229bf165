// The shapes that state machines and activities share.

import {
  ellipseOutline,
  ellipsePath,
  group,
  inflate,
  lineOf,
  paintOf,
  pathFigure,
  pathOutline,
  rectPath,
  set,
  type Edit,
  type ElementRecord,
  type Figure,
  type NodeType,
  type Path,
  type Presentation,
  type PresentationContext,
  type Rect,
  type ShapeContext,
  type Style,
  type ViewRecord,
} from '@armature/api';
import { rename } from '../editing/writing';
import { lineLabel, shownNameOf } from '../notation/labels';
import { INK, diamondIn, polyline } from '../notation/shapes';
import { oneLine } from '../text/values';
import { sideOf } from './places';

export type Look = Omit<NodeType, 'id' | 'name'>;

export const BEHAVIOR_TINTS = { state: '#fbf3df', action: '#e8edf7', object: '#e3f3ea' };

export const ARROW: Style = {
  stroke: INK,
  endArrow: 'open',
  arrowSize: 10,
  fontSize: 11,
  radius: 6,
};

const CAPTION: Style = { stroke: INK, fontSize: 11, wrap: false };

/** Lines meet a small shape in the middle of a side, so its name keeps to a corner. */
function inCorner(width: number): Style {
  return { labelPlacement: 'above', align: 'left', padding: [0, 0, 0, Math.round(0.8 * width)] };
}

/** The name of a border item lies outside its shape, and beside the line that meets it. */
export function captionStyleOf(view: ViewRecord, width: number): Style {
  if (view.kind !== 'node' || !view.onBorder) return inCorner(width);
  const clear = Math.round(width / 2) + 3;
  const styles: Record<ReturnType<typeof sideOf>, Style> = {
    left: { labelPlacement: 'above', align: 'right', padding: [0, clear, 0, 0] },
    right: { labelPlacement: 'above', align: 'left', padding: [0, 0, 0, clear] },
    top: { labelPlacement: 'right', verticalAlign: 'bottom', padding: [0, 0, clear, 3] },
    bottom: { labelPlacement: 'right', verticalAlign: 'top', padding: [clear, 0, 0, 3] },
  };
  return styles[sideOf(view.onBorder)];
}

/** A brief view leaves out a name, until one is typed. */
export function naming(
  text: string,
  element: ElementRecord,
  view: Pick<ViewRecord, 'id' | 'brief'>,
): Edit[] {
  const name = oneLine(text);
  if (name === oneLine(element.name ?? '')) return [];
  return [...rename(element, name), ...(view.brief ? [set(view.id, { brief: undefined })] : [])];
}

/** A small shape with its name, if it has one, beside it. */
function marker(width: number, height: number, fill: string): Omit<Look, 'figure'> {
  return {
    size: { width, height },
    limits: { min: { width: 4, height: 4 } },
    style: { ...CAPTION, fill },
    present(element: ElementRecord, { model, view }: PresentationContext): Presentation {
      const name = view.brief ? '' : shownNameOf(model, element);
      return {
        label: lineLabel(model, element, name),
        text: oneLine(element.name ?? ''),
        name: element.name,
        style: captionStyleOf(view, (view.kind === 'node' && view.width) || width),
      };
    },
    parseLabel: (text, element, _, view) => naming(text, element, view),
  };
}

/** A circle, with whatever `mark` draws in it. */
export function roundLook(
  side: number,
  fill: string,
  mark?: (context: ShapeContext) => Figure | undefined,
): Look {
  return {
    ...marker(side, side, fill),
    resizes: 'never',
    figure: (context) =>
      group([pathFigure(ellipsePath(context.box), paintOf(context.style)), mark?.(context)]),
    outline: ({ box }) => ellipseOutline(box),
  };
}

function crossIn({ x, y, width, height }: Rect): Path {
  const [right, bottom] = [x + width, y + height];
  return [...polyline([x, y], [right, bottom]), ...polyline([right, y], [x, bottom])];
}

/** From a circle's box to the square that fits in the circle. */
const INSCRIBED = (1 - Math.SQRT1_2) / 2;

const shortestSideOf = ({ width, height }: Rect): number => Math.min(width, height);

export const dotLook = roundLook(20, INK);

export const bullseyeLook = roundLook(24, '#ffffff', ({ box, style }) =>
  pathFigure(ellipsePath(inflate(box, -shortestSideOf(box) / 6)), { fill: style.stroke }),
);

export function crossedLook(side: number): Look {
  return roundLook(side, '#ffffff', ({ box, style }) =>
    pathFigure(crossIn(inflate(box, -INSCRIBED * shortestSideOf(box))), lineOf(style)),
  );
}

export const crossLook: Look = {
  ...marker(18, 18, '#ffffff00'),
  resizes: 'never',
  figure: ({ box, style }) =>
    group([
      pathFigure(rectPath(box), { fill: style.fill }),
      pathFigure(crossIn(box), { ...lineOf(style), strokeWidth: 1.5 * style.strokeWidth }),
    ]),
};

export const diamondLook: Look = {
  ...marker(32, 32, '#ffffff'),
  figure: ({ box, style }) => pathFigure(diamondIn(box), paintOf(style)),
  outline: ({ box }) => pathOutline(diamondIn(box)),
};

const bar = marker(100, 6, INK);

/** It is upright if it is taller than it is wide. Its name is beyond its end. */
export const barLook: Look = {
  ...bar,
  figure: ({ box, style }) => pathFigure(rectPath(box, 2), paintOf(style)),
  present(element, context) {
    const { width = 1, height = 0 } = context.view.kind === 'node' ? context.view : {};
    const style: Style = { labelPlacement: height > width ? 'above' : 'right' };
    return { ...bar.present?.(element, context), style };
  },
};
