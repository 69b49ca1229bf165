import { centerOf, rectAround, type Rect } from '@armature/geometry';

const MOST_ROUNDS = 200;
/** Crowds loosen sooner if everything also drifts apart a little in each round. */
const SPREAD = 1.01;

/** Pushes boxes apart until each has `gap` round it, keeping their arrangement as far as it can. */
export function separated(boxes: readonly Rect[], gap: number): Rect[] {
  const bodies = boxes.map((box) => ({
    ...centerOf(box),
    width: box.width + gap,
    height: box.height + gap,
  }));
  const widest = bodies.reduce((most, { width }) => Math.max(most, width), 0);

  function pushApart(): boolean {
    let hasPushed = false;
    const byX = bodies.toSorted((a, b) => a.x - b.x);
    byX.forEach((a, index) => {
      for (let at = index + 1, b = byX[at]; b && b.x - a.x < widest; b = byX[++at]) {
        const across = (a.width + b.width) / 2 - Math.abs(b.x - a.x);
        const down = (a.height + b.height) / 2 - Math.abs(b.y - a.y);
        if (across < 1 || down < 1) continue;
        const axis = across < down ? 'x' : 'y';
        const push = (Math.min(across, down) / 2 + 1) * (b[axis] < a[axis] ? -1 : 1);
        a[axis] -= push;
        b[axis] += push;
        hasPushed = true;
      }
    });
    return hasPushed;
  }

  for (let round = 1; pushApart(); round++) {
    const spread = round < MOST_ROUNDS ? SPREAD : 2;
    for (const body of bodies) [body.x, body.y] = [body.x * spread, body.y * spread];
  }
  return boxes.map((box, index) => {
    const { x = 0, y = 0 } = bodies[index] ?? {};
    return rectAround({ x, y }, box);
  });
}
