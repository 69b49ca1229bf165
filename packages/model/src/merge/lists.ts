import { sameValue } from '../store/values';
import { mapThree, type Three } from './versions';

type List = readonly string[];

/** Only lists of distinct names or ids are merged. In any other, an item's place is its meaning. */
function isMergeable(list: unknown): list is List {
  if (!Array.isArray(list)) return false;
  return list.every((item) => typeof item === 'string') && new Set(list).size === list.length;
}

function asLists(given: Three<unknown>): Three<List> | undefined {
  const { base, ours, theirs } = mapThree(given, (list) => list ?? []);
  return isMergeable(base) && isMergeable(ours) && isMergeable(theirs)
    ? { base, ours, theirs }
    : undefined;
}

/** The items that only this side has, by the shared item that they follow. */
function runsOf(
  list: List,
  shared: ReadonlySet<string>,
  known: ReadonlySet<string>,
): Map<unknown, string[]> {
  let run: string[] = [];
  const runs = new Map<unknown, string[]>([[undefined, run]]);
  for (const item of list) {
    if (shared.has(item)) runs.set(item, (run = []));
    else if (!known.has(item)) run.push(item);
  }
  return runs;
}

/**
 * Keeps each side's additions, removals and reordering. It gives nothing if both have put another
 * item in the place of the same one, or both have reordered the list.
 */
export function mergeLists(given: Three<unknown>): List | undefined {
  const lists = asLists(given);
  if (!lists) return undefined;
  const { base, ours, theirs } = lists;
  const has = mapThree(lists, (list) => new Set(list));
  const shared = new Set(ours.filter((item) => has.theirs.has(item)));

  const isOwn = (item: string | undefined): boolean =>
    item !== undefined && !has.base.has(item) && !shared.has(item);
  const isReplacedTwice = (item: string, index: number): boolean =>
    !has.ours.has(item) && !has.theirs.has(item) && isOwn(ours[index]) && isOwn(theirs[index]);
  if (base.some(isReplacedTwice)) return undefined;

  const old = mapThree(lists, (list) =>
    list.filter((item) => shared.has(item) && has.base.has(item)),
  );
  const isAlike = sameValue(old.ours, old.theirs);
  if (!isAlike && !sameValue(old.base, old.ours) && !sameValue(old.base, old.theirs))
    return undefined;
  const followsTheirs = isAlike ? theirs.join() < ours.join() : sameValue(old.base, old.ours);
  const spine = (followsTheirs ? theirs : ours).filter((item) => shared.has(item));

  const runs = [ours, theirs].map((list) => runsOf(list, shared, has.base));
  const after = (item?: string): string[] =>
    runs
      .map((ofSide) => ofSide.get(item) ?? [])
      .sort(([a = ''], [b = '']) => (a < b ? -1 : 1))
      .flat();
  return [...after(), ...spine.flatMap((item) => [item, ...after(item)])];
}

/** As `mergeLists`, where neither order nor place means anything. */
export function mergeSets(given: Three<unknown>): List | undefined {
  const lists = asLists(given);
  if (!lists) return undefined;
  const { ours, theirs } = lists;
  const has = mapThree(lists, (list) => new Set(list));
  const isKept = (item: string): boolean =>
    !has.base.has(item) || (has.ours.has(item) && has.theirs.has(item));
  return [...new Set([...ours, ...theirs])].filter(isKept).sort();
}
