import type { Style } from '@armature/model';
import { escaped, type Spell } from '../../textual/out/spelling';
import { CARDINALITIES } from '../vocabulary';

/** Markdown's signs, and the space in `direction LR`, which Mermaid obeys anywhere in a line. */
const UNSAFE =
  /[^\p{L}\p{N}\p{M}\p{So} .,?!'()/+=_-]|[°¶ﬂ]|(?<![\p{L}\p{N}])_|-(?=-)|^[-+]|(?<=^\d+)\.|(?<=direction) |(?<=directio)n$/u;

export const spell: Spell = (code) => `#${code};`;

/** Text that stays text in any place of any kind of diagram. */
export function safe(text: string): string {
  return escaped(text, UNSAFE, spell, '<br>');
}

/** Mermaid takes no empty string. */
export function quoted(text: string): string {
  return `"${safe(text) || ' '}"`;
}

export function signsFor<Meaning>(
  signs: readonly (readonly [string, string, Meaning])[],
  meaning: Meaning | undefined,
): readonly [left: string, right: string, ...unknown[]] {
  return signs.find((one) => one[2] === meaning) ?? ['', ''];
}

export function isCardinality(head: string | undefined): boolean {
  return CARDINALITIES.some(([, , meaning]) => meaning === head);
}

/** The statement that gives a shape its own colours, if it has any. */
export function styleLines(id: string, { fill, stroke, fontColor }: Style = {}): string[] {
  const css = Object.entries({ fill, stroke, color: fontColor })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}:${value}`);
  return css.length > 0 ? [`style ${id} ${css.join(',')}`] : [];
}

export function linkLines(id: string, url: string | undefined): string[] {
  const address = url?.replaceAll(/["\s]/g, encodeURIComponent);
  return address && /^(?:https?|mailto):/i.test(address) ? [`click ${id} href "${address}"`] : [];
}
