import { diagramTypes } from '@armature/api';
import { diagramType } from '../notation/diagrams';
import type { Family } from '../notation/family';

export const structures: Family = {
  nodes: [],
  lines: [],
  extension: diagramTypes.of(
    diagramType('component', 'Component diagram', 'Component'),
    diagramType('compositeStructure', 'Composite structure diagram', 'Port'),
    diagramType('deployment', 'Deployment diagram', 'Node'),
  ),
};
