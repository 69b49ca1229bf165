import {
  actionsOf,
  addChild,
  childTypesOf,
  diagramTypes,
  isActionEnabled,
  runAction,
  type Action,
  type Editor,
} from '@armature/core';
import type { Point } from '@armature/geometry';
import { resourceOf } from '@armature/model';
import type { ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { ActionItems } from '../../controls/menus';
import { PointMenu } from '../../controls/PointMenu';

/** The explorer's own keys. They are no action's, since on the canvas they mean other things. */
export const ROW_KEYS: Readonly<Record<string, readonly string[]>> = {
  'model.rename': ['F2'],
  'model.move.up': ['Alt+ArrowUp'],
  'model.move.down': ['Alt+ArrowDown'],
  'model.showHere': ['Shift+Enter'],
  'model.delete': ['Delete', 'Backspace'],
};

/** What can be made inside the one selected element. */
function creations({ domain, explorer, model }: Editor): Action[] {
  const [owner, other] = explorer?.selectedRecords ?? [];
  if (owner?.kind !== 'element' || other || domain.isReadOnly) return [];
  if (resourceOf(model, owner.id)) return [];
  const elements = childTypesOf(domain, owner).map((type): Action => ({
    id: `new ${type.id}`,
    label: type.name,
    icon: type.icon,
    submenu: 'New element',
    run: (editor) => addChild(editor, owner.id, type),
  }));
  const diagrams = domain.config.distinct(diagramTypes).map(({ id, name, icon }): Action => ({
    id: `diagram ${id}`,
    label: name,
    icon,
    submenu: 'New diagram',
    async run(editor) {
      const made = await editor.addDiagram(id, { owner: owner.id });
      if (made !== undefined) explorer?.selectRecords([made]);
    },
  }));
  return [...elements, ...diagrams];
}

function offeredActions(editor: Editor): Action[] {
  const isOwn = ({ id }: Action): boolean => id.startsWith('model.');
  const rankOf = (action: Action): number =>
    action.group === 'delete' ? 2 : Number(!isOwn(action));
  const offered = actionsOf(editor, 'explorer')
    .filter((action) => isActionEnabled(editor, action))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((action) => (isOwn(action) ? { ...action, keys: ROW_KEYS[action.id] } : action));
  return [...creations(editor), ...offered];
}

interface Props {
  /** In client coordinates. */
  readonly at: Point;
  readonly onClose: () => void;
}

export function ExplorerMenu({ at, onClose }: Props): ReactElement | null {
  const { editor } = useWorkbench();
  const actions = offeredActions(editor);
  if (actions.length === 0) return null;
  return (
    <PointMenu label="Model menu" at={at} onClose={onClose}>
      {(closeNow) => (
        <ActionItems
          actions={actions}
          onRun={(action) => {
            closeNow();
            runAction(editor, action);
          }}
        />
      )}
    </PointMenu>
  );
}
