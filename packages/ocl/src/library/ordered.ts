import { INTEGER, isUnique, type Type } from '../types/types';
import { areEqual } from '../values/equality';
import { Collection, Invalid, type Defined, type Value } from '../values/values';
import { contains, elementType, filtered, sameType, widened } from './collections';
import { anything, EFFORT, integer, operation, ordered, withEffort } from './operation';
import { outOfRange } from './positions';

function at({ items }: Collection, position: bigint): Value {
  if (items.length === 0) return new Invalid('The collection is empty.');
  return outOfRange(items.length, position) ?? items[Number(position) - 1] ?? null;
}

/** An ordered set that has the item already moves it there. */
function inserted(self: Collection, index: number, item: Defined): Collection {
  const isMoved = isUnique(self.kind) && contains(self, item);
  const others = isMoved ? filtered(self, (other) => !areEqual(other, item)) : self;
  return others.withItem(item, index);
}

function slice([self, first, last]: readonly [Collection, bigint, bigint]): Value {
  const fault = outOfRange(self.items.length, first, last);
  return fault ?? new Collection(self.kind, self.items.slice(Number(first) - 1, Number(last)));
}

const withLastArgument = (source: Type, ...args: Type[]): Type =>
  widened(source, args.at(-1) ?? source);

export const orderedOperations = [
  ...withEffort(EFFORT.none, [
    operation('at', [ordered, integer], elementType, ([self, position]) => at(self, position)),
    operation('first', [ordered], elementType, ([self]) => at(self, 1n)),
    operation('last', [ordered], elementType, ([self]) => at(self, BigInt(self.items.length))),
  ]),
  ...withEffort(EFFORT.copy, [
    operation('append', [ordered, anything], widened, ([self, item]) =>
      inserted(self, self.items.length, item),
    ),
    operation('prepend', [ordered, anything], widened, ([self, item]) => inserted(self, 0, item)),
    operation(
      'insertAt',
      [ordered, integer, anything],
      withLastArgument,
      ([self, position, item]) =>
        outOfRange(self.items.length + 1, position) ?? inserted(self, Number(position) - 1, item),
    ),
    operation('subSequence', [ordered, integer, integer], sameType, slice),
    operation('subOrderedSet', [ordered, integer, integer], sameType, slice),
    operation('reverse', [ordered], sameType, ([self]) => {
      return new Collection(self.kind, self.items.toReversed());
    }),
  ]),
  operation('indexOf', [ordered, anything], INTEGER, ([self, wanted]) => {
    const index = self.items.findIndex((item) => areEqual(item, wanted));
    return index < 0 ? new Invalid('The collection does not include the item.') : BigInt(index + 1);
  }),
];
