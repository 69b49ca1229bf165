// How the actions, nodes and flows of an activity look.

import {
  find,
  group,
  lineOf,
  paintOf,
  pathFigure,
  pathOutline,
  type ChildView,
  type EdgeType,
  type ElementLine,
  type ElementRecord,
  type Figure,
  type ModelReader,
  type NodeType,
  type Path,
  type Presentation,
  type PresentationContext,
  type Rect,
  type ShapeContext,
} from '@armature/api';
import {
  ARROW,
  BEHAVIOR_TINTS,
  barLook,
  bullseyeLook,
  captionStyleOf,
  crossedLook,
  diamondLook,
  dotLook,
  type Look,
} from '../behaviors/looks';
import { titleOf } from '../editing/words';
import { OWNED_AS, elementsOf, isA, metaclassOf, ownedElementsOf, typeIdOf } from '../model';
import { NAME_SIZE, headerLabel, lineLabel } from '../notation/labels';
import { INK, boxFigure, polygon, polyline } from '../notation/shapes';
import { oneLine } from '../text/values';
import { completeType } from '../text/type-names';
import { TIME_EVENT_ACTION } from './kinds';
import {
  actionEdits,
  actionText,
  completeAction,
  flowEdits,
  flowText,
  objectEdits,
  objectText,
} from './text';

/** These are known by their shapes. Any other action says what it is. */
const SELF_EVIDENT = ['OpaqueAction', 'CallAction', 'SendSignalAction', 'AcceptEventAction'];
const POINT = 14;
const PIN_SIDE = 12;

/** The type's id and name follow from its metaclass. */
export function shapeOf(metaclass: string, look: Look, name = titleOf(metaclass)): NodeType {
  const id = `uml.${metaclass.charAt(0).toLowerCase()}${metaclass.slice(1)}`;
  return { id, name, element: typeIdOf(metaclass), ...look };
}

function keywordOf(action: ElementRecord): string | undefined {
  if (SELF_EVIDENT.some((kind) => isA(action, kind))) return undefined;
  const { name = '' } = metaclassOf(action) ?? {};
  return name.charAt(0).toLowerCase() + name.slice(1).replace(/Action$/, '');
}

function presentAction(action: ElementRecord, context: PresentationContext): Presentation {
  const { model } = context;
  const text = actionText(model, action);
  const label = headerLabel(context, action, { text }, keywordOf(action));
  return {
    label: label.length > 0 ? label : undefined,
    name: text,
    text: actionText(model, action, 'typed'),
  };
}

/**
 * Inputs are spread along the top, and outputs along the bottom. The pin for the object that is
 * called or sent to is there because UML demands it, and is hidden unless something flows to it.
 */
export function pinView(pin: ElementRecord, model: ModelReader): ChildView | undefined {
  if (!isA(pin, 'Pin')) return undefined;
  const kind = isA(pin, 'InputPin') ? 'InputPin' : 'OutputPin';
  const isShown = (one: ElementRecord): boolean =>
    one.attributes?.[OWNED_AS] !== 'target' || model.referrersOf(one.id).length > 0;
  const fellows = ownedElementsOf(model, find(model, 'element', pin.parent)).filter(
    (one) => isA(one, kind) && isShown(one),
  );
  const place = fellows.findIndex(({ id }) => id === pin.id) + 1;
  const x = Math.round((1000 * (place || 0.5)) / (fellows.length + 1)) / 1000;
  return {
    type: kind === 'InputPin' ? inputPin.id : outputPin.id,
    onBorder: { x, y: kind === 'InputPin' ? 0 : 1 },
    ...(!isShown(pin) && { hidden: true }),
  };
}

const actionLook: Look = {
  size: { width: 130, height: 44 },
  limits: { min: { width: 24, height: 20 } },
  style: {
    fill: BEHAVIOR_TINTS.action,
    stroke: INK,
    radius: 10,
    fontSize: NAME_SIZE,
    padding: [5, 8, 5, 8],
    grow: true,
  },
  canonical: pinView,
  figure: boxFigure,
  present: presentAction,
  parseLabel: actionEdits,
  complete: completeAction,
};

/** The sign of an action that calls another activity. */
function rake({ box, style }: ShapeContext): Figure {
  const [x, y] = [box.width - 12, box.height - 14];
  const tines = polyline([x - 4, y + 9], [x - 4, y + 4], [x + 4, y + 4], [x + 4, y + 9]);
  return pathFigure([...tines, ...polyline([x, y], [x, y + 9])], lineOf(style));
}

function cutOut(outline: (box: Rect) => Path, look: Partial<Look>): Look {
  return {
    ...actionLook,
    figure: ({ box, style }) => pathFigure(outline(box), paintOf(style)),
    outline: ({ box }) => pathOutline(outline(box)),
    ...look,
  };
}

const sendLook = cutOut(
  ({ width, height }) => {
    const shoulder = width - Math.min(POINT, width / 2);
    return polygon([0, 0], [shoulder, 0], [width, height / 2], [shoulder, height], [0, height]);
  },
  { labelBox: ({ box }) => ({ ...box, width: Math.max(box.width - POINT / 2, 0) }) },
);

const acceptLook = cutOut(
  ({ width, height }) => {
    const notch = Math.min(POINT, width / 2);
    return polygon([0, 0], [width, 0], [width, height], [0, height], [notch, height / 2]);
  },
  { labelBox: ({ box }) => ({ ...box, x: POINT, width: Math.max(box.width - POINT, 0) }) },
);

