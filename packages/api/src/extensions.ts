// How an extension is put together, and what it sees of the editor.

import { actions as kernelActions, type EditorHandle, type Facet } from '@armature/core';

export {
  dataVersions,
  diagramTypes,
  documentExtensions,
  documentTemplates,
  lazyExtensions,
  libraries,
  namedExtension,
  readerOf,
  withPrecedence,
  type Candidate,
  type Condition,
  type DataVersion,
  type DiagramRequest,
  type DiagramType,
  type DocumentExtension,
  type DocumentTemplate,
  type EditorHandle,
  type Extension,
  type Facet,
  type LazyExtension,
  type NewDiagramOptions,
  type PickRequest,
  type Library,
  type Precedence,
  type Provider,
  type ShowOptions,
  type Upgrade,
  type ProviderContext,
} from '@armature/core';

/** Declared once. Its keys, menu items and line in the command palette all follow from this. */
export interface Action {
  readonly id: string;
  readonly label: string;
  /** Such as `Mod+Shift+F`, where `Mod` is Command on a Mac and Control elsewhere. */
  readonly keys?: readonly string[];
  /** The menus that offer it. */
  readonly places?: readonly ('main' | 'context' | 'toolbar' | 'explorer')[];
  /** Menus put a rule between groups. */
  readonly group?: string;
  /** The name of one of the workbench's icons. */
  readonly icon?: string;
  /** Whether it leaves the document alone, and so is offered in a read-only editor. */
  readonly isHarmless?: boolean;
  isEnabled?(editor: EditorHandle): boolean;
  run(editor: EditorHandle): void | Promise<void>;
}

/** The kernel's own facet. Its actions may do more, none of which is promised. */
export const actions: Pick<Facet<Action>, 'of'> = kernelActions;
