import { Facet } from '@armature/core';
import type { ComponentType, ReactElement } from 'react';
import { useWorkbench } from './context';

export type SlotName =
  /** Among the buttons at the toolbar's far end. */
  | 'toolbar'
  /** Beneath the palette's own drawers. */
  | 'palette'
  /** Over the canvas. Left out where there are no panels. */
  | 'stage'
  /** At the far end of the diagrams' tabs. */
  | 'tabs'
  /** Beneath those tabs. */
  | 'bottom'
  /** Always there, even with no panels: for dialogs and listeners. */
  | 'page';

interface SlotContent {
  readonly id: string;
  readonly slot: SlotName;
  readonly Component: ComponentType;
}

/** How a feature gets its controls into the workbench. */
export const slotContents = new Facet<SlotContent>('slot contents');

export function Slot({ name }: { name: SlotName }): ReactElement {
  const { config } = useWorkbench().editor.domain;
  const contents = config.distinct(slotContents).filter(({ slot }) => slot === name);
  return (
    <>
      {contents.map(({ id, Component }) => (
        <Component key={id} />
      ))}
    </>
  );
}
