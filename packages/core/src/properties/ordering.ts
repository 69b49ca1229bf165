interface Linked {
  readonly id: string;
  readonly after?: string;
}

export interface OrderingOptions<Item> {
  /** The id that an item follows if it names none of the others. */
  readonly defaultAfter: string;
  /** Gets the item whose link closes a cycle. That link is then ignored. */
  onCycle(item: Item): void;
}

/** Puts each item after the one that it names. Those that name the same keep their given order. */
export function sortedByAfter<Item extends Linked>(
  items: readonly Item[],
  options: OrderingOptions<Item>,
): Item[] {
  const byId = new Map(items.map((item) => [item.id, item]));
  const leaders = new Map<Item, Item>();

  function canFollow(item: Item, leader: Item): boolean {
    for (let at: Item | undefined = leader; at; at = leaders.get(at)) {
      if (at === item) return false;
    }
    return true;
  }

  for (const item of items) {
    const leader = item.after === undefined ? undefined : byId.get(item.after);
    if (leader && canFollow(item, leader)) leaders.set(item, leader);
    else if (leader) options.onCycle(item);
  }
  const first = byId.get(options.defaultAfter);
  for (const item of items) {
    if (first && !leaders.has(item) && canFollow(item, first)) leaders.set(item, first);
  }

  const following = (leader: Item | undefined): Item[] =>
    items
      .filter((item) => leaders.get(item) === leader)
      .flatMap((item) => [item, ...following(item)]);
  return following(undefined);
}
