import {
  EDGE_ENDS,
  RESOURCE,
  referredBy,
  resourceOf,
  type Change,
  type DocumentRecord,
  type ElementRecord,
  type RecordId,
} from '@armature/model';
import { lineageOf } from '@armature/model/merge';
import {
  arrival,
  differingKeys,
  fieldPhrase,
  reconnecting,
  renaming,
  type Pair,
  type Phrase,
} from './difference';
import { rulesFor, type Edition } from './edition';
import type { Survey } from './survey';
import { changeWords, fieldWords, listed } from './words';

function isIncidental({ domain }: Edition, element: ElementRecord, attribute?: string): boolean {
  return rulesFor(domain, element)?.isIncidental?.(element, attribute) ?? false;
}

export function isReconnected({ changes }: Pair, id: RecordId | undefined): boolean {
  const { before, after } = changes.get(id ?? '') ?? {};
  if (before?.kind !== 'element' || after?.kind !== 'element') return false;
  return EDGE_ENDS.some((end) => before[end] !== after[end]);
}

/** The relationships that an element may spell out an end of: itself, its owners and its referrers. */
function relationshipsOver(edition: Edition, element: ElementRecord): ElementRecord[] {
  const refersAsPart = (one: DocumentRecord): boolean =>
    one.kind === 'element' && one.source !== element.id && one.target !== element.id;
  const referrers = edition.model.referrersOf(element.id).filter(refersAsPart);
  return [...lineageOf(edition, element.id), ...referrers].filter(
    (one): one is ElementRecord => one.kind === 'element' && one.source !== undefined,
  );
}

function comingOrGoing(pair: Pair, kind: 'added' | 'removed', element: ElementRecord): Phrase[] {
  const [edition, other] =
    kind === 'added' ? [pair.latter, pair.former] : [pair.former, pair.latter];
  const isAlong = (id: RecordId | undefined): boolean => id !== undefined && !other.get(id);
  // An end that a class owns comes with its association. It is of the type of one of the ends.
  const isEndOf = ({ id, source, target }: ElementRecord): boolean =>
    id !== element.id &&
    isAlong(id) &&
    referredBy(element).some((one) => one === source || one === target);
  if (isAlong(element.parent) || relationshipsOver(edition, element).some(isEndOf)) return [];
  const isListed = (child: DocumentRecord): boolean =>
    child.kind === 'element' && isAlong(child.id) && !!child.name && !isIncidental(edition, child);
  const contents = edition.model.ownedBy(element.id).filter(isListed);
  const text = edition.textOf(element) ?? '';
  // An operation's parameters are in its own text.
  const isSpelledOut =
    text !== element.name && contents.every(({ id }) => text.includes(edition.nameOf(id)));
  if (!edition.isPiece(element))
    return [arrival(edition, kind, element, isSpelledOut ? [] : contents)];
  // A piece that comes or goes with what refers to it, as a message's end does, is part of that news.
  const isUser = (one: DocumentRecord): boolean => isAlong(one.id) && !edition.isPiece(one);
  if (edition.model.referrersOf(element.id).some(isUser)) return [];
  const about = listed(referredBy(element), (id) => edition.nameOf(id));
  return [[kind, `${kind} ${edition.titleOf(element)} ${about}`.trim()]];
}

