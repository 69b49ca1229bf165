// The stereotypes and enumerations of a document's profiles, as OCL's types.

import type { ElementReader, ElementRecord, RecordId } from '@armature/api';
import type { ClassType, ModelObject, ModelType, Property, Type } from '@armature/ocl';
import {
  applicationsOn,
  baseEndsOf,
  elementOf,
  elementsOf,
  extendedMetaclassesOf,
  isA,
  lineageOf,
  ownersOf,
  STEREOTYPE,
  tagsOf,
  typeIdOf,
} from '../model';
import type { MetaclassTypes } from './metaclasses';
import { bodyOf, UmlObject } from './objects';
import { describeTag, readTag, typeOfTag } from './stereotype-values';

interface Role extends ClassType {
  readonly supertypes: ClassType[];
  readonly properties: Property[];
}

/**
 * A stereotype is a role of the elements that carry it, and a subtype of the metaclasses that it
 * extends. All is read from the profiles at once, so it is out of date when they change.
 */
export class ProfileTypes {
  /** With the types that only hold an `extension_` property, which have no name to be found by. */
  readonly all: ModelType[] = [];

  private readonly byId = new Map<RecordId, ModelType>();
  private readonly byPath = new Map<string, ModelType>();
  /** For each stereotype, itself and those that specialize it. */
  private readonly families = new Map<ClassType, Set<RecordId>>();

  constructor(
    private readonly model: ElementReader,
    private readonly metaclasses: MetaclassTypes,
  ) {
    const roles = model.elementsOfType(typeIdOf('Stereotype')).map((stereotype) => {
      return { stereotype, role: this.addRole(stereotype) };
    });
    for (const { stereotype, role } of roles) this.relate(stereotype, role);
    for (const { stereotype, role } of roles) {
      role.properties.push(...this.tags(stereotype, role), ...this.bases(stereotype));
      this.all.push(this.extensionEnd(role));
    }
  }

  /** By its name, with any number of the packages round it. */
  find(path: readonly string[]): ModelType | undefined {
    return this.byPath.get(path.join('::'));
  }

  roleOf(stereotype: RecordId): ClassType | undefined {
    const type = this.byId.get(stereotype);
    return type?.kind === 'class' ? type : undefined;
  }

  /** The elements that have a role. One may come more than once. */
  bearersOf(role: ClassType): ElementRecord[] {
    return [...(this.families.get(role) ?? [])]
      .flatMap((id) =>
        this.model.referrersOf(id).filter(({ references }) => references?.[STEREOTYPE]?.[0] === id),
      )
      .flatMap(({ parent = '' }) => this.model.get(parent) ?? []);
  }

  private add<T extends ModelType>(record: ElementRecord, type: T): T {
    this.all.push(type);
    this.byId.set(record.id, type);
    const owners = ownersOf(this.model, record);
    const names = [record, ...owners].map(({ name = '' }) => name).reverse();
    const profile = owners.find((owner) => isA(owner, 'Profile'))?.name;
    const paths = names.map((_, start) => names.slice(start).join('::'));
    for (const path of [...paths, `${profile}::${type.name}`]) {
      if (!this.byPath.has(path)) this.byPath.set(path, type);
    }
    return type;
  }

  private addRole(stereotype: ElementRecord): Role {
    const role: Role = {
      kind: 'class',
      name: stereotype.name ?? '',
      supertypes: [],
      properties: [],
      operations: [],
      isRoleOf: (object, exactly) =>
        this.applicationOf(object, exactly ? new Set([stereotype.id]) : family) !== undefined,
    };
    const family = new Set<RecordId>();
    this.families.set(role, family);
    return this.add(stereotype, role);
  }

  private applicationOf(
    object: ModelObject,
    stereotypes: ReadonlySet<RecordId> | undefined,
  ): ElementRecord | undefined {
    if (!(object instanceof UmlObject)) return undefined;
    return applicationsOn(this.model, object.record).find(({ references }) =>
      stereotypes?.has(references?.[STEREOTYPE]?.[0] ?? ''),
    );
  }

  private relate(stereotype: ElementRecord, role: Role): void {
    const { model } = this;
    for (const ancestor of lineageOf(model, stereotype)) {
      const general = this.roleOf(ancestor.id);
      if (general) this.families.get(general)?.add(stereotype.id);
      const isCycle = lineageOf(model, ancestor).some(({ id }) => id === stereotype.id);
      if (general && !isCycle) role.supertypes.push(general);
    }
    const extended = [...extendedMetaclassesOf(model, stereotype), 'Element'];
    const known = extended.flatMap((name) => this.metaclasses.classes.get(name) ?? []);
    role.supertypes.push(...(known.length > 1 ? known.slice(0, -1) : known));
  }

  private classifierType(classifier: ElementRecord): Type | undefined {
    const { name = '' } = classifier;
    const known = this.byId.get(classifier.id);
    if (known) return known;
    if (!isA(classifier, 'Enumeration')) return this.metaclasses.classes.get(name);
    const literals = elementsOf(this.model, classifier, 'ownedLiteral').map(
      (one) => one.name ?? '',
    );
    const ofUml = this.metaclasses.enumerations.get(name);
    if (ofUml && literals.every((literal) => ofUml.literals.includes(literal))) return ofUml;
    return this.add(classifier, { kind: 'enumeration', name, literals });
  }

  private tags(stereotype: ElementRecord, role: Role): Property[] {
    const own = tagsOf(this.model, stereotype).filter(({ parent = '' }) => {
      return parent === stereotype.id || !this.roleOf(parent);
    });
    return own.map((attribute) => {
      const type = typeOfTag(this.model, attribute, (one) => this.classifierType(one));
      const tag = describeTag(this.model, attribute, type);
      const body = bodyOf((self) => {
        const application = this.applicationOf(self, this.families.get(role));
        return application ? readTag(self, application, tag) : null;
      });
      return { name: tag.name, type, body };
    });
  }

  /** `base_Class` is the element itself, seen as a class. */
  private bases(stereotype: ElementRecord): Property[] {
    return baseEndsOf(this.model, stereotype).flatMap((end) => {
      const metaclass = elementOf(this.model, end, 'type')?.name ?? end.name?.slice('base_'.length);
      const type = this.metaclasses.classes.get(metaclass ?? '');
      if (!type) return [];
      const body = bodyOf((self) => (isA(self.record, type.name) ? self : null));
      return { name: end.name || `base_${type.name}`, type, body };
    });
  }

  /** `extension_Table` is the element itself, seen as a «Table», or null if it is none. */
  private extensionEnd(role: Role): ClassType {
    const name = `extension_${role.name}`;
    const body = bodyOf((self) => (role.isRoleOf?.(self, false) ? self : null));
    return {
      kind: 'class',
      name,
      supertypes: role.supertypes.filter(({ isRoleOf }) => !isRoleOf),
      properties: [{ name, type: role, body }],
      operations: [],
      isRoleOf: () => true,
    };
  }
}
