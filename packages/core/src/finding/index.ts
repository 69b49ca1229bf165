export { Finder } from './finder';
export { foldText, type Span } from './folding';
export { fuzzyMatch } from './fuzzy';
export { concealmentOf, diagramHolding, searchedText, type TextMatch } from './matches';
export type { Replacement } from './replacing';
export * from './words';
