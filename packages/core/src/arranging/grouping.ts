import {
  subtract,
  tidy,
  tidyPoint,
  translateRect,
  unionOfAll,
  type Point,
  type Rect,
  type Size,
} from '@armature/geometry';
import {
  EDGE_ENDS,
  create,
  destroy,
  ordersAt,
  plainText,
  randomId,
  set,
  type Edit,
  type RecordId,
} from '@armature/model';
import { combine, refuse, type Command } from '../commands/command';
import { EditLabel } from '../commands/labels';
import { ConnectionPart } from '../diagram/connection-part';
import { NodePart } from '../diagram/node-part';
import { ViewPart } from '../diagram/view-part';
import type { Action } from '../editor/actions';
import { hasStroke, isVisibleColor } from '../figures/figure';
import { commonParent, isWithin, outermost } from '../parts/ancestry';
import { freedEnd } from '../policies/cloning';
import { originOf, type LayoutHost } from '../policies/layout';
import { comparePaintOrder } from '../scene/paint-order';
import { storedBox, visibleBounds } from './boxes';
import { shiftedFields } from './fragment';
import { GROUP_TYPE, isGroup } from './group-type';
import { hasSeparateNodes, onSelectedViews } from './selection-action';

/** The shapes, and the lines with a free end and no end elsewhere. Other lines follow their ends. */
function membersAmong(views: readonly ViewPart[]): ViewPart[] {
  const nodes = new Set(views.filter((view) => view instanceof NodePart));
  const isLooseLine = (view: ViewPart): boolean => {
    if (!(view instanceof ConnectionPart)) return false;
    const ends = EDGE_ENDS.map((end) => view.endPart(end));
    return ends.includes(undefined) && ends.every((end) => !end || isWithin(end, nodes));
  };
  return outermost([...nodes, ...views.filter(isLooseLine)]);
}

/** Order keys for views that go just in front of a part, or of the host's child that holds it. */
function ordersAfter(part: ViewPart, host: LayoutHost, count: number): string[] {
  if (part.parent !== host && part.parentView) return ordersAfter(part.parentView, host, count);
  const siblings = host.domain.store.viewsIn(host.model.id);
  return ordersAt(siblings, siblings.indexOf(part.model) + 1, count);
}

interface NewParent {
  readonly id: RecordId;
  /** Its top left corner in the diagram. */
  readonly origin: Point;
  readonly orders: readonly string[];
}

/** A row or column may show a node at another size than its own, and it keeps that on leaving. */
function sizeFromLayout({ parentNode, restingBounds: { width, height } }: NodePart): Partial<Size> {
  return parentNode?.type.layout ? { width: tidy(width), height: tidy(height) } : {};
}

/** Keeps each view's place on the screen. Lines go last, as moving their ends moves them too. */
function reparentEdits(views: readonly ViewPart[], { id, origin, orders }: NewParent): Edit[] {
  const edits = views.map((view, index) => {
    const place =
      view instanceof NodePart
        ? { ...tidyPoint(subtract(view.restingBounds, origin)), ...sizeFromLayout(view) }
        : shiftedFields(view.model, subtract(view.parentOrigin, origin));
    return { view, edit: set(view.id, { ...place, parent: id, order: orders[index] }) };
  });
  const rankOf = ({ view }: { view: ViewPart }): number => Number(!(view instanceof NodePart));
  return edits.sort((a, b) => rankOf(a) - rankOf(b)).map(({ edit }) => edit);
}

/** What a host does when asked to group some of what it holds. */
export function groupEdits(host: LayoutHost, views: readonly ViewPart[]): Edit[] {
  const members = views.toSorted(comparePaintOrder);
  const boxOf = (view: ViewPart): Rect | undefined => {
    if (view instanceof NodePart) return visibleBounds(view);
    const box = storedBox(view.model, host.domain.notation);
    return box && translateRect(box, view.parentOrigin);
  };
  const [box, foremost] = [unionOfAll(members.map(boxOf)), members.at(-1)];
  if (!box || !foremost) return [];
  const [id, origin] = [randomId(), tidyPoint(box)];
  const group = create({
    id,
    kind: 'node',
    type: GROUP_TYPE,
    parent: host.model.id,
    order: ordersAfter(foremost, host, 1)[0],
    ...tidyPoint(subtract(origin, originOf(host))),
    width: tidy(box.width),
    height: tidy(box.height),
  });
  const orders = ordersAt([], 0, members.length);
  return [group, ...reparentEdits(members, { id, origin, orders })];
}

