import {
  ORIGIN,
  inflate,
  intersection,
  rectAt,
  translateRect,
  union,
  type Rect,
  type Size,
} from '@armature/geometry';
import type { Projection } from '../projection';
import { TILE_SIZE, type TilePool } from './tile-pool';

/** In device pixels. Smoothing, and lines kept visible from afar, reach this far beyond a box. */
const BLEED = 2;
/** A sheet holds this many times the tiles that are in view. */
const SCREENFULS_KEPT = 3;

export const WHOLE_TILE: Rect = rectAt(ORIGIN, { width: TILE_SIZE, height: TILE_SIZE });

export interface Tile {
  /** From diagram coordinates to the tile's own pixels. */
  readonly projection: Projection;
  /** Nothing until it is first painted. */
  context: CanvasRenderingContext2D | undefined;
  /** The pixels that have yet to be painted. It is a new rectangle after each damage. */
  damage: Rect | undefined;
}

/** The part of the diagram whose ink can show on some of a tile's pixels. */
export function regionBehind(pixels: Rect, { scale, offset }: Projection): Rect {
  const { x, y, width, height } = inflate(pixels, BLEED);
  const corner = { x: (x - offset.x) / scale, y: (y - offset.y) / scale };
  return rectAt(corner, { width: width / scale, height: height / scale });
}

function pixelsShowing({ x, y, width, height }: Rect, { scale, offset }: Projection): Rect {
  const [left, top] = [Math.floor(x * scale), Math.floor(y * scale)];
  const [right, bottom] = [Math.ceil((x + width) * scale), Math.ceil((y + height) * scale)];
  const pixels = { x: left, y: top, width: right - left, height: bottom - top };
  return inflate(translateRect(pixels, offset), BLEED + 1);
}

function indexesCovering(start: number, length: number): number[] {
  const first = Math.floor(start / TILE_SIZE);
  const count = Math.ceil((start + length) / TILE_SIZE) - first;
  return Array.from({ length: count }, (_, index) => first + index);
}

/**
 * The tiles of one zoom. Their grid begins at the diagram's origin, so that a view has the very same
 * pixels however it was reached.
 */
export class TileSheet {
  /** By column and row. The least recently shown come first. */
  private readonly tiles = new Map<string, Tile>();

  constructor(
    readonly projection: Projection,
    private readonly pool: TilePool,
  ) {}

  get all(): Iterable<Tile> {
    return this.tiles.values();
  }

  /** The tiles that cover a screen, painted or not. It lets go of those long unseen. */
  covering(size: Size, { offset }: Projection): Tile[] {
    const rows = indexesCovering(-offset.y, size.height);
    const shown = indexesCovering(-offset.x, size.width).flatMap((column) =>
      rows.map((row) => this.touch(column, row)),
    );
    for (const [key, { context }] of this.tiles) {
      if (this.tiles.size <= SCREENFULS_KEPT * shown.length) break;
      this.pool.giveBack(context);
      this.tiles.delete(key);
    }
    return shown;
  }

  /** With no regions given, all of it. A damaged tile is still shown until it is repainted. */
  damage(regions?: readonly Rect[]): void {
    for (const tile of this.tiles.values()) {
      if (!regions) tile.damage = { ...WHOLE_TILE };
      for (const region of regions ?? []) {
        const hit = intersection(pixelsShowing(region, tile.projection), WHOLE_TILE);
        if (!hit || hit.width === 0 || hit.height === 0) continue;
        tile.damage = tile.damage ? union(tile.damage, hit) : hit;
      }
    }
  }

  dispose(): void {
    for (const { context } of this.tiles.values()) this.pool.giveBack(context);
    this.tiles.clear();
  }

  private touch(column: number, row: number): Tile {
    const key = `${column},${row}`;
    const offset = { x: -column * TILE_SIZE, y: -row * TILE_SIZE };
    const tile = this.tiles.get(key) ?? {
      projection: { ...this.projection, offset },
      context: undefined,
      damage: WHOLE_TILE,
    };
    this.tiles.delete(key);
    this.tiles.set(key, tile);
    return tile;
  }
}
