import type { Extension } from '../extension/facet';

export const snapping: Extension = [];
