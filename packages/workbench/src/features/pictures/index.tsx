import { actions, type Editor, type Extension } from '@armature/core';
import { diagramsOf } from '@armature/model';
import { Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import { createStore, useStore } from 'zustand';
import { actionIcons } from '../../controls/Icon';
import { slotContents } from '../../slots';
import { copyPicture } from './copying';

function copyAsImage(editor: Editor): Promise<void> {
  const scope = editor.canvas.selectedViews.length > 0 ? 'selection' : 'diagram';
  return copyPicture(editor, { scope });
}

/** Exporting, copying and printing pictures. */
export function picturesFeature(): Extension {
  const shown = createStore<ReactElement | undefined>(() => undefined);
  const OnPage = (): ReactElement | undefined => useStore(shown);

  async function showPanel({ domain }: Editor, purpose: 'export' | 'print'): Promise<void> {
    domain.directEdit.close();
    const { PicturePanel } = await import('./PicturePanel');
    const close = (): void => shown.setState(undefined, true);
    shown.setState(<PicturePanel key={purpose} purpose={purpose} onClose={close} />, true);
  }

  const inMenu = { places: ['main'], group: 'export', isHarmless: true } as const;
  return [
    actions.of(
      {
        ...inMenu,
        id: 'file.exportPicture',
        label: 'Export a picture…',
        keys: ['Mod+E'],
        icon: 'image-down',
        run: (editor) => showPanel(editor, 'export'),
      },
      {
        ...inMenu,
        id: 'file.print',
        label: 'Print…',
        keys: ['Mod+P'],
        icon: 'print',
        async run(editor) {
          if (diagramsOf(editor.domain.store).length > 1) return showPanel(editor, 'print');
          await (await import('./printing')).print(editor, 'diagram');
        },
      },
      {
        id: 'copyAsImage',
        label: 'Copy as image',
        keys: ['Alt+Shift+C'],
        icon: 'image',
        places: ['context'],
        group: 'clipboard',
        isHarmless: true,
        run: copyAsImage,
      },
    ),
    actionIcons.of({ print: Printer }),
    slotContents.of({ id: 'pictures.panel', slot: 'page', Component: OnPage }),
  ];
}
