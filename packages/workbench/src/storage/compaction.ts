import { serializeDocument } from '@armature/model';
import { tallyOf, type StoredVersion } from './entries';
import type { Library } from './library';
import { dataOf } from './patches';

export interface Compaction extends Pick<StoredVersion, 'revision' | 'savedAt' | 'note'> {
  readonly id: string;
}

/**
 * Folds a document's patches, up to a revision, into a version. It reads only the library, so it
 * can run on another thread while edits go on. If it never ends, the patches are still there.
 */
export async function compact(library: Library, { id, note, ...at }: Compaction): Promise<void> {
  const stored = await library.read(id, at.revision);
  if (!stored || stored.patches.length === 0) return;
  const data = dataOf(stored);
  const content = new Blob([serializeDocument(data)]);
  await library.keepVersion(id, at, { content, note, ...tallyOf(data.records) });
}
