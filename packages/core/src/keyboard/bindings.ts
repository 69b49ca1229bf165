import type { KeyInput } from '../tools/input';

interface Binding {
  /** A character, or a key's name as in `KeyboardEvent`. */
  readonly key: string;
  readonly held: ReadonlySet<string>;
}

/** What each key of a US keyboard types, without and with Shift, by `KeyboardEvent.code`. */
const US_PUNCTUATION: Readonly<Record<string, string>> = {
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
};

const ASCII_PUNCTUATION = /^[!-/:-@[-`{-~]$/;
const BEYOND_ASCII = /^[^ -~]+$/;
const NON_LATIN_LETTER = /^(?!\p{Script=Latin})[\p{L}\p{M}]/u;

function parse(binding: string): Binding {
  const [key = '', ...held] = binding.split(/\+(?!$)/).reverse();
  return { key: key === 'Space' ? ' ' : key, held: new Set(held) };
}

/** Whether AltGr, or Option on a Mac, was held only in order to type this character. */
function isThirdLevel({ key, code = '', modifiers, isAltGraph }: KeyInput): boolean {
  if (isAltGraph) return true;
  if (!modifiers.alt) return false;
  if (ASCII_PUNCTUATION.test(key)) return /^(Key|Digit|Intl)/.test(code) || isDisplaced(key, code);
  // Windows may report AltGr as Ctrl and Alt.
  return modifiers.ctrl && BEYOND_ASCII.test(key) && !NON_LATIN_LETTER.test(key);
}

function isDisplaced(character: string, code: string): boolean {
  return US_PUNCTUATION[code]?.includes(character) === false;
}

/** Whether the key types nothing that a binding could name, so that its place has to decide. */
function goesByPlace({ key, modifiers }: KeyInput): boolean {
  return key === 'Dead' ? modifiers.mod || modifiers.ctrl || modifiers.alt : BEYOND_ASCII.test(key);
}

function holdsExactly({ held }: Binding, { mod, ctrl, alt }: KeyInput['modifiers']): boolean {
  const commandKeyMatches = held.has('Ctrl') ? ctrl : mod === held.has('Mod') && (mod || !ctrl);
  return commandKeyMatches && alt === held.has('Alt');
}

/** Punctuation needs Shift on some layouts and not on others. */
function matchesPunctuation({ key: wanted, held }: Binding, input: KeyInput): boolean {
  const { key, code = '', modifiers } = input;
  const [plain, shifted] = US_PUNCTUATION[code] ?? '';
  if (goesByPlace(input)) {
    if (wanted === shifted) return modifiers.shift;
    return wanted === plain && modifiers.shift === held.has('Shift');
  }
  if (!held.has('Shift')) return key === wanted && !(modifiers.shift && key === plain);
  return (
    modifiers.shift && (key === wanted || Object.values(US_PUNCTUATION).includes(wanted + key))
  );
}

function matchesLetterOrName({ key: wanted }: Binding, input: KeyInput): boolean {
  const { key, code, letter } = input;
  if (key.toLowerCase() === wanted.toLowerCase()) return true;
  // Digits need Shift on some layouts, and with Shift type something else on the rest.
  if (/^\d$/.test(wanted)) return code === `Digit${wanted}`;
  if (!goesByPlace(input)) return false;
  return letter === undefined ? code === `Key${wanted}` : letter === wanted;
}

/** A character that took AltGr or Option matches only as itself, and as if that were not held. */
function matchesThirdLevel(binding: Binding, input: KeyInput): boolean {
  const { key, modifiers } = input;
  const isCtrlAlt = modifiers.ctrl && modifiers.alt;
  const others = { ...modifiers, alt: false, ...(isCtrlAlt && { mod: false, ctrl: false }) };
  return (
    key === binding.key &&
    (modifiers.shift || !binding.held.has('Shift')) &&
    holdsExactly(binding, others)
  );
}

/**
 * Whether a key press is the one that a binding such as `Mod+Shift+Z` names, on any layout. The
 * character that it types decides, and where that is not ASCII, its place on a US keyboard.
 */
export function matchesKey(text: string, input: KeyInput): boolean {
  if (input.isComposing) return false;
  const binding = parse(text);
  const namesAlt = binding.held.has('Alt') && binding.key === input.key && !input.isAltGraph;
  if (isThirdLevel(input) && !namesAlt) return matchesThirdLevel(binding, input);
  if (!holdsExactly(binding, input.modifiers)) return false;
  if (ASCII_PUNCTUATION.test(binding.key)) return matchesPunctuation(binding, input);
  return input.modifiers.shift === binding.held.has('Shift') && matchesLetterOrName(binding, input);
}
