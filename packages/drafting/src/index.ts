// Makes UML diagrams where nobody draws them: for a file that is read, and for source code.

export * from './arranging';
export * from './behaviors';
export * from './building';
export * from './packing';
export * from './sequences';
export * from './sketch';
export * from './studio';
export * from './subjects';