/** What a host does when asked to take over some members of one of its groups. */
export function releaseEdits(host: LayoutHost, views: readonly ViewPart[]): Edit[] {
  const members = views.toSorted(comparePaintOrder);
  if (!members[0]) return [];
  const orders = ordersAfter(members[0], host, members.length);
  return reparentEdits(members, { id: host.model.id, origin: originOf(host), orders });
}

function departures(parts: readonly ViewPart[]): (Command | undefined)[] {
  return parts.map((part) => part.commandFor({ kind: 'orphan', parts }));
}

function groupCommand(views: readonly ViewPart[]): Command | undefined {
  const parts = membersAmong(views);
  const grouping = commonParent(parts)?.commandFor({ kind: 'group', parts });
  if (!grouping) return refuse('The shapes in here cannot be grouped.');
  return combine([...departures(parts), grouping], EditLabel.group);
}

function releaseCommand(group: NodePart, parts: readonly ViewPart[]): Command | undefined {
  const arrival = group.parent?.commandFor({ kind: 'release', parts });
  if (!arrival) return refuse('This group must stay whole while it is in here.');
  return combine([...departures(parts), arrival]);
}

/** A group that shows something of its own stays as a plain shape. Otherwise its lines go free. */
function dissolutionEdits(group: NodePart): Edit[] {
  const { style, model } = group;
  if (plainText(model.label) !== '' || isVisibleColor(style.fill) || hasStroke(style)) {
    return [
      set(group.id, { type: 'rectangle', style: { fill: style.fill, stroke: style.stroke } }),
    ];
  }
  const freeings = group.connections
    .filter((line) => line instanceof ConnectionPart)
    .flatMap((line) =>
      EDGE_ENDS.filter((end) => line.model[end] === group.id).map((end) =>
        set(line.id, freedEnd(line, end)),
      ),
    );
  return group.children.length > 0 ? freeings : [...freeings, destroy(group.id)];
}

function membersOf(group: NodePart): ViewPart[] {
  return group.children.filter((child) => child instanceof ViewPart);
}

/** The emptied group is removed by its follow-up. */
function ungroupCommand(groups: readonly NodePart[]): Command | undefined {
  const steps = groups.flatMap((group) => [
    group.domain.edit(EditLabel.ungroup, dissolutionEdits(group)),
    releaseCommand(group, membersOf(group)),
  ]);
  return combine(steps, EditLabel.ungroup);
}

function leaveGroupCommand(views: readonly ViewPart[]): Command | undefined {
  const leavers = membersAmong(views);
  const groups = new Set(leavers.map((view) => view.parent).filter(isGroup));
  const steps = outermost([...groups]).map((group) =>
    releaseCommand(
      group,
      leavers.filter((view) => view.parent === group),
    ),
  );
  return combine(steps, 'Remove from group');
}

/** The views with each group replaced by its members: what a change of style should reach. */
export function withinGroups(views: readonly ViewPart[]): ViewPart[] {
  const reached = views.flatMap((view) =>
    isGroup(view) && view.children.length > 0 ? withinGroups(membersOf(view)) : [view],
  );
  return [...new Set(reached)];
}

const inContextMenu = { places: ['context'], group: 'structure' } as const;

export const groupActions: Action[] = [
  {
    id: 'group',
    label: 'Group',
    keys: ['Mod+G'],
    icon: 'group',
    ...inContextMenu,
    ...onSelectedViews({
      appliesTo: (views) => hasSeparateNodes(views, 2) || membersAmong(views).length > 1,
      command: groupCommand,
      selectsCreated: true,
    }),
  },
  {
    id: 'ungroup',
    label: 'Ungroup',
    keys: ['Mod+Shift+G', 'Mod+Shift+U'],
    icon: 'ungroup',
    ...inContextMenu,
    isEnabled: ({ canvas }) => canvas.selectedViews.some(isGroup),
    run({ canvas, domain }) {
      const groups = outermost(canvas.selectedViews.filter(isGroup));
      const ids = [...canvas.selectedViews, ...groups.flatMap(membersOf)].map(({ id }) => id);
      const { status } = domain.execute(ungroupCommand(groups));
      if (status === 'done') canvas.selection.set(canvas.selectableParts(ids));
    },
  },
  {
    id: 'leaveGroup',
    label: 'Remove from group',
    icon: 'leave-group',
    ...inContextMenu,
    ...onSelectedViews({
      appliesTo: (views) => membersAmong(views.filter((view) => isGroup(view.parent))).length > 0,
      command: leaveGroupCommand,
    }),
  },
];
