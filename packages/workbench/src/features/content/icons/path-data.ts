import svgpath from 'svgpath';

export type SvgElement = readonly [tag: string, attributes: Readonly<Record<string, string>>];

/** The path data that draws a basic SVG shape. */
function dataOf([tag, attributes]: SvgElement): string {
  const { d = '', points = '' } = attributes;
  const at = (name: string): number => Number(attributes[name] ?? 0);
  switch (tag) {
    case 'line':
      return `M${at('x1')} ${at('y1')}L${at('x2')} ${at('y2')}`;
    case 'polyline':
      return `M${points}`;
    case 'polygon':
      return `M${points}Z`;
    case 'circle':
    case 'ellipse': {
      const [rx, ry] = [at('rx') || at('r'), at('ry') || at('r')];
      const half = (by: number): string => `a${rx} ${ry} 0 0 1 ${by} 0`;
      return `M${at('cx') - rx} ${at('cy')}${half(2 * rx)}${half(-2 * rx)}Z`;
    }
    case 'rect': {
      const r = Math.min(at('rx') || at('ry'), at('width') / 2, at('height') / 2);
      const [across, down] = [at('width') - 2 * r, at('height') - 2 * r];
      const corner = (x: number, y: number): string => (r ? `a${r} ${r} 0 0 1 ${x} ${y}` : '');
      return [
        `M${at('x') + r} ${at('y')}`,
        `h${across}${corner(r, r)}`,
        `v${down}${corner(-r, r)}`,
        `h${-across}${corner(-r, -r)}`,
        `v${-down}${corner(r, -r)}Z`,
      ].join('');
    }
    default:
      return d;
  }
}

/** One absolute step, as a move, a line, a cubic or a close. The pen is at `x`, `y`. */
function plainStep(
  name: string,
  numbers: readonly number[],
  x: number,
  y: number,
): [string, number[]] {
  const [a = 0, b = 0, c = 0, d = 0] = numbers;
  if (name === 'H') return ['L', [a, y]];
  if (name === 'V') return ['L', [x, a]];
  if (name !== 'Q') return [name.toUpperCase(), [...numbers]];
  return ['C', [(x + 2 * a) / 3, (y + 2 * b) / 3, (c + 2 * a) / 3, (d + 2 * b) / 3, c, d]];
}

/** Some SVG shapes as the path of an `Icon`. */
export function iconPathOf(elements: readonly SvgElement[], scale = 1): string {
  const steps: string[] = [];
  for (const element of elements) {
    svgpath(dataOf(element))
      .abs()
      .unshort()
      .unarc()
      .iterate(([written, ...values], _index, x, y) => {
        const [name, numbers] = plainStep(written, values, x, y);
        steps.push(name + numbers.map((number) => Number((number * scale).toFixed(2))).join(' '));
      });
  }
  return steps.join('');
}
