import {
  documentFromTemplate,
  formatWriters,
  openLong,
  readLong,
  savePathOf,
  serializeLong,
  untitledDocument,
  writeDocument,
  type Editor,
  type FileSet,
  type OpenedDocument,
} from '@armature/core';
import { Emitter, decodeText, derivedId, type DocumentData, type Steps } from '@armature/model';
import { Autosave, type Footing } from '../storage/autosave';
import type { FileOrigin, StoredEntry } from '../storage/library';
import { patched } from '../storage/patches';
import { rememberPlace, returnToPlace } from '../storage/place';
import { fileContentOf } from './file-content';
import { filesBeside, type Folder, type HomeFile } from './folder';
import { download } from './transfer';

const OWN_FORMAT = 'armature';

/** Makes a document, and hands it to `open`. */
type MakeHome = (open: (made: OpenedDocument) => Promise<void>) => Promise<void>;

function originOf(path: string, data: string | Uint8Array): FileOrigin {
  return { path, fingerprint: derivedId(decodeText(data).text) };
}

function* contentOf(editor: Editor): Steps<string | Blob> {
  return yield* fileContentOf(editor.data);
}

/** Opens and saves documents. A file that cannot be read leaves the open document as it is. */
export class Documents {
  readonly changed = new Emitter();

  /** The open document's path in the folder, if it came from there. */
  path: string | undefined;
  /** Names what else would be lost if the document were closed, if anything would. */
  unsavedBesides: (() => string | undefined) | undefined;

  /** The name of the file that held the document as it was at the stack's save point. */
  private lastSavedAs: string | undefined;
  /** How many documents have been shown. */
  private openings = 0;
  /** How many changes there have been, to any of them. */
  private edits = 0;

  constructor(
    private readonly editor: Editor,
    readonly autosave: Autosave | undefined,
    readonly folder: Folder | undefined,
  ) {
    editor.domain.store.subscribe(() => this.edits++);
  }

  /** The file that holds the document just as it is now, if any does. */
  get savedAs(): string | undefined {
    return this.editor.domain.stack.isDirty ? undefined : this.lastSavedAs;
  }

  /**
   * Opens what the user expects at the start, and after a reload the place where they were.
   * `makeHome` is called for a folder whose own document is yet to be made.
   */
  async resume(makeHome?: MakeHome): Promise<void> {
    await this.openFirst(makeHome);
    returnToPlace(this.editor);
    window.addEventListener('pagehide', () => rememberPlace(this.editor));
  }

  async createNew(): Promise<void> {
    if (this.mayClose()) await this.show(untitledDocument());
  }

  async createFrom(template: string): Promise<void> {
    const made = await documentFromTemplate(this.editor.domain, template);
    if (this.mayClose()) await this.show(made);
  }

  async openFile({ file, others }: FileSet): Promise<void> {
    const opened = await readLong(this.editor, file, others);
    if (this.mayClose()) await this.adopt(opened);
  }

  /**
   * Shows a document with no questions asked, and stores it so that a reload finds it. With an
   * origin, it is saved to that path in the folder.
   */
  async adopt(opened: OpenedDocument, origin?: FileOrigin): Promise<void> {
    await this.show(opened, undefined, origin?.path);
    if (origin) this.autosave?.setOrigin(origin);
    this.autosave?.schedule();
  }

  async openStored(id: string): Promise<void> {
    const [opened, stored] = await this.readStored(id);
    if (this.mayClose()) await this.show(opened, stored);
  }

  /** Stored edits of the file are taken up again, provided that the file has not changed since. */
  async openFromFolder(path: string, edits?: StoredEntry): Promise<void> {
    if (!this.folder || !this.mayClose()) return;
    const data = await this.folder.read(path);
    const origin = originOf(path, data);
    if (edits?.origin?.path === path && edits.origin.fingerprint === origin.fingerprint) {
      await this.show(...(await this.readStored(edits.id)), path);
    } else {
      const beside = filesBeside(this.folder, path);
      const opened = await readLong(this.editor, { name: path, data }, [], beside);
      await this.show(opened, undefined, path);
      this.autosave?.setOrigin(origin);
      this.lastSavedAs = path;
    }
    this.changed.emit();
  }

