// Draws a sketch whose shapes have no places yet.

import type { ImportLayout } from '@armature/core';
import { ORIGIN, type Point } from '@armature/geometry';
import {
  find,
  withoutUndefined,
  type EdgeRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { isA } from '@armature/uml/model';
import type { DiagramBuilder } from '@armature/uml/notation';
import { builderFor, viewIdOf } from './building';
import { marginsForRoles, widthsForLines, type IsReversed } from './end-room';
import { packed, type Place } from './packing';
import type { Sketch } from './sketch';
import type { Studio } from './studio';

const RISING = ['Generalization', 'Realization', 'Extension'];

/**
 * Which lines are to point down. Those of inheritance point up, and no other may pull a class
 * above one that is more general, so each runs from the lesser depth of inheritance to the greater.
 */
function descendingIn(model: ModelReader, sketch: Sketch): IsReversed {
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
  const depthAt = (key: string): number => depths.get(key) ?? 0;
  return ({ element, source, target }) => !isRising(element) && depthAt(source) <= depthAt(target);
}

/** Down the side of their shape, since the other lines meet it at its top and bottom. */
export function placeLoops(sketch: Pick<Sketch, 'id' | 'lines'>, { model }: Studio): void {
  const loops = sketch.lines.filter(({ source, target }) => source === target);
  model.transact('outside', (tx) => {
    for (const loop of loops) {
      const fellows = loops.filter(({ source }) => source === loop.source);
      const portAt = (share: number): Point => ({
        x: 1,
        y: (fellows.indexOf(loop) + share) / fellows.length,
      });
      const id = viewIdOf(sketch, loop.key);
      if (!tx.get(id)) continue;
      tx.set(id, {
        router: 'orthogonal',
        sourcePort: portAt(0.25),
        targetPort: portAt(0.75),
        route: undefined,
        labelPosition: undefined,
      });
    }
  });
}

export async function drawArranged(
  sketch: Sketch,
  studio: Studio,
  order: string,
  layOut: ImportLayout | undefined,
): Promise<void> {
  const idOf = (key: string): RecordId => viewIdOf(sketch, key);
  const isReversed = descendingIn(studio.model, sketch);
  const isBehavior = sketch.kind === 'state' || sketch.kind === 'activity';
  const isSideways = sketch.direction === 'left' || sketch.direction === 'right';
  const widths =
    isBehavior || isSideways ? undefined : widthsForLines(studio.model, sketch, isReversed);
  const withShapesAt = (places?: ReadonlyMap<string, Place>): DiagramBuilder => {
    const builder = builderFor(sketch, studio, order);
    for (const shape of sketch.shapes) {
      const { key, element, members, hiddenLists, width = widths?.get(key), height } = shape;
      const size = withoutUndefined({ width, height });
      builder.node(idOf(key), element, {
        ...size,
        ...(places?.get(key) ?? ORIGIN),
        parent: shape.parent === undefined ? undefined : idOf(shape.parent),
        type: shape.type,
        onBorder: shape.onBorder,
        members,
        hiddenLists,
        brief: (shape.brief ?? true) || undefined,
        qualified: shape.qualified,
        link: shape.link,
        style: shape.style,
        imported: shape.imported,
      });
    }
    return builder;
  };
  const sizes = await studio.sizesOf(
    withShapesAt().records,
    sketch.shapes.map(({ key }) => idOf(key)),
  );
  const places = packed(
    sketch.shapes
      .filter(({ onBorder }) => !onBorder)
      .map(({ key, parent, band }) => ({
        key,
        parent,
        band,
        width: 0,
        height: 0,
        ...sizes.get(idOf(key)),
      })),
  );
  const builder = withShapesAt(places);
  for (const { key, element, source, target, type, labels = {} } of sketch.lines) {
    const hidden = Object.fromEntries(Object.entries(labels).filter(([, one]) => one === 'hidden'));
    builder.edge(idOf(key), element, idOf(source), idOf(target), {
      type,
      labels: hidden,
      brief: true,
    });
  }
  const stated = new Map(sketch.lines.map(({ key, leadsBack }) => [idOf(key), leadsBack]));
  studio.add(builder.records);
  if (layOut && (sketch.lines.length > 0 || sketch.shapes.some(({ parent }) => parent))) {
    const leadsBack = ({ id, element, source, target }: EdgeRecord): boolean => {
      const [from, to] = [source, target].map(
        (view) => find(studio.model, 'node', view)?.element ?? '',
      );
      return stated.get(id) ?? isReversed({ element, source: from ?? '', target: to ?? '' });
    };
    const margins =
      isSideways && !isBehavior ? marginsForRoles(studio.model, sketch, isReversed) : [];
    await studio.withMargins(
      new Map(Array.from(margins, ([key, margin]) => [idOf(key), margin])),
      () => studio.layOut(sketch.id, layOut, leadsBack, sketch.direction),
    );
  }
  if (!isBehavior) placeLoops(sketch, studio);
}
