// Actors, use cases with their extension points, and the subjects that use cases lie in.

import {
  boxOutline,
  ellipseOutline,
  ellipsePath,
  find,
  group,
  lineOf,
  paintOf,
  pathFigure,
  plainText,
  rectPath,
  type ElementRecord,
  type Figure,
  type NodeType,
  type Presentation,
  type PresentationContext,
  type Rect,
  type ShapeContext,
} from '@armature/api';
import { rename } from '../editing/writing';
import { elementsOf, flagOf, isA, typeIdOf } from '../model';
import { containerLook, namedLook } from '../notation/containers';
import { NAME_SIZE, headerLabel, shownNameOf } from '../notation/labels';
import { list, row } from '../notation/rows';
import { INK, TINTS, polyline } from '../notation/shapes';
import { oneLine } from '../text/values';
import { LETTER_WIDTH, evenLines } from './breaking';

const FIGURE = { width: 32, height: 60 };
const OVAL = { width: 150, height: 60 };
/** An ellipse is this much wider than the text in it, on each side: a share of the text, and a margin. */
const SLACK = { share: 0.11, margin: 10 };
const LONGEST_CAPTION = 18;
/** Of the font's size. */
const LINE_PITCH = 1.25;

function brokenName(
  element: ElementRecord,
  context: PresentationContext,
  room: number,
): [Presentation, lines: string[]] {
  const lines = evenLines(shownNameOf(context.model, element), room);
  const isAbstract = flagOf(context.model, element, 'isAbstract');
  const name = { text: lines.join('\n'), ...(isAbstract && { italic: true }) };
  const label = headerLabel(context, element, name);
  return [{ label, name: element.name, text: element.name ?? '' }, lines];
}

/** The figure keeps its proportions, in the middle of whatever box it is given. */
function standingIn({ width, height }: Rect): Rect {
  const scale = Math.min(width / FIGURE.width, height / FIGURE.height);
  const size = { width: FIGURE.width * scale, height: FIGURE.height * scale };
  return { x: (width - size.width) / 2, y: height - size.height, ...size };
}

function stickFigure({ box, style }: ShapeContext): Figure {
  const room = standingIn(box);
  const { x, y, width, height } = room;
  const [middle, head] = [x + width / 2, height * 0.28];
  const [arms, hips, feet] = [y + height * 0.42, y + height * 0.68, y + height];
  const limbs = [
    ...polyline([middle, y + head], [middle, hips]),
    ...polyline([x, arms], [x + width, arms]),
    ...polyline([x, feet], [middle, hips], [x + width, feet]),
  ];
  return group([
    // Unseen, but it takes the pointer between the limbs.
    pathFigure(rectPath(room), { fill: '#ffffff00' }),
    pathFigure(limbs, { ...lineOf(style), cap: 'round' }),
    pathFigure(ellipsePath({ x: middle - head / 2, y, width: head, height: head }), paintOf(style)),
  ]);
}

const actor: NodeType = {
  id: 'uml.actor',
  name: 'Actor',
  element: typeIdOf('Actor'),
  size: FIGURE,
  limits: { min: { width: 16, height: 30 } },
  style: {
    fill: TINTS.value,
    stroke: INK,
    strokeWidth: 1.25,
    fontSize: NAME_SIZE,
    labelPlacement: 'below',
    wrap: false,
  },
  figure: stickFigure,
  // With its name, so that a line from below stops short of that.
  outline({ box, record, style }) {
    const { height, ...room } = standingIn(box);
    const lines = style.labelPlacement === 'below' ? plainText(record.label).split('\n').length : 0;
    return boxOutline({
      ...room,
      height: height + lines * LINE_PITCH * style.fontSize + (lines && 6),
    });
  },
  ...namedLook(),
  present: (element, context) => brokenName(element, context, LONGEST_CAPTION)[0],
};

