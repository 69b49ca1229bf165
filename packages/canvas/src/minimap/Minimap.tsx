import type { Size } from '@armature/geometry';
import { useEffect, useRef, type ReactElement } from 'react';
import type { Surface } from '../surface';
import type { Theme } from '../theme';
import { windowOn } from './map-frame';
import { connectMapInput } from './map-input';
import { MapPicture } from './map-picture';
import './minimap.css';

interface Props extends Size {
  readonly surface: Surface;
  readonly theme: Theme;
}

/** The whole diagram in small, with a rectangle for the view. A pan moves only that rectangle. */
export function Minimap({ surface, theme, width, height }: Props): ReactElement {
  const map = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const outline = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    const style = outline.current?.style;
    if (!map.current || !context || !style) return undefined;
    const { viewport } = surface.viewer;
    const size = { width, height };
    const picture = new MapPicture(context, size, surface, theme);

    const placeOutline = (): void => {
      if (!picture.frame) return;
      const rect = windowOn(picture.frame, size, viewport.visible);
      style.translate = `${rect.x}px ${rect.y}px`;
      style.width = `${rect.width}px`;
      style.height = `${rect.height}px`;
    };
    const stops = [
      () => picture.dispose(),
      picture.reframed.subscribe(placeOutline),
      viewport.changed.subscribe(placeOutline),
      connectMapInput(map.current, viewport, () => picture.frame),
    ];
    return () => stops.forEach((stop) => stop());
  }, [surface, theme, width, height]);

  return (
    <div
      ref={map}
      className="armature-minimap"
      role="application"
      aria-label="Minimap"
      aria-description="The arrow keys move the view."
      tabIndex={0}
      style={{ width, height, background: theme.background, color: theme.accent }}
    >
      <canvas ref={canvas} aria-hidden />
      <div ref={outline} />
    </div>
  );
}
