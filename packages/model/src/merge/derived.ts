// Tells what people have changed from what the editor has worked out, by the records alone.

import {
  EDGE_ENDS,
  isView,
  type DocumentRecord,
  type LabelPosition,
  type NodeRecord,
  type ViewRecord,
} from '../records';
import { keysOfEither, sameValue, withFields, type PlainObject } from '../store/values';
import { valueAt } from './clashes';
import { lineageOf, type Tree } from './versions';

/** A fingerprint of the source code that an element follows. It is taken afresh at each reading. */
export const FINGERPRINT = '$read';

/** What a node's size is fitted to, beside its contents and its element. */
const FITTED_TO = ['label', 'style', 'type', 'brief', 'qualified'] as const;

/** What a layout works out for a view that is `derived`. */
export const DERIVED_PLACE: readonly string[] = [
  'order',
  'x',
  'y',
  'width',
  'height',
  'bendpoints',
  'labelPosition',
  ...EDGE_ENDS.flatMap((end) => [end, `${end}Port`, `${end}Point`]),
];

export function isDerivedView(record: DocumentRecord | undefined): record is ViewRecord {
  return isView(record) && record.derived === true;
}

/** Stored coordinates are rounded. */
export function isNear(a: number, b = NaN): boolean {
  return Math.abs(a - b) < 0.02;
}

export function isAutomatic(position: LabelPosition | undefined): boolean {
  return position === undefined || position.automatic === true;
}

/** Whether it reaches across its parent, as compartments, lanes and a table's rows and cells do. */
export function isBand(version: Tree, node: NodeRecord): boolean {
  const parent = version.get(node.parent);
  // A group's box is drawn round its members, so some of those always reach its border.
  if (parent?.kind !== 'node' || parent.type === 'group') return false;
  const { x, y, width = NaN, height = NaN } = node;
  const spans = (start: number, length: number, whole = NaN): boolean =>
    isNear(start + length, whole) && start < length;
  return spans(x, width, parent.width) || spans(y, height, parent.height);
}

/** Whether it is there only because the shape round it lists what its element owns. */
export function isRow(version: Tree, record: DocumentRecord): boolean {
  if (record.kind !== 'node' || record.element === undefined) return false;
  if (!record.onBorder && (record.x !== 0 || record.y !== 0)) return false;
  const owner = version.get(record.element)?.parent;
  const whole = lineageOf(version, record.parent).find((view) => 'element' in view);
  return owner !== undefined && whole?.kind === 'node' && whole.element === owner;
}

/** Whether a node's text or contents have changed, so that its size may merely have followed. */
export function isRefitted(former: Tree, latter: Tree, node: NodeRecord): boolean {
  const before = former.get(node.id);
  if (before?.kind !== 'node') return true;
  const differs = ({ id }: { id: string }): boolean => !sameValue(former.get(id), latter.get(id));
  const holdsChange = (id: string): boolean =>
    latter.childrenOf(id).some(differs) || former.childrenOf(id).some(differs);
  if (FITTED_TO.some((field) => !sameValue(before[field], node[field]))) return true;
  if (holdsChange(node.id)) return true;
  return node.element !== undefined && (differs({ id: node.element }) || holdsChange(node.element));
}

/** Whether it has only become taller or shorter about its middle, as it does to fit its text. */
export function keepsMiddle(before: NodeRecord, after: NodeRecord): boolean {
  const middleOf = ({ y, height = NaN }: NodeRecord): number => y + height / 2;
  return before.x === after.x && isNear(middleOf(before), middleOf(after));
}

function derivedFieldsOf(
  former: Tree,
  latter: Tree,
  before: DocumentRecord,
  after: DocumentRecord,
): readonly string[] {
  if (isDerivedView(before) && isDerivedView(after)) {
    const [old, now] = [before, after].map((view) =>
      withFields(view, { style: { params: undefined } }),
    );
    return sameValue(old?.style, now?.style) ? [...DERIVED_PLACE, 'style'] : DERIVED_PLACE;
  }
  if (after.kind === 'node' && before.kind === 'node') {
    if (isRow(latter, after)) return ['order', 'width', 'height'];
    if (isBand(latter, after) && isBand(former, before)) return ['x', 'y', 'width', 'height'];
    if (!isRefitted(former, latter, after)) return [];
    return keepsMiddle(before, after) ? ['y', 'width', 'height'] : ['width', 'height'];
  }
  if (after.kind !== 'edge' && after.kind !== 'label') return [];
  const wasAutomatic = before.kind === after.kind && isAutomatic(before.labelPosition);
  const fields = wasAutomatic && isAutomatic(after.labelPosition) ? ['labelPosition'] : [];
  if (after.kind === 'label') return fields;
  const carried =
    before.parent === after.parent ? [] : ['layer', 'bendpoints', 'sourcePoint', 'targetPoint'];
  return [...fields, ...carried, 'route', 'parent', 'order'];
}

function withoutFingerprint(record: DocumentRecord): DocumentRecord {
  if (record.kind !== 'element') return record;
  return withFields(record, { attributes: { [FINGERPRINT]: undefined } });
}

/** The fields in which somebody has changed a record that both versions have. */
export function editedFieldsOf(former: Tree, latter: Tree, id: string): string[] {
  const [before, after] = [former.get(id), latter.get(id)];
  if (!before || !after || sameValue(before, after)) return [];
  const derived = derivedFieldsOf(former, latter, before, after);
  const [old, now] = [
    { ...withoutFingerprint(before) },
    { ...withoutFingerprint(after) },
  ] as PlainObject[];
  return [...keysOfEither(old ?? {}, now ?? {})].filter(
    (field) => !derived.includes(field) && !sameValue(valueAt(old, [field]), valueAt(now, [field])),
  );
}
