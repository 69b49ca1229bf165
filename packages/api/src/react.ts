// The parts of an extension that are React components. Only React's types are imported here.

import {
  propertySections,
  type Facet,
  type SectionPlacement,
  type SectionProps,
} from '@armature/core';
import type { ComponentType } from 'react';

export type { SectionProps } from '@armature/core';

/** A section of the properties panel that may show anything. */
export interface ComponentSection extends SectionPlacement {
  readonly Component: ComponentType<SectionProps>;
}

/** They share their ids, and their order in a tab, with the text sections. */
export const componentSections: Pick<Facet<ComponentSection>, 'of'> = propertySections;
