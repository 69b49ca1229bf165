// Draws a sketch whose shapes have no places yet.

import type { ImportLayout } from '@armature/core';
import { ORIGIN, type Point, type Size } from '@armature/geometry';
import { find, type EdgeRecord, type ModelReader, type RecordId } from '@armature/model';
import { isA } from '@armature/uml/model';
import type { DiagramBuilder } from '@armature/uml/notation';
import { builderFor, viewIdOf } from './drawing';
import type { Sketch } from './sketch';
import type { Studio } from './studio';

const GAP = 60;
const RISING = ['Generalization', 'Realization', 'Extension'];

/** In rows, to make something near a square. */
function packed(sizes: readonly Size[]): Point[] {
  const area = sizes.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  let [x, y, bottom] = [0, 0, 0];
  return sizes.map(({ width, height }) => {
    if (x > 0 && x + width > 1.3 * Math.sqrt(area)) [x, y] = [0, bottom + GAP];
    const corner = { x, y };
    x += Math.ceil(width) + GAP;
    bottom = Math.max(bottom, y + Math.ceil(height));
    return corner;
  });
}

/**
 * Which lines are to point down. Those of inheritance point up, and no other may pull a class
 * above one that is more general, so each runs from the lesser depth of inheritance to the greater.
 */
function descendingIn(model: ModelReader, sketch: Sketch): (edge: EdgeRecord) => boolean {
  const isRising = (id: RecordId | undefined): boolean =>
    RISING.some((kind) => isA(model.get(id ?? ''), kind));
  const rising = sketch.lines.filter(({ element }) => isRising(element));
  const depths = new Map<RecordId | undefined, number>();
  // As many rounds as there are lines, so that a cycle of inheritance ends too.
  for (let round = 0; round < rising.length; round++) {
    for (const { source, target } of rising) {
      depths.set(source, Math.max(depths.get(source) ?? 0, (depths.get(target) ?? 0) + 1));
    }
  }
  const depthAt = (view: RecordId | undefined): number =>
    depths.get(find(model, 'node', view)?.element) ?? 0;
  return ({ element, source, target }) => !isRising(element) && depthAt(source) <= depthAt(target);
}

export async function drawArranged(
  sketch: Sketch,
  studio: Studio,
  order: string,
  layOut: ImportLayout | undefined,
): Promise<void> {
  const idOf = (key: string): RecordId => viewIdOf(sketch, key);
  const withShapesAt = (corners: readonly Point[]): DiagramBuilder => {
    const builder = builderFor(sketch, studio, order);
    sketch.shapes.forEach(({ key, element, members, hiddenLists, height }, index) => {
      builder.node(idOf(key), element, {
        ...(corners[index] ?? ORIGIN),
        members,
        hiddenLists,
        ...(height && { height }),
      });
    });
    return builder;
  };
  const sizes = await studio.sizesOf(withShapesAt([]).records);
  const builder = withShapesAt(
    packed(sketch.shapes.map(({ key }) => sizes.get(idOf(key)) ?? { width: 0, height: 0 })),
  );
  for (const { key, element, source, target } of sketch.lines) {
    builder.edge(idOf(key), element, idOf(source), idOf(target));
  }
  studio.add(builder.records);
  if (layOut && sketch.lines.length > 0)
    await studio.layOut(sketch.id, layOut, descendingIn(studio.model, sketch));
}
