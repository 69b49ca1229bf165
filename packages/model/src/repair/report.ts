import { plainText, type Label } from '../label';
import type { RecordKind } from '../records';

/** A list that is longer than this helps nobody, and would take long to show. */
const MOST_LISTED = 1000;
const LONGEST_QUOTE = 40;

const NOUNS: Readonly<Record<RecordKind, string>> = {
  diagram: 'Diagram',
  layer: 'Layer',
  guideline: 'Guide',
  element: 'Element',
  asset: 'Image',
  conflict: 'Merge conflict',
  node: 'Shape',
  edge: 'Connection',
  label: 'Label',
};

export interface Subject {
  readonly id: string;
  readonly kind: RecordKind;
  readonly type: string;
  readonly name?: string | undefined;
  readonly label?: Label | undefined;
}

export function shortened(text: string): string {
  const line = text.slice(0, LONGEST_QUOTE).replaceAll(/\s+/g, ' ');
  return text.length > LONGEST_QUOTE ? `${line}…` : line;
}

/** A value from a file, briefly. */
export function quoted(value: unknown): string {
  return typeof value === 'number' ? String(value) : shortened(JSON.stringify(value));
}

/** Such as `Shape “Order” (a1)`. A view with no label of its own goes by its element's name. */
export function titleOf({ id, kind, type, name, label }: Subject, element?: Subject): string {
  const isLabelled = kind === 'node' || kind === 'edge' || kind === 'label';
  const text = isLabelled ? plainText(label) || element?.name : name;
  const noun = NOUNS[kind];
  return typeof text === 'string' && text !== ''
    ? `${noun} “${shortened(text)}” (${shortened(id)})`
    : `${noun} ${quoted(id)} (${shortened(type)})`;
}

export function listed<Item>(items: readonly Item[], word: (item: Item) => string): string[] {
  const sentences = items.slice(0, MOST_LISTED).map((item) => word(item));
  const rest = items.length - sentences.length;
  return rest > 0 ? [...sentences, `Further repairs, which are not listed: ${rest}.`] : sentences;
}
