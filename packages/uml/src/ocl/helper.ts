// OCL for scripts, which get plain values.

import { elementsOnly, type ElementRecord, type ModelReader } from '@armature/api';
import {
  Collection,
  explain,
  Invalid,
  toJson,
  Tuple,
  UNLIMITED,
  type Defined,
  type Json,
} from '@armature/ocl';
import { ownerOf } from '../model';
import { ProfileConstraints } from './constraints';
import { UmlObject } from './objects';
import { UmlOcl } from './uml-ocl';

/**
 * Null is `undefined`, `*` is `Infinity`, a collection is an array and a tuple an object. A literal
 * of an enumeration, or a type, is its name.
 */
export type OclResult =
  | undefined
  | boolean
  | number
  | string
  | ElementRecord
  | readonly OclResult[]
  | { readonly [part: string]: OclResult };

export interface ConstraintResult {
  readonly constraint: ElementRecord;
  /** It is `undefined` if null or invalid here, and `faulty` if it is wrong or has run away. */
  readonly status: 'holds' | 'broken' | 'undefined' | 'faulty';
  /** For those two, with the position if there is one. */
  readonly reason?: string;
}

function plain(value: Defined): OclResult {
  if (value === null) return undefined;
  if (value === UNLIMITED) return Infinity;
  if (typeof value === 'bigint') return Number(value);
  if (typeof value !== 'object') return value;
  if (value instanceof UmlObject) return value.record;
  if (value instanceof Collection) return value.items.map(plain);
  if (value instanceof Tuple) {
    return Object.fromEntries([...value.parts].map(([name, part]) => [name, plain(part)]));
  }
  const name = toJson(value, String);
  return typeof name === 'string' ? name : undefined;
}

/** Throws an `OclError`, which has a position, if the text is wrong, runs away or is `invalid`. */
export function evaluateOcl(model: ModelReader, context: ElementRecord, text: string): OclResult {
  const value = new UmlOcl(elementsOnly(model)).evaluate(text, context);
  if (value instanceof Invalid) throw explain(value, text);
  return plain(value);
}

/** As `evaluateOcl`, but `invalid` is an answer too. An element is given as a description lists it. */
export function queryAsJson(
  model: ModelReader,
  context: ElementRecord,
  text: string,
): { readonly json: Json; readonly whyInvalid?: string } {
  const value = new UmlOcl(elementsOnly(model)).evaluate(text, context);
  const json = toJson(value, (object) => {
    if (!(object instanceof UmlObject)) return null;
    const { id, name } = object.record;
    const owner = ownerOf(model, object.record)?.id;
    return { id, type: object.type.name, ...(name && { name }), ...(owner && { owner }) };
  });
  return value instanceof Invalid ? { json, whyInvalid: explain(value, text).message } : { json };
}

/** Evaluates every constraint that profiles put on an element. */
export function checkConstraints(model: ModelReader, element: ElementRecord): ConstraintResult[] {
  return new ProfileConstraints(elementsOnly(model))
    .on(element)
    .map((constraint) => ({ constraint: constraint.record, ...constraint.check(element) }));
}
