// The styled text that UML's views show.

import {
  find,
  resourceOf,
  type ElementRecord,
  type Label,
  type PresentationContext,
  type TextRun,
} from '@armature/api';
import { flagOf, isUnresolved, type Reader } from '../model';
import { keywordsText } from '../text/members';
import { oneLine } from '../text/values';

/** Of a keyword, as a share of the name's size. */
const KEYWORD_SCALE = 0.85;
export const NAME_SIZE = 13;

/** A stand-in's name may be in a file that was not found. */
export function shownNameOf(model: Reader, element: ElementRecord): string {
  if (element.name !== undefined || !isUnresolved(element)) return oneLine(element.name ?? '');
  return `(not found: ${resourceOf(model, element.id)?.name})`;
}

/** A name, beneath a line of its keyword and stereotypes if it has any. */
export function headerLabel(
  { model, view }: PresentationContext,
  element: ElementRecord,
  name: TextRun,
  keyword?: string,
): Label {
  const keywords = keywordsText(model, element, keyword);
  const size = Math.round((view.style?.fontSize ?? NAME_SIZE) * KEYWORD_SCALE);
  const runs = [{ text: keywords && `${keywords}\n`, size, bold: false, underline: false }, name];
  return runs.filter(({ text }) => text !== '');
}

/** A row takes its font from the node round it, so that a class is styled as a whole. */
export function rowLabel(
  { model, view }: PresentationContext,
  member: ElementRecord,
  text: string,
): Label | undefined {
  const whole = find(model, 'node', find(model, 'node', view.parent)?.parent);
  const { fontSize, fontColor, fontFamily } = whole?.style ?? {};
  const own = view.style ?? {};
  const run: TextRun = {
    text,
    ...(fontSize && !own.fontSize && { size: Math.max(fontSize - 1, 1) }),
    ...(fontColor && !own.fontColor && { color: fontColor }),
    ...(fontFamily && !own.fontFamily && { family: fontFamily }),
    ...(flagOf(model, member, 'isStatic') && { underline: true }),
    ...(flagOf(model, member, 'isAbstract') && { italic: true }),
  };
  return text === '' ? undefined : Object.keys(run).length > 1 ? [run] : text;
}

/** For a line: its keywords, and then its name. */
export function lineLabel(
  model: Reader,
  element: ElementRecord,
  text: string,
  keyword?: string,
): string | undefined {
  return [keywordsText(model, element, keyword), text].filter(Boolean).join('\n') || undefined;
}
