import {
  assistantProviders,
  diagramTypes,
  elementAdvice,
  elementTypes,
  enclosures,
  paletteProviders,
  validators,
  viewAdvice,
} from '@armature/api';
import { behaviorDiagram } from '../behaviors/diagrams';
import { deletingWithLastView, idsOf } from '../behaviors/views';
import type { Family } from '../notation/family';
import { STATE_ADVICE, submachineState } from './advice';
import { PSEUDOSTATE_TYPES } from './kinds';
import { internalTransitions, nesting, turningRegions } from './nesting';
import { stateAssistant, statePalette } from './offers';
import { stateProperties } from './properties';
import { stateRules } from './rules';
import { VERTEX_SHAPES, machineFrame, region, state, transition } from './shapes';

export const states: Family = {
  nodes: [...VERTEX_SHAPES, region, machineFrame],
  lines: [transition],
  extension: [
    diagramTypes.of(behaviorDiagram('state', 'State machine diagram', 'StateMachine')),
    elementTypes.of(...PSEUDOSTATE_TYPES, submachineState),
    elementAdvice.of(...STATE_ADVICE),
    viewAdvice.of(
      nesting,
      internalTransitions,
      deletingWithLastView('uml.deletingStates', idsOf([...VERTEX_SHAPES, region, transition])),
    ),
    enclosures(state.id, region.id, machineFrame.id),
    turningRegions,
    paletteProviders.of(statePalette),
    assistantProviders.of(stateAssistant),
    stateProperties,
    validators.of(...stateRules),
  ],
};
