import type { LongWork } from '@armature/core';
import { portion, serializing, type DocumentData, type Steps } from '@armature/model';

/** In UTF-16 units. A page stands still while it hands a longer text to the browser. */
const LONGEST_HANDFUL = 200_000;

/** Saving a file and storing it as the document's original then cost one serializing. */
const known = new WeakMap<DocumentData, string | Blob>();

/** A document's file: its text, or a blob if that would be long. */
export function* writingContent(document: DocumentData): Steps<string | Blob> {
  const pieces = yield* portion(serializing(document), 0, 0.7);
  const blobs: Blob[] = [];
  let handful = '';
  for (const [index, piece] of pieces.entries()) {
    handful += piece;
    if (handful.length <= LONGEST_HANDFUL) continue;
    blobs.push(new Blob([handful]));
    handful = '';
    yield 0.7 + (0.3 * index) / pieces.length;
  }
  const content = blobs.length > 0 ? new Blob([...blobs, handful]) : handful;
  known.set(document, content);
  return content;
}

/** As `writingContent`, while the user goes on editing. */
export async function fileContentOf(
  document: DocumentData,
  work: LongWork,
): Promise<string | Blob> {
  return known.get(document) ?? work.runAside(writingContent(document));
}
