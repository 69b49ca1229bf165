import type { Dice } from '../random/dice';

export function mutatedBytes(sample: Uint8Array, dice: Dice): Uint8Array {
  const bytes = [...sample];
  for (let count = dice.between(1, 3); count > 0; count--) {
    const at = dice.below(bytes.length + 1);
    dice.oneOf([
      () => bytes.splice(at, 1, dice.below(256)),
      () => bytes.splice(at, 1, (bytes[at] ?? 0) ^ (1 << dice.below(8))),
      // A length field at its extremes.
      () => bytes.fill(dice.oneOf([0, 0x7f, 0xff]), at, at + 4),
      () => bytes.splice(at, dice.between(1, 20)),
      () => bytes.splice(at, 0, ...bytes.slice(at, at + dice.between(1, 200))),
      () => bytes.splice(at),
    ])();
  }
  return Uint8Array.from(bytes);
}
