import type { Extension } from '../extension/facet';

export const keyboardEditing: Extension = [];
