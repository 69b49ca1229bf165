// What the palette and the assistants offer on a state machine diagram.

import type { AssistantProvider, PaletteProvider } from '@armature/api';
import { behaviorAround } from '../behaviors/diagrams';
import { bare, behaviorPalette, offered, typed, type Offer } from '../behaviors/palette';
import { elementsWithin, isA, typeIdOf } from '../model';
import { isNote } from '../notation/notes';
import {
  SUBMACHINE_STATE,
  isConnectionPoint,
  isSubmachineState,
  pseudostateName,
  pseudostateType,
  type PseudostateKind,
} from './kinds';
import { machineFrame } from './shapes';

const TRANSITION = typeIdOf('Transition');

function pseudostates(...kinds: PseudostateKind[]): Offer[] {
  return kinds.map((kind) => bare(pseudostateType(kind), pseudostateName(kind)));
}

const STATE = typed(typeIdOf('State'), 'State');
const FINAL = bare(typeIdOf('FinalState'), 'Final State');
const REGION = bare(typeIdOf('Region'), 'Region');
const REFERENCE = bare(typeIdOf('ConnectionPointReference'), 'Connection Point Reference');
const INITIAL = pseudostates('initial');
const BRANCHES = pseudostates('choice', 'junction', 'fork', 'join');
const POINTS = pseudostates('entryPoint', 'exitPoint').map((one) => ({ ...one, editsLabel: true }));

export const statePalette: PaletteProvider = behaviorPalette(
  'state',
  [
    [STATE, ...INITIAL, FINAL, REGION, typed(SUBMACHINE_STATE, 'Submachine State')],
    [
      ...BRANCHES,
      ...pseudostates('shallowHistory', 'deepHistory', 'terminate'),
      ...POINTS,
      REFERENCE,
    ],
  ],
  [TRANSITION],
);

export const stateAssistant: AssistantProvider = {
  id: 'uml.states',
  when: { elementTypes: [typeIdOf('Vertex'), typeIdOf('StateMachine')] },
  popupTypes({ model, element, view }) {
    const isBox = isA(element, 'StateMachine') && view?.type !== machineFrame.id;
    if (isBox || isA(element, 'FinalState')) return [];
    if (isSubmachineState(model, element)) return offered([REFERENCE]);
    const holds = isA(element, 'State') || isA(element, 'StateMachine');
    return holds ? offered([STATE, ...INITIAL, FINAL, REGION]) : [];
  },
  relationships: ({ element, other }) =>
    isA(element, 'Vertex') && !isNote(other?.element) ? [TRANSITION] : [],
  farEnds: ({ relationship }) =>
    relationship === TRANSITION ? offered([STATE, ...INITIAL, FINAL, ...BRANCHES]) : [],
  existing({ model, element }) {
    const machine = behaviorAround(model, element);
    const parts = machine ? [...elementsWithin(model, machine)] : [];
    return parts.filter((one) => isA(one, 'Vertex') && one.name && !isConnectionPoint(one));
  },
  relatedBy: ({ element }) => (isA(element, 'Vertex') ? [TRANSITION] : []),
};
