import type { ElementReader, ElementRecord } from '@armature/api';
import {
  collect,
  EnumerationLiteral,
  ModelObject,
  REAL,
  UNLIMITED,
  type ClassType,
  type Defined,
  type Type,
} from '@armature/ocl';
import { metaclassOf, type Value } from '../model';

/** An element, as OCL sees it. */
export class UmlObject extends ModelObject {
  constructor(
    readonly type: ClassType,
    readonly record: ElementRecord,
    readonly world: World,
  ) {
    super();
  }

  override toString(): string {
    return this.record.name ? `${this.type.name} ${this.record.name}` : this.type.name;
  }
}

/** A function of UML's objects, as the body of a property or an operation. */
export function bodyOf(
  body: (self: UmlObject, ...args: Defined[]) => Defined,
): (self: ModelObject, ...args: Defined[]) => Defined {
  return (self, ...args) => (self instanceof UmlObject ? body(self, ...args) : null);
}

/** The objects of one document. A record always has the same one. */
export class World {
  private readonly objects = new WeakMap<ElementRecord, UmlObject>();

  constructor(
    readonly model: ElementReader,
    private readonly classes: ReadonlyMap<string, ClassType>,
  ) {}

  /** Null for a record that is no element of UML. */
  objectOf(record: ElementRecord | undefined): UmlObject | null {
    if (!record) return null;
    const known = this.objects.get(record);
    if (known) return known;
    const type = this.classes.get(metaclassOf(record)?.name ?? '');
    if (!type) return null;
    const object = new UmlObject(type, record, this);
    this.objects.set(record, object);
    return object;
  }

  /** The values that have been read for a property, as one value of its type. */
  valueOf(values: readonly Value[], type: Type): Defined {
    if (type.kind !== 'collection') return this.itemOf(values[0], type);
    const items = values.map((value) => this.itemOf(value, type.element));
    const present = items.filter((item) => item !== null);
    return collect(type.of, present);
  }

  private itemOf(value: Value | undefined, type: Type): Defined {
    if (value === undefined || typeof value === 'object') return this.objectOf(value);
    if (type.kind === 'enumeration') return new EnumerationLiteral(type, String(value));
    if (typeof value !== 'number') return value;
    if (value === Infinity) return UNLIMITED;
    return type !== REAL && Number.isInteger(value) ? BigInt(value) : value;
  }
}
