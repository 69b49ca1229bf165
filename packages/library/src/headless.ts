// armature-editor/headless

import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Extension } from '@armature/api';
import { Editor, createScriptApi, onEdit, pictureSupplies } from '@armature/core';
import { builtFontPaths, nodeMeasurer } from '@armature/fonts/node';
import { nodeSupplies } from '@armature/fonts/node-supplies';
import { ORIGIN, translation } from '@armature/geometry';
import { layoutOfImports } from '@armature/layout';
import { inProcess } from '@armature/layout/in-process';
import { withStock } from '@armature/stock';
import type { ArmatureEditor } from './armature-editor';
import { checkExtensions } from './check-extensions';

export { folderStorage, type FolderStorage } from '@armature/cli/model-folder';
export type * from './script-types';

export interface EditorOptions {
  /** Besides the stock ones. */
  readonly extensions?: Extension;
  /** What conditions and client contexts know this editor by. It is `armature` by default. */
  readonly editorId?: string;
  /** After each edit, undo and redo, but not after `open`. */
  readonly onChange?: () => void;
  /** Hears what a page would show: refusals, errors and faulty extensions. By default, stderr does. */
  readonly onMessage?: (message: string) => void;
}

/** The size of the canvas that `zoomToFit` and the screen coordinates assume. */
const CANVAS_SIZE = { width: 1200, height: 800 };

/** The package holds each font once, among the app's files. */
const FONT_DIRECTORY = join(dirname(fileURLToPath(import.meta.url)), '../app/assets');
const measurer = nodeMeasurer(builtFontPaths(FONT_DIRECTORY));
const supplies = pictureSupplies.of(async () => nodeSupplies({ assetDirectory: FONT_DIRECTORY }));

/** An editor with no screen, and a blank document. It holds nothing that needs closing. */
export function createEditor(options: EditorOptions = {}): ArmatureEditor {
  const { extensions, editorId, onChange, onMessage = console.warn } = options;
  checkExtensions(extensions);
  const editor = new Editor({
    extensions: withStock([layoutOfImports(inProcess), supplies, extensions ?? []]),
    editorId,
    measurer,
  });
  const { canvas, domain } = editor;
  canvas.viewport.resize(CANVAS_SIZE);

  for (const { message } of domain.faults.all) onMessage(message);
  domain.faults.changed.subscribe(({ message, problems }) => {
    if (problems.length === 1) onMessage(message);
  });
  domain.notices.subscribe(({ message }) => onMessage(message));
  if (onChange) onEdit(domain, onChange);

  const api = createScriptApi(editor, {
    placement: () => translation(ORIGIN),
    settled: () => Promise.resolve(),
  });
  return { ...api, handle: editor };
}