  /** Writes back to the served folder if the document came from there, and else downloads it. */
  async save(): Promise<void> {
    const { editor, folder } = this;
    editor.domain.directEdit.close();
    await editor.domain.work.settled();
    const { openings, edits } = this;
    let savedAs: string;
    if (!folder || this.path === undefined) {
      savedAs = await this.download(OWN_FORMAT);
    } else {
      savedAs = savePathOf(this.path);
      const text = await serializeLong(editor);
      await folder.write(savedAs, text);
      if (this.openings !== openings) return;
      this.path = savedAs;
      this.autosave?.setOrigin(originOf(savedAs, text));
      this.autosave?.schedule();
    }
    // A document that was opened meanwhile has nothing to do with this file.
    if (this.openings !== openings) return;
    this.lastSavedAs = savedAs;
    // Nor is an edit in it that was made while the file was on its way.
    if (this.edits === edits) editor.domain.stack.markSaved();
    this.changed.emit();
  }

  /** Returns the file's name. */
  async download(format: string): Promise<string> {
    const { editor } = this;
    editor.domain.directEdit.close();
    const fileName = `${editor.name}.${format}`;
    const type = editor.domain.config.find(formatWriters, format)?.mediaType ?? '';
    const details: string[] = [];
    const content =
      format === OWN_FORMAT
        ? await editor.domain.work.run('Saving', contentOf(editor))
        : await writeDocument(editor, format, undefined, (warning) => details.push(warning));
    const part = content instanceof Uint8Array ? new Uint8Array(content) : content;
    download(fileName, new Blob([part], { type }));
    if (details.length > 0) {
      const message = `${fileName} does not hold all of the document.`;
      editor.domain.notices.emit({ tone: 'info', message, details });
    }
    return fileName;
  }

  /** The served file, or else the last document. */
  private async openFirst(makeHome: MakeHome | undefined): Promise<void> {
    const library = this.autosave?.library;
    // Without storage there is nothing to resume. The first autosave will say what is wrong.
    await this.autosave?.recover().catch(() => undefined);
    const previousId = Autosave.previousInTab();
    const entries = (await library?.list().catch(() => undefined)) ?? [];
    const previous = entries.find(({ id }) => id === previousId);
    const initialFile = this.folder?.initialFile;
    const path = previous?.origin?.path;

    if (initialFile !== undefined) {
      const isSameFile = path === initialFile || path === savePathOf(initialFile);
      return this.openFromFolder(isSameFile ? path : initialFile, previous);
    }
    const home = this.folder?.home;
    if (home && (home.isArrival || !previous || path === home.path)) {
      return this.openHome(home, previous, entries, makeHome);
    }
    const entry = previousId === undefined ? entries[0] : previous;
    return entry ? this.openStored(entry.id) : this.createNew();
  }

  /** A draft that was never saved is taken up again, from whichever tab it was made in. */
  private async openHome(
    { path, draftId }: HomeFile,
    previous: StoredEntry | undefined,
    entries: readonly StoredEntry[],
    makeHome: MakeHome | undefined,
  ): Promise<void> {
    if (draftId === undefined) return this.openFromFolder(path, previous);
    const draft = [previous, ...entries].find((entry) => entry?.origin?.fingerprint === draftId);
    if (draft) return this.show(...(await this.readStored(draft.id)), path);
    await makeHome?.((opened) => this.adopt(opened, { path, fingerprint: draftId }));
  }

  private async readStored(id: string): Promise<[OpenedDocument, Footing]> {
    await this.autosave?.flush();
    const stored = await this.autosave?.library.read(id);
    if (!stored) throw new Error('That document is no longer stored in this browser.');
    const { entry, text, patches } = stored;
    let asStored: DocumentData | undefined;
    const patch = (data: DocumentData): DocumentData => (asStored = patched(data, patches));
    const opened = await readLong(
      this.editor,
      { name: entry.name, data: text },
      [],
      undefined,
      patch,
    );
    // Further patches must not build on records that have had to be upgraded.
    const isCurrent = opened.data.records === asStored?.records;
    return [{ ...opened, name: entry.name }, isCurrent ? stored : { entry }];
  }

  /** Asks the user before closing a document whose edits are stored nowhere. */
  mayClose(): boolean {
    const { autosave, editor } = this;
    editor.domain.directEdit.close();
    const unsaved = this.unsavedBesides?.();
    if (unsaved !== undefined && !confirm(`${unsaved} Close anyway?`)) return false;
    const isKept = autosave !== undefined && autosave.status !== 'failed';
    if (isKept || !editor.domain.stack.isDirty) return true;
    return confirm(`“${editor.name}” has not been saved. Close it anyway?`);
  }

  private async show(opened: OpenedDocument, stored?: Footing, path?: string): Promise<void> {
    await openLong(this.editor, opened, () => {
      this.autosave?.switchTo(stored);
      this.openings++;
      this.path = path;
      this.lastSavedAs = undefined;
    });
    this.changed.emit();
  }
}
