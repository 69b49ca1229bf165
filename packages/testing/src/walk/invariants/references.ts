import { NodePart, viewsOfElement } from '@armature/core';
import { boundsOfPoints, cornersOf, unionOfAll, type Rect } from '@armature/geometry';
import { EDGE_ENDS, ancestorsOf, find, isView } from '@armature/model';
import type { HeadlessEditor } from '../../headless';

/** What the store itself does not check: that views refer only to what is near them. */
export function* viewsHangTogether({ domain: { store } }: HeadlessEditor): Iterable<string> {
  for (const view of store.records().filter(isView)) {
    if (view.layer !== undefined && store.get(view.layer)?.parent !== view.parent) {
      yield `${view.id} is on a layer of something other than its parent`;
    }
    if (view.kind !== 'edge') continue;
    for (const end of EDGE_ENDS) {
      const id = view[end];
      if (id !== undefined && !ancestorsOf(store, id).includes(view.parent)) {
        yield `the line ${view.id} is not in a container of its ${end}`;
      }
    }
  }
}

export function* elementsMatchViews({ domain }: HeadlessEditor): Iterable<string> {
  const { store, types } = domain;
  for (const element of store.records().filter((record) => record.kind === 'element')) {
    const views = viewsOfElement(store, element.id);
    if (views.length === 0 && types.belongsToView(element)) {
      yield `the ${element.type} ${element.id} has outlived its view`;
    }
    for (const line of views.filter((view) => view.kind === 'edge')) {
      const isWrong = EDGE_ENDS.some((end) => {
        const view = store.get(line[end] ?? '');
        return !isView(view) || view.element !== find(store, 'element', element[end])?.id;
      });
      if (element.source !== undefined && isWrong) {
        yield `the line ${line.id} joins other shapes than its ${element.type} does`;
      }
    }
  }
}

function turnedBoxOf(node: NodePart): Rect {
  const corners = cornersOf({ x: 0, y: 0, width: 1, height: 1 });
  return boundsOfPoints(corners.map((corner) => node.pointAt(corner)));
}

/** Stored coordinates are rounded. */
const GROUP_SLACK = 0.5;

export function* groupsFit({ canvas }: HeadlessEditor): Iterable<string> {
  for (const group of canvas.registry.all) {
    if (!(group instanceof NodePart) || group.model.type !== 'group') continue;
    if (group.children.length === 0) yield `the group ${group.id} is empty`;
    const members = unionOfAll(
      group.childNodes.filter(({ model }) => !model.onBorder).map(turnedBoxOf),
    );
    const hasLooseLines = canvas.domain.store
      .viewsIn(group.id)
      .some((view) => view.kind === 'edge' && (view.sourcePoint ?? view.targetPoint));
    if (!members || hasLooseLines || group.isCollapsed || group.parentNode?.type.layout) continue;
    const sides = ['x', 'y', 'width', 'height'] as const;
    if (sides.some((side) => Math.abs(group.bounds[side] - members[side]) > GROUP_SLACK)) {
      yield `the group ${group.id} is at ${JSON.stringify(group.bounds)}, and its members at ${JSON.stringify(members)}`;
    }
  }
}

export function* compartmentsAreInPlace({
  domain: { store, notation },
}: HeadlessEditor): Iterable<string> {
  for (const node of store.records().filter((record) => record.kind === 'node')) {
    for (const type of notation.nodeType(node.type).compartments ?? []) {
      const count = store.viewsIn(node.id).filter((view) => view.type === type).length;
      if (count !== 1) yield `${node.id} has ${count} compartments of the type ${type}`;
    }
  }
}
