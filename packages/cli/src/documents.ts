import { readFile } from 'node:fs/promises';
import { Editor, readDocument, type Extension } from '@armature/core';
import { formats } from '@armature/formats';
import { shapes } from '@armature/shapes';
import { oneLine, type Environment } from './command';
import { cannot } from './files';

export const extensions: Extension = [shapes, formats];

/** An editor with no screen, and the file open in it. */
export async function openFile(path: string, { measurer }: Environment): Promise<Editor> {
  const data = await readFile(path).catch(cannot('open', path));
  const editor = new Editor({ extensions, measurer });
  editor.open(await readDocument(editor.domain.config, { name: path, data }));
  return editor;
}

/** Call this once nothing can fail any more, so that a failure is all that stderr holds. */
export function printWarnings(path: string, editor: Editor, environment: Environment): void {
  for (const warning of editor.warnings) {
    environment.printError(oneLine(`${path}: warning: ${warning}`));
  }
}
