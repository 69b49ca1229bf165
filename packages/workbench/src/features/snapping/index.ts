import type { Extension } from '@armature/core';
import type { Workbench } from '../../workbench';

export function snappingFeature(_workbench: () => Workbench): Extension {
  return [];
}
