import {
  ViewPart,
  actionsOf,
  isActionEnabled,
  runAction,
  type Action,
  type Editor,
} from '@armature/core';
import { containsPoint, unionOfAll, type Point } from '@armature/geometry';
import type { ReactElement } from 'react';
import { useWorkbench } from '../context';
import { withMenuPlace } from '../controls/menu-place';
import { ActionItems } from '../controls/menus';
import { PointMenu } from '../controls/PointMenu';

const SUBMENUS = 'submenus';
const DIAGRAM = 'diagram';
/** The menu's groups in order. Those that are not named here come after `structure`. */
const LEADING_GROUPS = ['clipboard', 'edit', 'structure'];
const TRAILING_GROUPS = [SUBMENUS, DIAGRAM, 'delete'];
/** These are about the whole diagram, and would only lengthen the menu of a shape. */
const DIAGRAM_GROUPS = new Set(['select', 'fit', 'draw']);
/** These are about the selection, and would only lengthen the menu of the empty canvas. */
const SELECTION_GROUPS = new Set([
  ...LEADING_GROUPS,
  'order',
  'align',
  'size',
  'turn',
  'style',
  'delete',
]);
/** Within a group, these actions and submenus come first, in this order. */
const LEADING_ACTIONS = [
  'editLabel',
  'group',
  'ungroup',
  'leaveGroup',
  'collapse',
  'expand',
  'lock',
];
const LEADING_SUBMENUS = ['Order', 'Arrange', 'Rotate and flip', 'Style'];

function groupOf({ group = '', submenu }: Action): string {
  if (DIAGRAM_GROUPS.has(group)) return DIAGRAM;
  return submenu === undefined ? group : SUBMENUS;
}

function isRelevant({ id, group = '' }: Action, isForSelection: boolean): boolean {
  return id === 'paste' || !(isForSelection ? DIAGRAM_GROUPS : SELECTION_GROUPS).has(group);
}

/** The room between several selected views counts as the selection too. */
function isOnSelection({ canvas }: Editor, place: Point | undefined): boolean {
  const box = unionOfAll(canvas.selectedViews.map(({ visual }) => visual.extent));
  if (!box || !place) return box !== undefined;
  return canvas.partAt(place) instanceof ViewPart || containsPoint(box, place);
}

function rankOf(action: Action): number {
  const order = [...LEADING_GROUPS, undefined, ...TRAILING_GROUPS];
  const index = order.indexOf(groupOf(action));
  return index < 0 ? LEADING_GROUPS.length : index;
}

function rankWithinGroup({ id, submenu }: Action): number {
  const leaders = submenu === undefined ? LEADING_ACTIONS : LEADING_SUBMENUS;
  const index = leaders.indexOf(submenu ?? id);
  return index < 0 ? leaders.length : index;
}

/** What can be done now. A submenu that has anything to offer shows all its items. */
function offeredActions(editor: Editor, isForSelection: boolean): Action[] {
  const toolIds = new Set(editor.palette.actions.map(({ id }) => id));
  const arranging = actionsOf(editor, 'arrange').filter(
    ({ places }) => !places?.includes('context'),
  );
  const all: Action[] = [
    ...actionsOf(editor, 'context'),
    ...arranging.map((action) => ({ submenu: 'Arrange', ...action })),
    ...actionsOf(editor)
      .filter(({ id }) => toolIds.has(id))
      .map((action) => ({ ...action, submenu: 'Draw', group: 'draw' })),
  ];
  const enabled = new Set(all.filter((action) => isActionEnabled(editor, action)));
  const submenus = new Set([...enabled].flatMap(({ submenu }) => submenu ?? []));
  return all
    .filter((action) => enabled.has(action) || submenus.has(action.submenu ?? ''))
    .filter((action) => editor.domain.isReadOnly || isRelevant(action, isForSelection))
    .sort((a, b) => rankOf(a) - rankOf(b) || rankWithinGroup(a) - rankWithinGroup(b));
}

interface Props {
  /** In client coordinates. */
  readonly at: Point;
  readonly onClose: () => void;
}

export function ContextMenu({ at, onClose }: Props): ReactElement {
  const { editor, surface } = useWorkbench();
  const { canvas } = editor;
  const pointed = canvas.fromScreen(surface.fromClient({ clientX: at.x, clientY: at.y }));
  // The outline has this menu too.
  const place = containsPoint(canvas.viewport.visible, pointed) ? pointed : undefined;

  return (
    <PointMenu label="Context menu" at={at} onClose={onClose}>
      {(closeNow) => (
        <ActionItems
          actions={offeredActions(editor, isOnSelection(editor, place))}
          groupOf={groupOf}
          onRun={(action) => {
            closeNow();
            withMenuPlace(place, () => runAction(editor, action));
          }}
        />
      )}
    </PointMenu>
  );
}
