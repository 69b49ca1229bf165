// How the parts of a state machine look.

import {
  LINE_HEIGHT,
  RULE_GAP,
  group,
  lineOf,
  paintOf,
  pathFigure,
  rectPath,
  type EdgeType,
  type ElementRecord,
  type Figure,
  type NodeType,
  type Presentation,
  type PresentationContext,
  type ShapeContext,
  type Style,
  type TextRun,
} from '@armature/api';
import { completeTrigger } from '../behaviors/events';
import { frameOf, headedFigure } from '../behaviors/frames';
import {
  ARROW,
  BEHAVIOR_TINTS,
  barLook,
  bullseyeLook,
  crossLook,
  crossedLook,
  diamondLook,
  dotLook,
  roundLook,
  type Look,
} from '../behaviors/looks';
import { nodesIn, shownBy } from '../behaviors/places';
import { rename } from '../editing/writing';
import { elementOf, isA, typeIdOf } from '../model';
import { NAME_SIZE, headerLabel, lineLabel, shownNameOf } from '../notation/labels';
import { INK, polyline } from '../notation/shapes';
import { oneLine } from '../text/values';
import {
  PSEUDOSTATE_KINDS,
  hasOwnName,
  isForRegion,
  isSubmachineState,
  pseudostateName,
  pseudostateType,
  type PseudostateKind,
} from './kinds';
import { completeState, stateEdits, stateLines, stateTitle } from './state-text';
import { transitionEdits, transitionText } from './transition-text';

/** A header of one line, in a state that holds others, is as high as in Papyrus. */
const PADDING = { simple: 7, composite: 4, side: 12 };
/** The two linked states in the corner of a submachine state. */
const GLYPH = { width: 22, height: 6, margin: 7 };

function labelOf(state: ElementRecord, context: PresentationContext): TextRun[] {
  const { model, view } = context;
  const size = (view.style?.fontSize ?? NAME_SIZE) - 1;
  const header = headerLabel(context, state, { text: stateTitle(model, state, 'shown') });
  const runs = typeof header === 'string' ? [{ text: header }] : [...header];
  const lines = view.brief ? [] : stateLines(model, state);
  if (lines.length === 0) return runs;
  const text = lines.join('\n');
  return [...runs, { text: '\n', rule: true }, { text, size, bold: false, align: 'left' }];
}

/** No line wraps, so this needs no measuring. */
function heightOf(label: readonly TextRun[], fontSize: number): number {
  const heights = label.map(({ text, size = fontSize, rule }) =>
    rule ? RULE_GAP : text.trimEnd().split('\n').length * size * LINE_HEIGHT,
  );
  return Math.max(
    heights.reduce((sum, one) => sum + one, 0),
    fontSize * LINE_HEIGHT,
  );
}

function presentState(state: ElementRecord, context: PresentationContext): Presentation {
  const { model, view } = context;
  const label = labelOf(state, context);
  const isComposite = elementOf(model, state, 'region') !== undefined;
  const hasLines = label.some(({ rule }) => rule);
  const { side, [isComposite ? 'composite' : 'simple']: rim } = PADDING;
  const hasGlyph = isSubmachineState(model, state);
  const bottom = hasGlyph && !isComposite ? rim + GLYPH.height + 3 : rim;
  const style: Style = {
    padding: [rim, side, bottom, side],
    params: { isRuled: isComposite, hasGlyph },
    ...((isComposite || hasLines) && { verticalAlign: 'top' }),
    ...(isComposite && {
      headerSize: Math.ceil(heightOf(label, view.style?.fontSize ?? NAME_SIZE) + 2 * rim),
    }),
  };
  const title = stateTitle(model, state);
  const text = [title, ...stateLines(model, state, 'typed')].join('\n');
  return { label: label.length > 0 ? label : undefined, name: title, text, style };
}

function submachineGlyph({ box, style }: ShapeContext): Figure {
  const { width, height, margin } = GLYPH;
  const [x, y] = [box.width - margin - width - 2, box.height - margin - height];
  const states = [x, x + width - 9].flatMap((left) =>
    rectPath({ x: left, y, width: 9, height }, 2.5),
  );
  const link = polyline([x + 9, y + height / 2], [x + width - 9, y + height / 2]);
  return pathFigure([...states, ...link], { stroke: style.stroke, strokeWidth: 1 });
}

/** Pales the inside of a composite state, so that the states within stand out. */
function wash({ box, style }: ShapeContext): Figure {
  const inset = style.strokeWidth / 2;
  const [top, width] = [style.headerSize + inset, box.width - 2 * inset];
  const body = rectPath({ x: inset, y: 0, width, height: box.height - inset }, style.radius);
  const clip = { x: 0, y: top, width: box.width, height: Math.max(box.height - top, 0) };
  return group([pathFigure(body, { fill: '#ffffffb0' })], { clip });
}

/** A new pseudostate has no kind yet, so advice finds its place. */
const ownerFor: NodeType['ownerFor'] = (child, owner, model) => {
  const isPassedOn = model.get(child.id) !== undefined && isForRegion(owner, child);
  return ((isPassedOn && elementOf(model, owner, 'region')) || owner).id;
};

