import { isPlainObject } from '@armature/model';
import { spokenPoint } from '../access/words';

/** In characters. */
const LONGEST_TEXT = 80;
const MOST_LISTED = 4;
const LIST = new Intl.ListFormat('en-GB');

/** On one line. */
export function shortened(text: string): string {
  const characters = Array.from(
    text
      .trim()
      .slice(0, 4 * LONGEST_TEXT)
      .replaceAll(/\s+/g, ' '),
  );
  return characters.slice(0, LONGEST_TEXT).join('') + (characters.length > LONGEST_TEXT ? '…' : '');
}

/** Such as `a, b, c and 5 more`. */
export function listed<Item>(
  items: readonly Item[],
  word: (item: Item) => string = String,
): string {
  if (items.length <= MOST_LISTED) return LIST.format(items.map((item) => word(item)));
  const first = items.slice(0, MOST_LISTED - 1).map((item) => word(item));
  return LIST.format([...first, `${items.length - first.length} more`]);
}

const FIELD_WORDS: ReadonlyMap<string, string> = new Map([
  ['asset', 'image'],
  ['bendpoints', 'bends'],
  ['body', 'text'],
  ['fontColor', 'text colour'],
  ['imported', 'imported data'],
  ['leastHeight', 'height'],
  ['onBorder', 'place on the border'],
  ['ports', 'connection points'],
  ['stroke', 'line colour'],
  ['strokeWidth', 'line width'],
]);

/** `isReadOnly` gives `read only`. */
export function fieldWords(field: string): string {
  const plain = field.replace(/^(?:\$|is(?=[A-Z]))/, '').replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' ');
  return FIELD_WORDS.get(field) ?? plain.toLowerCase();
}

/** Nothing for a value that has no short form in words. */
export function valueWords(value: unknown): string | undefined {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'string') return shortened(value) || '“”';
  if (typeof value === 'number') return String(value);
  if (Array.isArray(value)) {
    const items = value.map(valueWords);
    return items.includes(undefined) ? undefined : shortened(items.join('; '));
  }
  if (!isPlainObject(value)) return undefined;
  const { x, y, url, name } = value;
  return typeof x === 'number' && typeof y === 'number'
    ? spokenPoint({ x, y })
    : valueWords(url ?? name);
}

/** Such as `changed the visibility of total from public to private`. Values are in words. */
export function changeWords(
  field: string,
  name: string,
  from: string | undefined,
  to: string | undefined,
): string {
  const what = `the ${fieldWords(field)} of ${name}`;
  if (to === undefined) return `cleared ${what}`;
  if (from === to) return `changed ${what}`;
  return from === undefined ? `set ${what} to ${to}` : `changed ${what} from ${from} to ${to}`;
}

export function inContext(context: string | undefined, phrase: string): string {
  return context === undefined
    ? phrase.charAt(0).toUpperCase() + phrase.slice(1)
    : `${context}: ${phrase}`;
}
