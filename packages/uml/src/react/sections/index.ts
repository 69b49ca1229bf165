import type { Extension } from '@armature/api';
import { componentSections } from '@armature/api/react';
import { profilesSection } from './Profiles';
import './sections.css';
import { shownMembers } from './ShownMembers';

export const sections: Extension = componentSections.of(shownMembers, profilesSection);
