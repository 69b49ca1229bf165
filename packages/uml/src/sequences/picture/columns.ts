// Spreads lifelines just far enough for all that lies between them.

/** What a row takes up across: from `left` of one column to `right` of another. */
export interface Extent {
  readonly first: number;
  readonly last: number;
  readonly left: number;
  readonly right: number;
}

/** From a shape to the lifeline, or the frame, beside it. */
const CLEARANCE = 20;

export function unionOf(a: Extent, b: Extent): Extent {
  const [first, last] = [Math.min(a.first, b.first), Math.max(a.last, b.last)];
  return {
    first,
    last,
    left: Math.max(...[a, b].filter((one) => one.first === first).map(({ left }) => left)),
    right: Math.max(...[a, b].filter((one) => one.last === last).map(({ right }) => right)),
  };
}

/** The columns -1 and `count` are the sides of the frame. */
export class Columns {
  private readonly needs: { first: number; last: number; distance: number }[] = [];

  constructor(readonly count: number) {}

  keepApart(a: number, b: number, distance: number): void {
    if (a !== b) this.needs.push({ first: Math.min(a, b), last: Math.max(a, b), distance });
  }

  /** Keeps the neighbouring lifelines out of an extent. */
  clear(extent: Extent): Extent {
    const { first, last, left, right } = extent;
    this.keepApart(first - 1, first, left + CLEARANCE);
    this.keepApart(last, last + 1, right + CLEARANCE);
    return extent;
  }

  /** Makes an extent at least so wide. One that is on a single lifeline grows to the right. */
  widen(extent: Extent, width: number): Extent {
    const { first, last, left, right } = extent;
    this.keepApart(first, last, width - left - right);
    return this.clear(
      first === last ? { ...extent, right: Math.max(right, width - left) } : extent,
    );
  }

  /** Gives the x of each column. What spans several gaps widens them alike. */
  solve(origin: number): (column: number) => number {
    const gaps = Array.from({ length: this.count + 1 }, () => 0);
    const narrowestFirst = this.needs.toSorted((a, b) => a.last - a.first - (b.last - b.first));
    for (const { first, last, distance } of narrowestFirst) {
      const spanned = gaps.slice(first + 1, last + 1);
      const lack = distance - spanned.reduce((sum, gap) => sum + gap, 0);
      const share = Math.ceil(Math.max(lack, 0) / spanned.length);
      spanned.forEach((gap, index) => (gaps[first + 1 + index] = gap + share));
    }
    let x = origin;
    const positions = gaps.map((gap) => (x += gap));
    return (column) => positions[column] ?? origin;
  }
}
