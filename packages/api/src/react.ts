// The parts of an extension that are React components. Only React's types are imported here.

import {
  bottomPanels as kernelPanels,
  propertySections,
  type Facet,
  type PanelProps,
  type SectionPlacement,
  type SectionProps,
} from '@armature/core';
import type { ComponentType } from 'react';

export type { PanelProps, SectionProps } from '@armature/core';

/** A section of the properties panel that may show anything. */
export interface ComponentSection extends SectionPlacement {
  readonly Component: ComponentType<SectionProps>;
}

/** They share their ids, and their order in a tab, with the text sections. */
export const componentSections: Pick<Facet<ComponentSection>, 'of'> = propertySections;

/** A panel that the user can open beneath the canvas. */
export interface BottomPanel {
  readonly id: string;
  readonly label: string;
  /** Rendered while it is open, and again after each edit and change of selection. It may be `lazy`. */
  readonly Component: ComponentType<PanelProps>;
}

export const bottomPanels: Pick<Facet<BottomPanel>, 'of'> = kernelPanels;
