// Tells which element a declaration had before an outside edit gave it another signature, so that
// its views stay where they are.

import type { ElementRecord, ModelReader } from '@armature/model';
import { isA, typeIdOf } from '@armature/uml/model';
import type { MemberFacts, TypeFacts } from '../service/facts';
import { FILE, membersOf, textAt, urlOf } from './marks';
import type { MemberShape } from './shapes';

/** Past this many pairs, as when another branch is checked out, only names are compared. */
const MOST_PAIRS = 10_000;

/** Pairs those that a test gives the same key, and takes them out of their sets. */
function pairBy<Wanted>(
  pairs: Map<Wanted, ElementRecord>,
  wanted: Set<Wanted>,
  spare: Set<ElementRecord>,
  keyOfWanted: (one: Wanted) => string | undefined,
  keyOfSpare: (element: ElementRecord) => string | undefined,
  isSoleOnly = false,
): void {
  if (wanted.size === 0 || spare.size === 0) return;
  const candidates = groupsOf(spare, keyOfSpare);
  for (const [key, group] of groupsOf(wanted, keyOfWanted)) {
    const elements = candidates.get(key) ?? [];
    if (isSoleOnly && (group.length > 1 || elements.length > 1)) continue;
    group.forEach((one, index) => {
      const element = elements[index];
      if (!element) return;
      pairs.set(one, element);
      wanted.delete(one);
      spare.delete(element);
    });
  }
}

function groupsOf<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string | undefined,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return groups;
}

export interface DeclaredType {
  readonly facts: TypeFacts;
  readonly path: string;
  readonly outer: DeclaredType | undefined;
}

/** The share of their members' names that the two have in common. */
function likeness(model: ModelReader, { members }: TypeFacts, element: ElementRecord): number {
  const had = membersOf(model, element.id).filter(({ name }) => name !== element.name);
  const names = new Set(had.map(({ name }) => name));
  const isPlain = (one: MemberFacts): boolean =>
    one.feature !== 'class' && one.kind !== 'constructor';
  const has = members.filter(isPlain);
  return has.filter(({ name }) => names.has(name)).length / Math.max(had.length, has.length, 1);
}

/** Takes those that it pairs out of `spare`. */
export function matchTypes(
  model: ModelReader,
  newcomers: readonly DeclaredType[],
  spare: Set<ElementRecord>,
): Map<DeclaredType, ElementRecord> {
  const [pairs, wanted] = [new Map<DeclaredType, ElementRecord>(), new Set(newcomers)];
  const fileOf = (element: ElementRecord): string | undefined => textAt(element, FILE);
  pairBy(
    pairs,
    wanted,
    spare,
    (one) => `${one.path} ${one.facts.name}`,
    (one) => `${fileOf(one)} ${one.name}`,
  );
  pairBy(
    pairs,
    wanted,
    spare,
    ({ facts }) => facts.name,
    ({ name }) => name,
    true,
  );
  for (const one of wanted.size * spare.size <= MOST_PAIRS ? wanted : []) {
    const [best] = [...spare]
      .map((element) => ({ element, share: likeness(model, one.facts, element) }))
      .sort((a, b) => b.share - a.share);
    if (!best || best.share <= 0.5) continue;
    pairs.set(one, best.element);
    wanted.delete(one);
    spare.delete(best.element);
  }
  pairBy(pairs, wanted, spare, ({ path }) => path, fileOf, true);
  return pairs;
}

export interface DeclaredMember {
  readonly url: string;
  readonly shape: MemberShape;
}

/** Takes those that it pairs out of `spare`. One that follows no feature yet is paired by its name. */
export function matchMembers(
  members: readonly DeclaredMember[],
  spare: Set<ElementRecord>,
  owner: ElementRecord,
): Map<DeclaredMember, ElementRecord> {
  const [pairs, wanted] = [new Map<DeclaredMember, ElementRecord>(), new Set(members)];
  const typeOf = ({ shape }: DeclaredMember): string => typeIdOf(shape.metaclass);
  const ownPartOf = (url: string | undefined): string | undefined => url?.slice(url.indexOf('//'));
  pairBy(
    pairs,
    wanted,
    spare,
    (one) => `${typeOf(one)} ${ownPartOf(one.url)}`,
    (one) => `${one.type} ${ownPartOf(urlOf(one))}`,
  );
  pairBy(
    pairs,
    wanted,
    spare,
    (one) => `${typeOf(one)} ${one.shape.name || owner.name}`,
    // An overload that the user has added is not to be taken for one that the source has gained.
    (one) => (urlOf(one) || !isA(one, 'Operation') ? `${one.type} ${one.name}` : undefined),
  );
  pairBy(pairs, wanted, spare, typeOf, (one) => urlOf(one) && one.type, true);
  return pairs;
}
