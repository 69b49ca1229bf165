import { namesColor, type Params } from '@armature/drawio-shapes';
import type { CellStyle } from '../cell-style';
import { WHITE } from './color';
import { colorOf } from './paint';

function valueOf(style: CellStyle, key: string, usual: Params[string]): Params[string] {
  if (typeof usual === 'number') return style.number(key, usual);
  if (typeof usual === 'boolean') return style.flag(key, usual);
  if (style.get(key) === undefined) return usual;
  return namesColor(key) ? colorOf(style, key, WHITE) : (style.get(key) ?? usual);
}

/** The keys of a cell's style that a drawing reads, where they differ from its defaults. */
export function paramsOf(style: CellStyle, defaults: Params): Params {
  return Object.fromEntries(
    Object.entries(defaults)
      .map(([key, usual]) => [key, valueOf(style, key, usual)] as const)
      .filter(([key, value]) => value !== defaults[key]),
  );
}
