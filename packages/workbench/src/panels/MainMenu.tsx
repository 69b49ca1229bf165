import { actionsOf, type Action } from '@armature/core';
import { Menu as MenuIcon } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { MenuTrigger, Separator } from 'react-aria-components';
import { useWorkbench } from '../context';
import { IconButton } from '../controls/buttons';
import { ActionItems, Item, MenuPopover, Submenu } from '../controls/menus';
import type { StoredEntry } from '../storage/entries';
import { storedEntries } from '../storage/finding';

const WHEN = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
});

/** The home screen has the rest. */
const MOST_RECENT = 12;

/** These come first, whatever the extensions add. */
const LEADING: readonly ((action: Action) => boolean)[] = [
  ({ id }) => id.startsWith('file.new'),
  ({ id }) => id === 'file.open',
  ({ group }) => group === 'open',
  ({ group }) => group === 'save',
  ({ id }) => id === 'file.exportPicture',
  ({ group }) => group === 'export',
];

function rankOf(action: Action): number {
  const index = LEADING.findIndex((isLeading) => isLeading(action));
  return index < 0 ? LEADING.length : index;
}

export function MainMenu(): ReactElement {
  const { editor, documents, surface } = useWorkbench();
  const { autosave, folder } = documents;
  const [recent, setRecent] = useState<readonly StoredEntry[]>([]);
  const [paths, setPaths] = useState<readonly string[]>([]);
  const report = (error: unknown): void => editor.domain.report(error);
  const open = (opening: Promise<void>): void => void opening.then(() => surface.focus(), report);

  function refresh(isOpen: boolean): void {
    if (!isOpen) return;
    void storedEntries(autosave)
      .then((all) => all.filter(({ id }) => id !== autosave?.documentId).slice(0, MOST_RECENT))
      .then(setRecent);
    folder?.list().then(setPaths, report);
  }

  return (
    <MenuTrigger onOpenChange={refresh}>
      <IconButton label="Menu">
        <MenuIcon />
      </IconButton>
      <MenuPopover label="Menu" placement="bottom start">
        <ActionItems actions={actionsOf(editor, 'main').sort((a, b) => rankOf(a) - rankOf(b))} />
        {recent.length + paths.length > 0 && <Separator />}
        {recent.length > 0 && (
          <Submenu label="Recent" icon="history">
            {recent.map(({ id, name, savedAt }) => (
              <Item
                key={id}
                label={name}
                hint={WHEN.format(savedAt)}
                onAction={() => open(documents.openStored(id))}
              />
            ))}
          </Submenu>
        )}
        {folder && paths.length > 0 && (
          <Submenu label={`Files in ${folder.name}`} icon="folder-open">
            {paths.map((path) => (
              <Item key={path} label={path} onAction={() => open(documents.openFromFolder(path))} />
            ))}
          </Submenu>
        )}
      </MenuPopover>
    </MenuTrigger>
  );
}
