import { NodeLook } from '@armature/core';
import { tidy, type Rect } from '@armature/geometry';
import { find, sameValue, type NodeRecord } from '@armature/model';
import { isContainer, rotationOf } from '../look/node';
import { notation } from '../look/stock';
import { stockTypeOf } from '../look/stock-names';
import type { Draft } from './draft';
import { LATER_ASPECTS, SHAPE, WRAPPING, type Aspect } from './looks';
import { patchFolding, patchPlace } from './places';
import { Restyling, ignoresSpacing, type Look } from './restyling';
import type { Sheet } from './sheet';
import { entriesIn, withStyle } from './style-text';
import type { Form, NodeSubject } from './subject';

/** The names and keys that say which shape a cell has, and with what proportions. */
const OF_A_SHAPE =
  /^(?:text|edgeLabel|label|icon|swimlane|group|ellipse|rhombus|triangle|line|image|shape|perimeter|points|size|fixedSize|d[xy]\d?|direction|rounded|arcSize|absoluteArcSize|boundedLbl|childLayout|double|resIcon|prIcon|grIcon|participant|top|left|bottom|right)$/;
const STAND_INS = new Set([
  'rectangle',
  'ellipse',
  'rounded-rectangle',
  'diamond',
  'double-ellipse',
]);
/** What the room round a label depends on. */
const SPACING_ASPECTS: readonly Aspect[] = ['align', 'verticalAlign', 'labelPlacement'];
const SIDES = ['Top', 'Right', 'Bottom', 'Left'];

function lookOf(record: NodeRecord): Look {
  return { label: record.label, style: notation.styleOf(record) };
}

/** How far each side of one box lies within that of another. */
function insetsOf(inner: Rect, outer: Rect): number[] {
  const [left, top] = [inner.x - outer.x, inner.y - outer.y];
  return [top, outer.width - inner.width - left, outer.height - inner.height - top, left];
}

/** The spacing also makes up for any difference between the label boxes of the two shapes. */
function patchSpacing(draft: Draft, { style, box, labelBox }: NodeSubject, sheet: Sheet): void {
  if (ignoresSpacing(draft) || draft.cell.value === '') return;
  const { store } = sheet.around.domain;
  const read = new NodeLook(sheet.nodeOf(draft), box, notation, store).labelFrame();
  const insets = insetsOf(labelBox ?? read.box, read.box);
  const entries = SIDES.flatMap((side, index) => {
    const key = `spacing${side}`;
    const lack =
      (style.padding[index] ?? 0) + (insets[index] ?? 0) - (read.style.padding[index] ?? 0);
    return Math.abs(lack) > 1 ? [[key, tidy(draft.cell.style.number(key, 0) + lack)] as const] : [];
  });
  draft.setStyle(Object.fromEntries(entries));
}

/** A style cannot hold a semicolon, so draw.io leaves `;base64` out of its data URLs. */
function imageValueOf(url: string): string {
  return url.replace(/^(data:[^;,]*);[^,]*,/, '$1,');
}

function patchImage(draft: Draft, { asset }: NodeRecord, { around }: Sheet): void {
  const url = find(around.domain.store, 'asset', asset)?.url;
  if (url !== undefined && imageValueOf(url) !== draft.cell.style.get('image'))
    draft.setStyle({ image: imageValueOf(url) });
}

function reshape(draft: Draft, subject: NodeSubject): Form {
  const form = subject.form();
  const { style = '' } = draft.attributes;
  draft.set({ style: withStyle(style, form.style, (name) => OF_A_SHAPE.test(name)) });
  if (draft.kept === 'nothing') draft.setStyle({ html: 1 });
  return form;
}

/** A document may have been imported before a shape could be drawn as itself. */
function standsIn(stored: string, read: string): boolean {
  return STAND_INS.has(stored) || stockTypeOf(read) === stored;
}

function patchLook(draft: Draft, subject: NodeSubject, sheet: Sheet): void {
  const { record, style } = subject;
  const before = sheet.nodeOf(draft);
  const isOtherType = before.type !== record.type && !subject.isInTable;
  const isStandIn = isOtherType && draft.kept === 'style' && standsIn(record.type, before.type);
  const isReshaped = draft.kept === 'nothing' || (isOtherType && !isStandIn);
  if (isReshaped) patchPlace(draft, subject);
  const form = isReshaped ? reshape(draft, subject) : undefined;

  const read = (): Look => lookOf(sheet.nodeOf(draft));
  const restyling = new Restyling(draft, { label: record.label, style }, read, sheet.around.losses);
  const changed = restyling.style(
    SHAPE,
    form?.settles ?? settledIn(draft, subject, before, isStandIn),
  );
  if (form) draft.setStyle(entriesIn(form.style));
  const isRewritten = restyling.text({ hasBox: true });
  if (isRewritten) restyling.style(WRAPPING);
  const isRespaced =
    !sameValue(lookOf(before).style.padding, style.padding) ||
    changed.some((aspect) => SPACING_ASPECTS.includes(aspect));
  if (isReshaped || isRewritten || isRespaced) patchSpacing(draft, subject, sheet);
  if (record.ports && !sameValue(record.ports, before.ports))
    draft.setStyle({ points: JSON.stringify(record.ports.map(({ x, y }) => [x, y, 0])) });
}

/** What differs from a cell's look for some other reason than that the user has changed it. */
function settledIn(
  { kept }: Draft,
  { record, isInTable }: NodeSubject,
  read: NodeRecord,
  isStandIn: boolean,
): Aspect[] {
  const isTinted = isStandIn && STAND_INS.has(record.type);
  return [
    ...(kept === 'style' ? LATER_ASPECTS : []),
    ...(isTinted ? (['fill', 'stroke', 'strokeWidth', 'radius'] as const) : []),
    // Which lines a cell draws for its table follows from its place there.
    ...(isInTable && read.type !== record.type
      ? (['stroke', 'strokeWidth', 'dash', 'dashPattern'] as const)
      : []),
    ...(isStandIn || isInTable ? (['facing', 'flipX'] as const) : []),
  ];
}

export function patchNode(draft: Draft, subject: NodeSubject, sheet: Sheet): void {
  const { record } = subject;
  patchImage(draft, record, sheet);
  // Some of a look follows from a cell's size, so it is compared at the size that it came with.
  if (draft.kept !== 'all') patchPlace(draft, subject);
  patchLook(draft, subject, sheet);
  patchImage(draft, record, sheet);
  const { rotation = 0 } = record;
  if (rotationOf(draft.cell.style) !== tidy(rotation % 360))
    draft.setStyle({ rotation: tidy(rotation) || undefined });
  patchFolding(draft, subject);
  patchPlace(draft, subject);

  const isLaidOut = subject.isInTable || draft.cell.style.get('childLayout') !== undefined;
  const { isContainer: holdsShapes = false } = subject;
  if (!isLaidOut && holdsShapes !== isContainer(draft.cell))
    draft.setStyle({ container: Number(holdsShapes) });
}
