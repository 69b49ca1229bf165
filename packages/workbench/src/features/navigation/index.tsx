import { IS_APPLE } from '@armature/canvas';
import { actions, type Action, type Extension } from '@armature/core';
import { Command, Keyboard, Map as MapIcon, Replace, Search } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useUi, useWorkbench } from '../../context';
import { ActionButton } from '../../controls/buttons';
import { actionIcons } from '../../controls/Icon';
import { slotContents } from '../../slots';
import type { Workbench } from '../../workbench';
import { CommandPalette } from './commands/CommandPalette';
import { FindPanel } from './find/FindPanel';
import { MinimapCorner, toggleMinimap } from './MinimapCorner';
import { ShortcutSheet } from './shortcuts/ShortcutSheet';
import { createNavigationStore, type NavigationStore } from './state';
import { useKeysInFields } from './use-keys-in-fields';

/**
 * The browser has its own uses for these actions' keys, and must not get them from a text field.
 * On a Mac, Ctrl+H is the field's own: it deletes backwards.
 */
const EVEN_WHILE_TYPING = ['find.open', 'commands.open', ...(IS_APPLE ? [] : ['find.replace'])];

function navigationActions(store: NavigationStore, workbench: () => Workbench): Action[] {
  const inMenu = { places: ['main'], group: 'navigation', isHarmless: true } as const;
  return [
    {
      ...inMenu,
      id: 'find.open',
      label: 'Find…',
      keys: ['Mod+F'],
      icon: 'search',
      run: () => store.setState({ dialog: undefined, find: { field: 'query' } }),
    },
    {
      id: 'find.replace',
      label: 'Find and replace…',
      keys: ['Ctrl+H'],
      icon: 'replace',
      run: () => store.setState({ dialog: undefined, find: { field: 'replacement' } }),
    },
    {
      ...inMenu,
      id: 'commands.open',
      label: 'Command palette…',
      keys: ['Mod+K'],
      icon: 'command',
      run: () => store.setState({ dialog: 'commands' }),
    },
    {
      ...inMenu,
      id: 'view.minimap',
      label: 'Minimap',
      keys: ['Shift+M'],
      icon: 'map',
      isOn: () => store.getState().showsMinimap,
      run: () => toggleMinimap(store, workbench().preferences),
    },
    {
      ...inMenu,
      id: 'shortcuts.open',
      label: 'Keyboard shortcuts…',
      keys: ['?'],
      icon: 'keyboard',
      run: () => store.setState({ dialog: 'shortcuts' }),
    },
  ];
}

/** Finding one's way: find, the command palette, the minimap and the shortcut sheet. */
export function navigationFeature(workbench: () => Workbench): Extension {
  const store = createNavigationStore();

  function Buttons(): ReactElement {
    useStore(store, ({ showsMinimap }) => showsMinimap);
    // The main menu has the others.
    if (useUi(({ isCompact }) => isCompact)) return <ActionButton id="find.open" />;
    return (
      <>
        <ActionButton id="find.open" />
        <ActionButton id="commands.open" />
        <ActionButton id="view.minimap" />
      </>
    );
  }

  function OverCanvas(): ReactElement {
    return (
      <>
        <MinimapCorner store={store} />
        <FindPanel store={store} />
      </>
    );
  }

  function OnPage(): ReactElement {
    const hasPanels = useWorkbench().outline !== undefined;
    const dialog = useStore(store, (state) => state.dialog);
    const close = (): void => store.setState({ dialog: undefined });
    useKeysInFields(EVEN_WHILE_TYPING);
    return (
      <>
        {!hasPanels && <OverCanvas />}
        {dialog === 'commands' && <CommandPalette onClose={close} />}
        {dialog === 'shortcuts' && <ShortcutSheet onClose={close} />}
      </>
    );
  }

  return [
    actions.of(...navigationActions(store, workbench)),
    actionIcons.of({
      search: Search,
      replace: Replace,
      command: Command,
      map: MapIcon,
      keyboard: Keyboard,
    }),
    slotContents.of(
      { id: 'navigation.buttons', slot: 'toolbar', Component: Buttons },
      { id: 'navigation.overCanvas', slot: 'stage', Component: OverCanvas },
      { id: 'navigation.onPage', slot: 'page', Component: OnPage },
    ),
  ];
}
