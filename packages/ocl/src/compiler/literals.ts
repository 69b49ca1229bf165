import type { Budget } from '../budget';
import type { CollectionNode, TupleNode } from '../syntax/tree';
import { commonTypeOf } from '../types/conformance';
import { ANY, collectionOf, INTEGER } from '../types/types';
import { collect } from '../values/collections';
import { Invalid, Tuple, weightOf, type Defined, type Value } from '../values/values';
import { placed, refuse, refuseRepeats, type Code, type Scope } from './scope';
import { resolveType } from './type-names';
import { compileInitial } from './variables';

function addRange(items: Defined[], first: Value, last: Value, budget: Budget): Invalid | void {
  if (last instanceof Invalid) return last;
  if (typeof first !== 'bigint' || typeof last !== 'bigint') {
    return new Invalid('The ends of a range must be integers.');
  }
  const size = Math.max(0, Number(last - first) + 1);
  budget.allow(items.length + size);
  budget.spend(size);
  for (let item = first; item <= last; item++) items.push(item);
}

export function compileCollection(node: CollectionNode, scope: Scope): Code {
  if (node.of === 'Collection') {
    refuse('Collection is abstract. Use Set, OrderedSet, Bag or Sequence.', node);
  }
  const declared = node.element && resolveType(node.element, scope);
  const parts = node.parts.map(({ first, last }) => ({
    first: scope.compileAs(first, last ? INTEGER : (declared ?? ANY)),
    last: last && scope.compileAs(last, INTEGER),
  }));
  const element = declared ?? commonTypeOf(parts.map((part) => part.first.type));
  return {
    type: collectionOf(node.of, element),
    run(frame) {
      const { budget } = frame.evaluation;
      const items: Defined[] = [];
      for (const part of parts) {
        const first = part.first.run(frame);
        if (first instanceof Invalid) return first;
        const last = part.last?.run(frame);
        budget.spend(weightOf(first), node);
        const fault = last === undefined ? undefined : addRange(items, first, last, budget);
        if (fault) return placed(fault, node);
        if (last === undefined) items.push(first);
      }
      return budget.admit(collect(node.of, items));
    },
  };
}

export function compileTuple(node: TupleNode, scope: Scope): Code {
  refuseRepeats(node.parts);
  const parts = node.parts.map((part) => ({ name: part.name, ...compileInitial(part, scope) }));
  return {
    type: { kind: 'tuple', parts: new Map(parts.map(({ name, type }) => [name, type])) },
    run(frame) {
      const values = new Map<string, Defined>();
      for (const { name, run } of parts) {
        const value = run(frame);
        if (value instanceof Invalid) return value;
        values.set(name, value);
      }
      const { budget } = frame.evaluation;
      budget.spend(parts.length + 1, node);
      return budget.admit(new Tuple(values));
    },
  };
}
