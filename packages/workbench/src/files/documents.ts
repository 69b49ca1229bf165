import {
  formatWriters,
  readDocument,
  savePathOf,
  untitledDocument,
  writeDocument,
  type Editor,
  type NamedData,
  type OpenedDocument,
} from '@armature/core';
import { Emitter, decodeText, derivedId, serializeDocument } from '@armature/model';
import { Autosave } from '../storage/autosave';
import type { FileOrigin, StoredEntry } from '../storage/library';
import { rememberPlace, returnToPlace } from '../storage/place';
import type { Folder } from './folder';
import { download } from './transfer';

const OWN_FORMAT = 'armature';

function originOf(path: string, data: string | Uint8Array): FileOrigin {
  return { path, fingerprint: derivedId(decodeText(data).text) };
}

/** Opens and saves documents. A file that cannot be read leaves the open document as it is. */
export class Documents {
  readonly changed = new Emitter();

  /** The open document's path in the folder, if it came from there. */
  private path: string | undefined;
  /** The name of the file that held the document as it was at the stack's save point. */
  private lastSavedAs: string | undefined;
  /** How many documents have been shown. */
  private openings = 0;

  constructor(
    private readonly editor: Editor,
    readonly autosave: Autosave | undefined,
    readonly folder: Folder | undefined,
  ) {}

  /** The file that holds the document just as it is now, if any does. */
  get savedAs(): string | undefined {
    return this.editor.domain.stack.isDirty ? undefined : this.lastSavedAs;
  }

  /** Opens what the user expects at the start, and after a reload the place where they were. */
  async resume(): Promise<void> {
    await this.openFirst();
    returnToPlace(this.editor);
    window.addEventListener('pagehide', () => rememberPlace(this.editor));
  }

  createNew(): void {
    if (this.mayClose()) this.show(untitledDocument());
  }

  async openFile(file: NamedData): Promise<void> {
    const opened = await readDocument(this.editor.domain.config, file);
    if (this.mayClose()) this.adopt(opened);
  }

  /** Shows a document with no questions asked, and stores it so that a reload finds it. */
  adopt(opened: OpenedDocument): void {
    this.show(opened);
    this.autosave?.schedule();
  }

  async openStored(id: string): Promise<void> {
    const [opened, entry] = await this.readStored(id);
    if (this.mayClose()) this.show(opened, entry);
  }

  /** Stored edits of the file are taken up again, provided that the file has not changed since. */
  async openFromFolder(path: string, edits?: StoredEntry): Promise<void> {
    if (!this.folder || !this.mayClose()) return;
    const data = await this.folder.read(path);
    const origin = originOf(path, data);
    if (edits?.origin?.path === path && edits.origin.fingerprint === origin.fingerprint) {
      this.show(...(await this.readStored(edits.id)));
    } else {
      this.show(await readDocument(this.editor.domain.config, { name: path, data }));
      this.autosave?.setOrigin(origin);
      this.lastSavedAs = path;
    }
    this.path = path;
    this.changed.emit();
  }

  /** Writes back to the served folder if the document came from there, and else downloads it. */
  async save(): Promise<void> {
    const { editor, folder } = this;
    editor.domain.directEdit.close();
    const text = serializeDocument(editor.data);
    if (!folder || this.path === undefined) {
      this.lastSavedAs = await this.download(OWN_FORMAT);
    } else {
      const path = savePathOf(this.path);
      const { openings } = this;
      await folder.write(path, text);
      // A document that was opened meanwhile has nothing to do with this file.
      if (this.openings !== openings) return;
      this.path = this.lastSavedAs = path;
      this.autosave?.setOrigin(originOf(path, text));
      this.autosave?.schedule();
    }
    // An edit made while the file was on its way is not in it.
    if (serializeDocument(editor.data) === text) editor.domain.stack.markSaved();
    this.changed.emit();
  }

  /** Returns the file's name. */
  async download(format: string): Promise<string> {
    const { editor } = this;
    editor.domain.directEdit.close();
    const fileName = `${editor.name}.${format}`;
    const mediaType = editor.domain.config.find(formatWriters, format)?.mediaType ?? '';
    download(fileName, await writeDocument(editor, format), mediaType);
    return fileName;
  }

  /** The served file, or else the last document. */
  private async openFirst(): Promise<void> {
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
    const entry = previousId === undefined ? entries[0] : previous;
    return entry ? this.openStored(entry.id) : this.createNew();
  }

  private async readStored(id: string): Promise<[OpenedDocument, StoredEntry]> {
    await this.autosave?.flush();
    const stored = await this.autosave?.library.read(id);
    if (!stored) throw new Error('That document is no longer stored in this browser.');
    const { entry, text } = stored;
    const opened = await readDocument(this.editor.domain.config, { name: entry.name, data: text });
    return [{ ...opened, name: entry.name }, entry];
  }

  /** Asks the user before closing a document whose edits are stored nowhere. */
  private mayClose(): boolean {
    const { autosave, editor } = this;
    editor.domain.directEdit.close();
    const isKept = autosave !== undefined && autosave.status !== 'failed';
    if (isKept || !editor.domain.stack.isDirty) return true;
    return confirm(`“${editor.name}” has not been saved. Close it anyway?`);
  }

  private show(opened: OpenedDocument, entry?: StoredEntry): void {
    this.editor.domain.directEdit.close();
    this.autosave?.switchTo(entry);
    this.openings++;
    this.path = undefined;
    this.lastSavedAs = undefined;
    this.editor.open(opened);
    this.changed.emit();
  }
}
