import { isSameDocument, savePathOf } from '@armature/core';
import { Queue, type DocumentData } from '@armature/model';
import type { FileOrigin } from '../../storage/entries';
import { ChangedOnDisk, type DiskFile } from '../disk-file';
import { OWN_FORMAT, downloadAs, redrawn } from '../exporting';
import { writingContent } from '../file-content';
import { FileWatch } from './file-watch';
import { LinkState, type FileStanding, type LinkHost } from './link-state';
import { look, merge, reload } from './outside-changes';
import { editsKept, wouldLose, type Answers } from './questions';

/** In milliseconds. A library that is slower than this must not keep a file from being saved. */
const PATIENCE = 2000;

function patiently(work: Promise<void> | undefined): Promise<unknown> {
  return Promise.race([work, new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
}

/** Ties the open document to its file: follows what others do to that, and saves to it. */
export class FileLink {
  private readonly state: LinkState;
  private readonly turns = new Queue();
  private readonly watch = new FileWatch(() => this.glance());

  constructor(
    private readonly host: LinkHost,
    file: DiskFile,
    origin: FileOrigin,
  ) {
    this.state = new LinkState(host, file, origin);
  }

  get origin(): FileOrigin {
    return this.state.origin;
  }

  get standing(): FileStanding {
    return this.state.standing;
  }

  /** For a document that has just been read from the file, or made for it. */
  start(original: DocumentData): void {
    const { state, origin, host } = this;
    state.agree(origin, original);
    if (origin.fingerprint === undefined) state.stand('missing');
    else state.stand('followed', { holdsDocument: isSameDocument(original, host.editor.data) });
    this.watch.lookAfter();
  }

  /** For a stored document, whose file may have changed since. One that is out of reach can wait. */
  async resume({ tellsOfEdits = false } = {}): Promise<void> {
    const { state, host } = this;
    // What an import gives depends on the files beside it too, and only a reading has its warnings.
    const rereads = state.origin.loss !== undefined;
    await this.inTurn(() => this.look(rereads)).catch(() => this.watch.lookAfter());
    const isEdited = state.standing === 'followed' && host.savePoint.savedAs === undefined;
    if (tellsOfEdits && isEdited) state.say(editsKept(state.origin.path, this.answers()));
  }

  /** For when another tab has saved the document, or has dealt with a change of its file. */
  follow(origin: FileOrigin): void {
    const { fingerprint, path } = this.origin;
    const file = this.host.fileAt(origin);
    if (!file) return;
    // It may be the same bytes under the same name, saved to another folder.
    this.state.file = file;
    if (origin.fingerprint === fingerprint && origin.path === path) return;
    this.state.hear(file, origin);
    this.inTurn(() => this.look()).catch(() => {});
  }

  /** It asks, and writes nothing, if that would lose anything that the file has. */
  async save(): Promise<void> {
    const { state } = this;
    await state.file.unlock?.();
    await this.inTurn(async () => {
      const beside = this.fileBeside();
      if (beside && !state.origin.format) return this.writeNew(beside);
      if (state.standing !== 'followed' || (await this.mayHaveChanged())) await this.look();
      if (state.standing === 'changed') return;
      const { loss, path, fingerprint, format } = state.origin;
      if (loss && !(format && loss === 'imported') && state.standing === 'followed')
        return state.say(wouldLose(path, loss, this.answers()));
      await this.write(state.file, fingerprint, { asks: true }).catch(async (error: unknown) => {
        if (!(error instanceof ChangedOnDisk)) throw error;
        await this.look();
      });
    });
  }

  /** Writes whatever the file holds, and follows that file from now on. */
  async overwrite(file: DiskFile): Promise<void> {
    await file.unlock?.();
    await this.inTurn(async () => {
      const exists = (await file.stamp()) !== undefined;
      await this.write(file, exists ? (await file.read()).fingerprint : undefined);
    });
  }

  /** Gives up the edits that are not in the file. They stay among the earlier versions. */
  async reload(): Promise<void> {
    await this.state.file.unlock?.();
    await this.inTurn(() => reload(this.state));
  }

  settled(): Promise<void> {
    return this.turns.settled();
  }

  close(): void {
    this.watch.stop();
    this.state.close();
  }

  /** Only one tab at a time deals with the file, and it first hears what the last has done. */
  private inTurn(task: () => Promise<void>): Promise<void> {
    const { autosave } = this.host;
    const run = async (): Promise<void> => {
      await patiently(autosave?.refresh());
      this.state.stopIfClosed();
      await task();
      await patiently(autosave?.flush());
      this.watch.lookAfter();
    };
    const lock = `armature.file.${autosave?.documentId}`;
    return this.turns.add(() => (autosave ? navigator.locks.request(lock, run) : run()));
  }

  private async glance(): Promise<void> {
    const { state } = this;
    try {
      if (await this.mayHaveChanged()) await this.inTurn(() => this.look());
    } catch (error) {
      // Nothing can be said of a file that is out of reach.
      if (state.standing === 'followed') state.stand('unknown');
      state.stamp = null;
      throw error;
    }
  }

  private async mayHaveChanged(): Promise<boolean> {
    return (await this.state.file.stamp()) !== this.state.stamp;
  }

  private look(rereads = false): Promise<void> {
    return look(this.state, this.answers(), rereads);
  }

  /** Where the edits of a served file are saved in our own format, if not to that file. */
  private fileBeside(): DiskFile | undefined {
    const { folder, path, handle, carrier } = this.origin;
    if (handle || carrier || savePathOf(path) === path) return undefined;
    return this.host.fileAt({ folder, path: savePathOf(path) });
  }

  private async writeNew(file: DiskFile): Promise<void> {
    const { state, origin, host } = this;
    if ((await file.stamp()) !== undefined)
      return state.say(wouldLose(file.place.path, 'stranger', this.answers(file)));
    await this.write(file, undefined);
    const { savedBeside } = await import('./saved-beside');
    state.say(savedBeside(host.editor, origin.path, file.place.path));
  }

  /** With `asks`, a file in another format is left alone if it cannot hold the document. */
  private async write(
    file: DiskFile,
    expected: string | undefined,
    { asks = false } = {},
  ): Promise<void> {
    const { state, host } = this;
    const { editor, savePoint, autosave } = host;
    const { path } = file.place;
    const { format } = state.origin;
    if (format && path === state.origin.path) {
      const { saveBack } = await import('./saving-back');
      return saveBack(state, { file, format, expected }, asks ? this.answers() : undefined);
    }
    const [data, markSaved] = await state.whenIdle(() => [editor.data, savePoint.begin()] as const);
    const carrier = path === state.origin.path ? state.origin.carrier : undefined;
    const content = carrier
      ? await redrawn(editor, carrier, file)
      : await editor.domain.work.run('Saving', writingContent(data));
    const fingerprint = await file.write(content, expected);
    state.file = file;
    state.agree({ ...file.place, fingerprint, carrier }, data);
    state.stand('followed');
    markSaved(path);
    void autosave?.keepVersion(`Saved as ${path}`);
  }

  /** `stranger` is a file that saving has found in its way. */
  private answers(stranger?: DiskFile): Answers {
    const beside = stranger ? undefined : this.fileBeside();
    const isWritable = !beside || this.origin.format;
    return {
      reload: () => this.reload(),
      keepOurs: {
        ...(beside && { 'Save beside it': () => this.inTurn(() => this.writeNew(beside)) }),
        ...(isWritable && {
          'Overwrite the file': () => this.overwrite(stranger ?? this.state.file),
        }),
      },
      download: () => downloadAs(this.host.editor, OWN_FORMAT),
      merge: () => this.inTurn(() => merge(this.state, this.answers())),
    };
  }
}
