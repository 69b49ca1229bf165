import { diagramTypes } from '@armature/api';
import { diagramType } from '../notation/diagrams';
import type { Family } from '../notation/family';

export const sequences: Family = {
  nodes: [],
  lines: [],
  extension: diagramTypes.of(diagramType('sequence', 'Sequence diagram', 'Interaction')),
};
