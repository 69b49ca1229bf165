import { asTruth, not, type Connective } from '../library/logic';
import type { IfNode, Node } from '../syntax/tree';
import { commonType } from '../types/conformance';
import { BOOLEAN } from '../types/types';
import { Invalid } from '../values/values';
import { placed, type Code, type Scope } from './scope';

export function compileIf(node: IfNode, scope: Scope): Code {
  const condition = scope.compileAs(node.condition, BOOLEAN);
  const whenTrue = scope.compile(node.whenTrue);
  const whenFalse = scope.compile(node.whenFalse);
  return {
    type: commonType(whenTrue.type, whenFalse.type),
    run(frame) {
      const truth = asTruth(condition.run(frame));
      if (typeof truth === 'boolean') return (truth ? whenTrue : whenFalse).run(frame);
      return placed(truth ?? new Invalid('The condition is null.'), node);
    },
  };
}

export function compileNot(operand: Node, scope: Scope): Code {
  const { run } = scope.compileAs(operand, BOOLEAN);
  return { type: BOOLEAN, run: (frame) => placed(not(asTruth(run(frame))), operand) };
}

export function compileConnective(
  connective: Connective,
  [leftNode, rightNode]: readonly [Node, Node],
  scope: Scope,
): Code {
  const left = scope.compileAs(leftNode, BOOLEAN);
  const right = scope.compileAs(rightNode, BOOLEAN);
  return {
    type: BOOLEAN,
    run(frame) {
      frame.evaluation.budget.spend(1);
      const first = asTruth(left.run(frame));
      return connective.decide(first) ?? connective.combine(first, asTruth(right.run(frame)));
    },
  };
}
