// What a file may hold. `docs/limits.md` states these. They may be raised, and never lowered.

import { InputError } from './errors';

const MEGABYTE = 2 ** 20;

export const LIMITS = {
  /** Of any file that is opened, pasted or saved. */
  fileBytes: 256 * MEGABYTE,
  /** Of all the compressed data in one file, once unpacked. */
  inflatedBytes: 128 * MEGABYTE,
  records: 1_000_000,
  /** Parts and exports recurse through the tree, and along lines that end on lines. */
  recordNesting: 200,
  /** Of the objects and lists in one JSON value. */
  valueNesting: 100,
  /** Objects and lists in JSON, or elements in XML. Each takes far more memory than text. */
  parsedItems: 10_000_000,
  /** Leaves room round the deepest records, so that any model can be exported and read again. */
  xmlNesting: 256,
  /** In a label of draw.io's. Tags that are never closed count too. */
  htmlNesting: 2000,
  /** Characters in one statement of Mermaid or PlantUML. */
  statementLength: 5000,
  /** Shapes, lines and members in one diagram of Mermaid or PlantUML. */
  textItems: 20_000,
  textSteps: 3000,
  imageBytes: 32 * MEGABYTE,
  imagePixels: 100_000_000,
} as const;

/** Past these nothing is refused or lost, but less is drawn, since drawing all would take too long. */
export const DRAWING_LIMITS = {
  /** In UTF-16 units. */
  labelLength: 50_000,
  /** Accents and other marks. No language has more, and shaping them takes ever longer. */
  marksOnLetter: 30,
  /** Of a line that the avoiding router looks after. */
  avoidingBendpoints: 200,
  /** The avoiding router finds a place of its own for so many lines at one shape. */
  linesAtShape: 200,
  /** Shapes and lines of a diagram in Mermaid or PlantUML. More are put in rows, with no layout. */
  laidOutItems: 1500,
} as const;

export type Limit = keyof typeof LIMITS;

/** Input that is not damaged, but is more than Armature takes. It is refused, and never repaired. */
export class LimitError extends InputError {}

const EXCESSES: Readonly<Record<Limit, string>> = {
  fileBytes: 'it is larger than the limit of # MB',
  inflatedBytes: 'it unpacks to more than the limit of # MB',
  records: 'it has more than the limit of # records',
  recordNesting: 'it is nested more than # deep, which is the limit',
  valueNesting: 'a value is nested more than # deep, which is the limit',
  parsedItems: 'it has more than the limit of # objects or elements',
  xmlNesting: 'the XML is nested more than # deep, which is the limit',
  htmlNesting: 'the HTML of a label is nested more than # deep, which is the limit',
  statementLength: 'a statement is longer than the limit of # characters',
  textItems: 'a diagram has more than the limit of # shapes, lines and members',
  textSteps: 'a sequence has more than the limit of # steps',
  imageBytes: 'the image is larger than the limit of # MB',
  imagePixels: 'the image has more than the limit of # pixels',
};

/** A clause that names the limit, such as "it is larger than the limit of 256 MB". */
export function excessOver(limit: Limit): string {
  const amount = limit.endsWith('Bytes') ? LIMITS[limit] / MEGABYTE : LIMITS[limit];
  return EXCESSES[limit].replace('#', amount.toLocaleString('en'));
}

export function checkLimit(limit: Limit, amount: number): void {
  if (amount > LIMITS[limit]) throw new LimitError(excessOver(limit));
}
