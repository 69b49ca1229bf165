import type { DiagramViewer, ViewPart } from '@armature/core';
import type { Rect } from '@armature/geometry';

const EVERYWHERE: Rect = { x: -1e7, y: -1e7, width: 2e7, height: 2e7 };

/** What a canvas has worked out, as plain data by the ids of the views. */
export interface Geometry {
  /** Read through the scene's R-tree. */
  readonly picture: Record<string, unknown>;
  readonly paintOrder: readonly string[];
  /** Nothing while the canvas has had no use for the avoiding router. */
  readonly routing: { readonly shapes: object; readonly lines: object } | undefined;
}

function routingIndexesOf({ routing }: DiagramViewer): Geometry['routing'] {
  // The indexes are the router's own affair, which only this check looks into.
  const world = routing['avoidance']?.world;
  if (!world) return undefined;
  const shapes: Record<string, unknown[]> = {};
  const lines: Record<string, { count: number; route: unknown }> = {};
  for (const { node, box, text } of world.shapes.within(EVERYWHERE)) {
    (shapes[node.id] ??= []).push({ box, text, isActive: node.isActive });
  }
  for (const { owner } of world.lines.within(EVERYWHERE)) {
    (lines[owner] ??= { count: 0, route: world.lines.routeOf(owner) }).count++;
  }
  return { shapes, lines };
}

export function geometryOf(canvas: DiagramViewer): Geometry {
  const visuals = canvas.scene.resting();
  const findsByPlace = (part: ViewPart): boolean =>
    canvas.scene.someResting(part.visual.extent, 1, (other) => other === part).length > 0;
  const picture: Record<string, unknown> = { bounds: canvas.scene.bounds };
  for (const { part, figure, origin, extent } of visuals) {
    picture[part.id] = { extent, figure, x: origin.x, y: origin.y, isFound: findsByPlace(part) };
  }
  return {
    picture,
    paintOrder: visuals.map(({ part }) => part.id),
    routing: routingIndexesOf(canvas),
  };
}
