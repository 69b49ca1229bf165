import { intersects, polylineTouchesRect, type Rect } from '@armature/geometry';
import { compareSiblings, ordersAt, type ViewRecord } from '@armature/model';
import { combine, refuse, type Command } from '../commands/command';
import { upkeep } from '../commands/upkeep';
import { tableAround } from '../content/tables/parts';
import { ConnectionPart } from '../diagram/connection-part';
import { NodePart } from '../diagram/node-part';
import { ViewPart } from '../diagram/view-part';
import type { Action } from '../editor/actions';
import { outermost, subtreeOf } from '../parts/ancestry';
import { visibleBounds } from './boxes';
import { onSelectedViews } from './selection-action';

type Way = 'front' | 'forward' | 'backward' | 'back';

function byOrder(a: ViewPart, b: ViewPart): number {
  return compareSiblings(a.model, b.model);
}

function overlap(a: ViewPart, b: ViewPart): boolean {
  const boxOf = (part: ViewPart): Rect =>
    part instanceof NodePart ? visibleBounds(part) : part.bounds;
  if (a instanceof ConnectionPart) return polylineTouchesRect(a.points, boxOf(b));
  return b instanceof ConnectionPart ? overlap(b, a) : intersects(boxOf(a), boxOf(b));
}

/** The sibling lines that end on a part, or on something inside it. */
function linesAt(part: ViewPart): ViewPart[] {
  return [...subtreeOf(part)]
    .flatMap((inner) => (inner instanceof ViewPart ? inner.connections : []))
    .filter((line) => line.parent === part.parent);
}

/** The nearest sibling, in front (1) or behind (-1), that overlaps any of the parts. */
function nextOverlapping(parts: readonly ViewPart[], side: 1 | -1): ViewPart | undefined {
  const ignored = new Set([...parts, ...parts.flatMap(linesAt)]);
  const candidates = parts.flatMap((part) =>
    part.canvas.scene
      .resting(part.visual.extent)
      .map((visual) => visual.part)
      .filter((other) => other.parent === part.parent && other.model.layer === part.model.layer)
      .filter((other) => !ignored.has(other) && side * byOrder(other, part) > 0)
      .filter((other) => overlap(part, other)),
  );
  return candidates.sort((a, b) => side * byOrder(a, b))[0];
}

/** The sibling that the parts are to pass. Nothing if there is none that way. */
function pivotFor(
  way: Way,
  parts: readonly ViewPart[],
  siblings: readonly ViewRecord[],
): ViewRecord | undefined {
  if (way === 'forward') return nextOverlapping(parts, 1)?.model;
  if (way === 'backward') return nextOverlapping(parts, -1)?.model;
  const moving = new Set(
    [...parts, ...(way === 'front' ? parts.flatMap(linesAt) : [])].map(({ id }) => id),
  );
  const stays = ({ id }: ViewRecord): boolean => !moving.has(id);
  return way === 'front' ? siblings.findLast(stays) : siblings.find(stays);
}

/** `parts` are siblings. They keep their order among themselves. */
function restackCommand(parts: readonly ViewPart[], way: Way): Command | undefined {
  const [first] = parts;
  if (!first) return undefined;
  if (tableAround(first) || (first.parent instanceof NodePart && first.parent.type.layout)) {
    return refuse('What lies in rows and columns has no front or back.');
  }
  const siblings = first.domain.store.viewsIn(first.model.parent);
  const pivot = pivotFor(way, parts, siblings);
  if (!pivot) return undefined;

  const side = way === 'front' || way === 'forward' ? 1 : -1;
  const mustPass = ({ model }: ViewPart): boolean => side * compareSiblings(pivot, model) > 0;
  const passing = new Set(parts.filter(mustPass));
  const riders = [...(side > 0 ? passing : [])].flatMap((part) =>
    linesAt(part).filter((line) => byOrder(line, part) > 0 && mustPass(line)),
  );
  const moved = [...new Set([...passing, ...riders])].sort(byOrder);
  const orders = ordersAt(siblings, siblings.indexOf(pivot) + Number(side > 0), moved.length);
  const steps = moved.map((part, index) => {
    const fields = { order: orders[index] };
    // A line that only keeps in front of its end does so even if it is locked.
    return passing.has(part)
      ? part.commandFor({ kind: 'setFields', fields })
      : upkeep([[part.id, fields]]);
  });
  return combine(steps);
}

function restack(way: Way, label: string, keys: string[]): Action {
  function command(views: readonly ViewPart[]): Command | undefined {
    const byParent = new Map<string, ViewPart[]>();
    for (const view of outermost(views)) {
      const siblings = byParent.get(view.model.parent) ?? [];
      byParent.set(view.model.parent, siblings);
      siblings.push(view);
    }
    return combine(
      [...byParent.values()].map((parts) => restackCommand(parts, way)),
      label,
    );
  }
  return {
    id: `order.${way}`,
    label,
    keys,
    icon: `order-${way}`,
    places: ['arrange'],
    submenu: 'Order',
    group: 'order',
    ...onSelectedViews({ command }),
  };
}

export const orderActions: Action[] = [
  restack('front', 'Bring to front', ['Mod+Shift+F', ']']),
  restack('forward', 'Bring forward', ['Mod+]']),
  restack('backward', 'Send backward', ['Mod+[']),
  restack('back', 'Send to back', ['Mod+Shift+B', '[']),
];
