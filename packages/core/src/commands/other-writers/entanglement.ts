// Whether a step can still be undone or redone, now that another writer has changed the document.

import {
  ancestorsOf,
  isBorderItem,
  isView,
  needsOf,
  sameValue,
  type Change,
  type DocumentRecord,
  type ModelReader,
  type NodeRecord,
  type RecordId,
  type ViewRecord,
} from '@armature/model';

type Lookup = Pick<ModelReader, 'get'>;

/** Whether a node's children lie wherever they are put, as those of a table or a group do not. */
export type IsRoomy = (node: NodeRecord) => boolean;

/** Two claims on one key clash, unless both only use it. */
type Claim = readonly [key: string, role: 'uses' | 'owns'];

const STRUCTURE = ['type', 'parent', 'source', 'target', 'element', 'references', 'collapsed'];
const SIZE = ['width', 'height'];
const LAYOUT = [
  'x',
  'y',
  ...SIZE,
  'rotation',
  'onBorder',
  'sourcePoint',
  'targetPoint',
  'order',
  'hidden',
];

function alters({ before, after }: Change, fields: readonly string[]): boolean {
  if (!before || !after) return true;
  return fields.some((field) => !sameValue(Reflect.get(before, field), Reflect.get(after, field)));
}

/** A record without what the editor works out by itself, which is nobody's work. */
function handiworkOf(record: DocumentRecord | undefined): unknown {
  if (record?.kind !== 'edge' && record?.kind !== 'label') return record;
  const labelPosition = record.labelPosition?.automatic ? undefined : record.labelPosition;
  return { ...record, route: undefined, labelPosition };
}

/** The outermost of the nodes that are laid out together with a view. Nothing if it lies free. */
function wholeAround(view: DocumentRecord, model: Lookup, isRoomy: IsRoomy): RecordId | undefined {
  const parent = model.get(view.parent ?? '');
  if (parent?.kind !== 'node' || (isRoomy(parent) && !isBorderItem(view))) return undefined;
  return wholeAround(parent, model, isRoomy) ?? parent.id;
}

function* claimsOf(change: Change, model: Lookup, isRoomy: IsRoomy): Iterable<Claim> {
  const { id, before, after } = change;
  if (sameValue(handiworkOf(before), handiworkOf(after))) return;
  const isStructural = alters(change, STRUCTURE);
  yield [`record ${id}`, isStructural ? 'owns' : 'uses'];
  if (alters(change, SIZE)) yield [`layout ${id}`, 'uses'];
  // What a relationship may join can depend on the others at its ends.
  if (after?.kind === 'element' && after.source && alters(change, ['source', 'target'])) {
    yield [`ends ${after.source}`, 'owns'];
    yield [`ends ${after.target}`, 'owns'];
  }
  for (const record of [before, after].filter((one) => one !== undefined)) {
    const whole = wholeAround(record, model, isRoomy);
    if (whole && (isStructural || alters(change, LAYOUT))) yield [`layout ${whole}`, 'owns'];
    const needs = isStructural || alters(change, ['layer', 'asset']) ? needsOf(record) : [];
    for (const need of needs) {
      for (const held of [need, ...ancestorsOf(model, need)]) yield [`record ${held}`, 'uses'];
    }
  }
}

/** What is left of the records that have gone, without any parent that would close a cycle. */
function withTheDeparted(model: Lookup, changes: readonly Change[]): Lookup {
  const departed = new Map<RecordId, DocumentRecord>();
  const all: Lookup = { get: (id) => model.get(id) ?? departed.get(id) };
  for (const { id, before, after } of changes) {
    const record = after ?? before;
    if (!record || all.get(id)) continue;
    let top = record;
    for (let at = all.get(top.parent ?? ''); at; at = all.get(at.parent ?? '')) top = at;
    if (top.parent !== id) departed.set(id, record);
  }
  return all;
}

/**
 * Whether making `own` would take back or break any of the `others`, made since it was recorded.
 * Edits of plain fields never clash: a field that another has replaced is simply spared.
 */
export function isEntangled(
  own: readonly Change[],
  others: readonly Change[],
  model: Lookup,
  isRoomy: IsRoomy,
): boolean {
  const lookup = withTheDeparted(model, [...own, ...others]);
  const theirs = new Map<string, Claim[1]>();
  for (const change of others) {
    for (const [key, role] of claimsOf(change, lookup, isRoomy)) {
      if (theirs.get(key) !== 'owns') theirs.set(key, role);
    }
  }
  const isMoot = (change: Change): boolean => !model.get(change.id) && !alters(change, STRUCTURE);
  for (const change of own.filter((one) => !isMoot(one))) {
    for (const [key, role] of claimsOf(change, lookup, isRoomy)) {
      if (theirs.has(key) && (role === 'owns' || theirs.get(key) === 'owns')) return true;
    }
  }
  return false;
}

function revealing(view: ViewRecord): Change {
  return { id: view.id, before: { ...view, hidden: true }, after: view };
}

/**
 * Those of an undo's changes that the follow-ups are told of, so that the other writer's views
 * catch up with it. Its changes of layout are whole already, and must not be followed up twice.
 */
export function changesOfContent(changes: readonly Change[], model: Lookup): Change[] {
  const isLaidOutByHand = (record: Change['after']): boolean => isView(record) && !record.derived;
  const isContent = (change: Change): boolean =>
    !isLaidOutByHand(change.after ?? change.before) ||
    (alters(change, ['hidden']) && !alters(change, ['parent', ...SIZE]));
  // A node that comes back, or opens again, may lack what others have added to its element. So may
  // one that has lost a view whose element has had to stay.
  const mayLack = (change: Change): RecordId | undefined => {
    if (!change.after) return change.before?.parent;
    return alters(change, ['collapsed']) ? change.id : undefined;
  };
  // A derived view that comes back is no newcomer, to be put on the current layer.
  const contents = changes
    .filter(isContent)
    .map((change) => (!change.before && isView(change.after) ? revealing(change.after) : change));
  const lacking = new Set(changes.filter((change) => !isContent(change)).map(mayLack));
  for (const { id } of contents) lacking.delete(id);
  const revealed = [...lacking].flatMap((id) => {
    const after = model.get(id ?? '');
    return after?.kind === 'node' ? [revealing(after)] : [];
  });
  return [...contents, ...revealed];
}
