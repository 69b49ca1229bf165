import { find, type ElementRecord, type ModelReader, type RecordId } from '@armature/model';
import { Facet } from '../extension/facet';

/** A document's elements, without its diagrams and views. */
export interface ElementReader {
  get(id: RecordId): ElementRecord | undefined;
  /** In order. With no parent, the document's top level. */
  ownedBy(parent?: RecordId): readonly ElementRecord[];
  elementsOfType(type: string): readonly ElementRecord[];
  referrersOf(id: RecordId): readonly ElementRecord[];
}

export function elementsOnly(model: ModelReader): ElementReader {
  return {
    get: (id) => find(model, 'element', id),
    ownedBy: (parent) => model.ownedBy(parent).filter((one) => one.kind === 'element'),
    elementsOfType: (type) => model.elementsOfType(type),
    referrersOf: (id) => model.referrersOf(id).filter((one) => one.kind === 'element'),
  };
}

export type Severity = 'error' | 'warning';

export interface Finding {
  /** A sentence. It is shown beside the element's name. */
  readonly message: string;
  /** An error, by default. */
  readonly severity?: Severity | undefined;
  /** What it is about. By default, the element that was checked. */
  readonly element?: RecordId | undefined;
}

export interface ValidationContext {
  /** An element is checked again when it changes, and when anything read from this does. */
  readonly model: ElementReader;
  /** What a function gives for the model. It is kept for all elements until what it read changes. */
  readonly shared: <Value>(compute: (model: ElementReader) => Value) => Value;
}

/** Finds faults that advice has let in, or that came with a file. */
export interface Validator {
  readonly id: string;
  /** Asked of every element outside the resources. Equal findings are listed once. */
  check(element: ElementRecord, context: ValidationContext): readonly Finding[] | undefined;
}

export const validators = new Facet<Validator>('validators');
