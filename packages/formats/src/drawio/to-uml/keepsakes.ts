// What a view keeps of the drawing that it was.

import { NodePart, subtreeOf, type ViewPart } from '@armature/core';
import {
  plainText,
  sameValue,
  withoutUndefined,
  type Imported,
  type NodeRecord,
  type Style,
} from '@armature/model';
import { FORMAT } from '../kept';
import type { Findings } from './findings';

export type Keepsakes = Pick<NodeRecord, 'link' | 'imported' | 'hidden' | 'locked'>;

/** These attributes of a cell only give its text. */
const OF_THE_TEXT = new Set(['label', 'placeholder', 'placeholders']);

/** The id and the data stay. The style described a shape that is gone. */
export function identityOf(imported: Imported | undefined): Imported | undefined {
  return imported && withoutUndefined({ ...imported, style: undefined, xml: undefined });
}

export function colorsOf({
  style: { fill, stroke, strokeWidth, fontColor, opacity },
}: ViewPart): Style {
  return withoutUndefined({
    fill,
    stroke,
    fontColor,
    strokeWidth: strokeWidth === 1 ? undefined : strokeWidth,
    opacity: opacity === 1 ? undefined : opacity,
  });
}

/** Its tooltip and its custom data. */
function dataOf({ model: { imported, link } }: ViewPart): [string, string][] {
  return Object.entries(imported?.attributes ?? {}).filter(
    ([name, value]) => value !== '' && !OF_THE_TEXT.has(name) && !(link && name === 'link'),
  );
}

/** What a member's row takes over from the shapes that it was drawn as. The first to have a thing gives it. */
export function keepsakesOf(shapes: readonly NodePart[]): Keepsakes {
  const models = shapes.map(({ model }) => model);
  const [row] = models;
  const data = shapes.flatMap(dataOf).reverse();
  const isHidden = row && (row.hidden || models.every(({ label, hidden }) => hidden || !label));
  return withoutUndefined({
    link: models.find(({ link }) => link)?.link,
    imported:
      data.length > 0 ? { format: FORMAT, attributes: Object.fromEntries(data) } : undefined,
    hidden: isHidden || undefined,
    locked: row?.locked,
  });
}

/** Lists a view that is about to go, if it has a link or data that its heir does not. */
export function noteLostData(
  view: ViewPart,
  heir: Keepsakes,
  name: string,
  findings: Findings,
): void {
  const { link } = view.model;
  const isKept =
    (!link || sameValue(link, heir.link)) &&
    dataOf(view).every(([key, value]) => heir.imported?.attributes?.[key] === value);
  if (!isKept) findings.add('data', name);
}

/** Lists what the shapes in a box have, and the rows that take their places do not. */
export function noteLosses(
  box: NodePart,
  name: string,
  heirs: ReadonlyMap<NodePart, Keepsakes>,
  findings: Findings,
): void {
  for (const shape of subtreeOf(box)) {
    if (shape === box || !(shape instanceof NodePart)) continue;
    const heir = heirs.get(shape) ?? {};
    const text = plainText(shape.model.label).replaceAll(/\s+/g, ' ');
    const subject = text ? `"${text}" in ${name}` : `one without text in ${name}`;
    noteLostData(shape, heir, subject, findings);
    const wasHidden = shape.model.hidden || shape.parentNode?.model.hidden;
    if (text && wasHidden && !heir.hidden) findings.add('hidden', subject);
  }
}
