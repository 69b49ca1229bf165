// A stereotype's icon is an `Image` whose content is a small SVG, so that other tools can show it.

import { parseIconPath, type Edit, type ElementRecord, type Path } from '@armature/api';
import { setPart } from '../editing/writing';
import { elementsOf, isA, lineageOf, stereotypesOn, textOf, type Reader } from '../model';

const SVG_START =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="black"><path d="';
const SVG_END = '"/></svg>';
const PATH_DATA = /^M[MLCZ\d .-]*$/;

/** Path data on a grid of 24, in the steps M, L, C and Z. */
export const NAMED_ICONS: Readonly<Record<string, string>> = {
  table: 'M3 5L21 5L21 19L3 19ZM3 10L21 10M3 14.5L21 14.5M9 10L9 19',
  database: 'M4 6C4 2 20 2 20 6C20 10 4 10 4 6L4 18C4 22 20 22 20 18L20 6M4 12C4 16 20 16 20 12',
  key: 'M11 12C11 17.3 3 17.3 3 12C3 6.7 11 6.7 11 12L22 12L22 16M18 12L18 15',
  lock: 'M5 11L19 11L19 21L5 21ZM8 11L8 7C8 2 16 2 16 7L16 11',
  person: 'M16 7C16 12.3 8 12.3 8 7C8 1.7 16 1.7 16 7ZM4 21C4 12 20 12 20 21',
  screen: 'M3 4L21 4L21 16L3 16ZM12 16L12 20M8 20L16 20',
  cloud: 'M7 19C1 19 1 11 7 11C7 3 18 3 18 11C23 11 23 19 17 19Z',
  box: 'M12 3L20 7.5L20 16.5L12 21L4 16.5L4 7.5ZM4 7.5L12 12L20 7.5M12 12L12 21',
  message: 'M3 5L21 5L21 19L3 19ZM3 6L12 13L21 6',
  document: 'M5 3L14 3L19 8L19 21L5 21ZM14 3L14 8L19 8M9 13L15 13M9 17L15 17',
  bolt: 'M13 2L4 14L11 14L10 22L20 10L13 10Z',
  star: 'M12 3L14.7 9L21 9.6L16.3 14L17.7 20.5L12 17.2L6.3 20.5L7.7 14L3 9.6L9.3 9Z',
  flag: 'M5 21L5 4L19 4L16 8.5L19 13L5 13',
  clock: 'M21 12C21 24 3 24 3 12C3 0 21 0 21 12ZM12 7L12 12L15.5 14',
};

/** The path of its own icon. A picture from another tool is kept, but has none. */
export function ownIconOf(model: Reader, stereotype: ElementRecord): string | undefined {
  return elementsOf(model, stereotype, 'icon')
    .map((image) => textOf(model, image, 'content') ?? '')
    .filter((svg) => svg.startsWith(SVG_START) && svg.endsWith(SVG_END))
    .map((svg) => svg.slice(SVG_START.length, -SVG_END.length))
    .find((path) => PATH_DATA.test(path));
}

export function iconPathOf(model: Reader, stereotype: ElementRecord): string | undefined {
  return lineageOf(model, stereotype)
    .map((one) => ownIconOf(model, one))
    .find(Boolean);
}

/** The icon of a stereotype, or of the first stereotype on an element that has one. */
export function iconFor(model: Reader, element: ElementRecord): Path | undefined {
  const stereotypes = isA(element, 'Stereotype') ? [element] : stereotypesOn(model, element);
  const path = stereotypes.map((one) => iconPathOf(model, one)).find(Boolean);
  return path === undefined ? undefined : parseIconPath(path);
}

function pathNamed(text: string): string {
  return (Object.hasOwn(NAMED_ICONS, text) && NAMED_ICONS[text]) || text;
}

/** `text` is the name of a stock icon, or path data. */
export function imageAttributes(text: string): ElementRecord['attributes'] {
  return { format: 'SVG', content: SVG_START + pathNamed(text) + SVG_END };
}

/** No text takes the icon away. */
export function iconEdits(model: Reader, stereotype: ElementRecord, text: string): Edit[] | string {
  if (text === '') return setPart(model, stereotype, 'icon', undefined);
  if (!PATH_DATA.test(pathNamed(text))) {
    return 'Choose an icon, or give SVG path data with the steps M, L, C and Z on a grid of 24.';
  }
  const attributes = { ...imageAttributes(text), location: undefined };
  return setPart(model, stereotype, 'icon', { metaclass: 'Image', fields: { attributes } });
}
