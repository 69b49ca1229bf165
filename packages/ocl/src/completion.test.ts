import { expect, test } from 'vitest';
import { complete, rows } from '../test/library-model';

const texts = (text) => complete(text).options.map((option) => option.text);

test.each(
  rows(`
    self.‸ ==> _'in' items name
    items.‸ ==> name label
    items->selectByKind(Book).au‸ ==> authors
    items->sel‸ ==> select selectByKind selectByType
    Book.allInstances()->select(b | b.authors->exists(w | w.te‸ ==> teacher
    Book.allInstances()->select(pa‸ > 3) ==> pages
    let count = 1 in if cou‸ ==> count
    Set{1..name.si‸ ==> size
    Tuple{a = Tuple{inner = 1}.‸ ==> inner
    Genre::‸ ==> _'if' novel poetry
    lending::Bo‸ ==> Book
    Book.all‸ ==> allInstances
    items->forAll(b : Bo‸ ==> Book Boolean
    let s : Set(Wr‸ ==> Writer
    items->iterate(i; total : Integer = 0 | tot‸ ==> total
    self.factorial(1 + na‸ ==> name`),
)('%s offers %s first', (text, expected) => {
  const first = expected.split(' ');
  expect(texts(text).slice(0, first.length)).toEqual(first);
});

test('only what fits the source is offered', () => {
  expect(texts('items->‸')).toContain('first');
  expect(texts('Book.allInstances()->‸')).not.toContain('first');
  expect(texts('name.‸')).not.toContain('floor');
});

test.each(["'it‸", '1 -- it‸', '1 + ) it‸', 'nothing.‸', '12‸'])('%s offers nothing', (text) => {
  expect(texts(text)).toEqual([]);
});

test('the whole word at the cursor is replaced', () => {
  expect(complete('self.it‸ms->size()')).toMatchObject({ from: 5, to: 9 });
});
