import type { DiagramViewer, Handle } from '@armature/core';
import type { Point } from '@armature/geometry';
import 'konva/lib/shapes/Circle';
import 'konva/lib/shapes/Rect';
import { useSyncExternalStore, type ReactElement } from 'react';
import { Circle, Group, Rect, Shape } from 'react-konva/lib/ReactKonvaCore';
import type { Theme } from './theme';
import { useUpdates } from './use-updates';

/** In screen pixels. */
const HANDLE_SIZE = 8;
const TURN_RADIUS = 5;
const ARROW_RADIUS = 7.5;
const FOCUS_RING_RADIUS = 10;
/** How much larger handles are for a finger. */
const FINGER_SCALE = 1.75;

/** Most of a circle, and an arrowhead at its end. */
function traceTurningArrow(context: Pick<CanvasPath, 'arc' | 'moveTo' | 'lineTo'>): void {
  context.arc(0, 0, TURN_RADIUS, 0.35, 1.8 * Math.PI);
  context.moveTo(TURN_RADIUS, -TURN_RADIUS - 0.5);
  context.lineTo(TURN_RADIUS, -1.75);
  context.lineTo(1.25, -1.75);
}

function traceArrow(context: Pick<CanvasPath, 'moveTo' | 'lineTo'>): void {
  context.moveTo(-3.5, 0);
  context.lineTo(3.5, 0);
  context.moveTo(0.5, -3);
  context.lineTo(3.5, 0);
  context.lineTo(0.5, 3);
}

function Grip({ handle, theme }: { handle: Handle; theme: Theme }): ReactElement {
  const { shape, direction = { x: 1, y: 0 } } = handle;
  const line = { stroke: theme.accent, strokeWidth: 1.5, strokeScaleEnabled: false };
  const look = { fill: theme.background, ...line };
  if (shape === 'dot') return <Circle radius={3.5} fill={theme.accent} opacity={0.7} />;
  if (shape === 'circle') return <Circle radius={4.5} {...look} />;
  if (shape === 'square') {
    const corner = { x: -HANDLE_SIZE / 2, y: -HANDLE_SIZE / 2 };
    return <Rect {...corner} width={HANDLE_SIZE} height={HANDLE_SIZE} cornerRadius={2} {...look} />;
  }
  const isArrow = shape === 'arrow';
  return (
    <>
      {isArrow && <Circle radius={ARROW_RADIUS} fill={theme.accent} />}
      <Shape
        {...line}
        stroke={isArrow ? theme.background : theme.accent}
        rotation={(Math.atan2(direction.y, direction.x) * 180) / Math.PI}
        lineCap="round"
        lineJoin="round"
        sceneFunc={(context, self) => {
          context.beginPath();
          (isArrow ? traceArrow : traceTurningArrow)(context);
          context.strokeShape(self);
        }}
      />
    </>
  );
}

function FocusRing({ at, theme }: { at: Point; theme: Theme }): ReactElement {
  const ring = { ...at, radius: FOCUS_RING_RADIUS };
  return (
    <>
      <Circle {...ring} stroke={theme.background} strokeWidth={5} />
      <Circle {...ring} stroke={theme.accent} strokeWidth={2.5} />
    </>
  );
}

interface Props {
  readonly viewer: DiagramViewer;
  readonly theme: Theme;
}

export function Handles({ viewer, theme }: Props): ReactElement {
  const { viewport, selection, scene, handleFocus, assistants, domain } = viewer;
  useUpdates(
    viewport.changed,
    selection.changed,
    scene.wentStale,
    handleFocus.changed,
    assistants.changed,
    domain.store,
  );
  const isCoarse = useSyncExternalStore(domain.toolChanged.subscribe, () => viewer.isCoarse);
  const size = isCoarse ? FINGER_SCALE : 1;
  const placeOf = ({ point, shape }: Handle): Point => {
    const { x, y } = viewport.toScreen(point);
    return shape === 'square' ? { x: Math.round(x), y: Math.round(y) } : { x, y };
  };
  const focused = handleFocus.handle;
  return (
    <Group>
      {[...viewer.handles(), ...assistants.handles].map((handle, index) => (
        <Group key={index} {...placeOf(handle)} scaleX={size} scaleY={size}>
          <Grip handle={handle} theme={theme} />
        </Group>
      ))}
      {focused && <FocusRing at={placeOf(focused)} theme={theme} />}
    </Group>
  );
}

/** Stands in for the pointer while arrow keys drag a handle. */
export function KeyboardGrip({ viewer, theme }: Props): ReactElement | null {
  const { viewport, domain } = viewer;
  useUpdates(viewport.changed, domain.toolChanged);
  const { virtualPoint } = domain.tool.report;
  return virtualPoint ? <FocusRing at={viewport.toScreen(virtualPoint)} theme={theme} /> : null;
}
