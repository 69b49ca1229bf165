import { expect, test } from 'vitest';
import { EMPTY, stage } from '../stage';
import { boxes, drawer, faultOf, faultsOf, providing, tool } from './support';

const fail = () => {
  throw new Error('Out of order.');
};

const stageWith = (provider) =>
  stage([], { extensions: [boxes, providing({ id: 'Acme', ...provider })] });

function expectToCarryOn(user) {
  const before = user.save();
  user.choose('rectangle').click(EMPTY);
  expect(user.domain.store.viewsIn('main')).toMatchObject([{ type: 'rectangle' }]);
  expect(user.undo().save()).toBe(before);
}

test.for([
  ['the provider “Acme” failed (Out of order)', { when: { test: fail } }],
  [
    'the provider “Acme” failed (Out of order)',
    Object.defineProperty({}, 'entries', { value: { [Symbol.iterator]: fail }, enumerable: true }),
  ],
  [
    'the condition for opening a drawer failed (Out of order)',
    { entries: [drawer('d', { open: { test: fail } }), tool('t', 'd')] },
  ],
  ['the palette entry “t” has an id that is already used', { entries: [tool('t'), tool('t')] }],
  [
    'the palette entry “rectangle” has an id that is already used',
    { entries: [tool('rectangle')] },
  ],
  ['the palette entry “select” has an id that is already used', { entries: [tool('select')] }],
  [
    'the palette entry “a/b” needs an id that is not empty and has no “/”',
    { entries: [tool('a/b')] },
  ],
  [
    'the palette entry “t” has the path “shapez”, which leads nowhere',
    { entries: [tool('t', 'shapez')] },
  ],
  ['the palette entry “t” is of the unknown kind “tray”', { entries: [{ kind: 'tray', id: 't' }] }],
  ['the palette entry “t” does not say what it makes', { entries: [{ kind: 'tool', id: 't' }] }],
  [
    'the palette entry “t” names the unknown node type “blob”',
    { entries: [tool('t', '/', { node: 'blob' })] },
  ],
  [
    'the palette entry “t” makes what cannot be saved (label: expected text, or a list of valid text runs)',
    { entries: [tool('t', '/', { node: { type: 'box', label: 0 } })] },
  ],
  [
    'the palette entry “t” has a label, a description or a key that is not text',
    { entries: [tool('t', '/', { key: 1 })] },
  ],
  [
    'the palette entry “t” names the unknown element type “blob”',
    { entries: [{ kind: 'tool', id: 't', element: 'blob' }] },
  ],
  [
    'the palette entry “kit” is referred to, but has not been contributed',
    { references: [{ entry: 'kit', path: '/' }] },
  ],
])('one message names the extension, and the editor carries on: %s', ([problem, provider]) => {
  const user = stageWith(provider);
  const repeats = [];
  user.domain.faults.changed.subscribe((fault) => repeats.push(fault));
  user.open(user.save());

  expect(faultsOf(user.editor)).toEqual([faultOf('Acme', problem)]);
  expect([repeats, user.notices]).toEqual([[], []]);
  expectToCarryOn(user);
});

test.for([
  ['throws', fail, 'the factory of “t” failed (Out of order)'],
  ['gives nothing', () => undefined, 'the palette entry “t” does not say what it makes'],
])('a factory that %s is named once, and the tool stays as it was', ([, factory, problem]) => {
  const user = stageWith({ entries: [{ kind: 'tool', id: 't', label: 'Teapot' }], factory });
  const reports = [];
  user.domain.faults.changed.subscribe(({ message }) => reports.push(message));

  user.choose('ellipse').choose('t');
  expect([user.editor.palette.active.id, user.notices]).toEqual(['ellipse', []]);
  user.choose('t');
  expect(reports).toEqual([faultOf('Acme', problem)]);
  expect(user.notices).toEqual(['“Teapot” is not available.']);
  expectToCarryOn(user);
});

test('several faults of one extension share a message, and its sound entries are offered', () => {
  const user = stageWith({ entries: [tool('a', 'nowhere'), tool('b'), tool('b'), tool('c')] });
  expect(user.domain.faults.all).toMatchObject([
    { owner: 'Acme', problems: [expect.stringContaining('“a”'), expect.stringContaining('“b”')] },
  ]);
  user.choose('c').click(EMPTY);
  expect(user.domain.store.viewsIn('main')).toMatchObject([{ type: 'box' }]);
});