const bareRow = row({
  id: 'uml.extensionPoint',
  name: 'Extension point',
  element: typeIdOf('ExtensionPoint'),
  text: (_, { name = '' }) => oneLine(name),
  parseLabel: (text, point) =>
    text.trim() ? rename(point, oneLine(text)) : 'An extension point needs a name.',
});

const pointRow: NodeType = {
  ...bareRow,
  style: { ...bareRow.style, align: 'center', fontSize: 11, padding: [1, 2, 1, 2] },
};

const HEADING_HEIGHT = 18;

/** A chord of the ellipse and a heading, or nothing while there is no extension point. */
function pointsFigure({ box, record, model, textFigure }: ShapeContext): Figure {
  const whole = find(model, 'node', record.parent);
  if (model.viewsIn(record.id).every(({ hidden }) => hidden)) return group([]);
  const radius = (record.y + box.height) / 2;
  const half = (box.width / 2) * Math.sqrt(Math.max(1 - (1 - record.y / radius) ** 2, 0));
  const { stroke = INK, strokeWidth = 1 } = whole?.style ?? {};
  return group([
    pathFigure(polyline([box.width / 2 - half, 0], [box.width / 2 + half, 0]), {
      stroke,
      strokeWidth,
    }),
    textFigure(
      'extension points',
      { ...box, y: 2, height: HEADING_HEIGHT - 2 },
      { fontSize: 10, bold: true, wrap: false, padding: [0, 0, 0, 0] },
    ),
  ]);
}

const pointList: NodeType = {
  ...list('uml.extensionPoints', 'Extension points', pointRow, (one) => isA(one, 'ExtensionPoint')),
  layout: { direction: 'column', gap: 0, padding: [HEADING_HEIGHT, 34, 14, 34] },
  figure: pointsFigure,
};

function presentUseCase(element: ElementRecord, context: PresentationContext): Presentation {
  const { view, model } = context;
  const letter = LETTER_WIDTH * (view.style?.fontSize ?? NAME_SIZE);
  const width = (view.kind === 'node' ? view.width : undefined) ?? OVAL.width;
  const room = (width - 2 * SLACK.margin) / (1 + 2 * SLACK.share) / letter;
  const [shown, lines] = brokenName(element, context, room);
  const longest = letter * Math.max(...lines.map(({ length }) => length));
  const hasPoints = elementsOf(model, element, 'extensionPoint').length > 0;
  // Above extension points, the name lies where the ellipse is narrower.
  const side = Math.round(SLACK.margin + SLACK.share * longest * (hasPoints ? 2 : 1));
  return {
    ...shown,
    style: hasPoints
      ? { padding: [14, side, 5, side], verticalAlign: 'top' }
      : { padding: [0, side, 0, side] },
  };
}

export const useCase: NodeType = {
  id: 'uml.useCase',
  name: 'Use case',
  element: typeIdOf('UseCase'),
  size: OVAL,
  limits: { min: { width: 60, height: 30 } },
  style: { fill: TINTS.class, stroke: INK, fontSize: NAME_SIZE, wrap: false, headerSize: 16 },
  compartments: [pointList.id],
  figure: ({ box, style }) => pathFigure(ellipsePath(box), paintOf(style)),
  outline: ({ box }) => ellipseOutline(box),
  ...namedLook(),
  present: presentUseCase,
};

/** Any classifier can be a subject. It does not come to own what is drawn in it. */
function subjectFor(metaclass: string, id = `uml.subject.${metaclass}`): NodeType {
  return {
    id,
    name: 'Subject',
    element: typeIdOf(metaclass),
    diagrams: ['useCase'],
    size: { width: 300, height: 340 },
    ...containerLook({ fill: TINTS.package }),
    ...namedLook(),
    ownerFor: () => undefined,
  };
}

export const USE_CASE_SHAPES: readonly NodeType[] = [
  actor,
  useCase,
  pointList,
  pointRow,
  subjectFor('Component', 'uml.subject'),
  ...['Class', 'Interface', 'Classifier'].map((metaclass) => subjectFor(metaclass)),
];
