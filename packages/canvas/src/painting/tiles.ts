import type { DiagramViewer } from '@armature/core';
import { inflate, intersects, type Rect, type Size } from '@armature/geometry';
import type { Theme } from '../theme';
import { FigurePainter } from './figure-painter';
import { paintGrid } from './grid';
import type { ImageCache } from './images';
import { project, type Projection } from './projection';

/** In device pixels. */
const TILE_SIZE = 256;
/** Smoothing, and lines that are kept visible from afar, reach this far beyond a visual's box. */
const BLEED = 2;
/** The cache holds this many times the tiles that are in view. */
const SCREENFULS_KEPT = 3;

interface Tile {
  readonly context: CanvasRenderingContext2D;
  /** The part of the diagram whose ink can show on this tile. */
  readonly region: Rect;
}

/** The picture of everything at rest, painted only where it is seen and kept until it changes. */
export class TileCache {
  /** By column and row. The least recently shown come first. */
  private readonly tiles = new Map<string, Tile>();
  private readonly spares: CanvasRenderingContext2D[] = [];
  private paintedFor: { scale: number; pixelRatio: number; theme: Theme } | undefined;

  constructor(
    private readonly viewer: Pick<DiagramViewer, 'scene' | 'aids'>,
    private readonly images: ImageCache,
  ) {}

  /** With no regions given, all of it. */
  invalidate(regions?: readonly Rect[]): void {
    for (const [key, { region }] of this.tiles) {
      if (!regions || regions.some((damage) => intersects(damage, region))) this.discard(key);
    }
  }

  /** `size` is that of the target, in device pixels. */
  paint(target: CanvasRenderingContext2D, size: Size, projection: Projection, theme: Theme): void {
    const { scale, pixelRatio, offset } = projection;
    const last = this.paintedFor;
    if (last?.scale !== scale || last.pixelRatio !== pixelRatio || last.theme !== theme) {
      this.invalidate();
      this.paintedFor = { scale, pixelRatio, theme };
    }
    // Settling reports damage, which must be known before any tile is trusted.
    this.viewer.scene.settle();

    const columns = indexesCovering(-offset.x, size.width);
    const rows = indexesCovering(-offset.y, size.height);
    target.resetTransform();
    for (const column of columns) {
      for (const row of rows) {
        const key = `${column},${row}`;
        const tile = this.tiles.get(key) ?? this.paintTile(column, row, projection, theme);
        this.tiles.delete(key);
        this.tiles.set(key, tile);
        target.drawImage(
          tile.context.canvas,
          column * TILE_SIZE + offset.x,
          row * TILE_SIZE + offset.y,
        );
      }
    }
    for (const key of this.tiles.keys()) {
      if (this.tiles.size <= SCREENFULS_KEPT * columns.length * rows.length) break;
      this.discard(key);
    }
  }

  private discard(key: string): void {
    const tile = this.tiles.get(key);
    if (tile) this.spares.push(tile.context);
    this.tiles.delete(key);
  }

  private paintTile(column: number, row: number, projection: Projection, theme: Theme): Tile {
    const { scale } = projection;
    const side = TILE_SIZE / scale;
    const covered = { x: column * side, y: row * side, width: side, height: side };
    const region = inflate(covered, BLEED / scale);
    const own = { ...projection, offset: { x: -column * TILE_SIZE, y: -row * TILE_SIZE } };

    const context = this.spares.pop() ?? createTileContext();
    context.resetTransform();
    paintGrid(context, region, own, theme, this.viewer.aids.settings);
    project(context, own);
    const painter = new FigurePainter(context, scale, theme, this.images);
    for (const { figure, origin } of this.viewer.scene.resting(region))
      painter.paintAt(figure, origin);
    return { context, region };
  }
}

function indexesCovering(start: number, length: number): number[] {
  const first = Math.floor(start / TILE_SIZE);
  const count = Math.ceil((start + length) / TILE_SIZE) - first;
  return Array.from({ length: count }, (_, index) => first + index);
}

function createTileContext(): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: TILE_SIZE,
    height: TILE_SIZE,
  });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser offers no canvas to draw on.');
  return context;
}
