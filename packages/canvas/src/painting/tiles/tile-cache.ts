import type { Visual } from '@armature/core';
import { distance, sameRect, subtract, type Rect, type Size } from '@armature/geometry';
import type { Theme } from '../../theme';
import { FigurePainter } from '../figure-painter';
import type { ImageCache } from '../images';
import { project, type Projection } from '../projection';
import { TILE_SIZE, TilePool } from './tile-pool';
import { TileSheet, WHOLE_TILE, regionBehind, type Tile } from './tile-sheet';

/** The clock is read after this many visuals. */
const VISUALS_PER_STEP = 64;

export interface TileSource {
  /** The visuals that may show in a region, back to front. */
  resting(region: Rect): readonly Visual[];
  /** Fills a context that has no transform. Without a ground, the tiles are transparent. */
  paintGround?(context: CanvasRenderingContext2D, projection: Projection, theme: Theme): void;
}

/** A tile's damage being repainted, aside, so that no half-done picture is ever shown. */
interface Repair {
  readonly tile: Tile;
  readonly damage: Rect;
  readonly context: CanvasRenderingContext2D;
  readonly painter: FigurePainter;
  readonly visuals: readonly Visual[];
  painted: number;
}

/**
 * A picture that is painted only where it is seen, a slice at a time, and kept until it changes.
 * After a zoom the last sharp picture is shown scaled, wherever the new one is not ready.
 */
export class TileCache {
  /** Counts the changes to the picture. */
  version = 0;

  private readonly pool = new TilePool();
  private sheet: TileSheet | undefined;
  private backdrop: TileSheet | undefined;
  private theme: Theme | undefined;
  private repair: Repair | undefined;

  constructor(
    private readonly source: TileSource,
    private readonly images: ImageCache,
  ) {}

  /** With no regions given, all of it. */
  invalidate(regions?: readonly Rect[]): void {
    this.version++;
    this.sheet?.damage(regions);
  }

  /** For when the old picture has nothing in common with the next. */
  clear(): void {
    this.version++;
    this.abandonRepair();
    this.sheet?.dispose();
    this.backdrop?.dispose();
    this.sheet = this.backdrop = undefined;
  }

  /**
   * Paints what is owed in the target's top left corner, of the size given, until `deadline`, by
   * `performance.now()`, and then shows what there is. Returns whether that is the final picture.
   * With no deadline it paints nothing new.
   */
  show(
    target: CanvasRenderingContext2D,
    size: Size,
    projection: Projection,
    theme: Theme,
    deadline: number | undefined,
  ): boolean {
    if (theme !== this.theme) this.clear();
    this.theme = theme;
    const tiles = this.sheetFor(projection).covering(size, projection);
    const owed = tiles.filter(({ damage }) => damage);
    const isFinal =
      deadline !== undefined &&
      this.inOrderOfNeed(owed, size, projection).every((tile) =>
        this.repaint(tile, theme, deadline),
      );

    target.resetTransform();
    if (tiles.every(({ context }) => context)) {
      this.backdrop?.dispose();
      this.backdrop = undefined;
    } else if (this.source.paintGround) {
      this.showBackdrop(target, size, projection, theme);
    }
    for (const { context, projection: own } of tiles) {
      const { x, y } = subtract(projection.offset, own.offset);
      if (context) target.drawImage(context.canvas, x, y);
    }
    return isFinal;
  }

  private sheetFor(projection: Projection): TileSheet {
    const { sheet } = this;
    const { scale, pixelRatio } = projection;
    if (sheet?.projection.scale === scale && sheet.projection.pixelRatio === pixelRatio)
      return sheet;
    this.abandonRepair();
    // A sheet that still needs its backdrop was never finished, and is the poorer of the two.
    if (this.backdrop) sheet?.dispose();
    else this.backdrop = sheet;
    return (this.sheet = new TileSheet(projection, this.pool));
  }

  /** The one that has been begun, then those that show something wrong, and the middle first. */
  private inOrderOfNeed(tiles: Tile[], { width, height }: Size, { offset }: Projection): Tile[] {
    const middle = { x: (width - TILE_SIZE) / 2, y: (height - TILE_SIZE) / 2 };
    const rankOf = (tile: Tile): number => {
      if (tile === this.repair?.tile) return -2;
      return tile.context ? -1 : distance(subtract(offset, tile.projection.offset), middle);
    };
    return tiles.sort((a, b) => rankOf(a) - rankOf(b));
  }

  /** Returns whether the tile is done. */
  private repaint(tile: Tile, theme: Theme, deadline: number): boolean {
    if (this.repair?.tile !== tile || this.repair.damage !== tile.damage) this.abandonRepair();
    if (performance.now() > deadline) return false;
    const repair = (this.repair ??= this.beginRepair(tile, theme));
    const { visuals, painter } = repair;
    for (let visual; (visual = visuals[repair.painted]);) {
      painter.paintVisual(visual);
      if (++repair.painted % VISUALS_PER_STEP === 0 && performance.now() > deadline) return false;
    }
    this.finishRepair(repair);
    return true;
  }

  private beginRepair(tile: Tile, theme: Theme): Repair {
    const { projection, damage = WHOLE_TILE } = tile;
    const visuals = this.source.resting(regionBehind(damage, projection));
    const context = this.pool.take();
    this.source.paintGround?.(context, projection, theme);
    project(context, projection);
    const painter = new FigurePainter(context, projection.scale, theme, this.images);
    return { tile, damage, context, painter, visuals, painted: 0 };
  }

  /** Copying, unlike painting through a clip, gives the very pixels that a whole new tile has. */
  private finishRepair({ tile, damage, context }: Repair): void {
    this.repair = undefined;
    tile.damage = undefined;
    if (tile.context && !sameRect(damage, WHOLE_TILE)) {
      const area = [damage.x, damage.y, damage.width, damage.height] as const;
      tile.context.resetTransform();
      tile.context.clearRect(...area);
      tile.context.drawImage(context.canvas, ...area, ...area);
      this.pool.giveBack(context);
    } else {
      this.pool.giveBack(tile.context);
      tile.context = context;
    }
  }

  private abandonRepair(): void {
    this.pool.giveBack(this.repair?.context);
    this.repair = undefined;
  }

  private showBackdrop(
    target: CanvasRenderingContext2D,
    { width, height }: Size,
    { scale, offset }: Projection,
    theme: Theme,
  ): void {
    target.fillStyle = theme.background;
    target.fillRect(0, 0, width, height);
    for (const { context, projection: own } of this.backdrop?.all ?? []) {
      // Whole pixels, or the ground would show between the tiles.
      const at = (axis: 'x' | 'y', pixel: number): number =>
        Math.round(((pixel - own.offset[axis]) * scale) / own.scale + offset[axis]);
      const [left, top] = [at('x', 0), at('y', 0)];
      const [right, bottom] = [at('x', TILE_SIZE), at('y', TILE_SIZE)];
      const isInView = left < width && top < height && right > 0 && bottom > 0;
      if (context && isInView)
        target.drawImage(context.canvas, left, top, right - left, bottom - top);
    }
  }
}
