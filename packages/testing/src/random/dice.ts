/** Mixes two whole numbers into 32 bits that look unrelated to either. */
export function mix(a: number, b: number): number {
  let bits = Math.imul(a ^ (a >>> 16), 0x7feb352d) + Math.imul(b + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  return (bits ^ (bits >>> 15)) >>> 0;
}

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/** Seeded chance. */
export class Dice {
  private throws = 0;

  constructor(private readonly seed: number) {}

  /** 32 bits, which can seed other dice. */
  roll(): number {
    return mix(this.seed, this.throws++);
  }

  below(limit: number): number {
    return this.roll() % limit;
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  oneOf<Item>(items: readonly Item[]): Item {
    const item = items[this.below(items.length)];
    if (item === undefined) throw new Error('There is nothing to choose from.');
    return item;
  }

  /**
   * Chooses by id and not by place, so that the choice stays when other items are missing. That is
   * what lets a failing walk lose most of its steps and still fail.
   */
  pick<Item extends { readonly id: string }>(items: readonly Item[]): Item | undefined {
    const salt = this.roll();
    let chosen: Item | undefined;
    let lowest = Infinity;
    for (const item of items) {
      const lot = mix(salt, hashOf(item.id));
      if (lot < lowest) [chosen, lowest] = [item, lot];
    }
    return chosen;
  }
}
