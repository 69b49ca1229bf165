import {
  assistantProviders,
  diagramTypes,
  elementAdvice,
  elementTypes,
  enclosures,
  labelledAtOnce,
  paletteProviders,
  validators,
  viewAdvice,
} from '@armature/api';
import { behaviorDiagram } from '../behaviors/diagrams';
import { framing } from '../behaviors/framing';
import { deletingWithLastView, idsOf } from '../behaviors/views';
import type { Family } from '../notation/family';
import { comment } from '../notation/notes';
import { STATE_ADVICE, submachineState } from './advice';
import { PSEUDOSTATE_TYPES } from './kinds';
import { internalTransitions, nesting, turningRegions } from './nesting';
import { stateAssistant, statePalette } from './offers';
import { stateProperties } from './properties';
import { stateRules } from './rules';
import { VERTEX_SHAPES, machineFrame, region, state, transition } from './shapes';
import { expectsLabel } from './transition-text';

export const states: Family = {
  nodes: [...VERTEX_SHAPES, region, machineFrame],
  lines: [transition],
  extension: [
    diagramTypes.of(behaviorDiagram('state', 'State machine diagram', 'StateMachine')),
    elementTypes.of(...PSEUDOSTATE_TYPES, submachineState),
    elementAdvice.of(...STATE_ADVICE),
    viewAdvice.of(
      framing(machineFrame, idsOf([...VERTEX_SHAPES, region, comment])),
      nesting,
      internalTransitions,
      deletingWithLastView('uml.deletingStates', idsOf([...VERTEX_SHAPES, region, transition])),
    ),
    enclosures(state.id, region.id, machineFrame.id),
    turningRegions,
    labelledAtOnce(transition.id, expectsLabel),
    paletteProviders.of(statePalette),
    assistantProviders.of(stateAssistant),
    stateProperties,
    validators.of(...stateRules),
  ],
};
