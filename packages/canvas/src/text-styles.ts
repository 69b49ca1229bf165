import type { Label, ResolvedStyle } from '@armature/model';

/**
 * The styles that a label's text is really shown in, since its runs override its view's style.
 * That of the longest run comes first.
 */
export function textStylesOf(
  label: Label | undefined,
  style: ResolvedStyle,
): [ResolvedStyle, ...ResolvedStyle[]] {
  const [first = style, ...others] = (typeof label === 'object' ? label : [])
    .filter(({ text }) => text.trim() !== '')
    .sort((a, b) => b.text.length - a.text.length)
    .map((run) => ({
      ...style,
      fontColor: run.color ?? style.fontColor,
      fontSize: run.size ?? style.fontSize,
      fontFamily: run.family ?? style.fontFamily,
      bold: run.bold ?? style.bold,
      italic: run.italic ?? style.italic,
      underline: run.underline ?? style.underline,
      align: run.align ?? style.align,
    }));
  return [first, ...others];
}
