import type { EditorHandle } from '@armature/api';
import type { ArmatureApi } from '@armature/core';

/** A running editor: the script methods, which are asynchronous, and what extensions see of it. */
export interface ArmatureEditor extends ArmatureApi {
  readonly handle: EditorHandle;
}
