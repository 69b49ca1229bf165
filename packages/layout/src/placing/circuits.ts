import { add, rectAt, translateRect } from '@armature/geometry';
import type { EdgeEnd } from '@armature/model';
import { isLayered, type Algorithm } from '../algorithms';
import {
  Names,
  containerOptions,
  elkEdge,
  elkNode,
  layeringOf,
  placeFrom,
  pointsOf,
} from '../elk/graph';
import { Ports } from '../elk/ports';
import type { Pair } from '../units/pairs';
import { flowOf, pinAt } from '../units/pins';
import type { Tie } from '../units/ties';
import type { Unit } from '../units/units';
import type { Solve } from './level';

/** A container's sides are a multiple of this, which puts most pins on whole units. */
const SIZE_STEP = 20;

function memberHolding(container: Unit, unit: Unit): Unit {
  return !unit.parent || unit.parent === container ? unit : memberHolding(container, unit.parent);
}

/** The ties between a container's own pins and its contents. */
export function feedsOf(container: Unit, ties: readonly Tie[]): Pair[] {
  return ties.flatMap((tie): Pair[] => {
    const feeds = (end: EdgeEnd): boolean =>
      tie[end] === container && pinAt(tie, end)?.leadsInward === true;
    if (feeds('source'))
      return [{ tie, source: container, target: memberHolding(container, tie.target) }];
    if (feeds('target'))
      return [{ tie, source: memberHolding(container, tie.source), target: container }];
    return [];
  });
}

/**
 * Layers a container's contents between its pins, the way that those lead, and sizes it. `pairs`
 * are those among the contents, and the container's feeds.
 */
export async function layOutCircuit(
  container: Unit,
  pairs: readonly Pair[],
  algorithm: Algorithm,
  solve: Solve,
): Promise<void> {
  const ties = pairs.map(({ tie }) => tie);
  const direction = flowOf(ties) ?? (isLayered(algorithm) ? algorithm : 'down');
  const options = layeringOf(ties, direction);
  const [names, ports] = [new Names<Unit>('n'), new Ports()];
  const edges = pairs.map(({ tie, source, target }, at) =>
    elkEdge(
      `e${at}`,
      ports.at(tie, 'source', source) ?? names.of(source),
      ports.at(tie, 'target', target) ?? names.of(target),
      tie,
    ),
  );
  const circuit = {
    ...elkNode(names.of(container), container.room),
    layoutOptions: { ...options, ...containerOptions(container.node, direction) },
    children: container.members.map((one) => ports.fitOut(elkNode(names.of(one), one.room), one)),
    edges,
  };
  const { children: [result] = [] } = await solve({
    id: 'root',
    layoutOptions: options,
    children: [ports.fitOut(circuit, container)],
  });

  const { width = 0, height = 0 } = result ?? {};
  const stepped = (length: number): number => Math.ceil(length / SIZE_STEP) * SIZE_STEP;
  container.room = rectAt(container.room, { width: stepped(width), height: stepped(height) });
  const shift = { x: (stepped(width) - width) / 2, y: (stepped(height) - height) / 2 };
  for (const child of result?.children ?? []) {
    const unit = names.find(child.id);
    if (!unit) continue;
    placeFrom(unit, child);
    unit.room = translateRect(unit.room, shift);
  }
  pairs.forEach(({ tie, source, target }, at) => {
    const edge = result?.edges?.[at];
    const points = edge && pointsOf(edge)?.map((point) => add(point, shift));
    if (points && tie.source === source && tie.target === target)
      tie.way = { points, within: container };
  });
}
