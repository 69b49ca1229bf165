import { labelSize, type NodePart } from '@armature/core';
import type { Size } from '@armature/geometry';
import { roomForItems } from './pins';

const CONTAINER_PADDING = 24;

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
