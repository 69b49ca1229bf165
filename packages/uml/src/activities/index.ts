import { diagramTypes, elementTypes } from '@armature/api';
import { behaviorDiagram } from '../behaviors/diagrams';
import { typeIdOf } from '../model';
import type { Family } from '../notation/family';
import { GROUP_SHAPES, activityFrame, columns, rows } from './containers';
import { TIME_EVENT_ACTION, waitsForTime } from './kinds';
import { NODE_SHAPES, controlFlow, objectFlow } from './shapes';

export const activities: Family = {
  nodes: [...NODE_SHAPES, ...GROUP_SHAPES, columns, rows, activityFrame],
  lines: [controlFlow, objectFlow],
  extension: [
    diagramTypes.of(behaviorDiagram('activity', 'Activity diagram', 'Activity')),
    elementTypes.of({
      id: TIME_EVENT_ACTION,
      name: 'Time Event',
      specializes: [typeIdOf('AcceptEventAction')],
      matches: (action, model) => waitsForTime(model, action),
    }),
  ],
};
