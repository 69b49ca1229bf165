export { Finder } from './finder';
export { foldText, type Span } from './folding';
export { fuzzyMatch } from './fuzzy';
export { searchedText, type TextMatch } from './matches';
export type { Replacement } from './replacing';
export * from './words';
