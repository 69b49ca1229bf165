import type { Dice } from '../random/dice';
import { ODD_NUMBERS, ODD_WORDS, mutatedText } from './text';

/** One value's place in the object or list that holds it. */
interface Slot {
  readonly holder: object;
  readonly key: string;
  readonly value: unknown;
}

const DEPTHS = [3, 300, 2000];

function slotsIn(holder: unknown): Slot[] {
  if (typeof holder !== 'object' || holder === null) return [];
  return Object.entries(holder).flatMap(([key, value]) => [
    { holder, key, value },
    ...slotsIn(value),
  ]);
}

function nested(value: unknown, depth: number): unknown {
  let outer = value;
  for (let level = 0; level < depth; level++) outer = level % 2 === 0 ? [outer] : { inner: outer };
  return outer;
}

function replacementFor({ key, value }: Slot, slots: readonly Slot[], dice: Dice): unknown {
  const copyOf = (among: readonly Slot[]): unknown => structuredClone(dice.oneOf(among).value);
  const alike = slots.filter(
    (other) => typeof other.value === typeof value && typeof value !== 'object',
  );
  const ways = [
    () => dice.oneOf([null, true, false, [], {}, ...ODD_WORDS]),
    () => Number(dice.oneOf(ODD_NUMBERS)),
    // These keep the shape, and so get past a schema: an id in place of another, say.
    () => copyOf(slots.filter((other) => other.key === key)),
    () => copyOf(alike.length > 0 ? alike : slots),
    () => copyOf(alike.length > 0 ? alike : slots),
    () =>
      typeof value === 'string' ? mutatedText([value], dice) : Number(dice.oneOf(ODD_NUMBERS)),
  ];
  return dice.oneOf(ways)();
}

/** A copy of plain data, with a few values dropped, repeated, replaced or moved to other keys. */
export function mutatedJson(sample: unknown, dice: Dice): unknown {
  const copy = structuredClone(sample);
  const slots = slotsIn(copy);
  const put = (holder: object, key: string, value: unknown): unknown =>
    Object.defineProperty(holder, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  for (let count = dice.between(1, 4); count > 0; count--) {
    const slot = dice.oneOf(slots);
    const { holder, key, value } = slot;
    const stranger = dice.oneOf(slots);
    if (dice.below(3) > 0) put(holder, key, replacementFor(slot, slots, dice));
    else if (Array.isArray(holder))
      holder.splice(Number(key), 1, ...(dice.oneIn(2) ? [] : [value, value]));
    else if (dice.oneIn(2)) Reflect.deleteProperty(holder, key);
    else
      put(
        holder,
        dice.oneIn(6) ? dice.oneOf(ODD_WORDS) : stranger.key,
        structuredClone(stranger.value),
      );
  }
  if (dice.oneIn(20)) {
    const { holder, key, value } = dice.oneOf(slots);
    put(holder, key, nested(value, dice.oneOf(DEPTHS)));
  }
  return copy;
}
