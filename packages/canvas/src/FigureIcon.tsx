import { extentOf, type Figure } from '@armature/core';
import { ORIGIN, centerOf, type Size } from '@armature/geometry';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { FigurePainter } from './painting/figure-painter';
import { ImageCache } from './painting/images';
import type { Theme } from './theme';

/** Enough for the sharpest screens. */
const PIXEL_RATIO = 3;

interface Props extends Size {
  /** Drawn at its own size, in the middle. */
  readonly figure: Figure;
  readonly theme: Theme;
}

/** A small picture of a figure, for palettes and menus. */
export function FigureIcon({ figure, theme, width, height }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    const extent = extentOf(figure);
    if (!context || !extent) return undefined;
    const center = centerOf(extent);
    let isShown = true;
    const paint = (): void => {
      if (!isShown) return;
      context.reset();
      context.scale(PIXEL_RATIO, PIXEL_RATIO);
      context.translate(
        Math.round(width / 2 - center.x) + 0.5,
        Math.round(height / 2 - center.y) + 0.5,
      );
      new FigurePainter(context, PIXEL_RATIO, theme, images).paintAt(figure, ORIGIN);
    };
    const images = new ImageCache(paint);
    paint();
    return () => {
      isShown = false;
    };
  }, [figure, theme, width, height]);
  return (
    <canvas
      ref={canvas}
      aria-hidden
      width={width * PIXEL_RATIO}
      height={height * PIXEL_RATIO}
      style={{ width, height }}
    />
  );
}
