import type { NodePart } from '@armature/core';
import { rectAt, type Point, type Rect } from '@armature/geometry';
import type { ElkExtendedEdge, ElkNode } from 'elkjs/lib/elk-api';
import type { Algorithm } from '../algorithms';
import { leastSizeOf, paddingOf } from '../units/padding';
import { isPinned } from '../units/pins';
import type { Tie } from '../units/ties';
import type { Unit } from '../units/units';
import { layeredOptions, type ElkOptions } from './options';

const LABEL_PADDING = 8;

export function layeringOf(ties: readonly Tie[], direction: Algorithm): ElkOptions {
  const hasLabels = ties.some(({ line }) => line.record.label);
  return layeredOptions(direction, { hasLabels, hasPins: ties.some(isPinned) });
}

/** For a container that ELK lays out inside, and sizes. */
export function containerOptions(container: NodePart, direction: Algorithm): ElkOptions {
  const { width, height } = leastSizeOf(container);
  const padding = Object.entries(paddingOf(container)).map(([side, size]) => `${side}=${size}`);
  // ELK works left to right and turns the result, but forgets to turn this option.
  const isTurned = direction === 'down' || direction === 'up';
  return {
    'elk.padding': `[${padding.join()}]`,
    'elk.nodeSize.constraints': 'MINIMUM_SIZE',
    'elk.nodeSize.minimum': isTurned ? `(${height},${width})` : `(${width},${height})`,
  };
}

/** Record ids are users' text and may be anything, so ELK gets ids of its own. */
export class Names<Thing> {
  private readonly names = new Map<Thing, string>();
  private readonly things = new Map<string, Thing>();

  constructor(private readonly prefix: string) {}

  of(thing: Thing): string {
    const name = this.names.get(thing) ?? `${this.prefix}${this.names.size}`;
    this.names.set(thing, name);
    this.things.set(name, thing);
    return name;
  }

  find(name: string | undefined): Thing | undefined {
    return this.things.get(name ?? '');
  }
}

export function elkNode(id: string, { x, y, width, height }: Rect): ElkNode {
  return { id, x, y, width, height };
}

export function elkEdge(
  id: string,
  source: string,
  target: string,
  { line }: Tie,
): ElkExtendedEdge {
  const label = line.labelBounds;
  const labels = label && [
    {
      text: id,
      width: label.width + LABEL_PADDING,
      height: label.height,
      layoutOptions: { 'elk.edgeLabels.inline': 'true' },
    },
  ];
  return { id, sources: [source], targets: [target], ...(labels && { labels }) };
}

export function placeFrom(unit: Unit, { x = 0, y = 0 }: ElkNode): void {
  unit.room = rectAt({ x, y }, unit.room);
}

export function pointsOf({ sections: [section] = [] }: ElkExtendedEdge): Point[] | undefined {
  return section && [section.startPoint, ...(section.bendPoints ?? []), section.endPoint];
}
