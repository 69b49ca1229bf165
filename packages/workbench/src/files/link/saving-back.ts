// Saving to a file in the other format that it came in.

import { writeDocument } from '@armature/core';
import type { DiskFile } from '../disk-file';
import { readingOf } from '../file-reading';
import type { LinkState } from './link-state';
import { question, type Answers } from './questions';

interface Target {
  readonly file: DiskFile;
  readonly format: string;
  /** The fingerprint that the file must still have. */
  readonly expected: string | undefined;
}

/** With `answers`, it asks, and writes nothing, if the file would lack something new. */
export async function saveBack(
  state: LinkState,
  { file, format, expected }: Target,
  answers: Answers | undefined,
): Promise<void> {
  const { editor, savePoint, autosave } = state.host;
  const { path } = file.place;
  const [data, markSaved] = await state.whenIdle(() => [editor.data, savePoint.begin()] as const);
  const losses: string[] = [];
  const content = await writeDocument(editor, format, undefined, (loss) => losses.push(loss));
  state.stopIfClosed();
  if (answers && losses.some((loss) => !state.waived.includes(loss))) {
    const choices = { 'Download a copy': answers.download, ...answers.keepOurs };
    const text = `Not saved: ${path} cannot hold all of the document.`;
    return state.say({ ...question(text, choices), details: losses });
  }

  const bytes = new Uint8Array(
    typeof content === 'string' ? new TextEncoder().encode(content) : content,
  );
  const fingerprint = await file.write(new Blob([bytes]), expected);
  // What the file lacks counts as an edit that is not in it, so that no reload drops it unasked.
  const lesser = losses.length > 0 && (await readingOf(editor, file, { bytes, fingerprint }));
  [state.file, state.waived, state.savedBack] = [file, losses, { bytes, fingerprint }];
  state.agree({ ...file.place, fingerprint, format }, lesser ? lesser.opened.data : data);
  state.stand('followed');
  const text = `${path} has been saved, but does not hold all of the document.`;
  if (lesser) state.say({ tone: 'info', text, details: losses });
  else markSaved(path);
  void autosave?.keepVersion(`Saved as ${path}`);
}
