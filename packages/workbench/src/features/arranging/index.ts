import type { Extension } from '@armature/core';
import type { Workbench } from '../../workbench';

export function arrangingFeature(_workbench: () => Workbench): Extension {
  return [];
}
