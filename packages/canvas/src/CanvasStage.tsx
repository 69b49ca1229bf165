import type { DiagramViewer } from '@armature/core';
import { ORIGIN, roundPoint, scale, subtract, type Point } from '@armature/geometry';
import type Konva from 'konva';
import { useLayoutEffect, useRef, useSyncExternalStore, type ReactElement } from 'react';
import { Layer, Shape, Stage } from 'react-konva/lib/ReactKonvaCore';
import { Handles, KeyboardGrip } from './Handles';
import { SLACK } from './painting/content-pane';
import { paintFeedback, paintLifted } from './painting/overlay';
import { PATCH_SIZE, patchCornerFor } from './painting/patch';
import { pixelRatioFor } from './painting/pixel-ratio';
import { projectionOf, type Projection } from './painting/projection';
import { paintGuides, paintRulers } from './painting/rulers';
import type { LayerName, Surface } from './surface';
import type { Theme } from './theme';
import { useUpdates } from './use-updates';

/** Handles would only get in the way of a drag, or of typing. */
function gripsOf(viewer: DiagramViewer): 'handles' | 'keyboard' | undefined {
  const { domain, selection, assistants } = viewer;
  const { name, state } = domain.tool.report;
  if (state === 'keyboardDrag') return 'keyboard';
  if (selection.parts.length === 0 && !assistants.offering) return undefined;
  const isQuiet = name === domain.defaultTool.name && state !== 'dragging';
  return isQuiet && !domain.directEdit.session ? 'handles' : undefined;
}

/** An overlay with nothing on it is hidden, which spares the browser blending it into each frame. */
function isOverlayBlank(viewer: DiagramViewer): boolean {
  const { scene, selection, feedback, aids, assistants, domain } = viewer;
  return (
    selection.parts.length === 0 &&
    !selection.focus &&
    !assistants.offering &&
    !aids.settings.showsRulers &&
    domain.tool.report.state !== 'keyboardDrag' &&
    feedback.items.length === 0 &&
    scene.lifted().length === 0
  );
}

/** Where in the view the canvases lie that have been moved, in whole device pixels. */
const corners = new WeakMap<HTMLCanvasElement, Point>();

function moveTo(layer: Konva.Layer, place: Point, pixelRatio: number): void {
  const canvas = layer.getNativeCanvasElement();
  const corner = roundPoint(scale(place, pixelRatio));
  const { x, y } = scale(corner, 1 / pixelRatio);
  canvas.style.transform = `translate(${x}px, ${y}px)`;
  corners.set(canvas, corner);
}

function subscribeToPixelRatio(notify: () => void): () => void {
  // Zooming the page, or moving it to another screen, also resizes the window.
  window.addEventListener('resize', notify);
  return () => window.removeEventListener('resize', notify);
}

/** Or Konva would work out the pointer's position at every event. */
const UNTOUCHABLE = { pointerEvents: 'none' } as const;

type Painting = (context: CanvasRenderingContext2D, projection: Projection) => void;

