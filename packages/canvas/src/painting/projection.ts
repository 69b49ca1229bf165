import type { View } from '@armature/core';
import type { Point } from '@armature/geometry';

/** From diagram coordinates to device pixels. */
export interface Projection {
  readonly scale: number;
  readonly pixelRatio: number;
  /** In whole pixels, so that cached tiles can be copied without blurring. */
  readonly offset: Point;
  /** Half a pixel where a one-unit line would otherwise straddle two. */
  readonly bias: number;
}

export function projectionOf({ x, y, zoom }: View, pixelRatio: number): Projection {
  const scale = zoom * pixelRatio;
  return {
    scale,
    pixelRatio,
    offset: { x: Math.round(x * pixelRatio), y: Math.round(y * pixelRatio) },
    bias: Math.max(Math.round(scale), 1) % 2 === 1 ? 0.5 : 0,
  };
}

export function project(context: CanvasRenderingContext2D, projection: Projection): void {
  const { scale, offset, bias } = projection;
  context.setTransform(scale, 0, 0, scale, offset.x + bias, offset.y + bias);
}
