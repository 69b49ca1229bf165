import { diagramTypes, elementTypes } from '@armature/api';
import { behaviorDiagram } from '../behaviors/diagrams';
import type { Family } from '../notation/family';
import { PSEUDOSTATE_TYPES } from './kinds';
import { VERTEX_SHAPES, machineFrame, region, transition } from './shapes';

export const states: Family = {
  nodes: [...VERTEX_SHAPES, region, machineFrame],
  lines: [transition],
  extension: [
    diagramTypes.of(behaviorDiagram('state', 'State machine diagram', 'StateMachine')),
    elementTypes.of(...PSEUDOSTATE_TYPES),
  ],
};
