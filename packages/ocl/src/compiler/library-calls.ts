import { quoted, type Span } from '../errors';
import { mayAccept, overloadsOf } from '../library';
import { DEFINEDNESS_TESTS } from '../library/logic';
import { ordered, type LibraryOperation } from '../library/operation';
import { commonTypeOf, conformsTo } from '../types/conformance';
import { ANY, BOOLEAN, typeName, type Type } from '../types/types';
import { described } from '../values/typing';
import { Invalid, weightOf, type Defined } from '../values/values';
import { placed, refuse, type Code } from './scope';

export function hasLibraryOperation(source: Type, name: string): boolean {
  const isOnSource = ({ operands }: LibraryOperation): boolean => mayAccept(operands[0], source);
  return DEFINEDNESS_TESTS.has(name) || overloadsOf(name).some(isOnSource);
}

/** The first overload that is sure to apply decides the type. Failing that, all of them do. */
function resultType(overloads: readonly LibraryOperation[], source: Type, args: Type[]): Type {
  const types = [source, ...args];
  const certain = overloads.find(({ operands }) =>
    operands.every((operand, index) => conformsTo(types[index] ?? ANY, operand.type)),
  );
  const results = (certain ? [certain] : overloads).map(({ gives }) =>
    typeof gives === 'function' ? gives(source, ...args) : gives,
  );
  return commonTypeOf(results);
}

function whyNot(name: string, source: Type, args: readonly Type[]): string {
  if (hasLibraryOperation(source, name)) {
    const given = args.length === 0 ? 'no argument' : args.map(typeName).join(' and ');
    return `${quoted(name)} of ${typeName(source)} does not take ${given}.`;
  }
  const needsOrder = overloadsOf(name).some(({ operands }) => operands[0] === ordered);
  const hint = needsOrder && source.kind === 'collection' ? ' Use asSequence() first.' : '';
  return `${typeName(source)} has no operation ${quoted(name)}.${hint}`;
}

/** A call of the standard library. The overload is chosen by the values. */
export function compileLibraryCall(name: string, source: Code, args: Code[], span: Span): Code {
  const test = args.length === 0 && DEFINEDNESS_TESTS.get(name);
  if (test) return { type: BOOLEAN, run: (frame) => test(source.run(frame)) };

  const codes = [source, ...args];
  const argumentTypes = args.map(({ type }) => type);
  const overloads = overloadsOf(name).filter(({ operands }) => operands.length === codes.length);
  const likely = overloads.filter(({ operands }) =>
    codes.every((code, index) => mayAccept(operands[index], code.type)),
  );
  if (likely.length === 0) refuse(whyNot(name, source.type, argumentTypes), span);

  return {
    type: resultType(likely, source.type, argumentTypes),
    run(frame) {
      const values: Defined[] = [];
      let weight = 0;
      for (const code of codes) {
        const value = code.run(frame);
        if (value instanceof Invalid) return value;
        if (values.push(value) > 1) weight += weightOf(value);
      }
      const chosen = overloadFor(overloads, values);
      if (!chosen) {
        const given = values.map(described).join(' and ');
        return new Invalid(`${quoted(name)} does not apply to ${given}.`, span);
      }
      const { budget } = frame.evaluation;
      budget.spend(1 + weight + (weightOf(values[0] ?? null) - 1) * chosen.effort, span);
      return placed(budget.admit(chosen.run(values, frame.evaluation)), span);
    },
  };
}

function overloadFor(
  overloads: readonly LibraryOperation[],
  values: readonly Defined[],
): LibraryOperation | undefined {
  return overloads.find(({ operands }) =>
    values.every((value, index) => operands[index]?.accepts(value)),
  );
}
