import { set } from '@armature/model';
import type { Extension } from '../extension/facet';
import { GENERAL_TAB, NAME_SECTION, propertySections, propertyTabs } from './contributions';
import type { TextSection } from './types';

export const nameSection: TextSection = {
  id: NAME_SECTION,
  tab: GENERAL_TAB,
  label: 'Name',
  command: 'Rename',
  read: ({ name }) => name,
  write: ({ id }, text) => [set(id, { name: text.trim() || undefined })],
};

/** The sections of the Appearance tab come with the workbench. */
export const stockProperties: Extension = [
  propertyTabs.of(
    { id: GENERAL_TAB, label: 'General' },
    { id: 'appearance', label: 'Appearance' },
    { id: 'advanced', label: 'Advanced' },
  ),
  propertySections.of(nameSection, { id: 'armature.table', tab: 'advanced', isTable: true }),
];
