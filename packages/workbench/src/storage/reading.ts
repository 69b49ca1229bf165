import { readLong, type Editor, type OpenedDocument } from '@armature/core';
import type { DocumentData } from '@armature/model';
import type { Footing } from './journal';
import type { Library } from './library';
import { patched } from './patches';

/** Reads a stored document, or one of its versions, as strictly as any file. */
export async function readStored(
  editor: Editor,
  library: Library,
  id: string,
  revision?: number,
): Promise<{ opened: OpenedDocument; footing: Footing }> {
  const stored = await library.read(id, revision);
  if (!stored) throw new Error('That is no longer stored in this browser.');
  const { entry, text, patches } = stored;
  let data: DocumentData = { records: [] };
  const patch = (whole: DocumentData): DocumentData => (data = patched(whole, patches));
  const opened = await readLong(editor, { name: entry.name, data: text }, [], undefined, patch);
  return { opened: { ...opened, name: entry.name }, footing: { entry, patches, data } };
}
