// Brings the members of one type up to date.

import {
  find,
  orderBetween,
  type ElementRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { typeIdOf } from '@armature/uml/model';
import type { TypeFacts } from '../service/facts';
import { plainMembersOf } from './known-source';
import { FEATURE, READ, classUrlOf, membersOf, readingOf, readingText, urlOf } from './marks';
import { matchMembers, type DeclaredMember } from './matching';
import { freeId, remove } from './parts';
import { fingerprintOf } from './shapes';
import { shapeOfMember, type IdOf } from './source-shapes';
import type { Writer } from './writing';

export interface MemberContext {
  readonly tx: Transaction;
  readonly writer: Writer;
  readonly idOf: IdOf;
  readonly removals: ReadonlyMap<string, RecordId>;
  /** Members that the user has moved to another type. */
  readonly moved: readonly RecordId[];
  /** Whether the source is to win over all pending edits. */
  readonly overrides: boolean;
  /** Whether an element must be given the shape that has this fingerprint. */
  isBehind(element: ElementRecord, fingerprint: string): boolean;
}

/** Keys in rising order, which leave as many of the present ones as they easily can. */
function ordersFor(present: readonly (string | undefined)[]): string[] {
  let last: string | undefined;
  const rises = (order: string | undefined): order is string =>
    order !== undefined && (last === undefined || order > last);
  const isFresh = present.every((order) => order === undefined);
  return present.map((order, index) => {
    if (rises(order)) return (last = order);
    return (last = orderBetween(last, isFresh ? undefined : present.slice(index + 1).find(rises)));
  });
}

/** `formerUrl` is what the type's URL was, and so what those of its members begin with. */
export function followMembers(
  type: ElementRecord,
  facts: TypeFacts,
  formerUrl: string | undefined,
  context: MemberContext,
): void {
  const { tx, writer, idOf, removals, overrides } = context;
  const isOwn = (member: ElementRecord): boolean => {
    const url = urlOf(member);
    const home = url === undefined ? undefined : classUrlOf(url);
    if (home !== undefined && [formerUrl, facts.url].includes(home)) return true;
    return member.parent === type.id && (home === undefined || idOf(home) === undefined);
  };
  const elsewhere = context.moved
    .flatMap((id) => find(tx, 'element', id) ?? [])
    .filter(({ parent }) => parent !== type.id);
  const spare = new Set([...membersOf(tx, type.id), ...elsewhere].filter(isOwn));
  const declared = plainMembersOf(facts)
    .filter(({ url }) => !removals.has(url))
    .map((member): DeclaredMember => ({
      url: member.url,
      shape: shapeOfMember(member, facts, idOf),
    }));
  const pairs = matchMembers(declared, spare, type);
  for (const member of spare) if (overrides || urlOf(member) !== undefined) remove(tx, member);

  const orders = ordersFor(declared.map((one) => readingOf(pairs.get(one)).order));
  declared.forEach((one, index) => {
    const { url, shape } = one;
    const [present, order = '', fingerprint] = [
      pairs.get(one),
      orders[index],
      fingerprintOf(shape),
    ];
    const attributes = { [FEATURE]: url, [READ]: readingText({ fingerprint, order }) };
    const place = { parent: type.id, order };
    if (!present) {
      const member = {
        id: freeId(tx, url),
        kind: 'element',
        type: typeIdOf(shape.metaclass),
        ...place,
        attributes,
      } as const;
      return writer.member(member, shape, type);
    }
    const isBehind = context.isBehind(present, fingerprint);
    const read = readingOf(present);
    const isMoved = present.parent !== type.id || present.order !== read.order;
    const staysMoved = isMoved && !isBehind && !overrides;
    const isUnchanged = !isBehind && !isMoved && read.order === order && urlOf(present) === url;
    if (isUnchanged) return;
    tx.set(present.id, { attributes, ...(!staysMoved && place) });
    if (isBehind) writer.member(present, shape, type);
  });
}
