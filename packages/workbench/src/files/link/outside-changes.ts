// What becomes of the open document when something else changes its file.

import { Cancelled, isSameDocument, takeVersion } from '@armature/core';
import { messageOf, type DocumentData } from '@armature/model';
import { readingOf, type Reading } from '../file-reading';
import { warningsOf } from '../warnings';
import type { LinkState } from './link-state';
import { bothChanged, damagedOnDisk, unreadableOnDisk, type Answers } from './questions';

const SIDES = { ours: 'Your edit', theirs: 'The file' };

async function readNow({ host, file }: LinkState): Promise<Reading> {
  return readingOf(host.editor, file, await file.read());
}

function take(state: LinkState, { opened, origin }: Reading): void {
  const { editor } = state.host;
  const { data, warnings, repairs = [] } = opened;
  takeVersion(editor, data, { isFinished: true });
  Object.assign(editor, { warnings, repairs });
  state.agree(origin, data);
  state.stand('followed', { holdsDocument: true });
  state.say(warningsOf(editor));
}

function miss(state: LinkState): void {
  const { path, fingerprint } = state.origin;
  state.stand('missing');
  if (fingerprint === undefined) return;
  state.say({ tone: 'info', text: `${path} is no longer on disk. Saving writes it again.` });
}

/** Decides what a sound new version of the file means for the document. */
function meet(
  state: LinkState,
  reading: Reading,
  original: DocumentData | undefined,
  answers: Answers,
): void {
  const { host, origin } = state;
  const [ours, theirs] = [host.editor.data, reading.opened.data];
  if (isSameDocument(ours, theirs)) return take(state, reading);
  if (original && isSameDocument(original, theirs)) {
    state.agree(reading.origin, theirs);
    return state.stand('followed');
  }
  if (original && isSameDocument(original, ours)) {
    take(state, reading);
    if (state.message || origin.fingerprint === reading.origin.fingerprint) return;
    return state.say({
      tone: 'info',
      text: `${origin.path} has changed on disk, and was reloaded.`,
    });
  }
  const compare = (): Promise<void> => host.compare({ ...reading.opened, name: origin.path });
  state.ask(bothChanged(origin.path, { ...answers, compare, merge: original && answers.merge }));
}

/** Reloads the file if it has changed, or asks. With `rereads`, it reloads even the same bytes. */
export async function look(state: LinkState, answers: Answers, rereads = false): Promise<void> {
  const { file, host } = state;
  const { path } = file.place;
  const stamp = await file.stamp();
  const found = stamp === undefined ? undefined : await file.read();
  state.stamp = stamp;
  if (!found) return miss(state);

  const original = await state.recallOriginal();
  const isUnedited = (): boolean => !!original && isSameDocument(original, host.editor.data);
  const isKnown = found.fingerprint === state.origin.fingerprint;
  if (isKnown && !(rereads && isUnedited()))
    return state.whenIdle(() => state.confirm({ holdsDocument: isUnedited() }));

  const reading = await readingOf(host.editor, file, found).catch((error: unknown) => {
    if (error instanceof Cancelled) state.stand('changed');
    else state.ask(unreadableOnDisk(path, messageOf(error), answers));
  });
  if (!reading) return;
  // Another program may be half way through writing it. If so, the next look takes this back.
  if (reading.origin.loss === 'damaged' && !isKnown)
    return state.ask(damagedOnDisk(path, reading.opened.warnings, answers));
  if (!isKnown && isUnedited()) await host.autosave?.keepVersion('Before the file changed');
  await state.whenIdle(() => meet(state, reading, original, answers));
}

export async function reload(state: LinkState): Promise<void> {
  const reading = await readNow(state);
  await state.host.autosave?.keepVersion('Before the edits were discarded');
  await state.whenIdle(() => take(state, reading));
}

export async function merge(state: LinkState, answers: Answers): Promise<void> {
  const { editor, autosave } = state.host;
  const { mergeVersions, respelled } = await import('@armature/core/comparing');
  const { opened, origin } = await readNow(state);
  const original = await state.recallOriginal();
  if (!original || origin.loss === 'damaged') return look(state, answers);
  const { savedBack, file } = state;
  const isOurSave = savedBack && savedBack.fingerprint === state.origin.fingerprint;
  const theirs = isOurSave
    ? respelled(opened.data, (await readingOf(editor, file, savedBack)).opened.data, original)
    : opened.data;
  await autosave?.keepVersion('Before merging with the file');
  await state.whenIdle(() => {
    const { data } = mergeVersions(editor.domain, original, editor.data, theirs, SIDES);
    takeVersion(editor, data, { isFinished: false });
    state.agree(origin, opened.data);
    state.stand('followed', { holdsDocument: isSameDocument(editor.data, opened.data) });
  });
}
