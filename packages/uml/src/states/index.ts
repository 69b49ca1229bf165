import { diagramTypes } from '@armature/api';
import { diagramType } from '../notation/diagrams';
import type { Family } from '../notation/family';

export const states: Family = {
  nodes: [],
  lines: [],
  extension: diagramTypes.of(diagramType('state', 'State machine diagram', 'StateMachine')),
};
