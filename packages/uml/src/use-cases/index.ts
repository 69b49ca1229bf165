import { diagramTypes } from '@armature/api';
import { diagramType } from '../notation/diagrams';
import type { Family } from '../notation/family';

export const useCases: Family = {
  nodes: [],
  lines: [],
  extension: diagramTypes.of(diagramType('useCase', 'Use case diagram', 'UseCase')),
};
