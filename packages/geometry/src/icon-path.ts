import type { Path } from './path';

/** A hundred times the side of an icon. */
const FARTHEST = 2400;

/** Reads the steps `M`, `L`, `C` and `Z`. One whose numbers are missing or far too large is left out. */
export function parseIconPath(data: string): Path {
  return (data.match(/[MLCZ][^MLCZ]*/g) ?? []).flatMap((step): Path => {
    const numbers = (step.match(/-?(?:\d+\.?\d*|\.\d+)/g) ?? []).map(Number);
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers;
    const name = step[0];
    if (numbers.some((number) => Math.abs(number) > FARTHEST)) return [];
    if (name === 'Z') return [['Z']];
    if (name === 'M' || name === 'L') return numbers.length === 2 ? [[name, a, b]] : [];
    return numbers.length === 6 ? [['C', a, b, c, d, e, f]] : [];
  });
}
