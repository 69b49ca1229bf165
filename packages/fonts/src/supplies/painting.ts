// What only a page can draw: text in the system's fonts, and images of the rarer kinds.

import { cssFont, type Font, type TextPainter } from '@armature/core';

/** Some browsers draw nothing on a canvas of more pixels, or with a longer side. */
const MOST_PIXELS = 4096 ** 2;
const LONGEST_SIDE = 16_000;

const PROBING_FONT: Font = { family: 'inter', size: 100, bold: false, italic: false };
/** No font has these. Firefox draws a wider box for the second. */
const UNASSIGNED = ['\u0378', '\u{e0378}'];

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser offers no canvas to draw on.');
  context.textRendering = 'geometricPrecision';
  return context;
}

/** The `data:` URL of what is drawn, at `scale` or else as large as any browser allows. */
function painted(
  { width, height }: { width: number; height: number },
  scale: number,
  draw: (context: CanvasRenderingContext2D) => void,
): string {
  const most = Math.min(
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const pixels = (length: number): number =>
    Math.max(Math.floor(length * Math.min(scale, most)), 1);
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [pixels(width), pixels(height)];
  const context = contextOf(canvas);
  context.scale(canvas.width / width, canvas.height / height);
  draw(context);
  return canvas.toDataURL();
}

export function textPainter(): TextPainter {
  const gauge = contextOf(document.createElement('canvas'));

  function measured(text: string, font: Font): TextMetrics {
    gauge.font = cssFont(font);
    return gauge.measureText(text);
  }

  function shapeOf(letter: string): string {
    const ink = measured(letter, PROBING_FONT);
    return [ink.width, ink.actualBoundingBoxRight, ink.actualBoundingBoxAscent].join();
  }

  return {
    has(letter) {
      const [base = ''] = letter;
      return !UNASSIGNED.map(shapeOf).includes(shapeOf(base));
    },
    width: (text, font) => measured(text, font).width,
    paint(text, font, color, pixelsPerUnit) {
      const ink = measured(text, font);
      const x = Math.floor(-ink.actualBoundingBoxLeft) - 1;
      const y = Math.floor(-ink.actualBoundingBoxAscent) - 1;
      const width = Math.ceil(ink.actualBoundingBoxRight) + 1 - x;
      const height = Math.ceil(ink.actualBoundingBoxDescent) + 1 - y;
      const url = painted({ width, height }, pixelsPerUnit, (context) => {
        context.font = cssFont(font);
        context.fillStyle = color;
        context.fillText(text, -x, -y);
      });
      return { kind: 'image', url, bounds: { x, y, width, height } };
    },
  };
}

export async function asPng(url: string): Promise<string> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return painted(image, 1, (context) => context.drawImage(image, 0, 0));
}
