// Elements as objects, whose properties are UML's own.

import type { RecordId } from '@armature/api';
import { metaclassOf, type Metaclass, type Reader } from '../model';
import type { ElementHelper, PropertyValues } from './elements';
import type { UmlElement, UmlTypes } from './metaclasses';
import { resolve, type ElementRef } from './references';

/** What every element has as an object. It reads the document afresh, and each assignment is an undo step. */
export interface Typed {
  readonly id: RecordId;
  readonly metaclassName: string;
  is<Name extends keyof UmlTypes>(metaclass: Name): this is UmlTypes[Name];
  /** Makes an element that this one owns. */
  create<Name extends keyof UmlTypes>(
    metaclass: Name,
    values?: Partial<UmlTypes[Name]>,
    property?: string,
  ): UmlTypes[Name];
}

/** Throws unless the element is of that metaclass, or of a subtype. */
export type AsTyped = <Name extends keyof UmlTypes>(
  element: ElementRef,
  metaclass: Name,
) => UmlTypes[Name];

/** One element is always the same object, so that two can be compared. */
export function typedAccess(model: Reader, elements: ElementHelper): AsTyped {
  const prototypes = new Map<Metaclass, object>();
  const objects = new Map<RecordId, UmlElement>();

  function prototypeOf(metaclass: Metaclass): object {
    const methods: ThisType<Typed> = {
      metaclassName: metaclass.name,
      is: (name: string) => metaclass.conformsTo(name),
      create(name: string, values?: PropertyValues, property?: string) {
        return objectFor(elements.create(name, this, values, property));
      },
    };
    for (const { name, isMany } of metaclass.properties.values()) {
      Object.defineProperty(methods, name, {
        get(this: Typed) {
          const values = elements
            .values(this, name)
            .map((one) => (typeof one === 'object' ? objectFor(one) : one));
          return isMany ? values : values[0];
        },
        set(this: Typed, value: PropertyValues[string]) {
          elements.set(this, { [name]: value });
        },
      });
    }
    return methods;
  }

  function objectFor(ref: ElementRef): UmlElement {
    const record = resolve(model, ref);
    const metaclass = metaclassOf(record);
    if (metaclass && !prototypes.has(metaclass)) prototypes.set(metaclass, prototypeOf(metaclass));
    const prototype = (metaclass && prototypes.get(metaclass)) ?? null;
    const known = objects.get(record.id);
    if (known && Object.getPrototypeOf(known) === prototype) return known;
    const made: UmlElement = Object.create(prototype, {
      id: { value: record.id, enumerable: true },
    });
    objects.set(record.id, made);
    return made;
  }

  return (ref, name) => {
    const element = objectFor(ref);
    const { metaclassName } = element;
    if (element.is(name)) return element;
    throw new Error(`Expected an element of the metaclass ${name}, not ${metaclassName}.`);
  };
}
