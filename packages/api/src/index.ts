// All that a diagram language may import.

export * from './assistants';
export * from './derived';
export * from './elements';
export * from './extensions';
export * from './model';
export * from './notation';
export * from './palette';
export * from './properties';
export * from './validation';
