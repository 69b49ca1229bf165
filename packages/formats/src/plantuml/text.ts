// PlantUML's markup, as plain text.

import { withoutUndefined, type Style } from '@armature/model';
import { parseColor } from '../drawio/look/color';
import { entityText } from '../textual/in/entities';

const TAG =
  /(?<![<~])<(?:\/?(?:[bius]|color|size|font|back|sub|sup|del|strike|plain|code|img)(?:[: =][^<>]*)?|[&$][\w-]+)>/g;
const EMPHASIS = /(?<![~:\w])(\*\*|\/\/|""|--)(?=\S)(.+?)\1/g;
const ESCAPE = /~([*/"_<[#=~-])|&#\d{1,7};|&(?:amp|lt|gt|quot);|<U\+([\da-fA-F]{4,5})>|\\[nlrt\\]/g;

export function decoded(text: string): string {
  const plain = text.replaceAll(TAG, '').replaceAll(EMPHASIS, '$2').trim();
  return plain.replaceAll(ESCAPE, (whole, sign: string | undefined, code: string | undefined) => {
    if (sign) return sign;
    if (code) return String.fromCodePoint(parseInt(code, 16));
    if (whole.startsWith('&')) return entityText(whole);
    return { '\\t': ' ', '\\\\': '\\' }[whole] ?? '\n';
  });
}

/** Such as `#pink`, `#red/blue` or `#back:pink;line:red;text:blue`. Of a gradient, the first colour. */
export function styleOf(written: string): Style | undefined {
  const colors = new Map<string, Style['fill']>();
  for (const part of written
    .replace(/^##(?:\[\w+\])?/, '#line:')
    .slice(1)
    .split(';')) {
    const [value = '', name = 'back'] = part.split(':').reverse();
    const [first = ''] = value.replace('#', '').split(/[-|/\\]/);
    colors.set(name, parseColor(first) ?? parseColor(`#${first}`));
  }
  const style = withoutUndefined({
    fill: colors.get('back'),
    stroke: colors.get('line'),
    fontColor: colors.get('text'),
  });
  return Object.keys(style).length > 0 ? style : undefined;
}
