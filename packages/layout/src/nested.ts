import type { ElkNode } from 'elkjs/lib/elk-api';
import { layeredOptions, type Algorithm } from './algorithms';
import { Names, elkEdge, elkNode, leastSizeOf, paddingOf, pointsOf } from './graph';
import type { Tie, Unit } from './units';

function holds(outer: Unit, inner: Unit | undefined): boolean {
  return inner !== undefined && (inner.parent === outer || holds(outer, inner.parent));
}

/** Layers containers and their contents at once, so that lines between containers count too. */
export async function layerNested(
  units: readonly Unit[],
  ties: readonly Tie[],
  direction: Algorithm,
  solve: (graph: ElkNode) => Promise<ElkNode>,
): Promise<void> {
  const [unitNames, tieNames] = [new Names<Unit>('n'), new Names<Tie>('e')];
  const options = layeredOptions(
    direction,
    ties.some(({ line }) => line.record.label),
  );

  function nodeOf(unit: Unit): ElkNode {
    const id = unitNames.of(unit);
    if (unit.members.length === 0) return elkNode(id, unit.room);
    const padding = paddingOf(unit.node);
    const { width, height } = leastSizeOf(unit.node);
    // ELK works left to right and turns the result, but forgets to turn this option.
    const isTurned = direction === 'down' || direction === 'up';
    const layoutOptions = {
      ...options,
      'elk.padding': `[${Object.entries(padding)
        .map(([side, size]) => `${side}=${size}`)
        .join()}]`,
      'elk.nodeSize.constraints': 'MINIMUM_SIZE',
      'elk.nodeSize.minimum': isTurned ? `(${height},${width})` : `(${width},${height})`,
    };
    return { id, layoutOptions, children: unit.members.map(nodeOf) };
  }

  function read({ children = [] }: ElkNode): void {
    for (const child of children) {
      const { x = 0, y = 0, width = 0, height = 0 } = child;
      const unit = unitNames.find(child.id);
      if (unit) unit.room = { x, y, width, height };
      read(child);
    }
  }

  const result = await solve({
    id: 'root',
    layoutOptions: { ...options, 'elk.hierarchyHandling': 'INCLUDE_CHILDREN' },
    children: units.map(nodeOf),
    edges: ties
      .filter(({ source, target }) => !holds(source, target) && !holds(target, source))
      .map((tie) =>
        elkEdge(tieNames.of(tie), unitNames.of(tie.source), unitNames.of(tie.target), tie),
      ),
  });
  read(result);
  for (const edge of result.edges ?? []) {
    const [tie, points] = [tieNames.find(edge.id), pointsOf(edge)];
    if (tie && points) tie.way = { points, within: unitNames.find(edge.container) };
  }
}
