import { expect, test } from 'vitest';
import { matchesKey } from './bindings';

const BINDINGS = [
  'Z C E Q A Mod+Z Mod+Y Mod+A Mod+Q Mod+C Mod+Shift+Z',
  'Alt+A Alt+E Mod+Alt+C Mod+Alt+E Mod+Alt+Z Mod+0 Shift+1 Mod++ Mod+-',
  '/ \\ . > [ ] Mod+[ Mod+] Mod+Shift+] Alt+/ Enter Space',
].flatMap((line) => line.split(' '));

/** `held` is as the browser reports it. Ctrl is Mod unless `mac` is among them. */
function press(key, code, held, letter) {
  const has = (name) => held.split(' ').includes(name);
  const mod = has('cmd') || (has('ctrl') && !has('mac'));
  const modifiers = { shift: has('shift'), alt: has('alt'), ctrl: has('ctrl'), mod };
  return {
    type: 'keyDown',
    key,
    code,
    letter,
    modifiers,
    isAltGraph: has('altGraph'),
    isComposing: has('composing'),
  };
}

test.each([
  ['US', '/', 'Slash', '', '/'],
  ['US', '?', 'Slash', 'shift', undefined],
  ['US', '/', 'Slash', 'alt', 'Alt+/'],
  ['US', '/', 'NumpadDivide', '', '/'],
  ['US', '>', 'Period', 'shift', '>'],
  ['US', '}', 'BracketRight', 'ctrl shift', 'Mod+Shift+]'],
  ['US', ' ', 'Space', '', 'Space'],
  ['US, Caps Lock', 'Z', 'KeyZ', 'ctrl', 'Mod+Z'],
  ['Mac', ']', 'BracketRight', 'cmd shift', 'Mod+Shift+]'],
  ['Mac', 'z', 'KeyZ', 'mac ctrl', undefined],
  ['Mac', 'ç', 'KeyC', 'cmd alt', 'Mod+Alt+C'],
  ['Mac', 'å', 'KeyA', 'alt', 'Alt+A'],
  ['Mac', 'Dead', 'KeyE', 'alt', 'Alt+E'],
  ['Mac, AZERTY', 'æ', 'KeyQ', 'alt', 'Alt+A', 'A'],
  ['Mac, Dvorak', 'ç', 'KeyI', 'cmd alt', 'Mod+Alt+C', 'C'],
  ['Mac, German', '\\', 'Digit7', 'alt shift', '\\'],
  ['Mac, German', '[', 'Digit5', 'alt', '['],
  ['Mac, German', ']', 'Digit6', 'cmd alt', 'Mod+]'],
  ['Russian', 'я', 'KeyZ', 'ctrl', 'Mod+Z'],
  ['Russian', 'Я', 'KeyZ', 'ctrl shift', 'Mod+Shift+Z'],
  ['Russian', 'с', 'KeyC', '', 'C'],
  ['Russian', 'с', 'KeyC', 'ctrl alt', 'Mod+Alt+C'],
  ['Russian', 'ю', 'Period', '', '.'],
  ['Russian', 'Ю', 'Period', 'shift', '>'],
  ['Russian', '.', 'Slash', '', '.'],
  ['Russian', '/', 'Backslash', 'shift', '/'],
  ['Russian', 'х', 'BracketLeft', '', '['],
  ['Russian', 'ъ', 'BracketRight', 'ctrl', 'Mod+]'],
  ['Greek', 'ζ', 'KeyZ', 'ctrl', 'Mod+Z'],
  ['Greek', 'ψ', 'KeyC', '', 'C'],
  ['Greek', 'Dead', 'Semicolon', '', undefined],
  ['AZERTY', 'a', 'KeyQ', 'ctrl', 'Mod+A'],
  ['AZERTY', 'z', 'KeyW', 'ctrl', 'Mod+Z'],
  ['AZERTY', 'à', 'Digit0', 'ctrl', 'Mod+0'],
  ['AZERTY', '1', 'Digit1', 'shift', 'Shift+1'],
  ['AZERTY', '-', 'Digit6', 'ctrl', 'Mod+-'],
  ['AZERTY', '.', 'Comma', 'shift', '.'],
  ['AZERTY', '/', 'Period', 'shift', '/'],
  ['AZERTY', '>', 'IntlBackslash', 'shift', '>'],
  ['AZERTY', ']', 'Minus', 'altGraph', ']'],
  ['AZERTY', 'Dead', 'BracketLeft', '', undefined],
  ['AZERTY', 'Dead', 'BracketLeft', 'ctrl', 'Mod+['],
  ['Dvorak', 'z', 'Slash', 'ctrl', 'Mod+Z'],
  ['Dvorak', ';', 'KeyZ', 'ctrl', undefined],
  ['Dvorak', '.', 'KeyE', '', '.'],
  ['Dvorak', '/', 'BracketLeft', '', '/'],
  ['Dvorak', '[', 'Minus', 'ctrl', 'Mod+['],
  ['Dvorak', '}', 'Equal', 'ctrl shift', 'Mod+Shift+]'],
  ['German', 'z', 'KeyY', 'ctrl', 'Mod+Z'],
  ['German', '/', 'Digit7', 'shift', '/'],
  ['German', '+', 'BracketRight', 'ctrl', 'Mod++'],
  ['German', '\\', 'Minus', 'altGraph', '\\'],
  ['German', '\\', 'Minus', 'ctrl alt', '\\'],
  ['German', '[', 'Digit8', 'ctrl alt altGraph', '['],
  ['German', ']', 'Digit9', 'ctrl altGraph', 'Mod+]'],
  ['German', '@', 'KeyQ', 'ctrl alt', undefined],
  ['German', '€', 'KeyE', 'ctrl alt', undefined],
  ['German', '€', 'KeyE', 'altGraph', undefined],
  ['Polish', 'ż', 'KeyZ', 'ctrl alt', undefined],
  ['Polish', 'ż', 'KeyZ', 'altGraph', undefined],
  ['an input method', 'Enter', 'Enter', 'composing', undefined],
  ['an input method', 'Process', 'KeyC', '', undefined],
])('on %s, %j at %s with "%s" is %s and nothing else', (_, key, code, held, binding, letter?) => {
  const input = press(key, code, held, letter);
  expect(BINDINGS.filter((text) => matchesKey(text, input))).toEqual(binding ? [binding] : []);
});
