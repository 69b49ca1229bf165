import { labelSize, type NodePart } from '@armature/core';
import { rectAt, type Point, type Rect, type Size } from '@armature/geometry';
import type { ElkExtendedEdge, ElkNode } from 'elkjs/lib/elk-api';
import type { Tie, Unit } from './units';

const CONTAINER_PADDING = 24;
const LABEL_PADDING = 8;

export interface Padding {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** The room between a container's border and its contents, with its title band. */
export function paddingOf({ style }: NodePart): Padding {
  const { headerSize, verticalLabel } = style;
  return {
    top: CONTAINER_PADDING + (verticalLabel ? 0 : headerSize),
    left: CONTAINER_PADDING + (verticalLabel ? headerSize : 0),
    bottom: CONTAINER_PADDING,
    right: CONTAINER_PADDING,
  };
}

/** The least size at which a container shows its title on one line. */
export function leastSizeOf({ record, style, domain }: NodePart): Size {
  const { width = 0 } = record.label
    ? labelSize(record.label, style, domain.notation.measurer)
    : {};
  const length = Math.ceil(width) + CONTAINER_PADDING;
  return style.verticalLabel ? { width: 0, height: length } : { width: length, height: 0 };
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
