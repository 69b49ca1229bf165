export {
  propertyCategories,
  propertyContributors,
  propertySections,
  propertyTabs,
  type CustomSection,
} from './contributions';
export type { PropertyField } from './fields';

export * from './sheet';
export type { InputKind } from './subjects';
export * from './types';
