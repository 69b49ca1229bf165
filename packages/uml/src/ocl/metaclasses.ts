// UML's metamodel, in OCL's terms. It is the same for every document.

import {
  ANY,
  BUILT_IN_TYPES,
  COLLECTION_KINDS,
  collectionKind,
  collectionOf,
  commonTypeOf,
  type Body,
  type ClassType,
  type EnumerationType,
  type Operation,
  type Property,
  type Type,
} from '@armature/ocl';
import { ENUMERATIONS, METACLASSES, valuesOf, type MetaProperty, type Metaclass } from '../model';
import { bodyOf } from './objects';

/** By metaclass, and then by signature: `conformsTo(other : Type) : Boolean`. */
export type OperationTable = Readonly<Record<string, Readonly<Record<string, Body>> | undefined>>;

export class MetaclassTypes {
  readonly classes = new Map<string, ClassType>();
  readonly enumerations = new Map<string, EnumerationType>();

  constructor(table: OperationTable) {
    for (const [name, literals] of ENUMERATIONS) {
      this.enumerations.set(name, { kind: 'enumeration', name, literals });
    }
    for (const metaclass of METACLASSES.values()) {
      this.classes.set(metaclass.name, new MetaclassType(metaclass, this, table));
    }
  }

  /** Such as `Class`, `Boolean` or `Set(Class)`. */
  named(text: string): Type {
    const [, name = text, element = ''] = /^(\w+)\((.*)\)$/.exec(text) ?? [];
    const kind = COLLECTION_KINDS.find((one) => one === name);
    if (kind) return collectionOf(kind, this.named(element));
    const builtIn = BUILT_IN_TYPES.find((type) => type.name === name);
    return builtIn ?? this.classes.get(name) ?? this.enumerations.get(name) ?? ANY;
  }
}

/** Its members are made when they are asked for, since they refer to other metaclasses. */
class MetaclassType implements ClassType {
  readonly kind = 'class';
  readonly name: string;

  constructor(
    private readonly metaclass: Metaclass,
    private readonly types: MetaclassTypes,
    private readonly table: OperationTable,
  ) {
    this.name = metaclass.name;
  }

  get supertypes(): ClassType[] {
    return this.metaclass.supertypes.flatMap((name) => this.types.classes.get(name) ?? []);
  }

  /**
   * An end that an association holds can be navigated too, unless a property has its name. Several
   * such ends with one name are navigated together.
   */
  get properties(): Property[] {
    const { properties, farEnds } = this.metaclass;
    const own = [...properties.values(), ...farEnds].filter(
      ({ name, holder, isNavigable }) =>
        holder === this.name || (!isNavigable && properties.has(name)),
    );
    return [...new Set(own.map(({ name }) => name))].map((name) => {
      const navigable = properties.get(name);
      const ends = navigable ? [navigable] : farEnds.filter((end) => end.name === name);
      return this.property(name, ends);
    });
  }

  get operations(): Operation[] {
    return Object.entries(this.table[this.name] ?? {}).map(([signature, body]) => {
      const [, name = '', list = '', result = ''] =
        /^(\w+)\((.*?)\) : (\S+)$/.exec(signature) ?? [];
      const parameters = (list ? list.split(', ') : []).map((parameter) => {
        const [parameterName = '', type = ''] = parameter.split(' : ');
        return { name: parameterName, type: this.types.named(type) };
      });
      return { name, parameters, type: this.types.named(result), body };
    });
  }

  private property(name: string, ends: readonly MetaProperty[]): Property {
    const item = commonTypeOf(ends.map((end) => this.types.named(end.type)));
    const many = ends.find(({ isMany }) => isMany);
    const type = many ? collectionOf(collectionKind(many), item) : item;
    const body = bodyOf(({ world, record }) => {
      const values = ends.flatMap((end) => valuesOf(world.model, record, end));
      return world.valueOf(values, type);
    });
    return { name, type, body };
  }
}
