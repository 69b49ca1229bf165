import {
  EDGE_ENDS,
  isView,
  sameValue,
  type Change,
  type DocumentRecord,
  type EdgeRecord,
  type NodeRecord,
  type RecordId,
  type ViewRecord,
} from '@armature/model';
import {
  editedFieldsOf,
  isBand,
  isRow,
  keepsMiddle,
  lineageOf,
  originOf,
} from '@armature/model/merge';
import { type Point } from '@armature/geometry';
import { GROUP_TYPE } from '../arranging/group-type';
import { viewsTouchedBy } from '../elements/view-types';
import {
  arrival,
  differingKeys,
  fieldPhrase,
  reconnecting,
  renaming,
  type Pair,
  type Phrase,
} from './difference';
import type { Edition } from './edition';
import { isReconnected } from './element-differences';
import type { Survey } from './survey';
import { fieldWords, listed, valueWords } from './words';

const GEOMETRY = ['parent', 'x', 'y', 'width', 'height', 'leastHeight', 'expandedSize', 'guides'];
const ENDS = EDGE_ENDS.flatMap((end) => [end, `${end}Point`, `${end}Port`]);
/** For when each is set, and for when it is cleared. */
const FLAG_VERBS: ReadonlyMap<string, readonly [string, string]> = new Map([
  ['hidden', ['hid', 'showed']],
  ['locked', ['locked', 'unlocked']],
  ['collapsed', ['collapsed', 'expanded']],
]);

/** Whether its parent's type makes it, as it does compartments and the labels at a line's ends. */
export function isFurniture({ domain: { notation, store } }: Edition, view: ViewRecord): boolean {
  if (view.kind === 'label') return notation.labelType(view.type) !== undefined;
  const { compartments } = notation.nodeType(store.get(view.parent)?.type ?? '');
  return compartments?.includes(view.type) ?? false;
}

/** The shapes whose size may have followed from a change to their text or their contents. */
export function refittedIn({ former, latter, changes }: Pair): Set<RecordId> {
  const refitted = new Set<RecordId>();
  const add = (id: RecordId | undefined): void => {
    for (let at = latter.get(id); at && !refitted.has(at.id); at = latter.get(at.parent))
      refitted.add(at.id);
  };
  for (const change of changes.values()) {
    const { id, before, after } = change;
    for (const view of viewsTouchedBy(latter.model, change)) add(view.id);
    if (before?.kind !== 'node' && after?.kind !== 'node') continue;
    const fields = differingKeys(before, after);
    const isGeometric = fields.every((field) => field !== 'parent' && GEOMETRY.includes(field));
    if (!isGeometric && fields.some((field) => !GEOMETRY.includes(field))) add(id);
    const isLaidOut =
      after?.kind === 'node' && (isBand(latter, after) || isFurniture(latter, after));
    if (isGeometric && (isLaidOut || sameValue(originOf(former, id), originOf(latter, id))))
      continue;
    add(before?.parent);
    add(after?.parent);
  }
  return refitted;
}

function comingOrGoing(pair: Pair, kind: 'added' | 'removed', record: DocumentRecord): Phrase[] {
  const [edition, other] =
    kind === 'added' ? [pair.latter, pair.former] : [pair.former, pair.latter];
  const isAlong = (id: RecordId | undefined): boolean => id !== undefined && !other.get(id);
  const isInNew = isAlong(record.parent) && record.kind !== 'diagram';
  if (isInNew || record.kind === 'asset') return [];
  if (
    isView(record) &&
    (isAlong(record.element) || isFurniture(edition, record) || isRow(edition, record))
  )
    return [];
  if (isView(record) && record.element !== undefined) {
    return [[kind, `${kind} a view of ${edition.nameOf(record.id)}`]];
  }
  const namedIn = (id: RecordId): ViewRecord[] =>
    edition.model
      .viewsIn(id)
      .filter((view) => isAlong(view.id) && !isFurniture(edition, view))
      .flatMap((view) => (edition.ownNameOf(view) === undefined ? namedIn(view.id) : view));
  return [
    arrival(
      edition,
      kind,
      record,
      edition.ownNameOf(record) || record.kind !== 'node' || !isBand(edition, record)
        ? namedIn(record.id)
        : [],
    ),
  ];
}

