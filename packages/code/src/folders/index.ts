export * from './choice';
export * from './encoding';
export * from './folder';
export * from './memory';
export * from './writes';
export * from './remote';
export * from './wire';
export * from './zip';
