import type { Editor, Warn } from '@armature/core';
import type { Size } from '@armature/geometry';
import { InputError, type DiagramRecord } from '@armature/model';
import { bitmapsOf } from '../pictures/bitmaps';
import { compose } from '../pictures/composing';
import { frameOf, type Frame } from '../pictures/frame';
import { RECIPE_KEYWORD, orderOf, type PictureWishes } from '../pictures/recipe';
import { requireSupplies } from '../pictures/supplies';
import { svgRoot } from '../svg/root';
import { densityChunk, textChunk, withChunks } from './chunks';
import { OutlineWriter } from './outline-writer';
import { loadRasterizer } from './rasterizer';

/** Browsers and phones still open a picture of this size. */
const MOST_PIXELS = 50_000_000;
const LONGEST_SIDE = 32_000;
/** Scaled down further, lines and letters fade to nothing. */
const LEAST_SCALE = 0.05;

const OTHER_WAYS = 'An SVG or a PDF has no such limit.';

function pixelsOf({ box, scale }: Frame): Size {
  const pixels = (length: number): number => Math.max(Math.round(length * scale), 1);
  return { width: pixels(box.width), height: pixels(box.height) };
}

function spelled({ width, height }: Size): string {
  return `${width.toLocaleString('en')} × ${height.toLocaleString('en')} pixels`;
}

function withinLimits(frame: Frame, warn: Warn): Frame {
  const { width, height } = frame.box;
  // Either side may yet be rounded up.
  const most = Math.min(
    Math.sqrt(MOST_PIXELS / (width * height)) * 0.999,
    LONGEST_SIDE / Math.max(width, height),
  );
  if (frame.scale <= most) return frame;
  const excess = `At ${spelled(pixelsOf(frame))} the PNG would be too large`;
  if (most < LEAST_SCALE) {
    throw new InputError(`${excess}, and scaled down to fit it would show nothing. ${OTHER_WAYS}`);
  }
  const smaller = { ...frame, scale: most };
  warn(`${excess}, so it is scaled down to ${spelled(pixelsOf(smaller))}. ${OTHER_WAYS}`);
  return smaller;
}

export async function write(
  editor: Editor,
  given: DiagramRecord,
  warn: Warn,
  wishes: PictureWishes = {},
): Promise<Uint8Array> {
  const { diagram, options, load } = await orderOf(editor, given, wishes);
  const carried = [
    ...(load ? [textChunk('mxfile', load.document)] : []),
    ...(load?.recipe ? [textChunk(RECIPE_KEYWORD, load.recipe)] : []),
  ];
  const supplies = await requireSupplies(editor);
  const [
    rasterizer,
    {
      sheets: [sheet],
      typesetter,
    },
  ] = await Promise.all([loadRasterizer(supplies), compose(editor, [diagram], options, supplies)]);
  const frame = withinLimits(frameOf(sheet, options, typesetter), warn);
  if (typesetter.shortfall) warn(`${typesetter.shortfall}. They are drawn as empty boxes.`);

  const bitmaps = await bitmapsOf([sheet], frame.scale, supplies, warn);
  const writer = new OutlineWriter(typesetter, bitmaps, frame.scale);
  const size = pixelsOf(frame);
  const svg = svgRoot(frame, {
    figures: sheet.items.map(({ figure }) => writer.write(figure)),
    attributes: { ...size, preserveAspectRatio: 'none' },
  });
  try {
    const png = rasterizer.draw(svg, (image) => image.asPng());
    return withChunks(png, [densityChunk(frame.scale), ...carried]);
  } catch (cause) {
    const advice = 'Choose a smaller scale or a selection, or else SVG or PDF.';
    throw new Error(`A PNG of ${spelled(size)} could not be drawn here. ${advice}`, { cause });
  }
}