function referencePhrases(
  pair: Pair,
  before: ElementRecord,
  after: ElementRecord,
  name: string,
): Phrase[] {
  const { former, latter } = pair;
  const ends = relationshipsOver(latter, after)
    .filter(({ id }) => isReconnected(pair, id))
    .flatMap(({ id, source, target }) => [
      source,
      target,
      former.element(id)?.source,
      former.element(id)?.target,
    ]);
  const namesIn = (edition: Edition, ids: readonly RecordId[]): string | undefined =>
    ids.length > 0 ? listed(ids, (id) => edition.nameOf(id)) : undefined;

  return differingKeys(before.references, after.references).flatMap((key): Phrase[] => {
    const [old = [], now = []] = [before, after].map(({ references }) => references?.[key]);
    const [had, has] = [new Set(old), new Set(now)];
    const [lost, gained] = [old.filter((id) => !has.has(id)), now.filter((id) => !had.has(id))];
    const [from, to] = [namesIn(former, lost), namesIn(latter, gained)];
    const what = `the ${fieldWords(key)} of ${name}`;
    if (from === undefined && to === undefined)
      return old.length > 0 ? [['reordered', `reordered ${what}`]] : [];
    if ([...lost, ...gained].every((id) => ends.includes(id))) return [];
    if (key === 'type' && from !== undefined && to !== undefined) {
      // A type that a name only implied has given way to a class of that name.
      return from === to && !latter.get(lost[0])
        ? []
        : [['retyped', `retyped ${name} from ${from} to ${to}`]];
    }
    const kind = key === 'type' ? 'retyped' : 'changed';
    if (old.length <= 1 && now.length <= 1) return [[kind, changeWords(key, name, from, to)]];
    const parts = [to && `added ${to} to`, from && `removed ${from} from`].filter(Boolean);
    return [[kind, `${parts.join(', and ')} ${what}`]];
  });
}

function changing(pair: Survey, before: ElementRecord, after: ElementRecord): Phrase[] {
  const { former, latter } = pair;
  const name = latter.nameOf(after.id);
  const isCarried = relationshipsOver(latter, after).some(({ id }) => isReconnected(pair, id));
  const phrases = differingKeys(before, after).flatMap((field): Phrase[] => {
    switch (field) {
      case 'name':
        return [renaming(pair, before, after)];
      case 'type':
        return [
          ['retyped', `retyped ${name} from ${former.typeOf(before)} to ${latter.typeOf(after)}`],
        ];
      case 'parent': {
        const way =
          after.parent === undefined ? 'to the top' : `into ${latter.nameOf(after.parent)}`;
        return isCarried ? [] : [['moved', `moved ${name} ${way}`]];
      }
      case 'order':
        return pair.reordered.has(after.id) ? [['reordered', `reordered ${name}`]] : [];
      case 'attributes':
        return differingKeys(before.attributes, after.attributes)
          .filter((key) => !isIncidental(latter, after, key))
          .map((key) => fieldPhrase(key, name, before.attributes, after.attributes));
      case 'references':
        return referencePhrases(pair, before, after, name);
      case 'source':
      case 'target':
      case 'imported':
        return [];
      default:
        return [fieldPhrase(field, name, before, after)];
    }
  });
  return isReconnected(pair, after.id) ? [reconnecting(pair, before, after), ...phrases] : phrases;
}

export function elementPhrases(pair: Survey, { before, after }: Change): Phrase[] {
  const [record, edition] = after ? [after, pair.latter] : [before, pair.former];
  if (record?.kind !== 'element' || isIncidental(edition, record)) return [];
  if (before?.kind === 'element' && after) return changing(pair, before, record);
  return comingOrGoing(pair, after ? 'added' : 'removed', record);
}

/**
 * The element that tells of a change better than the changed one does, and how. A bound is told of
 * by its attribute's text, and anything in a copy of another file by that copy.
 */
export function spokesmanOf(
  { former, latter }: Pair,
  { id, after }: Change,
): [RecordId, Phrase | undefined] | undefined {
  const edition = after ? latter : former;
  const resource = resourceOf(edition.model, id);
  if (resource) {
    // A library's types are copied in as they come to be used.
    const isUpdate = after && former.get(id) && after.type !== RESOURCE;
    return [
      resource.id,
      isUpdate ? ['changed', `updated the copy of ${edition.nameOf(resource.id)}`] : undefined,
    ];
  }
  const owner = lineageOf(edition, id).find((one) => !edition.isPiece(one));
  const [old, now] = [former.element(owner?.id), latter.element(owner?.id)];
  if (!old || !now || now.id === id) return undefined;
  const [from, to] = [former.textOf({ ...old, name: now.name }), latter.textOf(now)];
  return from === to || !from || !to
    ? undefined
    : [now.id, ['changed', `changed ${former.textOf(old)} to ${to}`]];
}
