import { MUTATION_TIMEOUT, mutatedText, tryMutants } from '@armature/testing/mutation';
import { expect, test } from 'vitest';
import { parser } from '../../test/parser';

const JAVA = `package shop.core;
import static java.util.Map.*; import java.util.List;
/** Orders. */ @Entity(name = "o") public sealed class Order<T extends Item & Comparable<T>> extends Base implements A, B permits C {
  private static final int MOST = 3, counts[] = {1, 2};
  protected <U> List<? super U>[] add(@A final T item, int... more) throws Oops { return null; }
  enum State { NEW { void f() {} }, OLD(1); State() {} }
  record Line(int count, String... tags) { Line {} }
  @interface Mark { int value() default 1; }
}`;

const TYPESCRIPT = `import Base, { type Item as I } from './base'; export * as all from './all';
export default abstract class Order<T extends I = I> extends Base<T> implements A, B {
  static readonly #most: number = 3; declare 'a b'?: Map<string, T[]> | undefined;
  constructor(private readonly id: string, ...more: [a: number, b?: T]) { super(); }
  get total(): number { return 1; } abstract add<U>({ a }: { a: U }, f: (x: U) => void): Promise<void>;
}
export interface A extends B { (x: 1): void; [key: string]: unknown; m?(): this }
export const enum State { New = 1, Old } export namespace inner.most { export type Pair = { a: A } & B }`;

test.for([
  ['Order.java', JAVA],
  ['order.ts', TYPESCRIPT],
])(
  'any damage to %s gives an outline, and the line of the problem',
  MUTATION_TIMEOUT,
  ([path, sample]) =>
    tryMutants({
      count: 150,
      mutant: (dice) => mutatedText([sample], dice),
      read(text) {
        const { problem } = structuredClone(parser.outline(path, text));
        if (problem) expect(problem.line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length);
        return problem === undefined;
      },
    }),
);

test('a long run of blanks in a broken file takes no longer than reading it', () => {
  for (const path of ['A.java', 'a.ts']) {
    const { types, problem } = parser.outline(path, `class A {}${' '.repeat(500_000)}class {`);
    expect([types[0].name.text, problem.line]).toEqual(['A', 1]);
  }
});
