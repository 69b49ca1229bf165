import { actionsOf, matchesKey, type Action, type KeyInput } from '@armature/core';
import { stock } from '@armature/stock';
import { expect, test, vi } from 'vitest';

vi.stubGlobal('navigator', { userAgent: '', platform: '', languages: [] });
vi.stubGlobal('matchMedia', () => ({ matches: false, addEventListener() {} }));
const { createWorkbench } = await import('@armature/workbench');

const { editor } = createWorkbench({
  extensions: stock,
  isWholePage: true,
  measurer: { width: (text) => text.length },
  isReadOnly: false,
  hasPanels: true,
  autosaves: false,
  opensFiles: true,
  theme: 'light',
  folder: undefined,
});

/** The first of each pair is enabled only on a table's cell, and is meant to win there. */
const INTENDED = ['Left', 'Right', 'Up', 'Down'].map((way) => `table.step${way} and nudge${way}`);

const PUNCTUATION = {
  codes:
    'Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash',
  plain: "`-=[]\\;',./",
  shifted: '~_+{}|:"<>?',
};
const NAMES = 'Enter Escape Tab Delete Backspace Insert Home End PageUp PageDown ContextMenu';

/** A US keyboard: each key's code, and what it gives without and with Shift. */
const KEYBOARD: string[][] = [
  ...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('').map((key) => [`Key${key}`, key.toLowerCase(), key]),
  ...')!@#$%^&*('.split('').map((shifted, digit) => [`Digit${digit}`, `${digit}`, shifted]),
  ...PUNCTUATION.codes
    .split(' ')
    .map((code, at) => [code, PUNCTUATION.plain.charAt(at), PUNCTUATION.shifted.charAt(at)]),
  ...NAMES.split(' ').map((name) => [name]),
  ...['Left', 'Right', 'Up', 'Down'].map((way) => [`Arrow${way}`]),
  ...Array.from({ length: 12 }, (_, index) => [`F${index + 1}`]),
  ['Space', ' '],
];

function everyPress(isApple: boolean): KeyInput[] {
  return KEYBOARD.flatMap(([code = '', plain = code, shifted = plain]) =>
    Array.from({ length: isApple ? 16 : 8 }, (_, bits): KeyInput => {
      const held = (bit: number) => (bits & bit) !== 0;
      const modifiers = { shift: held(1), alt: held(2), ctrl: held(4), mod: held(isApple ? 8 : 4) };
      return { type: 'keyDown', code, key: modifiers.shift ? shifted : plain, modifiers };
    }),
  );
}

/** Goes by what a press sets off, since bindings that are spelt differently can still meet. */
function clashesAmong(actions: readonly Action[], presses: readonly KeyInput[]): string[] {
  const clashes = presses
    .map((press) => actions.filter(({ keys }) => keys?.some((key) => matchesKey(key, press))))
    .filter((bound) => bound.length > 1)
    .map((bound) => bound.map(({ id }) => id).join(' and '));
  return [...new Set(clashes)].sort();
}

test.each([
  ['Apple', true],
  ['other', false],
])('on %s keyboards, every key can be pressed and none is shared by accident', (_, isApple) => {
  const [actions, presses] = [actionsOf(editor), everyPress(isApple)];
  const bindings = actions.flatMap(({ keys = [] }) => keys);
  expect(bindings.filter((key) => !presses.some((press) => matchesKey(key, press)))).toEqual([]);
  expect(clashesAmong(actions, presses)).toEqual(INTENDED.toSorted());
});

test('a clash is seen through another spelling of the key', () => {
  const rival = { id: 'rival', label: 'Rival', keys: ['Shift+/'], run() {} };
  expect(clashesAmong([...actionsOf(editor), rival], everyPress(false))).toContain(
    'shortcuts.open and rival',
  );
});
