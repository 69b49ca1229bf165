import type { Size } from '@armature/geometry';

/** Safari on iOS leaves a canvas of more pixels than this square blank, until version 18. */
const SIDE_OF_SMALL_LIMIT = 4096;
/** Every other browser takes this square. */
const SIDE_OF_LARGE_LIMIT = 8192;
const LONGEST_SIDE = 16_384;

let takesLargeCanvases: boolean | undefined;

function drawsPastSmallLimit(): boolean {
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [SIDE_OF_SMALL_LIMIT + 1, SIDE_OF_SMALL_LIMIT];
  try {
    const context = canvas.getContext('2d');
    context?.fillRect(0, 0, 1, 1);
    return Boolean(context?.getImageData(0, 0, 1, 1).data[3]);
  } catch {
    return false;
  } finally {
    canvas.width = 0;
  }
}

/** The screen's own ratio, or a lower one if the browser would refuse a canvas of this size at that. */
export function pixelRatioFor({ width, height }: Size): number {
  // Just short of the limit, whichever way the sides are rounded.
  const ratioWithin = (side: number): number => (side - 4) / Math.sqrt(width * height);
  const wanted = Math.min(devicePixelRatio, LONGEST_SIDE / Math.max(width, height));
  if (wanted <= ratioWithin(SIDE_OF_SMALL_LIMIT)) return wanted;
  takesLargeCanvases ??= drawsPastSmallLimit();
  return Math.min(
    wanted,
    ratioWithin(takesLargeCanvases ? SIDE_OF_LARGE_LIMIT : SIDE_OF_SMALL_LIMIT),
  );
}
