import type { Extension } from '@armature/core';
import type { Workbench } from '../workbench';
import { arrangingFeature } from './arranging';
import { connectionsFeature } from './connections';
import { contentFeature } from './content';
import { layoutFeature } from './layout';
import { snappingFeature } from './snapping';

/** Each folder here adds its own actions, icons and controls to the workbench. */
export function features(workbench: () => Workbench): Extension {
  return [arrangingFeature, contentFeature, connectionsFeature, snappingFeature, layoutFeature].map(
    (feature) => feature(workbench),
  );
}
