import type { Extension } from '@armature/core';
import { diagramSections, selectionSections } from '../../properties/contributing';
import { slotContents } from '../../slots';
import type { Workbench } from '../../workbench';
import './arranging.css';
import { Badges } from './Badges';
import { clipboardFeature } from './clipboard';
import { arrangingIcons } from './icons';
import { layerActions } from './layer-actions';
import { LayersSection, SelectionLayerSection } from './LayerSections';
import { linkFeature } from './links';
import { LinkSection } from './LinkSection';
import { myShapesFeature } from './my-shapes';

/** The controls for the kernel's everyday commands, and those that need a browser. */
export function arrangingFeature(workbench: () => Workbench): Extension {
  return [
    arrangingIcons,
    [clipboardFeature, linkFeature, layerActions, myShapesFeature].map((make) => make(workbench)),
    slotContents.of({ id: 'badges', slot: 'page', Component: Badges }),
    diagramSections({ id: 'armature.layers', after: 'armature.diagram', Component: LayersSection }),
    selectionSections(
      { id: 'armature.layer', after: 'armature.rowsAndColumns', Component: SelectionLayerSection },
      { id: 'armature.link', after: 'armature.layer', Component: LinkSection },
    ),
  ];
}