const hourglassLook = cutOut(
  ({ width, height }) => polygon([0, 0], [width, 0], [0, height], [width, height]),
  {
    size: { width: 26, height: 34 },
    style: { ...actionLook.style, labelPlacement: 'right', wrap: false, fontSize: 12 },
    outline: undefined,
  },
);

function objectLook(keyword?: string): Look {
  return {
    size: { width: 120, height: 40 },
    limits: { min: { width: 20, height: 16 } },
    compartments: [],
    style: {
      fill: BEHAVIOR_TINTS.object,
      stroke: INK,
      fontSize: 12,
      wrap: false,
      headerSize: 24,
    },
    figure: boxFigure,
    present(node, context) {
      const { model } = context;
      const text = objectText(model, node);
      const states = elementsOf(model, node, 'inState').map(({ name }) => name);
      const shown = states.length > 0 ? `${text}\n[${states.join(', ')}]` : text;
      const label = headerLabel(context, node, { text: shown }, keyword);
      return { label: label.length > 0 ? label : undefined, name: text, text };
    },
    parseLabel: objectEdits,
    complete: completeType,
  };
}

const pinLook: Look = {
  size: { width: PIN_SIDE, height: PIN_SIDE },
  resizes: 'never',
  borderItem: 'sliding',
  style: { fill: BEHAVIOR_TINTS.object, stroke: INK, fontSize: 10, wrap: false },
  figure: boxFigure,
  present(pin, { model, view }) {
    const text = objectText(model, pin);
    const label = lineLabel(model, pin, view.brief ? oneLine(pin.name ?? '') : text);
    const width = (view.kind === 'node' && view.width) || PIN_SIDE;
    return { label, text, name: text, style: captionStyleOf(view, width) };
  },
  parseLabel: objectEdits,
  complete: completeType,
};

export const inputPin = shapeOf('InputPin', pinLook);
export const outputPin = shapeOf('OutputPin', pinLook);
export const parameterNode = shapeOf('ActivityParameterNode', objectLook(), 'Parameter');

/** A row of cells, for the collection that it stands for. */
export const expansionNode = shapeOf('ExpansionNode', {
  ...pinLook,
  size: { width: 44, height: PIN_SIDE },
  borderItem: undefined,
  figure(context) {
    const { width, height } = context.box;
    const walls = [0.25, 0.5, 0.75].flatMap((share) =>
      width >= height
        ? polyline([share * width, 0], [share * width, height])
        : polyline([0, share * height], [width, share * height]),
    );
    return group([boxFigure(context), pathFigure(walls, lineOf(context.style))]);
  },
});

export const timeEventAction: NodeType = {
  ...hourglassLook,
  id: 'uml.acceptTimeEventAction',
  name: 'Time Event',
  element: TIME_EVENT_ACTION,
};

export const acceptEventAction = shapeOf('AcceptEventAction', acceptLook, 'Accept Event');

export const NODE_SHAPES: readonly NodeType[] = [
  shapeOf('Action', actionLook),
  shapeOf('CallBehaviorAction', {
    ...actionLook,
    style: { ...actionLook.style, padding: [5, 16, 5, 16] },
    figure: (context) => group([boxFigure(context), rake(context)]),
  }),
  shapeOf('SendSignalAction', sendLook, 'Send Signal'),
  acceptEventAction,
  timeEventAction,
  shapeOf('InitialNode', dotLook),
  shapeOf('ActivityFinalNode', bullseyeLook, 'Activity Final'),
  shapeOf('FlowFinalNode', crossedLook(22), 'Flow Final'),
  shapeOf('DecisionNode', diamondLook, 'Decision'),
  shapeOf('MergeNode', diamondLook, 'Merge'),
  shapeOf('ForkNode', barLook, 'Fork'),
  shapeOf('JoinNode', barLook, 'Join'),
  shapeOf('CentralBufferNode', objectLook(), 'Object'),
  shapeOf('DataStoreNode', objectLook('datastore'), 'Data Store'),
  parameterNode,
  expansionNode,
  inputPin,
  outputPin,
];

/** An action that is added to a diagram brings the flows at its pins. */
function flowsAtPins(action: ElementRecord, model: ModelReader): ElementLine[] {
  return ownedElementsOf(model, action)
    .filter((one) => isA(one, 'Pin'))
    .flatMap(({ id }) => model.referrersOf(id))
    .filter((one) => one.kind === 'element')
    .filter((one) => isA(one, 'ObjectFlow'))
    .map(({ id, source = '', target = '' }) => ({ source, target, element: id }));
}

function flow(id: string, metaclass: string): EdgeType {
  return {
    id,
    name: titleOf(metaclass),
    element: typeIdOf(metaclass),
    router: 'avoiding',
    style: ARROW,
    present(element, { model, view }) {
      const keyword = element.references?.['interrupts'] && 'interrupting';
      return {
        label: lineLabel(model, element, flowText(model, element, !view.brief), keyword),
        text: flowText(model, element),
      };
    },
    parseLabel: flowEdits,
    placeholder: '[guard]',
  };
}

export const controlFlow = flow('uml.controlFlow', 'ControlFlow');
export const objectFlow: EdgeType = {
  ...flow('uml.objectFlow', 'ObjectFlow'),
  linesAt: flowsAtPins,
};
