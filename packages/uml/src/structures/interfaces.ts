// Interfaces as balls, the lines of those who provide them, and the sockets of those who require them.

import {
  centerOf,
  destroy,
  ellipseOutline,
  ellipsePath,
  find,
  inflate,
  paintOf,
  pathFigure,
  pointIn,
  polylinePath,
  type EdgeRecord,
  type RecordId,
  set,
  type Arrowhead,
  type EdgeType,
  type Edit,
  type ModelReader,
  type NodeRecord,
  type NodeType,
  type PresentationContext,
  type Rect,
  type Style,
  type ViewRecord,
} from '@armature/api';
import { isA, typeIdOf, type Reader } from '../model';
import { namedLook } from '../notation/containers';
import { lineLabel } from '../notation/labels';
import { anchor } from '../notation/notes';
import { DASHED, TRIANGLE, line } from '../notation/relationships';
import { INK, TINTS } from '../notation/shapes';
import { STRUCTURE_DIAGRAMS } from './diagrams';

const RADIUS = 8;
/** Between a ball and a socket round it. */
const PLAY = 4;
const BOX = 'uml.interface';

/** The ball has one size, so that any socket fits it. */
function ballIn(box: Rect): Rect {
  return inflate({ ...centerOf(box), width: 0, height: 0 }, RADIUS);
}

function boxInDiagram(model: Reader, id: RecordId | undefined): Rect {
  const node = find(model, 'node', id);
  if (!node) return { x: 0, y: 0, width: 0, height: 0 };
  const outer = boxInDiagram(model, node.parent);
  if (node.onBorder) return { ...pointIn(outer, node.onBorder), width: 0, height: 0 };
  const { width = 0, height = 0 } = node;
  return { x: outer.x + node.x, y: outer.y + node.y, width, height };
}

export const socket: Arrowhead = {
  id: 'uml.socket',
  name: 'Socket',
  draw({ color, strokeWidth }) {
    const arc = Array.from({ length: 25 }, (_, step) => {
      const angle = Math.PI * (0.55 + (0.9 * step) / 24);
      return {
        x: RADIUS + (RADIUS + PLAY) * Math.cos(angle),
        y: (RADIUS + PLAY) * Math.sin(angle),
      };
    });
    const figure = pathFigure(polylinePath(arc), { stroke: color, strokeWidth, cap: 'round' });
    return { figure, inset: PLAY };
  },
};

function endsOnBall({ model, view }: PresentationContext): boolean {
  return view.kind === 'edge' && model.get(view.target ?? '')?.type === ball.id;
}

const TO_BALL: Style = { dash: 'solid', endArrow: 'none' };
const TO_SOCKET: Style = { dash: 'solid', endArrow: socket.id };

/** To a box it is the usual dashed arrow. */
function toInterface(usual: EdgeType, style: Style): EdgeType {
  return {
    ...usual,
    diagrams: STRUCTURE_DIAGRAMS,
    present: (element, context) => ({
      ...usual.present?.(element, context),
      ...(endsOnBall(context) && { style, label: lineLabel(context.model, element, '') }),
    }),
  };
}

export const provided = toInterface(
  line('uml.provided', 'Provided interface', 'InterfaceRealization', { ...DASHED, ...TRIANGLE }),
  TO_BALL,
);
export const required = toInterface(
  line('uml.required', 'Required interface', 'Usage', DASHED),
  TO_SOCKET,
);

/** These show no element: what a port provides and requires follows from its type. */
export const PORT_LINES = {
  provided: {
    id: 'uml.portProvided',
    name: 'Provided interface',
    router: 'avoiding',
    leadsBack: true,
    style: { stroke: INK },
  },
  required: {
    id: 'uml.portRequired',
    name: 'Required interface',
    router: 'avoiding',
    style: { stroke: INK, endArrow: socket.id },
  },
} as const satisfies Record<string, EdgeType>;

const REQUIRING: readonly string[] = [required.id, PORT_LINES.required.id];
const look = namedLook();

/** Where the name of a ball is out of the way of its lines. */
function freeSideOf(
  model: Reader,
  id: RecordId,
  lines: readonly EdgeRecord[],
): Style['labelPlacement'] {
  const middle = centerOf(boxInDiagram(model, id));
  const sides = lines.map(({ source, target }) => {
    const far = boxInDiagram(model, source === id ? target : source);
    const across = Math.max(far.x - middle.x, middle.x - far.x - far.width, 0);
    if (far.y - middle.y > across) return 'below';
    return middle.y - far.y - far.height > across ? 'above' : undefined;
  });
  return (['below', 'above'] as const).find((side) => !sides.includes(side)) ?? 'right';
}

/** With sockets on it and nothing else, it is not drawn: the interface is required, and not provided. */
export const ball: NodeType = {
  id: 'uml.interfaceBall',
  name: 'Interface',
  element: typeIdOf('Interface'),
  diagrams: STRUCTURE_DIAGRAMS,
  size: { width: 2 * RADIUS, height: 2 * RADIUS },
  resizes: 'never',
  ports: [
    { x: 0, y: 0.5 },
    { x: 1, y: 0.5 },
    { x: 0.5, y: 0 },
    { x: 0.5, y: 1 },
  ],
  style: {
    fill: TINTS.interface,
    stroke: INK,
    fontSize: 12,
    wrap: false,
    labelPlacement: 'below',
    padding: [PLAY + 1, PLAY + 2, PLAY + 1, PLAY + 2],
  },
  figure: ({ box, style }) => pathFigure(ellipsePath(ballIn(box)), paintOf(style)),
  outline: ({ box }) => ellipseOutline(ballIn(box)),
  ...look,
  present(element, context) {
    const { model, view } = context;
    const lines = model
      .referrersOf(view.id)
      .filter((one): one is EdgeRecord => one.kind === 'edge' && one.type !== anchor.id);
    const isOnlyRequired = lines.length > 0 && lines.every(({ type }) => REQUIRING.includes(type));
    return {
      ...look.present(element, context),
      style: {
        labelPlacement: freeSideOf(model, view.id, lines),
        ...(isOnlyRequired && { fill: '#ffffff00', stroke: 'none' }),
      },
    };
  },
};

/** Turns the balls among some views into boxes, or the boxes into balls, about their centres. */
export function reshaping(
  model: ModelReader,
  views: readonly ViewRecord[],
  isBall: boolean,
): Edit[] {
  const isOther = (view: ViewRecord): view is NodeRecord =>
    view.type === (isBall ? BOX : ball.id) &&
    isA(find(model, 'element', view.element), 'Interface');
  return views.filter(isOther).flatMap((node) => {
    const { x, y } = centerOf({ ...ball.size, ...node });
    const size = isBall ? ball.size : { width: 120, height: 62 };
    const corner = { x: Math.round(x - size.width / 2), y: Math.round(y - size.height / 2) };
    const type = isBall ? ball.id : BOX;
    return [
      set(node.id, { type, ...corner, ...size, leastHeight: undefined }),
      ...model.viewsIn(node.id).map(({ id }) => destroy(id)),
    ];
  });
}
