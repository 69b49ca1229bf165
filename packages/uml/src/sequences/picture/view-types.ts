// The views of a sequence diagram: what each shows of its element, and how that is typed.

import {
  ellipsePath,
  group,
  lineOf,
  pathFigure,
  type EdgeType,
  type NodeType,
  type Style,
} from '@armature/api';
import { elementOf, isA, typeIdOf } from '../../model';
import { headerLabel } from '../../notation/labels';
import { comment } from '../../notation/notes';
import { INK } from '../../notation/shapes';
import { keywordsText } from '../../text/members';
import { completeType } from '../../text/type-names';
import { oneLine } from '../../text/values';
import { participantOf, sortOf } from '../model/reading';
import type { MessageSort } from '../model/steps';
import { conditionText, invocationOf, invocationText } from '../model/texts';
import {
  completeOperator,
  completeUse,
  conditionEdits,
  operatorEdits,
  operatorText,
  useEdits,
} from '../typing/fragments';
import { lifelineEdits, lifelineText } from '../typing/lifelines';
import { completeMessage, messageEdits } from '../typing/messages';
import {
  CROSS_SIZE,
  crossPath,
  destructionLook,
  executionLook,
  flowNoteLook,
  frameLook,
  lifelineLook,
  operandLook,
  roundedLook,
  useLook,
} from './shapes';
import { SEQUENCE, VIEWS } from './view-ids';

function showing(metaclass: string): Pick<NodeType, 'element' | 'diagrams'> {
  return { element: typeIdOf(metaclass), diagrams: [SEQUENCE] };
}

function joined(...words: readonly (string | undefined)[]): string | undefined {
  return words.filter(Boolean).join(' ') || undefined;
}

/** It stands for no element type, since another interaction that is shown here is a use of that. */
const frame: NodeType = {
  id: VIEWS.frame,
  name: 'Interaction frame',
  ...frameLook,
  resizes: 'never',
  present: (element, { model }) => ({
    label: joined('sd', keywordsText(model, element), oneLine(element.name ?? '')),
    text: oneLine(element.name ?? ''),
  }),
};

const lifeline: NodeType = {
  id: VIEWS.lifeline,
  name: 'Lifeline',
  ...showing('Lifeline'),
  ...lifelineLook,
  present(element, context) {
    const { model } = context;
    const { keyword, isActor } = participantOf(model, element);
    const shown = lifelineText(model, element, 'shown');
    return {
      label: headerLabel(context, element, { text: shown }, keyword),
      text: lifelineText(model, element, 'typed'),
      name: shown,
      style: isActor ? { padding: [2, 4, 3, 4] } : undefined,
    };
  },
  parseLabel: lifelineEdits,
  placeholder: 'name: Class',
  complete: (text, caret, element, model) => completeType(text, caret, element, model),
};

const execution: NodeType = {
  id: VIEWS.execution,
  name: 'Execution',
  ...showing('ExecutionSpecification'),
  ...executionLook,
  present: ({ name }) => ({ label: undefined, text: name ?? '', name: name ?? 'Execution' }),
};

const fragment: NodeType = {
  id: VIEWS.fragment,
  name: 'Combined fragment',
  ...showing('CombinedFragment'),
  ...frameLook,
  present(element, { model }) {
    const text = operatorText(model, element);
    return { label: joined(text, keywordsText(model, element)), text };
  },
  parseLabel: operatorEdits,
  complete: completeOperator,
};

const operand: NodeType = {
  id: VIEWS.operand,
  name: 'Operand',
  ...showing('InteractionOperand'),
  ...operandLook,
  present(element, { model }) {
    const guard = conditionText(model, elementOf(model, element, 'guard'));
    return {
      label: joined(keywordsText(model, element), guard && `[${guard}]`),
      text: oneLine(guard),
    };
  },
  parseLabel: conditionEdits,
  placeholder: 'condition',
};

