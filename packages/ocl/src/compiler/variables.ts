import { quoted } from '../errors';
import type { Declaration, LetNode } from '../syntax/tree';
import type { Type } from '../types/types';
import { asCollection, convert } from '../values/collections';
import { Invalid, type Value } from '../values/values';
import { refuse, type Code, type Scope } from './scope';
import { resolveType } from './type-names';

/** A value for a place that is declared a certain kind of collection becomes one. */
export function fitted(value: Value, type: Type): Value {
  if (type.kind !== 'collection' || value === null || value instanceof Invalid) return value;
  return convert(asCollection(value), type.of);
}

/** The initial value of a variable or of a tuple's part, with the type that is declared for it. */
export function compileInitial(declaration: Declaration, scope: Scope): Code {
  const { initial, name } = declaration;
  if (!initial) return refuse(`${quoted(name)} needs a value.`, declaration);
  if (!declaration.type) return scope.compile(initial);
  const type = resolveType(declaration.type, scope);
  const { run } = scope.compileAs(initial, type);
  return { type, run: (frame) => fitted(run(frame), type) };
}

export function compileLet(node: LetNode, outer: Scope): Code {
  let scope = outer;
  const variables = node.variables.map((declaration) => {
    const variable = { slot: scope.nextSlot, initial: compileInitial(declaration, scope) };
    scope = scope.with(declaration.name, variable.initial.type);
    return variable;
  });
  const body = scope.compile(node.body);
  return {
    type: body.type,
    run(frame) {
      for (const { slot, initial } of variables) frame.slots[slot] = initial.run(frame);
      return body.run(frame);
    },
  };
}