/** The Konva stage. Nothing on it listens: the kernel does all hit testing, by geometry. */
export function CanvasStage({
  surface,
  theme,
}: {
  surface: Surface;
  theme: Theme;
}): ReactElement | null {
  const { viewer, pane, cargoPicture, images } = surface;
  const { viewport, domain } = viewer;
  const content = useRef<Konva.Layer>(null);
  const overlay = useRef<Konva.Layer>(null);
  const patch = useRef<Konva.Layer>(null);
  const { width, height } = useSyncExternalStore(viewport.changed.subscribe, () => viewport.size);
  const pixelRatio = useSyncExternalStore(subscribeToPixelRatio, () =>
    pixelRatioFor({ width: width + SLACK, height: height + SLACK }),
  );
  const grips = useSyncExternalStore(domain.toolChanged.subscribe, () => gripsOf(viewer));
  const assisted = useSyncExternalStore(
    viewer.assistants.changed.subscribe,
    () => viewer.assistants.offering?.node,
  );
  useUpdates(domain.directEdit.changed, viewer.selection.changed);

  useLayoutEffect(() => {
    const draw = (name: LayerName): void => {
      if (name === 'content') {
        const glides = surface.isMoving && pane.glideTo(projectionOf(viewport.view, pixelRatio));
        // Once the view has stopped it is drawn in its place, so that it is sure to be sharp.
        if (glides) surface.request('content');
        else content.current?.draw();
        return;
      }
      // What is on the overlay can be told only from a scene that has caught up.
      const isShown = viewer.scene.backlog === 0 && !isOverlayBlank(viewer);
      const place = isShown ? patchCornerFor(viewer) : undefined;
      overlay.current?.visible(isShown && !place);
      patch.current?.visible(place !== undefined);
      if (place && patch.current) moveTo(patch.current, place, pixelRatio);
      if (isShown) (place ? patch : overlay).current?.draw();
    };
    // This clears the canvases, which must not be seen blank until the next frame.
    for (const layer of [content, overlay, patch])
      layer.current?.getCanvas().setPixelRatio(pixelRatio);
    content.current?.getCanvas().setSize(width + SLACK, height + SLACK);
    patch.current?.getCanvas().setSize(PATCH_SIZE.width, PATCH_SIZE.height);
    content.current?.draw();
    draw('overlay');
    return surface.layerDue.subscribe(draw);
  }, [surface, viewer, viewport, pane, theme, pixelRatio, width, height]);

  // Handles are on the overlay, so that has to take over from the patch again.
  useLayoutEffect(() => surface.request('overlay'), [surface, grips, assisted]);

  const painted =
    (paint: Painting) =>
    ({ _context: context }: Konva.Context): void => {
      context.save();
      const view = projectionOf(viewport.view, pixelRatio);
      const offset = subtract(view.offset, corners.get(context.canvas) ?? ORIGIN);
      paint(context, { ...view, offset });
      context.restore();
    };

  const ruled = (paint: typeof paintRulers): ReturnType<typeof painted> =>
    painted((context, projection) => {
      if (viewer.aids.settings.showsRulers) paint(context, viewer, projection, theme);
    });

  const paintContent: Painting = (context, projection) => {
    if (!pane.draw(context, viewport.size, projection, theme, surface)) surface.request('content');
  };

  const paintCargo: Painting = (context, projection) => {
    const { carry } = viewer.feedback;
    if (!carry || cargoPicture.show(context, carry, projection, theme, surface.deadline)) return;
    surface.request('overlay');
  };

  const paintMoving: Painting = (context, projection) =>
    paintLifted(context, viewer, projection, theme, images);

  const paintMarks: Painting = (context, projection) => {
    const items = [...viewer.selectionFeedback(), ...viewer.feedback.items];
    paintFeedback(context, items, projection, theme, images);
  };

  if (width === 0 || height === 0) return null;
  return (
    <Stage width={width} height={height} listening={false} style={UNTOUCHABLE}>
      <Layer ref={content} listening={false}>
        <Shape sceneFunc={painted(paintContent)} />
      </Layer>
      <Layer ref={overlay} listening={false}>
        <Shape sceneFunc={painted(paintCargo)} />
        <Shape sceneFunc={painted(paintMoving)} />
        <Shape sceneFunc={ruled(paintGuides)} />
        <Shape sceneFunc={painted(paintMarks)} />
        {grips === 'handles' && <Handles viewer={viewer} theme={theme} />}
        {grips === 'keyboard' && <KeyboardGrip viewer={viewer} theme={theme} />}
        <Shape sceneFunc={ruled(paintRulers)} />
      </Layer>
      <Layer ref={patch} listening={false}>
        <Shape sceneFunc={painted(paintMoving)} />
        <Shape sceneFunc={painted(paintMarks)} />
      </Layer>
    </Stage>
  );
}