function wayWords({ x, y }: Point): string {
  const steps = [
    x && `${Math.abs(x)} ${x > 0 ? 'right' : 'left'}`,
    y && `${Math.abs(y)} ${y > 0 ? 'down' : 'up'}`,
  ];
  return steps.filter(Boolean).join(' and ');
}

function rehousing({ latter, changes }: Pair, after: NodeRecord): Phrase[] {
  const owners = changes.get(after.element ?? '');
  if (owners && owners.before?.parent !== owners.after?.parent) return [];
  const entered = lineageOf(latter, after.parent).find(
    (one) => !isView(one) || !isFurniture(latter, one),
  );
  const way = `${isView(entered) ? 'into' : 'out onto'} ${latter.nameOf(entered?.id)}`;
  return [['moved', `moved ${latter.nameOf(after.id)} ${way}`]];
}

function geometryPhrases(pair: Survey, before: NodeRecord, after: NodeRecord): Phrase[] {
  if (after.derived) return [];
  const { former, latter, changes, refitted, movements } = pair;
  const name = latter.nameOf(after.id);
  const [old, now] = [former.domain.notation.sizeOf(before), latter.domain.notation.sizeOf(after)];
  const isResized =
    (before.width !== after.width || before.height !== after.height) && !sameValue(old, now);
  const holder = changes.get(after.parent);
  const isLaidOut =
    isFurniture(latter, after) ||
    isRow(latter, after) ||
    (isBand(latter, after) &&
      differingKeys(holder?.before, holder?.after).some(
        (field) => field === 'width' || field === 'height',
      ));
  if (before.parent !== after.parent) return rehousing(pair, after);
  if (isLaidOut) return [];

  const { compartments } = latter.domain.notation.nodeType(after.type);
  const hasShrunk = now.width < old.width || now.height < old.height;
  const mayShrink =
    compartments !== undefined ||
    before.collapsed !== after.collapsed ||
    latter.childrenOf(after.id).some((child) => child.kind === 'node' && isBand(latter, child));
  const isFitted =
    after.type === GROUP_TYPE || (refitted.has(after.id) && (mayShrink || !hasShrunk));
  const way = movements.of(before, after);
  const keepsBorder = (axis: 'x' | 'y', extent: 'width' | 'height'): boolean =>
    way[axis] === 0 || Math.abs(way[axis] + now[extent] - old[extent]) < 1;
  const isStill =
    (keepsBorder('x', 'width') && keepsBorder('y', 'height')) ||
    (isResized && keepsMiddle(before, after));
  const sizes = [old, now].map(
    ({ width, height }) => `${Math.round(width)} by ${Math.round(height)}`,
  );
  return [
    ...(isStill ? [] : [['moved', `moved ${name} ${wayWords(way)}`] as const]),
    ...(isResized && !isFitted
      ? [['resized', `resized ${name} from ${sizes.join(' to ')}`] as const]
      : []),
  ];
}

function endPhrases(
  pair: Pair,
  before: EdgeRecord,
  after: EdgeRecord,
  fields: readonly string[],
): Phrase[] {
  const { latter } = pair;
  if (!fields.some((field) => ENDS.includes(field)) || isReconnected(pair, after.element))
    return [];
  if (EDGE_ENDS.every((end) => before[end] === after[end])) {
    return [['moved', `moved an end of ${latter.nameOf(after.id)}`]];
  }
  return [reconnecting(pair, before, after)];
}

