export type * from './edits';
export type * from './facts';
export type * from './service';