export const state: NodeType = {
  id: 'uml.state',
  name: 'State',
  element: typeIdOf('State'),
  size: { width: 120, height: 48 },
  limits: { min: { width: 30, height: 24 } },
  isContainer: true,
  ownerFor,
  compartments: [],
  isMultiline: true,
  style: {
    fill: BEHAVIOR_TINTS.state,
    stroke: INK,
    radius: 10,
    fontSize: NAME_SIZE,
    bold: true,
    wrap: false,
    headerSize: 34,
  },
  figure(context) {
    const { params, fill } = context.style;
    return group([
      headedFigure(context),
      params['isRuled'] === true && fill !== 'none' ? wash(context) : undefined,
      params['hasGlyph'] === true ? submachineGlyph(context) : undefined,
    ]);
  },
  present: presentState,
  parseLabel: stateEdits,
  complete: completeState,
};

/** Within a state, it has a line only on a side where it follows another region. */
function regionFigure({ box, style, record, model }: ShapeContext): Figure {
  const host = shownBy(model, record.parent);
  if (!isA(host, 'State') && !isA(host, 'StateMachine'))
    return pathFigure(rectPath(box, 8), paintOf(style));
  const others = nodesIn(model, record.parent).filter(({ type }) => type === record.type);
  const follows = (axis: 'x' | 'y'): boolean => others.some((one) => one[axis] < record[axis] - 4);
  const lines = [
    ...(follows('x') ? polyline([0, 0], [0, box.height]) : []),
    ...(follows('y') ? polyline([0, 0], [box.width, 0]) : []),
  ];
  return group([
    style.fill === 'none' ? undefined : pathFigure(rectPath(box), { fill: style.fill }),
    lines.length > 0 ? pathFigure(lines, lineOf(style)) : undefined,
  ]);
}

export const region: NodeType = {
  id: 'uml.region',
  name: 'Region',
  element: typeIdOf('Region'),
  size: { width: 240, height: 110 },
  isContainer: true,
  isPane: true,
  style: {
    fill: 'none',
    stroke: INK,
    dash: 'dashed',
    fontSize: 11,
    italic: true,
    wrap: false,
    align: 'left',
    verticalAlign: 'top',
    headerSize: 0,
  },
  figure: regionFigure,
  present(element, { model }) {
    const name = hasOwnName(element) ? shownNameOf(model, element) : '';
    return { label: lineLabel(model, element, name), name: element.name, text: element.name ?? '' };
  },
  parseLabel: (text, element) => rename(element, oneLine(text)),
};

function historyLook(text: string): Look {
  return roundLook(26, '#ffffff', ({ box, textFigure }) =>
    textFigure(text, box, {
      align: 'center',
      verticalAlign: 'middle',
      padding: [0, 0, 0, 0],
      fontSize: Math.min(12, box.height / 2),
      bold: true,
    }),
  );
}

const LOOKS: Readonly<Record<PseudostateKind, Look>> = {
  initial: dotLook,
  choice: diamondLook,
  junction: roundLook(12, INK),
  fork: barLook,
  join: barLook,
  shallowHistory: historyLook('H'),
  deepHistory: historyLook('H*'),
  entryPoint: roundLook(16, '#ffffff'),
  exitPoint: crossedLook(16),
  terminate: crossLook,
};

export function pseudostateShape(kind: PseudostateKind): NodeType {
  const id = `uml.${kind}Pseudostate`;
  return { ...LOOKS[kind], id, name: pseudostateName(kind), element: pseudostateType(kind) };
}

/** It looks like the point that it refers to, and has that one's name unless it has its own. */
export const pointReference: NodeType = {
  ...LOOKS.entryPoint,
  id: 'uml.connectionPointReference',
  name: 'Connection Point Reference',
  element: typeIdOf('ConnectionPointReference'),
  figure: (context) =>
    LOOKS[context.element?.references?.['exit'] ? 'exitPoint' : 'entryPoint'].figure(context),
  present(element, context) {
    const [point] = ['entry', 'exit'].flatMap(
      (one) => elementOf(context.model, element, one) ?? [],
    );
    const name = element.name ?? point?.name;
    return LOOKS.entryPoint.present?.({ ...element, name }, context) ?? {};
  },
};

export const machineFrame: NodeType = {
  ...frameOf('uml.stateMachine', 'State Machine', 'StateMachine', 'state'),
  ownerFor,
};

export const VERTEX_SHAPES: readonly NodeType[] = [
  state,
  { ...bullseyeLook, id: 'uml.finalState', name: 'Final State', element: typeIdOf('FinalState') },
  ...PSEUDOSTATE_KINDS.map(pseudostateShape),
  pointReference,
];

export const transition: EdgeType = {
  id: 'uml.transition',
  name: 'Transition',
  element: typeIdOf('Transition'),
  router: 'avoiding',
  style: ARROW,
  present: (element, { model }) => ({
    label: lineLabel(model, element, transitionText(model, element)),
    text: transitionText(model, element, 'typed'),
  }),
  parseLabel: transitionEdits,
  placeholder: 'trigger [guard] / effect',
  complete: completeTrigger,
};
