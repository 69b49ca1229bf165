import { mayConformTo } from '../types/conformance';
import { ANY, isOrdered, type Type } from '../types/types';
import { anyOperations } from './any';
import { collectionOperations } from './collections';
import { numberOperations } from './numbers';
import { ordered, type LibraryOperation, type Operand } from './operation';
import { orderedOperations } from './ordered';
import { patternOperations } from './patterns';
import { stringOperations } from './strings';

/** Overloads are tried in this order. */
const OPERATIONS: readonly LibraryOperation[] = [
  ...anyOperations,
  ...numberOperations,
  ...stringOperations,
  ...patternOperations,
  ...collectionOperations,
  ...orderedOperations,
];

export function mayAccept(operand: Operand | undefined, type: Type = ANY): boolean {
  if (operand === ordered && type.kind === 'collection') {
    return isOrdered(type.of) || type.of === 'Collection';
  }
  return operand !== undefined && mayConformTo(type, operand.type);
}

/** The operations that a source of this type may have. */
export function operationsOn(source: Type): LibraryOperation[] {
  return OPERATIONS.filter(({ operands }) => mayAccept(operands[0], source));
}

export function overloadsOf(name: string): LibraryOperation[] {
  return OPERATIONS.filter((operation) => operation.name === name);
}
