import { portion, serializing, type Pace, type RecordId, type Steps } from '@armature/model';
import type { Editor, OpenedDocument } from './editor';
import { readDocument, type NamedData, type ReadOptions, type Surroundings } from './formats';

/** The share of opening a file that reading it takes. */
const READING_SHARE = 0.2;

/** As `readDocument`, as the editor's long work. */
export function readLong(
  { domain }: Editor,
  file: NamedData,
  others?: readonly NamedData[],
  findFile?: Surroundings['findFile'],
  patch?: ReadOptions['patch'],
): Promise<OpenedDocument> {
  const pace: Pace = (steps) => domain.work.run('Opening', portion(steps, 0, READING_SHARE));
  return readDocument(domain.config, file, {
    others,
    findFile,
    patch,
    pace,
    measurer: domain.notation.measurer,
  });
}

/** As `Editor.opening`, as the editor's long work. */
export function openLong(
  editor: Editor,
  opened: OpenedDocument,
  beforeSwap?: () => void,
): Promise<void> {
  const steps = editor.opening(opened, beforeSwap);
  return editor.domain.work.run('Opening', portion(steps, READING_SHARE, 1));
}

/** As `Editor.showing`, as the editor's long work. */
export function showLong(editor: Editor, diagram: RecordId | undefined): Promise<void> {
  return editor.domain.work.run('Opening', editor.showing(diagram));
}

/** The text of the document's file, as it is once any earlier work has ended. */
export function serializeLong(editor: Editor): Promise<string> {
  function* saving(): Steps<string> {
    return (yield* serializing(editor.data)).join('');
  }
  return editor.domain.work.run('Saving', saving());
}
