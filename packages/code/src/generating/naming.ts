import type { LanguageName } from '../syntax/outline';
import { RESERVED } from '../syntax/reserved';

/** Java cannot call a method of the one name, and TypeScript cannot declare the other. */
const TROUBLESOME = new Set(['yield', 'undefined']);

/** Windows gives no file these names, whatever their extensions. */
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)$/i;
const LONGEST_NAME = 60;

export const capitalized = (name: string): string =>
  name.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());

/** `unit price` gives `unitPrice`, and `3D` gives `_3D`. */
export function identifier(text: string | undefined, fallback: string): string {
  const words = text?.normalize('NFC').match(/[\p{L}\p{Nd}_$][\p{L}\p{Nd}\p{Mn}\p{Mc}_$]*/gu) ?? [
    fallback,
  ];
  const name = words.map((word, index) => (index > 0 ? capitalized(word) : word)).join('');
  return name.replace(/^(?=\p{Nd})/u, '_');
}

export const unreserved = (name: string, language: LanguageName): string =>
  RESERVED[language].has(name) || TROUBLESOME.has(name) ? `${name}_` : name;

/** For what names a file or a folder too. */
export function portable(name: string): string {
  const short = Array.from(name).slice(0, LONGEST_NAME).join('');
  return DEVICE.test(short) ? `${short}_` : short;
}

/** The name itself if it is free, and else the first that is of `name2`, `name3` and so on. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${name}${count}`;
  return free;
}

/** Takes a free name, and adds it to `taken`. */
export function claim(name: string, taken: Set<string>): string {
  const free = freeName(name, (each) => taken.has(each));
  taken.add(free);
  return free;
}
