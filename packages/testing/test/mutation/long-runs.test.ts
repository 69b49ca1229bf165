// Each of these once took time that grew with the square of its length. At this length, that is
// far past the test's timeout.

import { expect, test } from 'vitest';
import { twoClasses } from '../../src/uml/drawing-board';

const RUN = 400_000;

test.for([
  ['blanks', `pay(n:${' '.repeat(RUN)}Integer)`],
  ['letters', `pay(): ${'Order'.repeat(RUN / 5)}, Item`],
])('an operation can be typed with a long run of %s', ([, text]) => {
  const user = twoClasses().popUp('Order', 'Operation');
  user.domain.directEdit.session.complete(text, text.length);
  expect(
    user
      .enter(text)
      .all('Operation')
      .map(({ name }) => name),
  ).toEqual(['pay']);
});
