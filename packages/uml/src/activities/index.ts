import { diagramTypes } from '@armature/api';
import { diagramType } from '../notation/diagrams';
import type { Family } from '../notation/family';

export const activities: Family = {
  nodes: [],
  lines: [],
  extension: diagramTypes.of(diagramType('activity', 'Activity diagram', 'Activity')),
};
