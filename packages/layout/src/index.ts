export { ALGORITHMS, type Algorithm } from './algorithms';
export type { LayoutEngine } from './engine';
export { layOut, type LayoutOptions } from './lay-out';
