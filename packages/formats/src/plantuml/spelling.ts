// Text that stays text in PlantUML.

import { escaped, type Spell } from '../textual/out/spelling';

/** The signs of the preprocessor and of markup, which doubles a sign or starts a line with it. */
const UNSAFE = /[^\p{L}\p{N}\p{M}\p{So} .,?()+=/_-]|[-=/_.](?=[-=/_.])|^[-=(]/u;

/** Some releases of PlantUML fail on the entities for `\` and `$`. No variable is defined for `$` to name. */
const NO_ENTITIES: Readonly<Record<string, string>> = { '\\': '\\\\', $: '$' };

export const spell: Spell = (code) => NO_ENTITIES[String.fromCodePoint(code)] ?? `&#${code};`;
export const safe = (text: string): string => escaped(text, UNSAFE, spell, '\\n');
export const quoted = (text: string): string => `"${safe(text) || spell(32)}"`;
