import type { Extension } from '@armature/core';
import { SeparatorHorizontal, SeparatorVertical } from 'lucide-react';
import { actionIcons } from '../../controls/Icon';
import { diagramSections } from '../../properties/contributing';
import { slotContents } from '../../slots';
import type { Workbench } from '../../workbench';
import { AidsMemory } from './AidsMemory';
import { AidsSection } from './AidsSection';
import './snapping.css';

export function snappingFeature(_workbench: () => Workbench): Extension {
  return [
    actionIcons.of({ 'guide-x': SeparatorVertical, 'guide-y': SeparatorHorizontal }),
    slotContents.of({ id: 'aids.memory', slot: 'page', Component: AidsMemory }),
    diagramSections({ id: 'armature.aids', after: 'armature.layers', Component: AidsSection }),
  ];
}
