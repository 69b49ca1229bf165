// What is to be written, between the model and the text. Every name here is legal already.

import type { LibraryType } from './library';

/** A type. Where there is `undefined`, any value will do. */
export type Reference =
  | { readonly is: 'unit'; readonly unit: Unit; readonly arguments: Arguments }
  | { readonly is: 'library'; readonly type: LibraryType; readonly arguments: Arguments }
  | { readonly is: 'variable'; readonly name: string };

type Arguments = readonly (Reference | undefined)[];

export type Supertype = Extract<Reference, { is: 'unit' }>;

export interface Slot {
  readonly name: string;
  readonly type: Reference | undefined;
  readonly isOptional: boolean;
}

interface Feature {
  readonly name: string;
  readonly documentation: string;
  readonly visibility: string;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
}

export interface Field extends Feature, Slot {
  readonly is: 'field';
  readonly isReadOnly: boolean;
  /** The text of its default, which is written only if it is a value of the type. */
  readonly initial: string | undefined;
}

export interface Method extends Feature {
  readonly is: 'method' | 'constructor';
  readonly parameters: readonly Slot[];
  readonly result: Slot | undefined;
  readonly overrides?: boolean;
}

export type Member = Field | Method;

/** A class, an interface or an enum. */
export interface Unit {
  readonly name: string;
  readonly kind: 'class' | 'interface' | 'enum';
  readonly packagePath: readonly string[];
  readonly outer: Unit | undefined;
  readonly nested: Unit[];
  readonly documentation: string;
  readonly variables: readonly string[];
  readonly literals: { readonly name: string; readonly documentation: string }[];
  isAbstract: boolean;
  superclass: Supertype | undefined;
  readonly interfaces: Supertype[];
  members: Member[];
}

export type Warn = (unit: Unit, message: string) => void;

/** From its top-level unit down to itself. */
export const chainOf = (unit: Unit): Unit[] =>
  unit.outer ? [...chainOf(unit.outer), unit] : [unit];

export const withNested = (unit: Unit): Unit[] => [unit, ...unit.nested.flatMap(withNested)];

export const qualifiedName = (unit: Unit): string =>
  [...unit.packagePath, ...chainOf(unit).map(({ name }) => name)].join('.');

/** Equal for equal types. An erased one has no arguments, as in a Java signature. */
export function typeKey(type: Reference | undefined, isErased = false): string {
  if (!type) return '?';
  if (type.is === 'variable') return isErased ? '?' : `$${type.name}`;
  const name = type.is === 'unit' ? qualifiedName(type.unit) : type.type.java;
  return isErased && name !== '[]'
    ? name
    : `${name}<${type.arguments.map((each) => typeKey(each, isErased)).join()}>`;
}
