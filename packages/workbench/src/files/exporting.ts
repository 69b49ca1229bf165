import {
  formatWriters,
  writeDocument,
  writeFiles,
  type Editor,
  type NamedData,
  type Warn,
} from '@armature/core';
import type { Steps } from '@armature/model';
import type { DiskFile } from './disk-file';
import { writingContent } from './file-content';
import { download } from './transfer';

export const OWN_FORMAT = 'armature';
/** With more, an export takes long enough to be noticed. */
const MOST_RECORDS_UNANNOUNCED = 1000;

function* contentOf(editor: Editor): Steps<string | Blob> {
  return yield* writingContent(editor.data);
}

export function downloadOwn(documentName: string, content: string | Blob): void {
  download(`${documentName}.${OWN_FORMAT}`, new Blob([content], { type: 'application/json' }));
}

/** What takes the place of an editable picture: the same view, of the document as it now is. */
export async function redrawn(editor: Editor, format: string, file: DiskFile): Promise<Blob> {
  const like = (await file.read().catch(() => undefined))?.bytes;
  const content = await writeDocument(editor, format, undefined, undefined, {
    editable: true,
    like,
  });
  return new Blob([typeof content === 'string' ? content : new Uint8Array(content)]);
}

function exported(editor: Editor, format: string, warn: Warn): Promise<NamedData[]> {
  const write = (): Promise<NamedData[]> =>
    writeFiles(editor, editor.name, format, undefined, warn);
  const isLong = editor.data.records.length > MOST_RECORDS_UNANNOUNCED;
  return isLong ? editor.domain.work.announce('Exporting', write) : write();
}

/** Downloads the open document, and returns the file's name. */
export async function downloadAs(editor: Editor, format: string): Promise<string> {
  editor.domain.directEdit.close();
  const fileName = `${editor.name}.${format}`;
  const type = editor.domain.config.find(formatWriters, format)?.mediaType ?? '';
  const details: string[] = [];
  const files =
    format === OWN_FORMAT
      ? [{ name: fileName, data: await editor.domain.work.run('Saving', contentOf(editor)) }]
      : await exported(editor, format, (one) => details.push(one));
  for (const { name, data } of files)
    download(name, new Blob([data instanceof Uint8Array ? new Uint8Array(data) : data], { type }));
  if (details.length > 0) editor.inform(`${fileName} does not hold all of the document.`, details);
  return fileName;
}
