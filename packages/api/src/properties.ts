// The tabs of the properties panel. Sections that are React components are in `./react`.

import { propertySections, type Facet, type FieldSection, type TextSection } from '@armature/core';

export {
  propertyCategories,
  propertyContributors,
  propertyTabs,
  type FieldSection,
  type FieldSpec,
  type PropertyCategory,
  type PropertyContributor,
  type PropertyTab,
  type SectionPlacement,
  type TextSection,
} from '@armature/core';

export const textSections: Pick<Facet<TextSection>, 'of'> = propertySections;
export const fieldSections: Pick<Facet<FieldSection>, 'of'> = propertySections;
