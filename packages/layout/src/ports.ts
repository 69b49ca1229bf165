import type { NodePart } from '@armature/core';
import { EXTENT } from '@armature/geometry';
import type { EdgeEnd } from '@armature/model';
import type { ElkNode, ElkPort } from 'elkjs/lib/elk-api';
import { Names } from './graph';
import { axisOf, pinAt, placeOf, type Pin } from './pins';
import type { Tie, Unit } from './units';

function sideOf({ outward }: Pin): string {
  if (outward.x !== 0) return outward.x < 0 ? 'WEST' : 'EAST';
  return outward.y < 0 ? 'NORTH' : 'SOUTH';
}

/** A point on the edge of the unit's room, level with the pin. */
function elkPort(id: string, pin: Pin, unit: Unit): ElkPort {
  const axis = axisOf(pin);
  const edge = pin.outward[axis] > 0 ? unit.room[EXTENT[axis]] : 0;
  const layoutOptions = { 'elk.port.side': sideOf(pin) };
  return { id, ...placeOf(pin, unit), [axis]: edge, width: 0, height: 0, layoutOptions };
}

/** The ports of one graph. Name the ends of its edges first, and then fit out its nodes. */
export class Ports {
  private readonly names = new Names<NodePart>('p');
  private readonly byUnit = new Map<Unit, Map<string, ElkPort>>();

  /** The port at which a tie meets a unit. Nothing if it has no pin there, or ends deeper within. */
  at(tie: Tie, end: EdgeEnd, unit = tie[end]): string | undefined {
    const pin = unit === tie[end] ? pinAt(tie, end) : undefined;
    if (!pin) return undefined;
    const [id, ports] = [this.names.of(pin.item), this.byUnit.get(unit) ?? new Map()];
    this.byUnit.set(unit, ports.set(id, elkPort(id, pin, unit)));
    return id;
  }

  /** On a node that ELK sizes, ports keep their fractions of a side, as border items do. */
  fitOut(node: ElkNode, unit: Unit): ElkNode {
    const ports = this.byUnit.get(unit);
    if (!ports) return node;
    const constraint = node.children ? 'FIXED_RATIO' : 'FIXED_POS';
    const layoutOptions = { ...node.layoutOptions, 'elk.portConstraints': constraint };
    return { ...node, layoutOptions, ports: [...ports.values()] };
  }
}
