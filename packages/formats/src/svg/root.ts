import { isVisibleColor } from '@armature/core';
import type { Frame } from '../pictures/frame';
import { paint } from './figure-writer';
import { element } from './markup';

export const NAMESPACES = {
  xmlns: 'http://www.w3.org/2000/svg',
  'xmlns:xlink': 'http://www.w3.org/1999/xlink',
};

interface Parts {
  /** Elements that draw nothing. */
  readonly head?: readonly string[];
  readonly figures: readonly string[];
  readonly attributes?: Readonly<Record<string, string | number | undefined>>;
}

/** A whole file. */
export function svgRoot(
  { box, scale, background }: Frame,
  { head = [], figures, attributes }: Parts,
): string {
  const paper = isVisibleColor(background)
    ? [element('rect', { ...box, ...paint('fill', background) })]
    : [];
  const all = {
    ...NAMESPACES,
    width: box.width * scale,
    height: box.height * scale,
    viewBox: `${box.x} ${box.y} ${box.width} ${box.height}`,
    'stroke-linejoin': 'round',
    ...attributes,
  };
  return `${element('svg', all, `\n${[...head, ...paper, ...figures].join('\n')}\n`)}\n`;
}
