import { useUpdates } from '@armature/canvas';
import { actions, type Extension } from '@armature/core';
import { LayoutGrid } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from 'react-aria-components';
import { createStore, useStore } from 'zustand';
import { useWorkbench } from '../../context';
import { actionIcons } from '../../controls/Icon';
import { slotContents } from '../../slots';

type Shown = typeof import('./Gallery') | undefined;

/** A gallery of the documents that `samples.json`, in the folder at this address, lists. */
export function samplesFeature(folder: string): Extension {
  const shown = createStore<Shown>(() => undefined);
  const show = async (): Promise<void> => shown.setState(await import('./Gallery'), true);

  function OnPage(): ReactElement | undefined {
    const { Gallery } = useStore(shown) ?? {};
    return Gallery && <Gallery folder={folder} onClose={() => shown.setState(undefined, true)} />;
  }

  /** Only in a document that has nothing in it, and never in the way of a tool. */
  function Invitation(): ReactElement | undefined {
    const { domain, model, diagramId = '' } = useWorkbench().editor;
    useUpdates(domain.store, domain.toolChanged);
    const isBlank = model.ownedBy().length === 1 && model.viewsIn(diagramId).length === 0;
    if (!isBlank || domain.tool.spec !== domain.defaultTool) return undefined;
    return (
      <Button
        className="text-button invitation"
        onPress={() => void show().catch((error: unknown) => domain.report(error))}
      >
        <LayoutGrid />
        See the samples
      </Button>
    );
  }

  return [
    actions.of({
      id: 'file.samples',
      label: 'Samples…',
      icon: 'samples',
      places: ['main'],
      group: 'open',
      isHarmless: true,
      run: show,
    }),
    actionIcons.of({ samples: LayoutGrid }),
    slotContents.of(
      { id: 'samples.onPage', slot: 'page', Component: OnPage },
      { id: 'samples.invitation', slot: 'stage', Component: Invitation },
    ),
  ];
}
