import { Facet } from '../extension/facet';
import type { InputKind } from './subjects';
import type {
  FieldSection,
  PropertyCategory,
  PropertyContributor,
  PropertyTab,
  SectionPlacement,
  TextSection,
} from './types';

export const STOCK_CONTRIBUTOR = 'armature';
export const CORE_CATEGORY = 'Core';
export const GENERAL_TAB = 'general';
export const NAME_SECTION = 'armature.name';

/** Drawn by whoever shows the panel. The kernel never looks into the component. */
export interface CustomSection extends SectionPlacement {
  readonly Component: unknown;
  /** The filter of the workbench's own sections, whose cost does not grow with the selection. */
  readonly showsFor?: InputKind;
}

/** Lists all the properties of the selected elements. */
interface TableSection extends SectionPlacement {
  readonly isTable: true;
}

export type PropertySection = TextSection | FieldSection | CustomSection | TableSection;

export const propertyContributors = new Facet<PropertyContributor>('property contributors');
export const propertyCategories = new Facet<PropertyCategory>('property categories');
export const propertyTabs = new Facet<PropertyTab>('property tabs');
export const propertySections = new Facet<PropertySection>('property sections');