function restyling(name: string, before: ViewRecord, after: ViewRecord): Phrase {
  const wordKey = (key: string): string =>
    `${fieldWords(key)} ${valueWords(Object.entries(after.style ?? {}).find(([one]) => one === key)?.[1]) ?? 'as usual'}`;
  return [
    'restyled',
    `restyled ${name}: ${listed(differingKeys(before.style, after.style), wordKey)}`,
  ];
}

function phraseOf(
  pair: Survey,
  field: string,
  before: DocumentRecord,
  after: DocumentRecord,
): Phrase | undefined {
  const { former, latter } = pair;
  const name = latter.nameOf(after.id);
  const [set, cleared] = FLAG_VERBS.get(field) ?? [];
  if (set)
    return [
      'changed',
      `${Object.entries(after).some(([key, value]) => key === field && value) ? set : cleared} ${name}`,
    ];
  if (field === 'name' || field === 'label') return renaming(pair, before, after);
  if (field === 'order' && !pair.reordered.has(after.id)) return undefined;
  if (field === 'parent')
    return [
      'moved',
      `moved ${name} ${after.parent ? `into ${latter.nameOf(after.parent)}` : 'to the top'}`,
    ];
  if (!isView(before) || !isView(after)) {
    return field === 'order'
      ? ['reordered', `reordered ${name}`]
      : fieldPhrase(field, name, before, after);
  }
  switch (field) {
    case 'type': {
      const element = pair.changes.get(after.element ?? '');
      if (element && element.before?.type !== element.after?.type) return undefined;
      return [
        'retyped',
        `retyped ${former.nameOf(before.id)} from ${former.typeOf(before)} to ${latter.typeOf(after)}`,
      ];
    }
    case 'style':
      return restyling(name, before, after);
    case 'order':
      return [
        'reordered',
        pair.reordered.get(after.id) ? `brought ${name} forward` : `sent ${name} backward`,
      ];
    case 'layer':
      if (before.parent !== after.parent) return undefined;
      return [
        'moved',
        `moved ${name} ${after.layer ? `to the layer ${latter.nameOf(after.layer)}` : 'off its layer'}`,
      ];
    case 'onBorder':
      return ['moved', `moved ${latter.endNameOf(after.id)} along the border`];
    case 'labelPosition':
      return ['moved', `moved ${after.kind === 'edge' ? 'the label of ' : ''}${name}`];
    case 'bendpoints':
      return ['changed', `changed the bends of ${name}`];
    case 'asset':
    case 'element':
      return ['changed', `changed the ${fieldWords(field)} of ${name}`];
    default:
      return fieldPhrase(field, name, before, after);
  }
}

/** Of views, and of the diagrams, layers and guides that they are on. */
export function viewPhrases(pair: Survey, { id, before, after }: Change): Phrase[] {
  if (!before || !after) {
    const record = after ?? before;
    return record ? comingOrGoing(pair, after ? 'added' : 'removed', record) : [];
  }
  const fields = editedFieldsOf(pair.former, pair.latter, id).filter(
    (field) => field !== 'imported',
  );
  const rest = (told: readonly string[]): Phrase[] =>
    fields
      .filter((field) => !told.includes(field))
      .map((field) => phraseOf(pair, field, before, after))
      .filter((phrase) => phrase !== undefined);
  if (before.kind === 'node' && after.kind === 'node') {
    return [...rest(GEOMETRY), ...geometryPhrases(pair, before, after)];
  }
  if (before.kind !== 'edge' || after.kind !== 'edge') return rest([]);
  // A line's bends go along when both its ends are moved.
  const isCarried =
    (pair.movements.hasDrifted(after.parent) ||
      EDGE_ENDS.every((end) => pair.changes.has(after[end] ?? ''))) &&
    before.bendpoints?.length === after.bendpoints?.length;
  return [
    ...endPhrases(pair, before, after, fields),
    ...rest(isCarried ? [...ENDS, 'bendpoints'] : ENDS),
  ];
}
