import type { FeatureValues, ParameterValue } from '../service/edits';
import type {
  FieldOutline,
  LanguageName,
  MemberOutline,
  ParameterOutline,
  TypeKind,
  TypeOutline,
} from '../syntax/outline';
import type { Site, Source } from './source';
import type { TextEdit } from './text-edits';

export type FeatureType = MemberOutline['feature'];

/** What duplicates are told by. */
export interface Identity {
  readonly feature: FeatureType;
  readonly values: FeatureValues;
}

/** What a language allows. */
export interface Rules {
  readonly title: string;
  /** Whether methods of one name can each have a body, if their parameters differ. */
  readonly hasOverloading: boolean;
  /** Whether a nested type may have the name of one that it is in. */
  readonly allowsShadowing: boolean;
  readonly typeKinds: readonly TypeKind[];
  /** Those that a declaration may have, in their customary order. */
  modifiersFor(feature: FeatureType): readonly string[];
  modifiersBarredIn(owner: TypeKind, feature: FeatureType): readonly string[];
  /** What is wrong with a name, as the end of a sentence. */
  faultOfName(name: string, role: FeatureType | 'parameter'): string | undefined;
  /** The kinds of member that a type can hold. */
  memberKindsOf(owner: TypeKind): readonly string[];
  /** The properties that a declaration of this kind has. */
  propertiesOf(kind: string): readonly string[];
  /** Whether two members cannot be in one type. */
  clash(one: Identity, other: Identity, owner: TypeKind | undefined): boolean;
}

/** Where a new member goes. */
export interface Home {
  readonly source: Source;
  readonly owner: TypeOutline;
  /** The constructors' parameters in the superclass, as far as the project has them. */
  readonly superConstructors: readonly (readonly ParameterOutline[])[];
}

/** How a language writes. Texts have `\n` line ends, and are not indented. */
export interface Dialect {
  readonly language: LanguageName;
  readonly rules: Rules;
  /** One level of indentation, where no neighbour shows it. */
  readonly unit: string;

  typeText(values: FeatureValues, source: Source, owner?: TypeOutline): string;
  /** A field that needs no body, a constant or a component. */
  fieldText(values: FeatureValues, home: Home): string;
  methodText(values: FeatureValues, home: Home): string;
  parameterText(parameter: ParameterValue): string;
  /** The statements of a method that is still to be written. */
  stub(source: Source): string;
  needsBody(modifiers: readonly string[], home: Pick<Home, 'source' | 'owner'>): boolean;
  /** What ends a member that has no body. */
  terminator(home: Pick<Home, 'source' | 'owner'>): string;

  /** The members that must stay together, and agree in their modifiers. In source order. */
  groupOf(member: MemberOutline, owner: TypeOutline | undefined): readonly MemberOutline[];
  /** Its type, initializer and whatever goes with them. `values` has only what changes. */
  changeField(site: Site<FieldOutline>, values: FeatureValues): TextEdit[];
  /** All but its name. */
  changeParameter(source: Source, parameter: ParameterOutline, value: ParameterValue): TextEdit[];
  changeReturnType(source: Source, type: Typed, text: string): TextEdit[];
}

/** A type as it is written, if it is, and the end of the name or the parentheses that it is for. */
export interface Typed {
  readonly type: FieldOutline['type'];
  readonly end: number;
}
