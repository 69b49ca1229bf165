// A label as the HTML that draw.io shows. Every character of its text is escaped.

import {
  paragraphsOf,
  type Label,
  type Paragraph,
  type ResolvedStyle,
  type TextRun,
} from '@armature/model';
import { FONT_NAMES } from './paint';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** A browser would drop a space at the start of a line, and all but one of several. */
function escaped(text: string, startsLine: boolean): string {
  return text
    .replaceAll(/[&<>]/g, (character) => ENTITIES[character] ?? character)
    .replaceAll('\t', '    ')
    .replaceAll(startsLine ? /(?<=^| ) /g : /(?<= ) /g, '&nbsp;');
}

/** The CSS must hold no user's text. */
function tagged(
  name: string,
  css: readonly (string | false | undefined)[],
  content: string,
): string {
  const style = css.filter(Boolean).join(';');
  return `<${name}${style && ` style="${style}"`}>${content}</${name}>`;
}

function runHtml(run: TextRun, startsLine: boolean): string {
  const { text, bold, italic, underline, strike, rise, color, size, family } = run;
  let html = escaped(text, startsLine);
  if (underline) html = `<u>${html}</u>`;
  if (strike) html = `<s>${html}</s>`;
  if (italic) html = `<i>${html}</i>`;
  if (bold) html = `<b>${html}</b>`;
  const css = [
    bold === false && 'font-weight:normal',
    italic === false && 'font-style:normal',
    color && `color:${color === 'none' ? 'transparent' : color}`,
    rise ? `vertical-align:${rise > 0 ? 'super' : 'sub'}` : undefined,
    size !== undefined && `font-size:${size}px`,
    family && `font-family:${FONT_NAMES[family]}`,
  ];
  return css.some(Boolean) ? tagged('span', css, html) : html;
}

function lineHtml({ runs }: Paragraph): string {
  return runs
    .map((run, index) => runHtml(run, runs[index - 1]?.text.endsWith(' ') ?? true))
    .join('');
}

function blocksHtml(paragraphs: readonly Paragraph[]): string {
  /** The lists that are open, outermost first. */
  const open: string[] = [];
  let html = '';
  const closeDownTo = (depth: number): void => {
    while (open.length > depth) html += `</${open.pop()}>`;
  };
  for (const paragraph of paragraphs) {
    const { list, level = 0, align, rule } = paragraph;
    const kind = list === 'number' ? 'ol' : 'ul';
    closeDownTo(list ? level + Number(open[level] === kind) : 0);
    for (let depth = open.length; list && depth <= level; depth++) {
      html += `<${kind} style="margin:0;padding-left:1.5em">`;
      open.push(kind);
    }
    const content = lineHtml(paragraph) || '<br>';
    html += tagged(list ? 'li' : 'div', [align && `text-align:${align}`], content);
    if (rule) html += '<hr size="1">';
  }
  closeDownTo(0);
  return html;
}

/** Whether it shows as it should only in a block that is as wide as its shape. */
export function needsFullWidth(label: Label | undefined): boolean {
  return paragraphsOf(label).some(({ rule, align, list }) => rule ?? align ?? list);
}

/** `margin` is for a label whose cell ignores its spacing. */
export function htmlOf(label: Label | undefined, margin?: ResolvedStyle['padding']): string {
  const paragraphs = paragraphsOf(label);
  const html = needsFullWidth(label)
    ? blocksHtml(paragraphs)
    : paragraphs.map(lineHtml).join('<br>');
  if (html === '' || !margin?.some((side) => side !== 0)) return html;
  return tagged('div', [`margin:${margin.map((side) => `${side}px`).join(' ')}`], html);
}
