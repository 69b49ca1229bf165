import { actionsOf, ownerPathOf, showLong } from '@armature/core';
import { ChevronUp, List } from 'lucide-react';
import type { ReactElement } from 'react';
import { MenuTrigger } from 'react-aria-components';
import { useWorkbench } from '../context';
import { IconButton } from '../controls/buttons';
import { ActionItems, MenuPopover } from '../controls/menus';

/** Beside the button that adds a diagram like the open one. Nothing unless there is a choice. */
export function DiagramTypeMenu(): ReactElement | null {
  const { editor } = useWorkbench();
  const actions = actionsOf(editor)
    .filter(({ id }) => id.startsWith('diagram.add.'))
    .map((action) => ({ ...action, submenu: undefined }));
  if (actions.length === 0) return null;
  return (
    <MenuTrigger>
      <IconButton label="Types of diagram">
        <ChevronUp />
      </IconButton>
      <MenuPopover label="Types of diagram" placement="top start">
        <ActionItems actions={actions} />
      </MenuPopover>
    </MenuTrigger>
  );
}

export function DiagramFinder(): ReactElement {
  const { editor } = useWorkbench();

  async function find(): Promise<void> {
    const candidates = editor.model.diagrams().map((diagram) => ({
      id: diagram.id,
      label: diagram.name,
      hint: ownerPathOf(editor.domain, diagram),
    }));
    const picked = await editor.pick({ title: 'Go to diagram', candidates });
    if (picked) await showLong(editor, picked.id);
  }

  return (
    <IconButton label="All diagrams" onPress={() => void find()}>
      <List />
    </IconButton>
  );
}
