import { quoted } from '../errors';
import type { Iterator } from '../library/iterators';
import type { Declaration, NavigationNode, Node } from '../syntax/tree';
import { commonType, conformsTo, mayConformTo } from '../types/conformance';
import { ANY, asCollectionType, BOOLEAN, typeName, type Type } from '../types/types';
import { asCollection } from '../values/collections';
import { described, isKindOf } from '../values/typing';
import { Invalid, type Defined, type Value } from '../values/values';
import { placed, refuse, refuseRepeats, type Code, type Frame, type Scope } from './scope';
import { resolveType } from './type-names';
import { compileInitial, fitted } from './variables';

interface LoopVariable {
  readonly name: string | undefined;
  readonly type: Type;
  /** Gives the variable its next value, or says why it cannot have it. */
  assign(frame: Frame, item: Defined): Invalid | undefined;
}

function loopVariable(
  node: NavigationNode,
  declaration: Declaration | undefined,
  element: Type,
  scope: Scope,
): LoopVariable {
  const type = declaration?.type ? resolveType(declaration.type, scope) : element;
  if (!mayConformTo(element, type)) {
    refuse(`The items are ${typeName(element)}, not ${typeName(type)}.`, declaration ?? node);
  }
  const isNarrower = !conformsTo(element, type);
  const slot = scope.nextSlot;
  return {
    name: declaration?.name,
    type,
    assign(frame, item) {
      frame.evaluation.budget.spend(1, node);
      frame.slots[slot] = item;
      if (!isNarrower || isKindOf(item, type)) return undefined;
      return new Invalid(`Expected ${typeName(type)}, but got ${described(item)}.`, declaration);
    },
  };
}

/** One variable for each that is declared, or else an implicit one. */
function loopVariables(
  node: NavigationNode,
  source: Code,
  outer: Scope,
): { variables: LoopVariable[]; scope: Scope } {
  const declarations = node.iterators ?? [];
  refuseRepeats([...declarations, ...(node.accumulator ? [node.accumulator] : [])]);
  const { element } = asCollectionType(source.type);
  let scope = outer;
  const variables = (declarations.length > 0 ? declarations : [undefined]).map((declaration) => {
    const variable = loopVariable(node, declaration, element, scope);
    scope = scope.with(variable.name, variable.type);
    return variable;
  });
  return { variables, scope };
}

function bodyOf(node: NavigationNode): Node {
  const [body, extra] = node.args ?? [];
  if (body && !extra) return body;
  return refuse(`${quoted(node.path.name)} takes one expression, in brackets.`, extra ?? node);
}

export function compileIterator(
  iterator: Iterator,
  node: NavigationNode,
  source: Code,
  outer: Scope,
): Code {
  const name = quoted(node.path.name);
  if (node.accumulator) refuse(`${name} has no accumulator.`, node.accumulator);
  const second = node.iterators?.[1];
  if (second && !iterator.takesManyVariables) refuse(`${name} takes only one variable.`, second);
  const { variables, scope } = loopVariables(node, source, outer);
  const body = scope.compileAs(bodyOf(node), iterator.hasBooleanBody ? BOOLEAN : ANY);

  return {
    type: iterator.gives(asCollectionType(source.type), body.type),
    run(frame) {
      const value = source.run(frame);
      if (value instanceof Invalid) return value;
      const items = asCollection(value);
      const { budget } = frame.evaluation;
      const loop = (depth: number): Value => {
        const variable = variables[depth];
        if (!variable) return body.run(frame);
        return iterator.run(
          items,
          (item) => variable.assign(frame, item) ?? loop(depth + 1),
          budget,
        );
      };
      return placed(budget.admit(loop(0)), node);
    },
  };
}

export function compileIterate(node: NavigationNode, source: Code, outer: Scope): Code {
  const { variables, scope } = loopVariables(node, source, outer);
  const [variable, second] = variables;
  const { accumulator } = node;
  if (!accumulator || !variable || second) {
    return refuse("'iterate' is written iterate(item; result : Type = start | next).", node);
  }
  const initial = compileInitial(accumulator, outer);
  const slot = scope.nextSlot;
  const declared = accumulator.type ? initial.type : ANY;
  const body = scope.with(accumulator.name, initial.type).compileAs(bodyOf(node), declared);

  return {
    type: accumulator.type ? declared : commonType(initial.type, body.type),
    run(frame) {
      const value = source.run(frame);
      if (value instanceof Invalid) return value;
      let result = initial.run(frame);
      for (const item of asCollection(value).items) {
        frame.slots[slot] = result;
        result = variable.assign(frame, item) ?? fitted(body.run(frame), declared);
      }
      return result;
    },
  };
}
