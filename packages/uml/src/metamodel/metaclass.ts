import { PROPERTIES, type MetaProperty } from './property';
import { TABLE } from './table';

/** What a metaclass has, with all that it inherits. */
interface Members {
  readonly lineage: ReadonlySet<string>;
  readonly all: readonly MetaProperty[];
  readonly byName: ReadonlyMap<string, MetaProperty>;
}

export class Metaclass {
  private cachedMembers: Members | undefined;
  private readonly subsetLists = new Map<MetaProperty, readonly MetaProperty[]>();

  constructor(
    readonly name: string,
    readonly isAbstract: boolean,
    /** The direct ones. */
    readonly supertypes: readonly string[],
  ) {}

  /** Its own name, and those of all that it inherits from. */
  get lineage(): ReadonlySet<string> {
    return this.members.lineage;
  }

  /** By name, inherited ones first. One that redefines another of its name takes that one's place. */
  get properties(): ReadonlyMap<string, MetaProperty> {
    return this.members.byName;
  }

  /** The ends, held by associations, that can be reached from it. Their names may repeat. */
  get farEnds(): MetaProperty[] {
    return this.members.all.filter(({ isNavigable }) => !isNavigable);
  }

  conformsTo(name: string): boolean {
    return this.lineage.has(name);
  }

  /** Those of its properties and far ends whose values count as the given one's, that one included. */
  within(property: MetaProperty): readonly MetaProperty[] {
    let list = this.subsetLists.get(property);
    if (!list) {
      // A redefinition of the same name inherits the subsets of what it redefines.
      const { all } = this.members;
      const alike = all.filter(
        (one) => one.name === property.name && property.redefines.includes(one),
      );
      const inherited = alike.flatMap((one) => this.within(one));
      list = all.filter((one) => one.isWithin(property) || inherited.includes(one));
      this.subsetLists.set(property, list);
    }
    return list;
  }

  private get members(): Members {
    return (this.cachedMembers ??= this.gather());
  }

  private gather(): Members {
    const inherited = this.supertypes.flatMap((name) => [...(metaclassNamed(name)?.lineage ?? [])]);
    const lineage = new Set([...inherited, this.name]);
    const all = [...lineage].flatMap((name) => OWN_PROPERTIES.get(name) ?? []);
    const byName = new Map<string, MetaProperty>();
    for (const property of all.filter(({ isNavigable }) => isNavigable)) {
      if (!byName.get(property.name)?.isWithin(property)) byName.set(property.name, property);
    }
    return { lineage, all, byName };
  }
}

const OWN_PROPERTIES = new Map<string, MetaProperty[]>();
for (const property of PROPERTIES.values()) {
  OWN_PROPERTIES.set(property.holder, [...(OWN_PROPERTIES.get(property.holder) ?? []), property]);
}

/** By name. */
export const METACLASSES: ReadonlyMap<string, Metaclass> = new Map(
  Object.entries(TABLE.metaclasses).map(([name, facts]) => [
    name,
    new Metaclass(name, facts.abstract ?? false, facts.supertypes),
  ]),
);

/** The literals of each enumeration, by its name. */
export const ENUMERATIONS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(TABLE.enumerations),
);

export function metaclassNamed(name: string): Metaclass | undefined {
  return METACLASSES.get(name);
}
