import { find, type ElementRecord, type RecordId } from '@armature/api';
import { metaclassNamed, metaclassOf, type Metaclass, type Reader } from '../model';

/** An element, or its id. A record is a snapshot, and the element is looked up afresh each time. */
export type ElementRef = RecordId | { readonly id: RecordId };

export function idOf(ref: ElementRef): RecordId {
  return typeof ref === 'string' ? ref : ref?.id;
}

export function resolve(model: Pick<Reader, 'get'>, ref: ElementRef): ElementRecord {
  const element = find(model, 'element', idOf(ref));
  if (!element || !metaclassOf(element))
    throw new Error(`The open document has no UML element with the id "${idOf(ref)}".`);
  return element;
}

export function requireMetaclass(name: string): Metaclass {
  const metaclass = metaclassNamed(name);
  if (!metaclass) throw new Error(`UML has no metaclass "${name}".`);
  return metaclass;
}
