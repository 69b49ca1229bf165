import type { Extension } from '@armature/core';
import { stockSections } from '../properties/stock-sections';
import type { Workbench } from '../workbench';
import { accessFeature } from './access';
import { arrangingFeature } from './arranging';
import { assistantsFeature } from './assistants';
import { bottomPanelsFeature } from './bottom-panels';
import { comparingFeature } from './comparing';
import { conflictsFeature } from './conflicts';
import { connectionsFeature } from './connections';
import { contentFeature } from './content';
import { layoutFeature } from './layout';
import { navigationFeature } from './navigation';
import { picturesFeature } from './pictures';
import { pickingFeature } from './picking';
import { problemsFeature } from './problems';
import { snappingFeature } from './snapping';

/** Each folder here adds its own actions, icons and controls to the workbench. */
export function features(workbench: () => Workbench): Extension {
  return [
    stockSections,
    arrangingFeature,
    contentFeature,
    connectionsFeature,
    assistantsFeature,
    snappingFeature,
    layoutFeature,
    navigationFeature,
    bottomPanelsFeature,
    problemsFeature,
    conflictsFeature,
    comparingFeature,
    accessFeature,
    pickingFeature,
    picturesFeature,
  ].map((feature) => feature(workbench));
}
