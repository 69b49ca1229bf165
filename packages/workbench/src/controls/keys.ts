import { IS_APPLE } from '@armature/canvas';

const APPLE_SYMBOLS: Readonly<Record<string, string>> = {
  Mod: '⌘',
  Shift: '⇧',
  Alt: '⌥',
  Ctrl: '⌃',
  Delete: '⌫',
  Enter: '↩',
  Home: '↖',
  End: '↘',
};

/** A binding such as `Mod+Shift+Z`, as this platform writes it. */
export function displayKey(binding: string | undefined): string | undefined {
  if (!IS_APPLE) return binding?.replace('Mod', 'Ctrl');
  return binding
    ?.split(/\+(?!$)/)
    .map((key) => APPLE_SYMBOLS[key] ?? key)
    .join('');
}
