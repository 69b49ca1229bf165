import type { Extension } from '@armature/core';
import type { Workbench } from '../../workbench';

export function contentFeature(_workbench: () => Workbench): Extension {
  return [];
}