const use: NodeType = {
  id: VIEWS.use,
  name: 'Interaction use',
  ...showing('InteractionUse'),
  ...useLook,
  present(element, { model }) {
    const text = invocationText(invocationOf(model, element));
    return { label: joined(keywordsText(model, element), text), text: oneLine(text) };
  },
  parseLabel: useEdits,
  complete: completeUse,
};

const continuation: NodeType = {
  id: VIEWS.continuation,
  name: 'Continuation',
  ...showing('Continuation'),
  ...roundedLook,
  resizes: 'width',
};

const invariant: NodeType = {
  id: VIEWS.invariant,
  name: 'State invariant',
  ...showing('StateInvariant'),
  ...roundedLook,
  present(element, { model }) {
    const text =
      conditionText(model, elementOf(model, element, 'invariant')) || (element.name ?? '');
    return { label: joined(keywordsText(model, element), `{${text}}`), text: oneLine(text) };
  },
  parseLabel: conditionEdits,
};

const destruction: NodeType = {
  id: VIEWS.destruction,
  name: 'Destruction',
  ...showing('DestructionOccurrenceSpecification'),
  ...destructionLook,
  present: ({ name }) => ({ label: undefined, text: name ?? '', name: 'Destruction' }),
};

const note: NodeType = {
  ...comment,
  id: VIEWS.note,
  name: 'Note',
  ...showing('Comment'),
  ...flowNoteLook,
};

const SORT_STYLES: Readonly<Record<MessageSort, Style>> = {
  synchCall: { endArrow: 'triangle' },
  asynchCall: {},
  asynchSignal: {},
  createMessage: { dash: 'dashed' },
  deleteMessage: {},
  reply: { dash: 'dashed' },
};

const DOT = 8;

const message: EdgeType = {
  id: VIEWS.message,
  name: 'Message',
  ...showing('Message'),
  style: {
    stroke: INK,
    fontSize: 12,
    wrap: false,
    endArrow: 'open',
    arrowSize: 9,
    padding: [0, 0, 0, 0],
  },
  present(element, { model }) {
    const text = invocationText(invocationOf(model, element));
    const sort = sortOf(model, element);
    const isKnown = (name: string): boolean => {
      const event = elementOf(model, element, name);
      return isA(event, 'Gate') || elementOf(model, event, 'covered') !== undefined;
    };
    const params = {
      isFound: !isKnown('sendEvent'),
      isLost: !isKnown('receiveEvent'),
      destroys: sort === 'deleteMessage',
    };
    return {
      label: joined(keywordsText(model, element), text),
      text: oneLine(text),
      style: { ...SORT_STYLES[sort], params },
    };
  },
  figure({ route, style, path, heads }) {
    const [tail, tip] = [route[0], route.at(-1)];
    const way = Math.sign((tip?.x ?? 0) - (route.at(-2)?.x ?? 0));
    const { isFound, isLost, destroys } = style.params;
    const dotAt = (x: number, y: number): ReturnType<typeof pathFigure> =>
      pathFigure(ellipsePath({ x, y: y - DOT / 2, width: DOT, height: DOT }), {
        fill: style.stroke,
      });
    const cross = { stroke: style.stroke, strokeWidth: style.strokeWidth + 1 };
    return group([
      pathFigure(path, lineOf(style)),
      heads,
      tail && isFound ? dotAt(tail.x - DOT / 2, tail.y) : undefined,
      tip && isLost ? dotAt(tip.x, tip.y) : undefined,
      tip && destroys && !isLost
        ? pathFigure(crossPath(tip.x + (way * CROSS_SIZE) / 2, tip.y), cross)
        : undefined,
    ]);
  },
  parseLabel: messageEdits,
  placeholder: 'name(arguments)',
  complete: completeMessage,
};

export const NODES: readonly NodeType[] = [
  frame,
  lifeline,
  execution,
  fragment,
  operand,
  use,
  continuation,
  invariant,
  destruction,
  note,
];
export const LINES: readonly EdgeType[] = [message];
