import { checkLimit } from '@armature/model';

interface Nested {
  readonly key: string;
  readonly parent?: string | undefined;
}

export function groupedBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return groups;
}

/** By the key of their parent. */
export function childrenAmong<Item extends Nested>(
  items: Iterable<Item>,
): Map<string | undefined, Item[]> {
  return groupedBy(items, ({ parent }) => parent);
}

/** Each before what it holds. */
export function outermostFirst<Item extends Nested>(items: Iterable<Item>): Item[] {
  const children = childrenAmong(items);
  const within = (parent: string | undefined, depth: number): Item[] => {
    checkLimit('recordNesting', depth);
    return (children.get(parent) ?? []).flatMap((one) => [one, ...within(one.key, depth + 1)]);
  };
  return within(undefined, 0);
}

/** Whether `inner` is `outer`, or lies within it. */
export function liesIn(
  items: ReadonlyMap<string, Nested>,
  inner: string | undefined,
  outer: string,
): boolean {
  let key = inner;
  while (key !== undefined && key !== outer) key = items.get(key)?.parent;
  return key !== undefined;
}
