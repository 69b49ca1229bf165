import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelOfParagraphs, listMarkers, paragraphsOf, plainText } from '.';

test('paragraphs with no styling make a string, and none at all make no label', () => {
  expect(labelOfParagraphs(paragraphsOf([{ text: 'a\r\n' }, { text: '\nb' }]))).toBe('a\n\nb');
  expect(labelOfParagraphs(paragraphsOf(''))).toBeUndefined();
});

test('any paragraphs come back from their label with the same text, lists and rules', () => {
  const paragraph = fc.record({
    runs: fc.array(fc.record({ text: fc.constantFrom('a', 'b c'), bold: fc.boolean() })),
    list: fc.constantFrom(undefined, 'bullet', 'number'),
    rule: fc.constantFrom(undefined, true),
  });
  const summary = (all) =>
    all.map(({ runs, list, rule }, at) => [plainText(runs), list, at < all.length - 1 && rule]);
  fc.assert(
    fc.property(fc.array(paragraph, { minLength: 1 }), (paragraphs) => {
      expect(summary(paragraphsOf(labelOfParagraphs(paragraphs)))).toEqual(summary(paragraphs));
    }),
    { seed: 1 },
  );
});

test('numbers run on past an inner list, and start again after other text', () => {
  const [number, inner] = [{ list: 'number' }, { list: 'number', level: 1 }];
  const all = [number, inner, inner, number, inner, {}, number, { list: 'bullet' }, number];
  expect(listMarkers(all)).toEqual(['1.', '1.', '2.', '2.', '1.', undefined, '1.', '•', '1.']);
});
