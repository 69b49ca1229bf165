import type { EditDomain } from '../editor/domain';
import {
  CORE_CATEGORY,
  GENERAL_TAB,
  NAME_SECTION,
  STOCK_CONTRIBUTOR,
  propertyCategories,
  propertySections,
  propertyTabs,
  type PropertySection,
} from './contributions';
import { sortedByAfter } from './ordering';
import type { PropertyCategory, PropertyTab } from './types';

export interface FilledTab {
  readonly id: string;
  readonly label: string;
  readonly sections: readonly PropertySection[];
}

/** All that is registered for a contributor, in order. What has no place is reported. */
export function tabsOf({ config, faults }: EditDomain, contributorId: string): FilledTab[] {
  function sorted<Item extends PropertyCategory>(items: Item[], defaultAfter: string): Item[] {
    const onCycle = (item: Item): void =>
      faults.report(item, `the “after” link of “${item.id}” closes a cycle`);
    return sortedByAfter(items, { defaultAfter, onCycle });
  }
  const isOwn = ({ contributor = STOCK_CONTRIBUTOR }: PropertyCategory): boolean =>
    contributor === contributorId;
  const categoryOf = (tab: PropertyTab): string => tab.category ?? CORE_CATEGORY;

  const added = config
    .distinct(propertyCategories)
    .filter((category) => isOwn(category) && category.id !== CORE_CATEGORY);
  const categories = sorted([{ id: CORE_CATEGORY }, ...added], CORE_CATEGORY);
  const tabs = config.distinct(propertyTabs).filter(isOwn);
  const sections = config.distinct(propertySections);

  for (const tab of tabs) {
    if (categories.some(({ id }) => id === categoryOf(tab))) continue;
    faults.report(tab, `the tab “${tab.id}” names the unknown category “${categoryOf(tab)}”`);
  }
  for (const section of sections) {
    if (config.find(propertyTabs, section.tab)) continue;
    faults.report(section, `the section “${section.id}” names the unknown tab “${section.tab}”`);
  }

  const tabsIn = ({ id }: PropertyCategory): PropertyTab[] =>
    tabs.filter((tab) => categoryOf(tab) === id);
  const sectionsIn = (id: string): PropertySection[] => sections.filter(({ tab }) => tab === id);
  return categories
    .flatMap((category) => sorted(tabsIn(category), GENERAL_TAB))
    .map(({ id, label }) => ({ id, label, sections: sorted(sectionsIn(id), NAME_SECTION) }));
}
