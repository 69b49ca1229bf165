import { Budget, type Limits } from './budget';
import { TreeCompiler } from './compiler/compiler';
import { Scope } from './compiler/scope';
import { completionsAt, type Completions } from './completion';
import { withPositions } from './errors';
import { Evaluation } from './evaluation';
import { parseExpression } from './syntax/parser';
import type { Metamodel } from './types/metamodel';
import type { Type } from './types/types';
import type { Value } from './values/values';

/** An expression that has been checked, and can be evaluated any number of times. */
export interface Expression {
  readonly type: Type;
  /**
   * Takes a value for each variable that was declared. Throws an `OclError` if it runs away, or
   * calls a body that is wrong.
   */
  evaluate(variables: Readonly<Record<string, Value>>, limits?: Partial<Limits>): Value;
}

/** The types of the variables that an expression may use. `self` is its implicit source. */
export type Declarations = Readonly<Record<string, Type>>;

/** Throws an `OclError` if the text is not an OCL expression. Its names are not looked up. */
export function checkSyntax(text: string): void {
  withPositions(text, () => parseExpression(text));
}

/** Firefox has a name of its own for it. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

/** OCL over one metamodel, whose types must not change. Its objects may, between evaluations. */
export class Ocl {
  private readonly compiler: TreeCompiler;

  constructor(private readonly metamodel: Metamodel) {
    this.compiler = new TreeCompiler(metamodel);
  }

  /** Throws an `OclError` if the text is wrong. */
  compile(text: string, declarations: Declarations = {}): Expression {
    const scope = this.scopeOf(declarations);
    const code = withPositions(text, () => scope.compile(parseExpression(text)));
    const names = Object.keys(declarations);
    return {
      type: code.type,
      evaluate: (variables, limits) =>
        withPositions(text, () => {
          const budget = new Budget({ from: 0, to: text.length }, limits);
          const slots = names.map((name) => variables[name] ?? null);
          try {
            return code.run({ slots, evaluation: new Evaluation(this.metamodel, budget) });
          } catch (error) {
            if (isStackOverflow(error)) budget.stop('calls were nested too deeply');
            throw error;
          }
        }),
    };
  }

  /** What could be written at an offset of the text, which may be incomplete. */
  complete(text: string, cursor: number, declarations: Declarations = {}): Completions {
    return completionsAt(text, cursor, this.scopeOf(declarations));
  }

  private scopeOf(declarations: Declarations): Scope {
    return Object.entries(declarations).reduce(
      (scope, [name, type]) => scope.with(name, type),
      new Scope(this.compiler),
    );
  }
}
