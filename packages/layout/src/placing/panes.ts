import { EXTENT, otherAxis, pointOn, type Axis } from '@armature/geometry';
import { leastSizeOf } from '../units/padding';
import type { Unit } from '../units/units';

export function hasPanes({ members }: Unit): boolean {
  return members.length > 0 && members.every(({ node }) => node.type.isPane);
}

/** Sets panes that have been laid out next to each other, the way that they were, and fits their host. */
export function joinPanes(host: Unit): void {
  const { members, node } = host;
  const isStacked = members.every((pane) => pane.node.bounds.x === members[0]?.node.bounds.x);
  const axis: Axis = isStacked ? 'y' : 'x';
  const across = otherAxis(axis);
  const [least, start] = [leastSizeOf(node), { x: 0, y: node.style.headerSize }];
  const breadth = Math.ceil(
    Math.max(
      least[EXTENT[across]] - start[across],
      ...members.map(({ room }) => room[EXTENT[across]]),
    ),
  );
  let reach = start[axis];
  for (const pane of members.toSorted((a, b) => a.node.bounds[axis] - b.node.bounds[axis])) {
    const length = Math.ceil(pane.room[EXTENT[axis]]);
    const { x: width, y: height } = pointOn(axis, length, breadth);
    pane.room = { ...pointOn(axis, reach, start[across]), width, height };
    pane.isSized = true;
    reach += length;
  }
  const { x, y } = pointOn(axis, Math.max(reach, least[EXTENT[axis]]), start[across] + breadth);
  host.room = { ...host.room, width: x, height: y };
}
