import { Facet, fileSetsOf, type NamedData } from '@armature/core';
import type { Point } from '@armature/geometry';
import type { Workbench } from '../workbench';
import { placePicture, readPicture } from './images';
import { contentOf } from './transfer';

/** In diagram units, between pictures that are dropped together. */
const STAGGER = 24;

/** Each may take a drop before its files are opened, and returns whether it has. */
export const dropReceivers = new Facet<(transfer: DataTransfer) => boolean>('drop receivers');

/** A diagram opens, and so does a model with its other files. A picture is placed where it was dropped. */
export async function receiveFiles(
  { editor, documents, opensFiles }: Workbench,
  files: readonly File[],
  point: Point,
  handle?: FileSystemFileHandle,
): Promise<void> {
  const originals = new Map<NamedData, File>();
  for (const file of files) {
    await contentOf(file).then(
      (content) => originals.set(content, file),
      (error: unknown) => editor.domain.report(error),
    );
  }
  const sets = await fileSetsOf(editor.domain.config, [...originals.keys()]);
  for (const [index, set] of sets.entries()) {
    try {
      if (!opensFiles)
        throw new Error(`${set.file.name} is not a picture, and only pictures can be added here.`);
      await documents.openFile(set, handle);
    } catch (error) {
      const original = originals.get(set.file);
      let failure = error;
      const picture =
        original && (await readPicture(original).catch((cause: unknown) => void (failure = cause)));
      if (!picture) editor.domain.report(failure);
      else
        placePicture(editor, picture, {
          x: point.x + index * STAGGER,
          y: point.y + index * STAGGER,
        });
    }
  }
}
