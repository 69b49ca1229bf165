// The shape of the table that is derived from the standard.

export interface PropertyFacts {
  /** A metaclass, an enumeration or a primitive type. */
  readonly type: string;
  /** Such as `0..*`. */
  readonly bounds: string;
  readonly ordered?: true;
  readonly repeats?: true;
  readonly composite?: true;
  readonly derived?: true;
  readonly union?: true;
  readonly default?: string | number | boolean;
  readonly opposite?: string;
  readonly subsets?: readonly string[];
  readonly redefines?: readonly string[];
}

interface MetaclassFacts {
  readonly abstract?: true;
  readonly supertypes: readonly string[];
}

/** Properties are named `Holder-name`, here and where they refer to each other. */
export interface Table {
  readonly metaclasses: Readonly<Record<string, MetaclassFacts>>;
  readonly enumerations: Readonly<Record<string, readonly string[]>>;
  readonly properties: Readonly<Record<string, PropertyFacts>>;
  /** The ends that an association holds, and no metaclass. Only OCL navigates them. */
  readonly farEnds: Readonly<Record<string, PropertyFacts>>;
}
