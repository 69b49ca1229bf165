import { centerOf, containsPoint, pointAlong, type Point } from '@armature/geometry';
import { ConnectionPart } from '../diagram/connection-part';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import { ViewPart } from '../diagram/view-part';
import type { EditPart } from '../parts/edit-part';
import { nearestChild } from './directions';

/** The node from which each connection was last reached. */
const cameFrom = new WeakMap<EditPart, NodePart>();

export function focusOn(canvas: DiagramViewer, part: EditPart | undefined): void {
  if (!part?.isSelectable) return;
  canvas.selection.setFocus(part);
  canvas.reveal(part);
}

/** The focused node, or the node that a focused connection or label leads back to. */
export function homeNode({ focusPart }: DiagramViewer): NodePart | undefined {
  if (focusPart instanceof NodePart) return focusPart;
  const line = [focusPart, focusPart?.parent].find((part) => part instanceof ConnectionPart);
  if (!line) return undefined;
  const ends = [line.endPart('source'), line.endPart('target')];
  const nodes = ends.filter((end) => end instanceof NodePart);
  return nodes.find((node) => node === cameFrom.get(line)) ?? nodes[0];
}

export function focusToward(canvas: DiagramViewer, direction: Point): void {
  const { focusPart, contents, viewport } = canvas;
  const home = homeNode(canvas);
  if (home && home !== focusPart) return focusOn(canvas, home);
  const next = home
    ? nearestChild(canvas, home.parent, centerOf(home.bounds), direction)
    : nearestChild(canvas, contents, centerOf(viewport.visible));
  focusOn(canvas, next ?? home);
}

export function focusChild(canvas: DiagramViewer): void {
  const { focusPart, scene } = canvas;
  if (focusPart instanceof ViewPart && !(focusPart instanceof NodePart)) {
    return focusOn(canvas, focusPart.children[0]);
  }
  const corner = focusPart instanceof NodePart ? focusPart.bounds : scene.bounds;
  if (corner) focusOn(canvas, nearestChild(canvas, focusPart, corner));
}

export function focusParent(canvas: DiagramViewer): void {
  focusOn(canvas, canvas.focusPart?.parent);
}

export function focusConnection(canvas: DiagramViewer, step: 1 | -1): void {
  const node = homeNode(canvas);
  if (!node) return;
  const lines = [...new Set(node.connections)].filter((line) => line.isSelectable);
  const index = lines.findIndex((line) => line === canvas.focusPart);
  const next = lines.at(((index < 0 ? Math.min(-step, 0) : index) + step) % lines.length);
  if (next) cameFrom.set(next, node);
  focusOn(canvas, next);
}

/** The focus stays where it is, even as the selection leaves it. */
export function toggleFocused({ selection, focusPart }: DiagramViewer): void {
  if (!focusPart?.isSelectable) return;
  selection.batch(() => {
    selection.setFocus(focusPart);
    selection.toggle(focusPart);
  });
}

/** A command given by key is meant for the part with the ring round it. */
export function selectFocused({ selection }: DiagramViewer): void {
  const { focus } = selection;
  if (!focus) return;
  if (selection.has(focus)) selection.append(focus);
  else selection.set([focus]);
}

export function openMenuAtFocus(canvas: DiagramViewer): void {
  const { viewport, focusPart } = canvas;
  selectFocused(canvas);
  if (focusPart) canvas.reveal(focusPart);
  const point =
    focusPart instanceof ConnectionPart
      ? pointAlong(focusPart.points, 0.5).point
      : centerOf(focusPart instanceof ViewPart ? focusPart.bounds : viewport.visible);
  const isInView = containsPoint(viewport.visible, point);
  canvas.menuRequested.emit(viewport.toScreen(isInView ? point : centerOf(viewport.visible)));
}
