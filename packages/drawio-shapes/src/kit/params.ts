import { clamp } from '@armature/api';

export type Params = Readonly<Record<string, string | number | boolean>>;

/** Like the defaults, but not held to their very values. */
export type Given<Defaults> = {
  readonly [Key in keyof Defaults]: Defaults[Key] extends number
    ? number
    : Defaults[Key] extends boolean
      ? boolean
      : string;
};

const LARGEST = 1e6;
const COLOR = /^(?:none|#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8}))$/i;

export function isColor(text: string): boolean {
  return COLOR.test(text);
}

/** Whether a parameter of this name holds a colour. */
export function namesColor(key: string): boolean {
  return /Color\d*$/.test(key);
}

/** The defaults, each replaced by what is given if that is of its kind. A file may give anything. */
export function checked<Defaults extends Params>(
  defaults: Defaults,
  given: unknown,
): Given<Defaults> {
  const values = new Map<string, unknown>(Object.entries(given ?? {}));
  const entries = Object.entries(defaults).map(([key, usual]) => {
    const value = values.get(key);
    if (typeof value !== typeof usual || Number.isNaN(value)) return [key, usual];
    if (typeof value === 'number') return [key, clamp(value, -LARGEST, LARGEST)];
    return [key, typeof value === 'string' && namesColor(key) && !isColor(value) ? usual : value];
  });
  return Object.fromEntries(entries);
}

/** The items of a list in JSON. None if it is anything else. */
export function listIn(json: string): readonly unknown[] {
  try {
    const parsed: unknown = JSON.parse(json);
    return Array.isArray(parsed) ? parsed : [];
  } catch {
    return [];
  }
}

/** A length that is at most `most`, and not negative. */
export function upTo(length: number, most: number): number {
  return Math.max(0, Math.min(length, most));
}

/** A share, from 0 to 1, of a whole. */
export function shareOf(whole: number, share: number): number {
  return whole * upTo(share, 1);
}
