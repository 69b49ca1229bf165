/** In device pixels. */
export const TILE_SIZE = 256;
const MOST_SPARES = 48;

/** Hands out tile-sized canvases, and keeps a few that are given back. */
export class TilePool {
  private readonly spares: CanvasRenderingContext2D[] = [];

  /** Blank, and with no transform. */
  take(): CanvasRenderingContext2D {
    const spare = this.spares.pop();
    if (spare) {
      spare.reset();
      return spare;
    }
    const canvas = Object.assign(document.createElement('canvas'), {
      width: TILE_SIZE,
      height: TILE_SIZE,
    });
    const context = canvas.getContext('2d');
    if (!context) throw new Error('This browser offers no canvas to draw on.');
    return context;
  }

  giveBack(context: CanvasRenderingContext2D | undefined): void {
    if (!context) return;
    if (this.spares.length < MOST_SPARES) this.spares.push(context);
    // Its pixels are freed at once, and not whenever the garbage is next collected.
    else context.canvas.width = 0;
  }
}
