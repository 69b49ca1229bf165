import {
  joinAlike,
  paragraphsOf,
  plainText,
  sameValue,
  withoutUndefined,
  type Label,
  type Paragraph,
  type ResolvedStyle,
} from '@armature/model';
import { nameOf } from '../cells';
import type { Draft } from './draft';
import { htmlOf, needsFullWidth } from './html';
import { FONT, differences, type Aspect, type Spellings } from './looks';
import type { Losses } from './losses';

export interface Look {
  readonly label: Label | undefined;
  readonly style: ResolvedStyle;
}

/** What a label's HTML can have, and ours cannot. */
const UNSHOWN_MARKUP = /<(?:a|img|svg|table|sub|sup)\b/i;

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
   * the font that it should have. Returns whether it was replaced.
   */
  text({ hasBox }: { readonly hasBox: boolean }): boolean {
    const { draft, wanted, losses } = this;
    const { label, style } = wanted;
    if (sameValue(spelledOut(this.read()), spelledOut(wanted))) return false;

    const { cell } = draft;
    if (cell.style.flag('html') && UNSHOWN_MARKUP.test(cell.value))
      losses.add('markup', nameOf(cell));
    if (hasBox && needsFullWidth(label) && !ignoresSpacing(draft))
      draft.setStyle({ overflow: 'width' });
    const margin = hasBox && ignoresSpacing(draft) ? style.padding : undefined;
    if (typeof label === 'object') draft.setStyle({ html: 1 });
    draft.setValue(cell.style.flag('html') ? htmlOf(label, margin) : plainText(label));
    this.stopPlaceholders();
    this.style(FONT);
    return true;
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
