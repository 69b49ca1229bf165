import type { Extension } from '../extension/facet';

export * from './links';

export const arranging: Extension = [];
