// armature-editor/uml

import type { EditorHandle } from '@armature/api';
import { Editor, loadExtensionsFor } from '@armature/core';
import { UML_IDS, createModeler, type ModelStorage, type Modeler } from '@armature/uml/modeler';
import { modelerHost } from './modeler-host';

export {
  UML_IDS,
  defineProfile,
  filters,
  whenSelected,
  type AsTyped,
  type ConstraintResult,
  type DiagramHelper,
  type DiagramRef,
  type DocumentHelper,
  type ElementFilter,
  type ElementHelper,
  type ElementQuery,
  type ElementRef,
  type Filters,
  type IndexHelper,
  type IndexHit,
  type IndexResult,
  type ModelFile,
  type ModelStorage,
  type Modeler,
  type NewModelOptions,
  type OclHelper,
  type OclResult,
  type ProfileDefinition,
  type ProfileHelper,
  type PropertyValue,
  type PropertyValues,
  type QueryHelper,
  type StereotypeDefinition,
  type Summary,
  type Typed,
  type UiHelper,
} from '@armature/uml/modeler';

export type * from '@armature/uml/metaclasses';

export interface ModelerOptions {
  /** Where `saveAs` writes, locations are opened from, and the index searches. */
  readonly storage?: ModelStorage | undefined;
}

async function lacking(): Promise<never> {
  throw new Error('This modeler has no storage. Give it one as the option "storage".');
}

/** The UML modeler of an editor, or of the handle that an action is given. It loads UML if need be. */
export async function modelerOf(
  editor: EditorHandle | { readonly handle: EditorHandle },
  { storage = { list: lacking, read: lacking, write: lacking } }: ModelerOptions = {},
): Promise<Modeler> {
  const handle = editor && 'handle' in editor ? editor.handle : editor;
  if (!(handle instanceof Editor))
    throw new TypeError('modelerOf: expected an editor, or its handle.');
  const root = { kind: 'element', type: UML_IDS.elementType('Package') } as const;
  await loadExtensionsFor(handle.domain.config, [root]);
  return createModeler(modelerHost(handle, storage));
}
