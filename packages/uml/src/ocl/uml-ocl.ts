import { RESOURCE, type ElementReader, type ElementRecord, type RecordId } from '@armature/api';
import {
  ANY,
  Ocl,
  typeOf,
  type ClassType,
  type Completions,
  type Expression,
  type ModelType,
  type Type,
  type Value,
} from '@armature/ocl';
import { METACLASSES, typeIdOf } from '../model';
import { MetaclassTypes } from './metaclasses';
import { World, type UmlObject } from './objects';
import { OPERATIONS } from './operations';
import { ProfileTypes } from './profile-types';

let usualMetaclasses: MetaclassTypes | undefined;

/** Those that the document itself defines, each once, in the order of its tree. */
function ownInOrder(model: ElementReader, elements: readonly ElementRecord[]): ElementRecord[] {
  const places = new Map<RecordId, string | undefined>();
  const placeOf = ({ type, parent, order }: ElementRecord): string | undefined => {
    if (parent === undefined) return type === RESOURCE ? undefined : order;
    if (!places.has(parent)) {
      const owner = model.get(parent);
      places.set(parent, owner && placeOf(owner));
    }
    const place = places.get(parent);
    return place === undefined ? undefined : `${place} ${order}`;
  };
  return [...new Set(elements)]
    .flatMap((element) => {
      const place = placeOf(element);
      return place === undefined ? [] : { element, place };
    })
    .sort((a, b) => Number(a.place > b.place) - Number(a.place < b.place))
    .map(({ element }) => element);
}

/** OCL over one document. It follows changes to the model, but not to the profiles. */
export class UmlOcl {
  readonly profiles: ProfileTypes;
  private readonly world: World;
  private readonly ocl: Ocl;

  constructor(
    readonly model: ElementReader,
    readonly metaclasses = (usualMetaclasses ??= new MetaclassTypes(OPERATIONS)),
  ) {
    const { classes, enumerations } = metaclasses;
    this.world = new World(model, classes);
    this.profiles = new ProfileTypes(model, metaclasses);
    this.ocl = new Ocl({
      types: [...classes.values(), ...enumerations.values(), ...this.profiles.all],
      findType: (path) => this.findType(path),
      instances: (type) => this.instances(type),
    });
  }

  objectOf(element: ElementRecord | undefined): UmlObject | null {
    return this.world.objectOf(element);
  }

  /** For any `self` of a type. */
  compile(text: string, self: Type): Expression {
    return this.ocl.compile(text, { self });
  }

  /** Throws an `OclError` if the text is wrong, or runs away. */
  evaluate(text: string, context: ElementRecord | undefined): Value {
    const self = this.objectOf(context);
    return this.compile(text, self ? typeOf(self) : ANY).evaluate({ self });
  }

  complete(text: string, cursor: number, context: ElementRecord | undefined): Completions {
    return this.ocl.complete(text, cursor, { self: this.objectOf(context)?.type ?? ANY });
  }

  /** A metaclass hides a stereotype of its name, which can still be named with its profile. */
  private findType(path: readonly string[]): ModelType | undefined {
    const { classes, enumerations } = this.metaclasses;
    const name = path.at(-1) ?? '';
    const mayBeUml = path.length === 1 || path[0]?.toLowerCase() === 'uml';
    const ofUml = mayBeUml ? (classes.get(name) ?? enumerations.get(name)) : undefined;
    return ofUml ?? this.profiles.find(path);
  }

  private instances(type: ClassType): UmlObject[] {
    const { model } = this;
    const elements = type.isRoleOf
      ? this.profiles.bearersOf(type)
      : [...METACLASSES.values()]
          .filter((metaclass) => metaclass.conformsTo(type.name))
          .flatMap(({ name }) => model.elementsOfType(typeIdOf(name)));
    return ownInOrder(model, elements).flatMap((element) => this.objectOf(element) ?? []);
  }
}
