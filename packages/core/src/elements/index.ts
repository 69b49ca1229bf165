export type { TypeRegistry } from './registry';
export * from './types';
