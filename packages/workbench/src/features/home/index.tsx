import { actions, type Action, type Extension } from '@armature/core';
import { House } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import { actionIcons } from '../../controls/Icon';
import { slotContents } from '../../slots';
import type { Workbench } from '../../workbench';
import { Thumbnails } from './thumbnails';

type Screens = typeof import('./screens');
type Shown = { readonly Screen: Screens[keyof Screens] } | undefined;

function showing(
  shown: StoreApi<Shown>,
  screen: keyof Screens,
  before?: () => void,
): Action['run'] {
  return async ({ domain }) => {
    domain.directEdit.close();
    before?.();
    shown.setState({ Screen: (await import('./screens'))[screen] }, true);
  };
}

/** The home screen and the earlier versions, for a workbench that autosaves. */
export function homeFeature(workbench: () => Workbench): Extension {
  const shown = createStore<Shown>(() => undefined);
  let thumbnails: Thumbnails | undefined;

  function OnPage(): ReactElement | undefined {
    const { Screen } = useStore(shown) ?? {};
    const { autosave } = workbench().documents;
    useEffect(
      () => void (thumbnails ??= autosave && new Thumbnails(workbench(), autosave)),
      [autosave],
    );
    const close = (): void => shown.setState(undefined, true);
    return Screen && autosave && <Screen autosave={autosave} onClose={close} />;
  }

  const inMenu = { places: ['main'], group: 'open', isHarmless: true } as const;
  return [
    actions.of(
      {
        ...inMenu,
        id: 'home.open',
        label: 'All documents…',
        icon: 'home',
        run: showing(shown, 'HomeScreen', () => thumbnails?.update()),
      },
      {
        ...inMenu,
        id: 'versions.open',
        label: 'Earlier versions…',
        icon: 'history',
        run: showing(shown, 'Versions'),
      },
    ),
    actionIcons.of({ home: House }),
    slotContents.of({ id: 'home.onPage', slot: 'page', Component: OnPage }),
  ];
}
