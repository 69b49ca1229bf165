import { archiveOf, generateSource } from '@armature/code/generating';
import type { Editor } from '@armature/core';
import { InputError } from '@armature/model';
import { download } from '@armature/workbench';

/** What `armature generate` would write, as one zip archive. */
export function downloadSource(editor: Editor, language: 'java' | 'typescript'): void {
  editor.domain.directEdit.close();
  const { files, warnings } = generateSource(editor.model, language);
  if (files.size === 0)
    throw new InputError('There is nothing to generate: the model has no class or interface.');
  const name = `${editor.name}-${language}.zip`;
  download(name, new Blob([new Uint8Array(archiveOf(files))], { type: 'application/zip' }));
  if (warnings.length > 0) editor.inform(`${name} does not say all that the model does.`, warnings);
}
