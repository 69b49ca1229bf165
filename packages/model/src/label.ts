import { DRAWING_LIMITS } from './limits';
import { sameValue } from './store/values';
import type { Alignment, Color, FontFamily } from './style';

export const LIST_KINDS = ['bullet', 'number'] as const;
export type ListKind = (typeof LIST_KINDS)[number];

export const DEEPEST_LIST_LEVEL = 8;

/** A stretch of text in one style. What it leaves out comes from the view's style. */
export interface TextRun {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  /** How far it stands above the baseline, in ems of its own size. Negative for a subscript. */
  readonly rise?: number;
  readonly color?: Color;
  readonly size?: number;
  readonly family?: FontFamily;
  /** Aligns each line that this run begins. */
  readonly align?: Alignment;
  /** Draws a horizontal rule at each line break in this run. */
  readonly rule?: boolean;
  /** Makes a list item of each paragraph that this run begins. The marker is not in the text. */
  readonly list?: ListKind;
  /** How many lists lie round the item's own. */
  readonly level?: number;
}

/** Plain text or styled runs, never markup. `\n` breaks a line. */
export type Label = string | readonly TextRun[];

export function plainText(label: Label | undefined): string {
  if (label === undefined) return '';
  return typeof label === 'string' ? label : label.map((run) => run.text).join('');
}

function sliceRuns(runs: readonly TextRun[], from: number, to: number): TextRun[] {
  let offset = 0;
  return runs.flatMap((run) => {
    const text = run.text.slice(Math.max(from - offset, 0), Math.max(to - offset, 0));
    offset += run.text.length;
    return text === '' ? [] : [{ ...run, text }];
  });
}

const { labelLength, marksOnLetter } = DRAWING_LIMITS;
const EXCESS_MARKS = new RegExp(`(\\p{M}{${marksOnLetter}})\\p{M}+`, 'gu');

/** As much of a text as can be laid out in good time, on the canvas or in the page. */
export function showableText(text: string): string {
  if (text.length <= marksOnLetter) return text;
  const start = text.length > labelLength ? `${text.slice(0, labelLength)}…` : text;
  return start.replace(EXCESS_MARKS, '$1');
}

export function showableLabel(label: Label): Label {
  if (typeof label === 'string') return showableText(label);
  const length = label.reduce((sum, { text }) => sum + text.length, 0);
  if (length <= marksOnLetter) return label;
  const runs = length > labelLength ? [...sliceRuns(label, 0, labelLength), { text: '…' }] : label;
  return runs.map((run) => ({ ...run, text: showableText(run.text) }));
}

/** Gives a label new text. What is unchanged at its start and its end keeps its styling. */
export function withText(label: Label | undefined, text: string): Label | undefined {
  if (text === '') return undefined;
  if (label === undefined || typeof label === 'string') return text;

  const old = plainText(label);
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head++;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;

  const before = sliceRuns(label, 0, head);
  const replaced = sliceRuns(label, head, old.length - tail);
  const after = sliceRuns(label, old.length - tail, old.length);
  const typed = text.slice(head, text.length - tail);
  const lookOfTyped = [replaced[0], before.at(-1), after[0]].find((run) => run && !run.rule);
  return joinAlike([...before, ...(typed ? [{ ...lookOfTyped, text: typed }] : []), ...after]);
}

/** Joins neighbouring runs that differ only in their text. */
export function joinAlike(runs: readonly TextRun[]): TextRun[] {
  const joined: TextRun[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last && sameValue({ ...last, text: '' }, { ...run, text: '' })) {
      joined[joined.length - 1] = { ...last, text: last.text + run.text };
    } else {
      joined.push(run);
    }
  }
  return joined;
}
