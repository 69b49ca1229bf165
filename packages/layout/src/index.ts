export { ALGORITHMS, type Algorithm } from './algorithms';
export type { LayoutEngine } from './engine';
export { importLayoutOn, layoutOfImports } from './imports';
export { layOut, type LayoutOptions } from './lay-out';
