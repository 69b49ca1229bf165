import type { Defined, ModelObject, Value } from '../values/values';
import type { Type } from './types';

/** All that OCL knows of a modelling language. Types are told apart by identity. */
export interface Metamodel {
  readonly types: readonly ModelType[];
  /** The type that is written so: `['uml', 'Class']` for `uml::Class`. */
  findType(path: readonly string[]): ModelType | undefined;
  /** The objects of this type and of its subtypes, each once. */
  instances(type: ClassType): Iterable<ModelObject>;
}

export type ModelType = ClassType | EnumerationType;

export interface ClassType {
  readonly kind: 'class';
  readonly name: string;
  /** They must not lead back to it. */
  readonly supertypes: readonly ClassType[];
  /** Its own. One with the name of an inherited one overrides that. */
  readonly properties: readonly Property[];
  /** Its own. One with the name and number of parameters of an inherited one overrides that. */
  readonly operations: readonly Operation[];
  /**
   * Makes this a role: a type that objects take on beside their own, such as a stereotype.
   * Says whether an object has it, or else a subtype of it unless `exactly`.
   */
  readonly isRoleOf?: (object: ModelObject, exactly: boolean) => boolean;
}

export interface EnumerationType {
  readonly kind: 'enumeration';
  readonly name: string;
  readonly literals: readonly string[];
}

/** OCL text, in which `self` and the parameters are known, or a function of the host's. */
export type Body = string | ((self: ModelObject, ...args: Defined[]) => Value);

export interface Property {
  readonly name: string;
  readonly type: Type;
  readonly body: Body;
}

export interface Operation extends Property {
  readonly parameters: readonly { readonly name: string; readonly type: Type }[];
}
