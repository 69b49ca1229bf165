import { clamp, clampSize, type Size } from '@armature/geometry';
import type { Fields } from '@armature/model';
import { combine, type Command } from '../commands/command';
import { isLane } from '../content/lanes/structure';
import { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import type { Action } from '../editor/actions';
import { labelSize } from '../figures/label-figure';
import { storedExtent } from './boxes';
import { onSelectedViews } from './selection-action';

/** In diagram units. */
const ROOM_FOR_TOGGLE = 28;
const SMALLEST_TITLE: Size = { width: 96, height: 32 };
const MARGIN_ROUND_CONTENTS = 16;

/** A collapsed node can always be expanded, even one that has come to be empty. A pool's lanes stay open. */
export function isCollapsible(part: ViewPart): part is NodePart {
  if (!(part instanceof NodePart) || isLane(part) || part.type.isPane) return false;
  return part.isCollapsed || (part.isContainer && part.children.length > 0);
}

/** A node with a title band shrinks to that band. Any other shrinks round its label. */
function titleSize({ model, style, type, domain, restingBounds }: NodePart): Size {
  const { width, height } = restingBounds;
  if (type.labelBox && style.headerSize > 0 && style.labelPlacement === 'inside') {
    return style.verticalLabel
      ? { width: Math.min(style.headerSize, width), height }
      : { width, height: Math.min(style.headerSize, height) };
  }
  const { measurer } = domain.notation;
  const oneLine = labelSize(model.label ?? '', style, measurer).width + ROOM_FOR_TOGGLE;
  const titleWidth = clamp(oneLine, SMALLEST_TITLE.width, width);
  const title = labelSize(model.label ?? '', style, measurer, titleWidth);
  return { width: titleWidth, height: clamp(title.height, SMALLEST_TITLE.height, height) };
}

/** Border items stay in sight, and so need the room that the type's limits leave them. */
function collapsedSize(node: NodePart): Size {
  const size = titleSize(node);
  return node.borderItems.length > 0 ? clampSize(size, node.type.limits ?? {}) : size;
}

/** For a node that came collapsed, with no word of its full size. */
function sizeRoundContents({ id, domain, restingBounds }: NodePart): Size {
  const box = storedExtent(domain.store.viewsIn(id), domain.notation);
  const reach = (start = 0, length = 0): number => start + length + MARGIN_ROUND_CONTENTS;
  return {
    width: Math.max(restingBounds.width, reach(box?.x, box?.width)),
    height: Math.max(restingBounds.height, reach(box?.y, box?.height)),
  };
}

function toggledFields(node: NodePart): Fields {
  if (node.isCollapsed) {
    const { width, height } = node.model.expandedSize ?? sizeRoundContents(node);
    return { collapsed: undefined, expandedSize: undefined, width, height };
  }
  const { width, height } = node.restingBounds;
  return { collapsed: true, expandedSize: { width, height }, ...collapsedSize(node) };
}

function toToggle(views: readonly ViewPart[], collapses: boolean): NodePart[] {
  return views.filter(isCollapsible).filter((node) => node.isCollapsed !== collapses);
}

export function collapseCommand(
  views: readonly ViewPart[],
  collapses: boolean,
): Command | undefined {
  return combine(
    toToggle(views, collapses).map((node) =>
      node.commandFor({ kind: 'setFields', fields: toggledFields(node) }),
    ),
    collapses ? 'Collapse' : 'Expand',
  );
}

function folding(label: 'Collapse' | 'Expand', key: string): Action {
  const collapses = label === 'Collapse';
  return {
    id: label.toLowerCase(),
    label,
    keys: [key],
    icon: label.toLowerCase(),
    places: ['context'],
    group: 'structure',
    ...onSelectedViews({
      appliesTo: (views) => toToggle(views, collapses).length > 0,
      command: (views) => collapseCommand(views, collapses),
    }),
  };
}

export const collapseActions: Action[] = [
  folding('Collapse', 'Mod+Home'),
  folding('Expand', 'Mod+End'),
];
