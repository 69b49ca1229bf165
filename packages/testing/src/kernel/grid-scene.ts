import type { NewRecord } from '@armature/model';
import { edge, node } from './stage';

/** Rows of boxes 180 by 120 apart, `n0` first, each with an arrow `e…` to its right neighbour. */
export function gridOf(count: number, columns = 20, edgeFields = {}): NewRecord[] {
  const indexes = Array.from({ length: count }, (_, index) => index);
  return [
    ...indexes.map((at) => node(`n${at}`, (at % columns) * 180, Math.floor(at / columns) * 120)),
    ...indexes
      .filter((at) => (at + 1) % columns !== 0 && at + 1 < count)
      .map((at) => edge(`e${at}`, `n${at}`, `n${at + 1}`, edgeFields)),
  ];
}
