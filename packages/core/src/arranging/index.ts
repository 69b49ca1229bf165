import type { Extension } from '../extension/facet';

export const arranging: Extension = [];
