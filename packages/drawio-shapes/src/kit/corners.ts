import { quarterArc, type Path, type Point, type Rect } from '@armature/api';

/** From the top left, clockwise: `rounded`, `invRound`, `snip` or `fold`. Any other is square. */
export type CornerKinds = readonly [string, string, string, string];

export interface Turn {
  readonly entry: Point;
  readonly exit: Point;
  /** The corner's opposite, between the entry and the exit. */
  readonly inner: Point;
  /** From the entry to the exit. */
  readonly steps: Path;
}

export function all(kind: string): CornerKinds {
  return [kind, kind, kind, kind];
}

/** How an outline goes round each corner of a box. */
export function turnsRound(frame: Rect, kinds: CornerKinds, size: number): Turn[] {
  const cut = Math.max(0, Math.min(size, frame.width / 2, frame.height / 2));
  return kinds.map((kind, index) => {
    const [isRight, isLow] = [index === 1 || index === 2, index > 1];
    const corner = {
      x: frame.x + (isRight ? frame.width : 0),
      y: frame.y + (isLow ? frame.height : 0),
    };
    const inner = { x: corner.x + (isRight ? -cut : cut), y: corner.y + (isLow ? -cut : cut) };
    const [onSide, onLevel] = [
      { x: corner.x, y: inner.y },
      { x: inner.x, y: corner.y },
    ];
    const [entry, exit] = index % 2 === 0 ? [onSide, onLevel] : [onLevel, onSide];
    if (kind === 'snip' || kind === 'fold')
      return { entry, exit, inner, steps: [['L', exit.x, exit.y]] };
    if (kind !== 'rounded' && kind !== 'invRound')
      return { entry: corner, exit: corner, inner, steps: [] };
    const bulge = kind === 'rounded' ? corner : inner;
    return { entry, exit, inner, steps: [quarterArc(entry, bulge, exit)] };
  });
}

/** A box with its corners cut. */
export function cornered(frame: Rect, kinds: CornerKinds, size: number): Path {
  const round = turnsRound(frame, kinds, size).flatMap(({ entry, steps }, index): Path => [
    [index === 0 ? 'M' : 'L', entry.x, entry.y],
    ...steps,
  ]);
  return [...round, ['Z']];
}
