import { outwardOf, type NodePart } from '@armature/core';
import { EXTENT, otherAxis, scale, type Point } from '@armature/geometry';
import type { EdgeEnd } from '@armature/model';
import type { ElkNode, ElkPort } from 'elkjs/lib/elk-api';
import { axisOf, pinAt, placeOf, type Pin } from '../units/pins';
import type { Tie } from '../units/ties';
import type { Unit } from '../units/units';
import { Names } from './graph';

const HEADINGS: Readonly<Record<string, Point | undefined>> = {
  DOWN: { x: 0, y: 1 },
  UP: { x: 0, y: -1 },
  RIGHT: { x: 1, y: 0 },
  LEFT: { x: -1, y: 0 },
};

const isConnected = ({ connections }: NodePart): boolean => connections.length > 0;

function sideOf({ outward }: Pick<Pin, 'outward'>): string {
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

/**
 * For the lines that meet a node itself, which ELK would lead to a corner once the node has ports:
 * the middle of the first widest stretch of a side that has no pin.
 */
function freePort(id: string, outward: Point, { node, room, inset }: Unit): ElkPort {
  const axis = axisOf({ outward });
  const along = otherAxis(axis);
  const items = node.borderItems.filter((item) => outwardOf(item)?.[axis] === outward[axis]);
  const stops = [
    0,
    ...items.map(({ model }) => model.onBorder?.[along] ?? 0).sort((a, b) => a - b),
    1,
  ];
  const gaps = stops.slice(1).map((stop, index) => stop - (stops[index] ?? 0));
  const widest = gaps.indexOf(Math.max(...gaps));
  const share = (stops[widest] ?? 0) + (gaps[widest] ?? 0) / 2;
  return {
    id,
    [axis]: outward[axis] > 0 ? room[EXTENT[axis]] : 0,
    [along]: inset[along] + share * node.bounds[EXTENT[along]],
    width: 0,
    height: 0,
    layoutOptions: { 'elk.port.side': sideOf({ outward }) },
  };
}

/** The ports of one graph. Name the ends of its edges first, and then fit out its nodes. */
export class Ports {
  private readonly names = new Names<NodePart>('p');
  private readonly byUnit = new Map<Unit, Map<string, ElkPort>>();

  /** `direction` is ELK's, such as `DOWN`. Without one, only pins are ports. */
  constructor(private readonly direction = '') {}

  /** The port at which a tie meets a unit. Nothing if it has no pins, or the tie ends deeper within. */
  at(tie: Tie, end: EdgeEnd, unit = tie[end]): string | undefined {
    if (unit !== tie[end]) return undefined;
    const [pin, heading] = [pinAt(tie, end), HEADINGS[this.direction]];
    if (pin) return this.add(unit, elkPort(this.names.of(pin.item), pin, unit));
    if (!heading || unit.isSized || !unit.node.borderItems.some(isConnected)) return undefined;
    const outward = scale(heading, end === 'source' ? 1 : -1);
    return this.add(unit, freePort(`${this.names.of(unit.node)}${end}`, outward, unit));
  }

  private add(unit: Unit, port: ElkPort): string {
    this.byUnit.set(unit, (this.byUnit.get(unit) ?? new Map()).set(port.id, port));
    return port.id;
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
