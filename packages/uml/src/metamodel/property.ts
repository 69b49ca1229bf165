import type { PropertyFacts } from './facts';
import { TABLE } from './table';

/** Where the values of a property are found. docs/uml.md has the details. */
export type Storage =
  'name' | 'attribute' | 'reference' | 'children' | 'owner' | 'inverse' | 'derived';

/** A property of a metaclass, or the far end of one. */
export class MetaProperty {
  readonly name: string;
  readonly type: string;
  readonly lower: number;
  readonly upper: number;
  private wider: readonly MetaProperty[] | undefined;
  private cachedStorage: Storage | undefined;

  constructor(
    /** As in the standard: `Class-ownedAttribute`. */
    readonly id: string,
    private readonly facts: PropertyFacts,
    /** False for an end that an association holds. */
    readonly isNavigable: boolean,
  ) {
    const [lower, upper] = facts.bounds.split('..');
    this.name = id.slice(id.indexOf('-') + 1);
    this.type = facts.type;
    this.lower = Number(lower);
    this.upper = upper === '*' ? Infinity : Number(upper);
  }

  /** The metaclass whose elements have it. */
  get holder(): string {
    return this.isNavigable ? this.id.slice(0, this.id.indexOf('-')) : (this.opposite?.type ?? '');
  }

  get isMany(): boolean {
    return this.upper > 1;
  }

  get isOrdered(): boolean {
    return this.facts.ordered ?? false;
  }

  get isUnique(): boolean {
    return !this.facts.repeats;
  }

  get isComposite(): boolean {
    return this.facts.composite ?? false;
  }

  get isDerived(): boolean {
    return this.facts.derived ?? false;
  }

  get isUnion(): boolean {
    return this.facts.union ?? false;
  }

  /** Whether its values are elements, and not text, numbers, truth values or literals. */
  get holdsElements(): boolean {
    return Object.hasOwn(TABLE.metaclasses, this.type);
  }

  get default(): string | number | boolean | undefined {
    return this.facts.default;
  }

  get opposite(): MetaProperty | undefined {
    return PROPERTIES.get(this.facts.opposite ?? '');
  }

  get subsets(): MetaProperty[] {
    return propertiesNamed(this.facts.subsets);
  }

  get redefines(): MetaProperty[] {
    return propertiesNamed(this.facts.redefines);
  }

  get storage(): Storage {
    return (this.cachedStorage ??= storageOf(this));
  }

  /** Whether each of its values is also one of the other's: it subsets or redefines that. */
  isWithin(other: MetaProperty): boolean {
    this.wider ??= [...this.subsets, ...this.redefines];
    return this === other || this.wider.some((one) => one.isWithin(other));
  }
}

function propertiesNamed(ids: readonly string[] = []): MetaProperty[] {
  return ids.flatMap((id) => PROPERTIES.get(id) ?? []);
}

/** Of two opposite references only one is stored. Saved files depend on this choice. */
function isStoredSide(one: MetaProperty, other: MetaProperty): boolean {
  if (one.isOrdered !== other.isOrdered) return one.isOrdered;
  if (one.isMany !== other.isMany) return other.isMany;
  return one.name < other.name;
}

function storageOf(property: MetaProperty): Storage {
  const { opposite } = property;
  if (opposite?.isComposite) return 'owner';
  if (!property.isNavigable) return 'inverse';
  if (property.isDerived) return 'derived';
  if (!property.holdsElements) return property.id === 'NamedElement-name' ? 'name' : 'attribute';
  if (property.isComposite) return 'children';
  const isShared = opposite?.isNavigable && !opposite.isDerived;
  return isShared && !isStoredSide(property, opposite) ? 'inverse' : 'reference';
}

function entriesOf(
  section: Readonly<Record<string, PropertyFacts>>,
  isNavigable: boolean,
): [string, MetaProperty][] {
  return Object.entries(section).map(([id, facts]) => [
    id,
    new MetaProperty(id, facts, isNavigable),
  ]);
}

/** By id. */
export const PROPERTIES: ReadonlyMap<string, MetaProperty> = new Map([
  ...entriesOf(TABLE.properties, true),
  ...entriesOf(TABLE.farEnds, false),
]);
