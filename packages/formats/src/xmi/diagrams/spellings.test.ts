import { expect, test } from 'vitest';
import { plainTextOf } from './spellings';

test.for([
  ['<p>One<br/><b>Two</B></p>', 'One\nTwo'],
  ['<font color="#f00">Red</font>', 'Red'],
  ['Map<U> of List<B>', 'Map<U> of List<B>'],
  ['<i>A</i> Set<P>', 'A Set<P>'],
])('the note %s reads %s', ([written, text]) => {
  expect(plainTextOf(written)).toBe(text);
});
