import type { Visual } from '@armature/core';
import { centerOf, type Rect } from '@armature/geometry';
import type { Surface } from '../surface';
import { THEMES } from '../theme';
import { paintMiniature } from './miniature';

/** In device pixels. */
const WIDTH = 440;
const HEIGHT = 280;
const FILL = 0.9;
const LARGEST_SCALE = 1.2;
/** A crowded diagram is sampled evenly, so that its picture costs no more than a small one's. */
const CELLS_ACROSS = 8;
const MOST_IN_A_CELL = 16;
const MOST_UNSAMPLED = 600;

type Pictured = Pick<Surface, 'viewer' | 'images'>;

function sampleOf({ viewer: { scene } }: Pictured, bounds: Rect): Visual[] {
  const all = scene.someResting(bounds, MOST_UNSAMPLED);
  if (all.length < MOST_UNSAMPLED) return all;
  const [width, height] = [bounds.width / CELLS_ACROSS, bounds.height / CELLS_ACROSS];
  const cells = Array.from({ length: CELLS_ACROSS ** 2 }, (_, at) => ({
    x: bounds.x + (at % CELLS_ACROSS) * width,
    y: bounds.y + Math.floor(at / CELLS_ACROSS) * height,
    width,
    height,
  }));
  return [...new Set(cells.flatMap((cell) => scene.someResting(cell, MOST_IN_A_CELL)))];
}

/** A picture of the diagram as it is at the call, in the light theme. Nothing if it is empty. */
export function thumbnailOf(surface: Pictured): Promise<Blob | undefined> {
  const { bounds } = surface.viewer.scene;
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const context = canvas.getContext('2d');
  if (!bounds || !context) return Promise.resolve(undefined);

  const fit = FILL * Math.min(WIDTH / bounds.width, HEIGHT / bounds.height);
  const scale = Math.min(fit, LARGEST_SCALE);
  const { x, y } = centerOf(bounds);
  context.setTransform(scale, 0, 0, scale, WIDTH / 2 - x * scale, HEIGHT / 2 - y * scale);
  const look = { scale, theme: THEMES.light, images: surface.images };
  Array.from(paintMiniature(context, sampleOf(surface, bounds), look));
  return new Promise((resolve) => canvas.toBlob((picture) => resolve(picture ?? undefined)));
}
