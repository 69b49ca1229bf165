import { Fault, quoted, type Span } from '../errors';
import type { Evaluation } from '../evaluation';
import type { Node } from '../syntax/tree';
import { mayConformTo } from '../types/conformance';
import type { Member } from '../types/members';
import type { Metamodel } from '../types/metamodel';
import { typeName, type Type } from '../types/types';
import { Invalid, type Value } from '../values/values';

/** The variables of one call of an expression, by slot. */
export interface Frame {
  readonly slots: Value[];
  readonly evaluation: Evaluation;
}

/** An expression that has been checked. */
export interface Code {
  readonly type: Type;
  readonly run: (frame: Frame) => Value;
}

export interface Variable extends Code {
  /** An iterator that was not declared has none. */
  readonly name: string | undefined;
  readonly slot: number;
  /** Whether its members can be written without it, as those of `self` can. */
  readonly isImplicit: boolean;
}

export interface Compiler {
  readonly metamodel: Metamodel;
  compile(node: Node, scope: Scope): Code;
  /** For a member whose body is OCL text. Its frame holds `self` and then the arguments. */
  compileBody(member: Member, text: string): Code;
}

/** The variables that an expression can see, innermost first. */
export class Scope {
  constructor(
    readonly compiler: Compiler,
    readonly variables: readonly Variable[] = [],
  ) {}

  compile(node: Node): Code {
    return this.compiler.compile(node, this);
  }

  /** Compiles something that has to be of a certain type. */
  compileAs(node: Node, wanted: Type): Code {
    const code = this.compile(node);
    if (mayConformTo(code.type, wanted)) return code;
    return refuse(`Expected ${typeName(wanted)}, but this is ${typeName(code.type)}.`, node);
  }

  /** The slot that the next variable will get. */
  get nextSlot(): number {
    return this.variables.length;
  }

  with(name: string | undefined, type: Type): Scope {
    const slot = this.nextSlot;
    const isImplicit = name === undefined || name === 'self';
    const run = (frame: Frame): Value => frame.slots[slot] ?? null;
    return new Scope(this.compiler, [{ name, type, slot, isImplicit, run }, ...this.variables]);
  }
}

/** Thrown on reaching the cursor, with what is known there. */
export class CursorReached extends Error {
  constructor(
    readonly scope: Scope,
    readonly wanted:
      | { readonly kind: 'dot' | 'arrow'; readonly source: Type }
      | { readonly kind: 'name' | 'type'; readonly qualifiers: readonly string[] },
  ) {
    super('The cursor was reached.');
  }
}

export function refuse(reason: string, span: Span): never {
  throw new Fault('type', reason, span);
}

export function refuseRepeats(names: readonly (Span & { readonly name: string })[]): void {
  const seen = new Set<string>();
  for (const each of names) {
    if (seen.has(each.name)) refuse(`${quoted(each.name)} is declared twice.`, each);
    seen.add(each.name);
  }
}

export function constant(type: Type, value: Value): Code {
  return { type, run: () => value };
}

/** Gives a new `invalid` the place where it arose. */
export function placed(value: Value, span: Span): Value {
  return value instanceof Invalid && !value.span ? new Invalid(value.reason, span) : value;
}
