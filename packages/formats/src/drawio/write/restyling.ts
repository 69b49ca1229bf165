import {
  joinAlike,
  paragraphsOf,
  plainText,
  sameValue,
  withoutUndefined,
  type Label,
  type Paragraph,
  type ResolvedStyle,
  type TextRun,
} from '@armature/model';
import { nameOf } from '../cells';
import { STRIKE, UNDERLINE } from '../look/text';
import type { Draft } from './draft';
import { htmlOf, needsFullWidth } from './html';
import { hasUnshown, withoutAspect } from './kept-html';
import { FONT, differences, type Aspect, type Spellings } from './looks';
import type { Losses } from './losses';

export interface Look {
  readonly label: Label | undefined;
  readonly style: ResolvedStyle;
}

/** With nothing left to the style, so that two labels that look alike are equal. */
function spelledOut({ label, style }: Look): Paragraph[] {
  const { bold, italic, underline, fontColor: color, fontSize: size, fontFamily: family } = style;
  const font = { bold, italic, underline, color, size, family };
  return paragraphsOf(label).map(({ runs, align = style.align, ...format }) => ({
    ...format,
    align: runs.length > 0 ? align : undefined,
    runs: joinAlike(runs.map((run) => ({ ...font, ...withoutUndefined(run), align }))),
  }));
}

function runsOf(look: Look): TextRun[] {
  return spelledOut(look).flatMap(({ runs }) => runs);
}

/** HTML can only add a line, so a label that is underlined in part has that in its runs. */
function withOwnUnderlines({ label, style }: Look): Label | undefined {
  if (!style.underline || typeof label !== 'object') return label;
  if (label.every(({ underline }) => underline !== false)) return label;
  return label.map((run) => ({ ...run, underline: run.underline ?? true }));
}

export function ignoresSpacing({ cell }: Draft): boolean {
  return cell.style.oneOf('overflow', ['fill', 'width']) !== undefined;
}

/** Rewrites those keys of a cell's style, and its text, by which it differs from a view. */
export class Restyling {
  /** `read` gives the look that the cell has so far. */
  constructor(
    private readonly draft: Draft,
    private readonly wanted: Look,
    private readonly read: () => Look,
    private readonly losses: Losses,
  ) {}

  /** Gives the aspects that differed. */
  style(spellings: Spellings, settled: readonly Aspect[] = []): Aspect[] {
    const { draft, wanted } = this;
    const { style: read } = this.read();
    const aspects = differences(spellings, wanted.style, read).filter(
      (one) => !settled.includes(one),
    );
    const entries = aspects.flatMap((aspect) =>
      Object.entries(spellings[aspect]?.(wanted.style, read, draft.cell.style) ?? {}),
    );
    draft.setStyle(Object.fromEntries(entries));
    return aspects;
  }

  /**
   * Comes after `style`. The cell keeps its own text, unless that says something else or overrides
   * the font that it should have. Returns whether it was changed.
   */
  text({ hasBox }: { readonly hasBox: boolean }): boolean {
    if (this.isAsWanted()) return false;
    const { cell } = this.draft;
    const html = cell.style.flag('html') ? cell.value : '';
    this.dropPartialLines();
    if (html) this.dropFontOverrides();
    if (this.isAsWanted()) return true;

    const families = new Set(runsOf(this.wanted).map(({ family }) => family));
    if (hasUnshown(html, cell.style.get('fontFamily') ?? '', families))
      this.losses.add('markup', nameOf(cell));
    this.replaceText(hasBox);
    return true;
  }

  private isAsWanted(): boolean {
    return sameValue(spelledOut(this.read()), spelledOut(this.wanted));
  }

  /** A line that a cell's style draws goes under or through all of its text. */
  private dropPartialLines(): void {
    const { draft, wanted } = this;
    const runs = runsOf(wanted);
    const unwanted =
      (runs.every(({ underline }) => underline) ? 0 : UNDERLINE) +
      (runs.every(({ strike }) => strike) ? 0 : STRIKE);
    const bits = draft.cell.style.number('fontStyle', 0);
    if (bits & unwanted) draft.setStyle({ fontStyle: bits & ~unwanted });
  }

  private dropFontOverrides(): void {
    const { draft, wanted } = this;
    const overridden = differences(FONT, wanted.style, this.read().style);
    const html = overridden.reduce(withoutAspect, draft.cell.value);
    if (html !== draft.cell.value) draft.setValue(html);
  }

  private replaceText(hasBox: boolean): void {
    const { draft, wanted } = this;
    const { cell } = draft;
    const { style } = wanted;
    const label = withOwnUnderlines(wanted);
    if (hasBox && needsFullWidth(label) && !ignoresSpacing(draft))
      draft.setStyle({ overflow: 'width' });
    const margin = hasBox && ignoresSpacing(draft) ? style.padding : undefined;
    if (typeof label === 'object') draft.setStyle({ html: 1 });
    draft.setValue(cell.style.flag('html') ? htmlOf(label, margin) : plainText(label));
    this.stopPlaceholders();
    this.style(FONT);
    this.dropPartialLines();
  }

  /** What was typed between percent signs is only text. */
  private stopPlaceholders(): void {
    const { draft } = this;
    const { data, value } = draft.cell;
    if (data.placeholder !== undefined) draft.setData({ placeholder: undefined });
    if (!/%.*%/s.test(value)) return;
    if (data.placeholders !== undefined) draft.setData({ placeholders: undefined });
    draft.setStyle({ placeholders: undefined });
  }
}
