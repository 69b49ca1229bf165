import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complete, errorOf, evaluate, rows, shown } from '../test/library-model';
import { OclError, tokenize } from '.';

test.each(
  rows(String.raw`
    1 + ==> syntax 4 Expected an expression, but the text ends.
    (1 2) ==> syntax 4 Expected ')', but found '2'.
    1 2 ==> syntax 3 Expected an operator or the end, but found '2'.
    if true then 1 else 2 ==> syntax 22 Expected 'endif', but the text ends.
    'abc ==> syntax 1 This string has no closing quote.
    '\d' ==> syntax 1 '\d' is not an escape. A backslash is written \\.
    name = "a" ==> syntax 8 '"' has no meaning here. A string goes in single quotes.
    1 /* a ==> syntax 3 This comment is not closed.
    self. ==> syntax 6 Expected a name, but the text ends.
    '😀' + nme ==> type 7 Library has no property 'nme'.
    self.Name ==> type 6 Library has no property 'Name'. Did you mean 'name'?
    Disc.allInstances()->select(false).pages ==> type 36 Disc has no property 'pages'.
    false and self.fly() ==> type 16 Library has no operation 'fly'.
    items.size() ==> type 7 Item has no operation 'size'. For a collection, write ->size(…).
    items->size ==> type 8 'size' is an operation. Write size().
    items->sise() ==> type 8 OrderedSet(Item) has no operation 'sise'.
    Set{1}->first() ==> type 9 Set(Integer) has no operation 'first'. Use asSequence() first.
    1 + 'a' ==> type 3 '+' of Integer does not take String.
    1 and true ==> type 1 Expected Boolean, but this is Integer.
    items->select(name) ==> type 15 Expected Boolean, but this is String.
    items->select(a, b | true) ==> type 18 'select' takes only one variable.
    let a : Integer = 'a' in a ==> type 19 Expected Integer, but this is String.
    twice('a') ==> type 7 Expected Integer, but this is String.
    Bok.allInstances() ==> type 1 There is no type 'Bok'.
    Genre::epic ==> type 1 Genre has no literal 'epic'.
    Tuple{a = 1, a = 2} ==> type 14 'a' is declared twice.
    1 + broken() ==> type 5 The body of Library::broken is wrong at line 2, column 2: Library has no property 'nothing'.`),
)('%s is refused', (text, expected) => {
  const { kind, position, reason } = errorOf(text);
  expect(`${kind} ${position?.column} ${reason}`).toBe(expected);
});

test('an error gives its line and column', () => {
  const error = errorOf('items\r\n  ->select(i |\n    i.colour = 1)');
  expect(error.message).toBe("line 3, column 7: Item has no property 'colour'.");
  expect(error.position).toMatchObject({ from: 28, to: 34 });
});

test('invalid says why and where, in the text that was given', () => {
  expect(evaluate('1 + 1 / 0')).toMatchObject({ reason: 'Division by zero.', span: { from: 6 } });
  expect(evaluate('1 + undefined()').span).toMatchObject({ from: 4, to: 13 });
});

test.each(
  rows(`
    forever(0) ==> calls were nested
    forever(0).oclIsInvalid() ==> calls were nested
    fork(60) ==> steps
    Sequence{1..1000000000}->size() ==> items
    let s = Set{1..1000} in s->forAll(a, b, c | a + b + c > 0) ==> steps
    Sequence{1..100}->iterate(i; s : String = 'ab' | s + s) ==> items
    Sequence{1..100}->iterate(i; n : Integer = 2 | n * n) ==> digits
    Sequence{1..100}->iterate(i; s : OclAny = 1 | Sequence{s, s}) ==> steps
    Sequence{1..1000}->iterate(i; s : OclAny = 1 | Tuple{a = s}) ==> values were nested
    let s = Set{1..5000} in s->product(s) ==> items
    let s = Sequence{1..5000} in s->collectNested(s) ==> items
    Set{1}->closure(i | i + 1) ==> steps`),
)('%s is stopped', (text, cause) => {
  const error = errorOf(text, { steps: 2_000_000, size: 1_000_000 });
  expect(error.kind).toBe('limit');
  expect(error.message).toMatch(new RegExp(`The evaluation was stopped: .*${cause}`));
});

test('time is a limit too, whatever the steps', () => {
  expect(errorOf('fork(60)', { steps: Infinity, seconds: 0 }).reason).toMatch(/0 seconds/);
});

test('a limit deeper than the stack still ends in a message', () => {
  expect(errorOf('forever(0)', { depth: 1e9 }).reason).toMatch(/nested too deeply/);
});

test('a pattern that would backtrack for ever is answered', () => {
  expect(shown(`'${'a'.repeat(200)}!'.matches('(a+)+')`)).toBe('false');
});

test.each(['('.repeat(1e4), '- '.repeat(1e4), `1${' + 1'.repeat(1e4)}`])(
  'deep nesting is an error, not a crash (%#)',
  (text) => expect(errorOf(text).reason).toBe('The expression is nested too deeply.'),
);

test('operations on large sets take steps in proportion to their size', () => {
  const text = `let a = Set{1..20000}, b = Set{10001..30000} in Sequence{
    a->union(b), a->intersection(b), a - b, a->symmetricDifference(b), a->select(i | b->includes(i))
  }->collect(s | s->size())`;
  const sizes = evaluate(text, { steps: 1_000_000 }).items;
  expect(sizes).toEqual([30000n, 10000n, 10000n, 20000n, 10000n]);
});

const WORDS = `self items name pages Book Genre novel Set Sequence Tuple select iterate closure size
  first oclAsType allInstances if then else endif let in not and null invalid a 1 2.5 'x' ' * + - /
  = < . . -> -> ?. :: .. ( ( ) ) { } , ; : |`.split(/\s+/);

test('any text gives a value or an OclError, and can be highlighted and completed', () => {
  const texts = fc.array(fc.constantFrom(...WORDS), { maxLength: 9 }).map((all) => all.join(' '));
  fc.assert(
    fc.property(fc.oneof(texts, texts, fc.string({ unit: 'binary' })), (text) => {
      const outcome = errorOf(text);
      expect(outcome instanceof OclError || outcome.kind === 'none').toBe(true);
      const covered = tokenize(text).map(({ from, to }) => text.slice(from, to));
      expect(covered.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(complete(`${text}‸`).to).toBe(text.length);
    }),
    { seed: 24, numRuns: 3000 },
  );
});
