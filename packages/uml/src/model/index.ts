// UML's metamodel, and reading the elements of a document. Nothing here changes one.

export * from '../metamodel';
export * from './ends';
export * from './reading';
export * from './stereotypes';
export * from './stock-resources';
export * from './stored-form';
export * from './structure';
