import { checkLimit } from '@armature/model';

interface Nested {
  readonly key: string;
  readonly parent?: string | undefined;
}

/** By the key of their parent. */
export function childrenAmong<Item extends Nested>(
  items: Iterable<Item>,
): Map<string | undefined, Item[]> {
  const children = new Map<string | undefined, Item[]>();
  for (const item of items) {
    const siblings = children.get(item.parent) ?? [];
    children.set(item.parent, siblings);
    siblings.push(item);
  }
  return children;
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
