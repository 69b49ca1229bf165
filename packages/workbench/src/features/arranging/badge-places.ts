import {
  ConnectionPart,
  NodePart,
  comparePaintOrder,
  isCollapsible,
  isWithin,
  type DiagramViewer,
  type ViewPart,
} from '@armature/core';
import { pointAlong, type Point } from '@armature/geometry';

/** Below this zoom the badges would hide the shapes. */
export const LEAST_ZOOM = 0.45;
const MOST_BADGES = 150;
/** In diagram units, from a corner to the middle of its badge: level with a container's title. */
const INSET = 17;
const LIST_INSET = 11;
/** In screen pixels, far enough to clear a handle. */
const CLEARANCE = 20;

type Kind = 'toggle' | 'link' | 'lock';

export interface Badge {
  readonly part: ViewPart;
  readonly kind: Kind;
}

/** A compartment with no title band. While it is open, a toggle would hide text of its first row. */
function isBareList(part: ViewPart): boolean {
  return part instanceof NodePart && part.type.rowType !== undefined;
}

/** A language's shape may have a mark of its own in that corner, or no corner. A band may be too thin. */
function hasNoRoom(part: ViewPart): boolean {
  const isPool = part instanceof NodePart && part.type.lanes !== undefined;
  return part.model.element !== undefined || (isPool && part.style.headerSize < INSET);
}

export function kindsOf(part: ViewPart): Kind[] {
  const isQuiet =
    !part.isCollapsed && (isBareList(part) || (hasNoRoom(part) && part.selectionState === 'none'));
  const canToggle = isCollapsible(part) && !isQuiet && !part.domain.isReadOnly && !part.isLocked;
  const showsLock = part.selectionState !== 'none' && part.isLocked;
  return [
    ...(canToggle ? (['toggle'] as const) : []),
    ...(showsLock ? (['lock'] as const) : []),
    ...(part.model.link ? (['link'] as const) : []),
  ];
}

/** The link of the one selected view is spelled out. */
export function isChip({ canvas: { selection }, selectionState }: ViewPart): boolean {
  return selectionState === 'primary' && selection.parts.length === 1;
}

/** In the canvas's own pixels. A link's badge hangs outside, clear of the label and the handles. */
export function placeOf(part: ViewPart, kind: Kind): Point {
  const { viewport } = part.canvas;
  const drop = kind === 'link' && part.selectionState !== 'none' ? CLEARANCE : 0;
  if (part instanceof ConnectionPart) {
    const { x, y } = viewport.toScreen(pointAlong(part.points, kind === 'link' ? 0.3 : 0.7).point);
    return { x, y: y + drop };
  }
  const box = part instanceof NodePart ? part.outline.bounds : part.bounds;
  const { x, y, width, height } = viewport.rectToScreen(box);
  if (kind === 'link') {
    // On a shape as low as a line of text, the bottom edge is too near the label.
    if (height < 2 * CLEARANCE) return { x: x + width + CLEARANCE * 0.8, y: y + height / 2 };
    return { x: x + width - Math.min(CLEARANCE, width / 4), y: y + height + drop };
  }
  const { verticalLabel, headerSize, align } = part.style;
  const hasBand = part instanceof NodePart && part.type.labelBox !== undefined && headerSize > 0;
  const reach = (hasBand ? headerSize / 2 : isBareList(part) ? LIST_INSET : INSET) * viewport.zoom;
  const inset = { x: Math.min(reach, width / 2), y: Math.min(reach, height / 2) };
  const isAtLeft = verticalLabel || align === 'right';
  return { x: isAtLeft ? x + inset.x : x + width - inset.x, y: y + inset.y };
}

function isCovered({ part, kind }: Badge): boolean {
  const { canvas } = part;
  if (part.selectionState !== 'none') return false;
  const above = canvas.partAt(canvas.fromScreen(placeOf(part, kind)));
  if (!(above instanceof NodePart) || isWithin(above, new Set([part]))) return false;
  return comparePaintOrder(above, part) > 0;
}

export function badgesInSight({ scene, viewport }: DiagramViewer): Badge[] {
  if (viewport.zoom < LEAST_ZOOM) return [];
  return scene
    .resting(viewport.visible)
    .flatMap(({ part }) => kindsOf(part).map((kind) => ({ part, kind })))
    .slice(-MOST_BADGES)
    .filter((badge) => !isCovered(badge));
}
