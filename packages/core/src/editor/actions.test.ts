import { expect, test, vi } from 'vitest';
import { Editor, NO_MODIFIERS, actions, actionsOf, handleKey, matchesKey } from '..';

const key = (name, held = {}, code = '') => ({
  type: 'keyDown',
  key: name,
  code,
  modifiers: { ...NO_MODIFIERS, ...held },
});
const CTRL = { mod: true, ctrl: true };
const editorWith = (list, options) =>
  new Editor({ extensions: actions.of(...list), measurer: { width: () => 0 }, ...options });

test.each([
  ['Mod+Z', key('z', CTRL), true],
  ['Mod+Z', key('z', { mod: true }), true],
  ['Mod+Z', key('z', { ctrl: true }), false],
  ['Mod+Z', key('Z', { ...CTRL, shift: true }), false],
  ['Mod+Z', key('z', { ...CTRL, alt: true }), false],
  ['Mod+Z', key('я', CTRL, 'KeyZ'), true],
  ['Mod+Z', key('y', CTRL, 'KeyZ'), false],
  ['Ctrl+Y', key('y', { ctrl: true }), true],
  ['Ctrl+Y', key('y', { mod: true }), false],
  ['Mod++', key('+', { ...CTRL, shift: true }), true],
  ['Shift+1', key('!', { shift: true }, 'Digit1'), true],
  ['R', key('r'), true],
  ['R', key('r', CTRL), false],
])('%s against key press %# is %s', (binding, input, expected) => {
  expect(matchesKey(binding, input)).toBe(expected);
});

test('a key runs the first enabled action, and an extension overrides a stock one by its id', () => {
  const [off, on, undo] = [vi.fn(), vi.fn(), vi.fn()];
  const editor = editorWith([
    { id: 'off', keys: ['Q'], isEnabled: () => false, run: off },
    { id: 'on', keys: ['Q'], run: on },
    { id: 'undo', keys: ['Mod+Z'], run: undo },
  ]);
  expect([key('q'), key('z', CTRL), key('w')].map((input) => handleKey(editor, input))).toEqual([
    true,
    true,
    false,
  ]);
  expect([off, on, undo].map((run) => run.mock.calls.length)).toEqual([0, 1, 1]);
});

test('an action that throws or rejects is reported', async () => {
  const editor = editorWith([
    { id: 'now', keys: ['Q'], run: () => JSON.parse('') },
    { id: 'later', keys: ['W'], run: () => Promise.reject(new Error('Later.')) },
  ]);
  const heard = [];
  editor.domain.notices.subscribe(({ tone }) => heard.push(tone));
  handleKey(editor, key('q'));
  handleKey(editor, key('w'));
  await vi.waitFor(() => expect(heard).toEqual(['error', 'error']));
});

test('a read-only editor offers only harmless actions', () => {
  const offered = actionsOf(editorWith([], { isReadOnly: true }), 'context');
  const ids = offered.map(({ id }) => id);
  expect(ids).toContain('selectAll');
  expect(ids).not.toContain('delete');
});
