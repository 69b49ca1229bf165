// Puts an export into the order of the file that it came from.

import type { XmlElement } from '../../xml';
import { placeOf, type Arrangement } from '../arrangement';
import { idOf } from '../files/xmi-file';

type Ranks = ReadonlyMap<string | undefined, number>;

function ranksOf(order: readonly string[]): Ranks {
  return new Map(order.map((name, rank) => [name, rank]));
}

function ranksByType(orders: Arrangement['children']): ReadonlyMap<string, Ranks> {
  return new Map(Object.entries(orders).map(([type, order]) => [type, ranksOf(order)]));
}

/** What has no rank stays behind the item that it follows. */
function inOrder<Item>(
  items: readonly Item[],
  ranks: Ranks | undefined,
  nameOf: (item: Item) => string | undefined,
): Item[] {
  let rank = -1;
  return items
    .map((item) => ({ item, rank: (rank = ranks?.get(nameOf(item)) ?? rank) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** `contents` is what stands at the top of the file. The values of one feature keep their order. */
export function arranged(contents: readonly XmlElement[], arrangement: Arrangement): XmlElement[] {
  const attributeRanks = ranksByType(arrangement.attributes);
  const childRanks = ranksByType(arrangement.children);
  const untyped = new Set(arrangement.untyped);

  function arrange(element: XmlElement, owner: string): XmlElement {
    const { name, attributes, children } = element;
    if (name === 'xmi:Extension' || 'href' in attributes) return element;
    const type = attributes['xmi:type'] ?? name;
    const isImplied = untyped.has(placeOf(owner, name, type));
    const stated = Object.entries(attributes).filter(([key]) => !isImplied || key !== 'xmi:type');
    return {
      ...element,
      attributes: Object.fromEntries(inOrder(stated, attributeRanks.get(type), ([key]) => key)),
      children: inOrder(children, childRanks.get(type), (child) => child.name).map((child) =>
        arrange(child, type),
      ),
    };
  }
  return inOrder(contents, ranksOf(arrangement.contents), idOf).map((one) => arrange(one, ''));
}
