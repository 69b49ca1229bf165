import type { Cargo, Carry } from '@armature/core';
import { add, roundPoint, scale } from '@armature/geometry';
import type { Theme } from '../theme';
import type { ImageCache } from './images';
import { GHOST_OPACITY } from './overlay';
import type { Projection } from './projection';
import { TileCache } from './tiles/tile-cache';

/** The picture of what a large drag carries. It is painted once, and then only shifted. */
export class CargoPicture {
  private cargo: Cargo | undefined;
  private readonly tiles: TileCache;

  constructor(images: ImageCache) {
    this.tiles = new TileCache({ resting: (region) => this.cargo?.resting(region) ?? [] }, images);
  }

  /** Lets go of the picture unless it is of this cargo. */
  follow(cargo: Cargo | undefined): void {
    if (cargo !== this.cargo) this.tiles.clear();
    this.cargo = cargo;
  }

  /** As `TileCache.show`. */
  show(
    target: CanvasRenderingContext2D,
    { delta, isCopy }: Carry,
    projection: Projection,
    theme: Theme,
    deadline: number | undefined,
  ): boolean {
    const offset = add(projection.offset, roundPoint(scale(delta, projection.scale)));
    target.globalAlpha = isCopy ? GHOST_OPACITY : 1;
    return this.tiles.show(target, target.canvas, { ...projection, offset }, theme, deadline);
  }
}
