import type { ElkNode } from 'elkjs/lib/elk-api';
import type { Algorithm } from '../algorithms';
import { Names, containerOptions, elkEdge, elkNode, layeringOf, pointsOf } from '../elk/graph';
import { loopEdgesOf } from '../elk/loops';
import { Ports } from '../elk/ports';
import { holds } from '../units/pins';
import type { Tie } from '../units/ties';
import { allUnits, type Unit } from '../units/units';

/**
 * Layers containers and their contents at once, so that lines between containers count too. No
 * line may end on a container's pin, whose place is not known until the container's size is.
 */
export async function layerNested(
  units: readonly Unit[],
  ties: readonly Tie[],
  direction: Algorithm,
  solve: (graph: ElkNode) => Promise<ElkNode>,
): Promise<void> {
  const [unitNames, tieNames] = [new Names<Unit>('n'), new Names<Tie>('e')];
  const options = layeringOf(ties, direction);

  const ports = new Ports(direction.toUpperCase());
  const edges = ties
    .filter(({ source, target }) => !holds(source, target) && !holds(target, source))
    .map((tie) =>
      elkEdge(
        tieNames.of(tie),
        ports.at(tie, 'source') ?? unitNames.of(tie.source),
        ports.at(tie, 'target') ?? unitNames.of(tie.target),
        tie,
      ),
    );

  function nodeOf(unit: Unit): ElkNode {
    const id = unitNames.of(unit);
    if (unit.members.length === 0) return ports.fitOut(elkNode(id, unit.room), unit);
    const layoutOptions = { ...options, ...containerOptions(unit.node, direction) };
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
    edges: [...edges, ...allUnits(units).flatMap((one) => loopEdgesOf(one, unitNames.of(one)))],
  });
  read(result);
  for (const edge of result.edges ?? []) {
    const [tie, points] = [tieNames.find(edge.id), pointsOf(edge)];
    if (tie && points) tie.way = { points, within: unitNames.find(edge.container) };
  }
}
