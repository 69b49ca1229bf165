import { pageFontFamilies } from '@armature/core';
import {
  DEEPEST_LIST_LEVEL,
  FONT_FAMILIES,
  type ParagraphFormat,
  type TextRun,
} from '@armature/model';
import { Schema, type MarkSpec, type Node, type ParseRule } from 'prosemirror-model';
import type { Theme } from '../theme';
import { units } from './units';

/** Each is a mark whose `value` is the run's. Outermost first, so an underline takes the colour. */
export const LOOK_KEYS = [
  'color',
  'size',
  'family',
  'bold',
  'italic',
  'underline',
  'strike',
  'rise',
] as const;
export type LookKey = (typeof LOOK_KEYS)[number];
export type Look = Pick<TextRun, LookKey>;

export function formatOf(paragraph: Node): ParagraphFormat {
  const { align, list, level, rule } = paragraph.attrs;
  return { align: align ?? undefined, list: list ?? undefined, level, rule: rule ?? undefined };
}

/** What the editor's own copies carry, for pasting back with all their styling. */
const OWN = 'data-armature-';

/** What HTML from elsewhere can ask for. Its colours, sizes and fonts belong to its own page. */
const FOREIGN: Partial<Record<LookKey, readonly ParseRule[]>> = {
  bold: [
    { tag: 'strong, th, b:not([style*="font-weight"])' },
    { style: 'font-weight', getAttrs: (weight) => /^(?:bold|[6-9]00)/.test(weight) && null },
  ],
  italic: [{ tag: 'i, em' }, { style: 'font-style=italic' }],
  underline: [
    { tag: 'u' },
    { style: 'text-decoration-line', getAttrs: (line) => line.includes('underline') && null },
  ],
};

const flagOf = (text: string): boolean => text === 'true';

/** Anyone can write the editor's own attributes, so their values are checked too. */
const READERS: Readonly<Record<LookKey, (text: string) => Look[LookKey]>> = {
  color: (text) => /^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[0],
  size: (text) => (Number(text) >= 1 && Number(text) <= 1000 ? Number(text) : undefined),
  family: (text) => FONT_FAMILIES.find((family) => family === text),
  bold: flagOf,
  italic: flagOf,
  underline: flagOf,
  strike: flagOf,
  rise: (text) => (Math.abs(Number(text)) <= 1 ? Number(text) : undefined),
};

function markSpec<Key extends LookKey>(
  key: Key,
  cssOf: (value: NonNullable<Look[Key]>) => string,
): MarkSpec {
  const own: ParseRule = {
    tag: `span[${OWN}${key}]`,
    getAttrs(element) {
      const value = READERS[key](element.getAttribute(OWN + key) ?? '');
      return value !== undefined && { value };
    },
  };
  return {
    attrs: { value: { default: true } },
    parseDOM: [own, ...(FOREIGN[key] ?? [])],
    toDOM: ({ attrs: { value } }) => ['span', { [OWN + key]: value, style: cssOf(value) }, 0],
  };
}

function formatOfElement(element: HTMLElement): ParagraphFormat {
  const own = element.getAttribute(`${OWN}list`);
  if (own === 'bullet' || own === 'number') {
    const level = Math.trunc(Number(element.getAttribute(`${OWN}level`))) || 0;
    return { list: own, level: Math.min(Math.max(level, 0), DEEPEST_LIST_LEVEL) };
  }
  const lists: Element[] = [];
  for (let at = element.closest('ul, ol'); at; at = at.parentElement?.closest('ul, ol') ?? null) {
    lists.push(at);
  }
  if (lists.length === 0) return {};
  const level = Math.min(lists.length - 1, DEEPEST_LIST_LEVEL);
  return { list: lists[0]?.matches('ol') ? 'number' : 'bullet', level };
}

/** The schema holds just what a label can, so whatever is pasted is reduced to that. */
export function labelSchema(theme: Theme): Schema {
  const unset = { default: null };
  return new Schema({
    nodes: {
      doc: { content: 'paragraph+' },
      paragraph: {
        content: 'text*',
        attrs: { align: unset, list: unset, level: { default: 0 }, rule: unset },
        parseDOM: [
          { tag: 'li:has(> p)', skip: true },
          { tag: 'p, li, tr, h1, h2, h3, h4, h5, h6', getAttrs: formatOfElement },
          { tag: 'pre', preserveWhitespace: true },
          { tag: 'br', closeParent: true },
        ],
        toDOM(node) {
          const { list, level } = formatOf(node);
          return ['p', list ? { [`${OWN}list`]: list, [`${OWN}level`]: level } : {}, 0];
        },
      },
      text: {},
    },
    marks: {
      color: markSpec('color', (color) => `color: ${theme.show(color)}`),
      size: markSpec('size', (size) => `font-size: ${units(size)}; line-height: var(--leading)`),
      family: markSpec('family', (family) => `font-family: ${pageFontFamilies(family)}`),
      bold: markSpec('bold', (isOn) => `font-weight: ${isOn ? 700 : 400}`),
      italic: markSpec('italic', (isOn) => `font-style: ${isOn ? 'italic' : 'normal'}`),
      underline: markSpec('underline', (isOn) => (isOn ? 'text-decoration: underline' : '')),
      strike: markSpec('strike', (isOn) => (isOn ? 'text-decoration: line-through' : '')),
      rise: markSpec('rise', (ems) => `position: relative; top: ${-ems}em`),
    },
  });
}
