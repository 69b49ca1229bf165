import { history, undo } from '@codemirror/commands';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SourceBuffer } from './buffer';
import { withEndsOf, withPlainEnds } from './line-ends';

const MIXED = 'one\r\ntwo\nthree\r\nfour';

function typedInto(text: string, from: number, insert: string) {
  const buffer = new SourceBuffer('A.java', text, history());
  buffer.dispatch({ changes: { from, insert } });
  return buffer;
}

test.each([
  ['one\n2\nthree\nfour', 'one\r\n2\nthree\r\nfour'],
  ['one\nthree\nfour', 'one\r\nthree\r\nfour'],
  ['zero\none\ntwo\nnew\nthree\nfour\n', 'zero\r\none\r\ntwo\nnew\nthree\r\nfour\r\n'],
])('mixed line ends survive the edit to %j', (edited, saved) => {
  expect(withEndsOf(MIXED, edited)).toBe(saved);
});

test('saving changes nothing but what was edited, whatever the line ends', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '\r', '\n', '\r\n') });
  fc.assert(
    fc.property(text, text, (original, other) => {
      const edited = withPlainEnds(other);
      expect(withEndsOf(original, withPlainEnds(original))).toBe(original);
      expect(withPlainEnds(withEndsOf(original, edited))).toBe(edited);

      const buffer = new SourceBuffer('A.java', original);
      buffer.follow(other);
      expect([buffer.editedText, buffer.isDirty]).toEqual([other, false]);
    }),
    { seed: 7, numRuns: 1000 },
  );
});

test('offsets in the file are mapped past CRLF and unsaved edits', () => {
  const buffer = typedInto(MIXED, 0, 'zero\n');
  const position = buffer.state.doc.toString().indexOf('four');
  expect(buffer.positionOf(MIXED.indexOf('four'))).toBe(position);
  expect(buffer.offsetAt(position)).toBe(MIXED.indexOf('four'));
});

test('an outside change leaves unsaved edits alone, and can be combined with them', () => {
  const buffer = typedInto(MIXED, 3, '!');
  const theirs = MIXED.replace('one', '1. one').replace('four', 'five');
  buffer.follow(theirs);
  expect(buffer.clash).toEqual({ text: theirs });
  expect(buffer.state.doc.toString()).toBe('one!\ntwo\nthree\nfour');

  buffer.combine();
  expect(buffer.editedText).toBe('1. one!\r\ntwo\nthree\r\nfive');
  expect([buffer.clash, buffer.fileText, buffer.isDirty]).toEqual([undefined, theirs, true]);
});

test('edits that were dropped come back by undoing', () => {
  const buffer = typedInto('a', 1, 'b');
  buffer.follow('c');
  buffer.revert();
  expect([buffer.editedText, buffer.isDirty]).toEqual(['c', false]);
  undo({ state: buffer.state, dispatch: (transaction) => buffer.apply([transaction]) });
  expect(buffer.editedText).toBe('ab');
});
