import { IS_APPLE } from '@armature/canvas';

type KeyNames = Readonly<Record<string, string>>;

const EVERYWHERE: KeyNames = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  ContextMenu: 'Menu',
};

const APPLE_SYMBOLS: KeyNames = {
  Mod: '⌘',
  Shift: '⇧',
  Alt: '⌥',
  Ctrl: '⌃',
  Delete: '⌫',
  Backspace: '⌫',
  Enter: '↩',
  Home: '↖',
  End: '↘',
};

const NAMES: KeyNames = { ...EVERYWHERE, ...(IS_APPLE ? APPLE_SYMBOLS : { Mod: 'Ctrl' }) };

/** A binding such as `Mod+Shift+Z`, as this platform writes it. */
export function displayKey(binding: string | undefined): string | undefined {
  const keys = binding?.split(/\+(?!$)/).map((key) => NAMES[key] ?? key);
  // Apple's symbols stand side by side, but a word must be kept apart from what follows.
  return keys?.reduce((text, key) => `${text}${IS_APPLE && !/\w$/.test(text) ? '' : '+'}${key}`);
}
