import type { DiagramViewer } from '@armature/core';
import type Konva from 'konva';
import 'konva/lib/shapes/Circle';
import 'konva/lib/shapes/Rect';
import { useLayoutEffect, useRef, useSyncExternalStore, type ReactElement } from 'react';
import { Circle, Group, Layer, Rect, Shape, Stage } from 'react-konva/lib/ReactKonvaCore';
import { paintFeedback, paintLifted } from './painting/overlay';
import { projectionOf, type Projection } from './painting/projection';
import type { Surface } from './surface';
import type { Theme } from './theme';
import { useUpdates } from './use-updates';

/** In screen pixels. */
const HANDLE_SIZE = 8;

/** Handles would only get in the way of a drag, or of typing. */
function showsHandles({ domain }: DiagramViewer): boolean {
  const { name, state } = domain.tool.report;
  return name === domain.defaultTool.name && state !== 'dragging' && !domain.directEdit.session;
}

function Handles({ viewer, theme }: { viewer: DiagramViewer; theme: Theme }): ReactElement {
  const { viewport, selection, scene } = viewer;
  useUpdates(viewport.changed, selection.changed, scene.wentStale, viewer.domain.store);
  const look = { fill: theme.background, stroke: theme.accent, strokeWidth: 1.5 };
  return (
    <Group>
      {viewer.handles().map(({ shape, point }, index) => {
        const { x, y } = viewport.toScreen(point);
        if (shape === 'dot') {
          return <Circle key={index} x={x} y={y} radius={3.5} fill={theme.accent} opacity={0.7} />;
        }
        if (shape === 'circle') return <Circle key={index} x={x} y={y} radius={4.5} {...look} />;
        const corner = { x: Math.round(x) - HANDLE_SIZE / 2, y: Math.round(y) - HANDLE_SIZE / 2 };
        return (
          <Rect
            key={index}
            {...corner}
            width={HANDLE_SIZE}
            height={HANDLE_SIZE}
            cornerRadius={2}
            {...look}
          />
        );
      })}
    </Group>
  );
}

function subscribeToPixelRatio(notify: () => void): () => void {
  // Zooming the page, or moving it to another screen, also resizes the window.
  window.addEventListener('resize', notify);
  return () => window.removeEventListener('resize', notify);
}

type Painting = (context: CanvasRenderingContext2D, projection: Projection) => void;

/** The Konva stage. Nothing on it listens: the kernel does all hit testing, by geometry. */
export function CanvasStage({
  surface,
  theme,
}: {
  surface: Surface;
  theme: Theme;
}): ReactElement | null {
  const { viewer, tiles, images } = surface;
  const { viewport, domain } = viewer;
  const content = useRef<Konva.Layer>(null);
  const overlay = useRef<Konva.Layer>(null);
  const { width, height } = useSyncExternalStore(viewport.changed.subscribe, () => viewport.size);
  const pixelRatio = useSyncExternalStore(subscribeToPixelRatio, () => window.devicePixelRatio);
  const isToolQuiet = useSyncExternalStore(domain.toolChanged.subscribe, () =>
    showsHandles(viewer),
  );
  useUpdates(domain.directEdit.changed);

  useLayoutEffect(() => {
    const layers = { content, overlay };
    for (const { current: layer } of [content, overlay]) {
      // This clears the canvas, which must not be seen blank until the next frame.
      layer?.getCanvas().setPixelRatio(pixelRatio);
      layer?.draw();
    }
    return surface.layerDue.subscribe((name) => layers[name].current?.draw());
  }, [surface, theme, pixelRatio, width, height]);

  const painted =
    (paint: Painting) =>
    ({ _context: context }: Konva.Context): void => {
      context.save();
      paint(context, projectionOf(viewport.view, pixelRatio));
      context.restore();
    };

  if (width === 0 || height === 0) return null;
  return (
    <Stage width={width} height={height} listening={false}>
      <Layer ref={content} listening={false} clearBeforeDraw={false}>
        <Shape
          sceneFunc={painted((context, projection) =>
            tiles.paint(context, context.canvas, projection, theme),
          )}
        />
      </Layer>
      <Layer ref={overlay} listening={false}>
        <Shape
          sceneFunc={painted((context, projection) =>
            paintLifted(context, viewer, projection, theme, images),
          )}
        />
        <Shape
          sceneFunc={painted((context, projection) => {
            const items = [...viewer.selectionFeedback(), ...viewer.feedback.items];
            paintFeedback(context, items, projection, theme, images);
          })}
        />
        {isToolQuiet && <Handles viewer={viewer} theme={theme} />}
      </Layer>
    </Stage>
  );
}
