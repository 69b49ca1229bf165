import { Facet } from '@armature/core';
import type { ComponentType, ReactElement } from 'react';
import { Contained } from './Contained';
import { useWorkbench } from './context';

export type SlotName =
  /** Among the buttons at the toolbar's far end. */
  | 'toolbar'
  /** After those, for the buttons of a page that embeds the editor. */
  | 'host'
  /** Beneath the palette's own drawers. */
  | 'palette'
  /** Over the canvas. Left out where there are no panels. */
  | 'stage'
  /** Between the canvas and the properties, in the grid area `side`. */
  | 'side'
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

interface TreePage {
  readonly id: string;
  readonly label: string;
  readonly Component: ComponentType;
}

/** More trees for the left panel, beside the outline and the model. */
export const treePages = new Facet<TreePage>('tree pages');

export function Slot({ name }: { name: SlotName }): ReactElement {
  const { config } = useWorkbench().editor.domain;
  const contents = config.distinct(slotContents).filter(({ slot }) => slot === name);
  return (
    <>
      {contents.map(({ id, Component }) => (
        <Contained key={id}>
          <Component />
        </Contained>
      ))}
    </>
  );
}
