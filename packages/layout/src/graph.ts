import { labelSize, type NodePart } from '@armature/core';
import { rectAt, type Point, type Rect, type Size } from '@armature/geometry';
import type { ElkExtendedEdge, ElkNode } from 'elkjs/lib/elk-api';
import { layeredOptions, type Algorithm, type ElkOptions } from './algorithms';
import { isPinned, roomForItems } from './pins';
import type { Tie, Unit } from './units';

const CONTAINER_PADDING = 24;
const LABEL_PADDING = 8;

export interface Padding {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** The room between a container's border and its contents, with its title. */
export function paddingOf({ record, style, domain, childNodes }: NodePart): Padding {
  const { headerSize, verticalLabel, verticalAlign, labelPlacement } = style;
  if (childNodes.some(({ type }) => type.isPane))
    return { top: headerSize, left: 0, bottom: 0, right: 0 };
  const isHeading = headerSize === 0 && verticalAlign === 'top' && labelPlacement === 'inside';
  const heading =
    isHeading && record.label ? labelSize(record.label, style, domain.notation.measurer).height : 0;
  return {
    top: Math.max(CONTAINER_PADDING + (verticalLabel ? 0 : headerSize), Math.ceil(heading)),
    left: CONTAINER_PADDING + (verticalLabel ? headerSize : 0),
    bottom: CONTAINER_PADDING,
    right: CONTAINER_PADDING,
  };
}

/** The least size that a container's type allows, and that shows its title and its border items. */
export function leastSizeOf(container: NodePart): Size {
  const { record, style, domain, type } = container;
  const { width = 0 } = record.label
    ? labelSize(record.label, style, domain.notation.measurer)
    : {};
  const length = Math.ceil(width) + CONTAINER_PADDING;
  const title = style.verticalLabel ? { width: 0, height: length } : { width: length, height: 0 };
  const needs = [title, roomForItems(container), type.limits?.min];
  return {
    width: Math.max(...needs.map((size) => size?.width ?? 0)),
    height: Math.max(...needs.map((size) => size?.height ?? 0)),
  };
}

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
