import type { Point } from '@armature/geometry';
import type { Workbench } from '../workbench';
import { placePicture, readPicture } from './images';
import { contentOf } from './transfer';

/** In diagram units, between pictures that are dropped together. */
const STAGGER = 24;

/** A diagram opens. A picture that holds none is placed where it was dropped. */
export async function receiveFiles(
  { editor, documents, opensFiles }: Workbench,
  files: readonly File[],
  point: Point,
): Promise<void> {
  for (const [index, file] of files.entries()) {
    try {
      if (!opensFiles)
        throw new Error(`${file.name} is not a picture, and only pictures can be added here.`);
      await documents.openFile(await contentOf(file));
    } catch (error) {
      const picture = await readPicture(file);
      if (!picture) editor.domain.report(error);
      else
        placePicture(editor, picture, {
          x: point.x + index * STAGGER,
          y: point.y + index * STAGGER,
        });
    }
  }
}
