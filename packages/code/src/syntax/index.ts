export type * from './outline';
export { languageOf, loadParser, type SourceParser } from './parser';
