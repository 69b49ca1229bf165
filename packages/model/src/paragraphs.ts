import { joinAlike, plainText, type Label, type TextRun } from './label';
import { withoutUndefined } from './store/values';

export type ParagraphFormat = Pick<TextRun, 'align' | 'list' | 'level' | 'rule'>;

/** A label's text from one line break to the next. */
export interface Paragraph extends ParagraphFormat {
  /** None is empty, and none holds a line break. */
  readonly runs: readonly TextRun[];
  /** The font size of a paragraph with no text, if it is not the view's. */
  readonly blankSize?: number;
}

/** A paragraph has the format of the run that its first character, or else its line break, is in. */
export function paragraphsOf(label: Label = ''): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let runs: TextRun[] = [];
  let opener: TextRun | undefined;

  function endParagraph(closer: TextRun | undefined, rule?: boolean): void {
    const { align, list, level } = runs[0] ?? closer ?? {};
    const blankSize = runs.length === 0 ? opener?.size : undefined;
    paragraphs.push(withoutUndefined({ runs, align, list, level, rule, blankSize }));
    [runs, opener] = [[], closer];
  }

  const all: readonly TextRun[] = typeof label === 'string' ? [{ text: label }] : label;
  for (const run of all) {
    opener ??= run;
    run.text.split(/\r\n?|\n/).forEach((text, index) => {
      if (index > 0) endParagraph(run, run.rule);
      if (text !== '') runs.push({ ...run, text });
    });
  }
  // A last paragraph with no text has no character to carry its format, but an empty run can.
  endParagraph(all.at(-1)?.text === '' ? all.at(-1) : undefined);
  return paragraphs;
}

/** The plainest label that has these paragraphs. Nothing if there is no text and no list. */
export function labelOfParagraphs(paragraphs: readonly Paragraph[]): Label | undefined {
  const all = paragraphs.flatMap(({ runs, align, list, level, rule }, index): TextRun[] => {
    const format = { align, list, level: (list && level) || undefined };
    const own = runs.map((run) => ({ ...run, ...format, rule: undefined }));
    if (index < paragraphs.length - 1) return [...own, { text: '\n', ...format, rule }];
    return own.length === 0 && list ? [{ text: '', ...format }] : own;
  });
  const tidied = all.map(withoutUndefined);
  if (tidied.every((run) => Object.keys(run).length === 1)) return plainText(tidied) || undefined;
  return [
    ...joinAlike(tidied.filter(({ text }) => text !== '')),
    ...tidied.filter(({ text }) => text === ''),
  ];
}

const BULLETS = ['•', '◦'];

/** What stands before each paragraph that is a list item. Any other paragraph ends a list. */
export function listMarkers(paragraphs: readonly ParagraphFormat[]): (string | undefined)[] {
  /** How many numbered items there have been, by level. */
  const counts: number[] = [];
  return paragraphs.map(({ list, level = 0 }) => {
    counts.length = list ? level + 1 : 0;
    if (!list) return undefined;
    counts[level] = list === 'number' ? (counts[level] ?? 0) + 1 : 0;
    return list === 'number' ? `${counts[level]}.` : BULLETS[level % BULLETS.length];
  });
}
