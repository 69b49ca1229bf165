// Draws a sketch whose shapes have no places yet.

import type { ImportLayout } from '@armature/core';
import { ORIGIN, type Point } from '@armature/geometry';
import {
  EDGE_ENDS,
  find,
  withoutUndefined,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { isA, memberEndsOf } from '@armature/uml/model';
import type { DiagramBuilder } from '@armature/uml/notation';
import { builderFor, viewIdOf } from './building';
import { packed, type Place } from './packing';
import type { Line, Sketch } from './sketch';
import type { Studio } from './studio';

/** What a line's end takes along a shape's side: for itself and a multiplicity, and for each letter of its role. */
const END_ROOM = { bare: 36, letter: 6 };
const WIDTHS = { usual: 120, most: 480 };
const RISING = ['Generalization', 'Realization', 'Extension'];

type IsReversed = (line: Pick<Line, 'element' | 'source' | 'target'>) => boolean;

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

/** The layout spreads lines evenly along a side, so a shape with many must be wide for their labels. */
function widthsForLines(
  model: ModelReader,
  { lines }: Sketch,
  isReversed: IsReversed,
): Map<string, number> {
  const sides = new Map<string, { key: string; count: number; room: number }>();
  for (const line of lines.filter(({ source, target }) => source !== target)) {
    const element = find(model, 'element', line.element);
    const roles =
      element && isA(element, 'Association') && !isA(element, 'Extension')
        ? memberEndsOf(model, element)
        : undefined;
    for (const end of EDGE_ENDS) {
      const [key, isAtTop] = [line[end], (end === 'source') !== isReversed(line)];
      const side = sides.get(`${key} ${isAtTop}`) ?? { key, count: 0, room: 0 };
      const room = roles
        ? END_ROOM.bare + END_ROOM.letter * (roles[end].name?.length ?? 0)
        : END_ROOM.bare / 2;
      sides.set(`${key} ${isAtTop}`, {
        key,
        count: side.count + 1,
        room: Math.max(side.room, room),
      });
    }
  }
  const widths = new Map<string, number>();
  for (const { key, count, room } of sides.values()) {
    const width = Math.min(room * (count + 1), WIDTHS.most);
    if (count > 1 && width > (widths.get(key) ?? WIDTHS.usual)) widths.set(key, width);
  }
  return widths;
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
  const widths = isBehavior ? undefined : widthsForLines(studio.model, sketch, isReversed);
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
  const sizes = await studio.sizesOf(withShapesAt().records);
  const builder = withShapesAt(
    packed(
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
    ),
  );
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
  if (layOut && (sketch.lines.length > 0 || sketch.shapes.some(({ parent }) => parent)))
    await studio.layOut(
      sketch.id,
      layOut,
      ({ id, element, source, target }) => {
        const [from, to] = [source, target].map(
          (view) => find(studio.model, 'node', view)?.element ?? '',
        );
        return stated.get(id) ?? isReversed({ element, source: from ?? '', target: to ?? '' });
      },
      sketch.direction,
    );
  if (!isBehavior) placeLoops(sketch, studio);
}
