import type { Extension } from '../extension/facet';

export const content: Extension = [];
