import { Invalid } from '../values/values';

/** Why `first` to `last`, counted from 1, is no stretch of something this long. */
export function outOfRange(size: number, first: bigint, last = first): Invalid | undefined {
  if (first > last) return new Invalid(`The position ${first} is after ${last}.`);
  if (first >= 1 && last <= size) return undefined;
  const position = first < 1 ? first : last;
  return new Invalid(`There is no position ${position}: the size is ${size}.`);
}
