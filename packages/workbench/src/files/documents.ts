import {
  Cancelled,
  documentFromTemplate,
  openLong,
  readLong,
  serializeLong,
  untitledDocument,
  type Editor,
  type FileSet,
  type OpenedDocument,
} from '@armature/core';
import { Emitter, messageOf } from '@armature/model';
import { Autosave } from '../storage/autosave';
import type { FileOrigin, FilePlace } from '../storage/entries';
import { firstToOpen, storedAt } from '../storage/finding';
import type { Footing } from '../storage/journal';
import { readStored } from '../storage/reading';
import type { UiStore } from '../ui-state';
import type { DiskFile } from './disk-file';
import { OWN_FORMAT, downloadAs } from './exporting';
import { readingOf } from './file-reading';
import { fileIn, offers, type Folder } from './folder';
import { FileLink } from './link/file-link';
import type { LinkHost } from './link/link-state';
import { pickToSave, pickedFile } from './picked-file';
import { SavePoint } from './save-point';

interface Keeping extends Pick<LinkHost, 'autosave' | 'compare'> {
  readonly folder: Folder | undefined;
  /** Whether saving asks for a file, and follows that. If not, it downloads one. */
  readonly picksFiles: boolean;
}

/** Opens and saves documents. A file that cannot be read leaves the open document as it is. */
export class Documents {
  readonly changed = new Emitter();
  /** Fires while the editor still shows a document that is about to be closed. */
  readonly closing = new Emitter();
  readonly autosave: Autosave | undefined;
  readonly folder: Folder | undefined;

  /** Set while the open document is an edit of a file on disk. */
  link: FileLink | undefined;
  /** Set by a page that embeds the editor, and takes the place of saving to a file. */
  hostSave: ((file: { name: string; data: string }) => void) | undefined;
  /** Names what else would be lost if the document were closed, if anything would. */
  unsavedBesides: (() => string | undefined) | undefined;

  private readonly picksFiles: boolean;
  private readonly savePoint: SavePoint;
  private readonly linkHost: LinkHost;

  constructor(
    private readonly editor: Editor,
    ui: UiStore,
    { autosave, folder, picksFiles, compare }: Keeping,
  ) {
    this.autosave = autosave;
    this.folder = folder;
    this.picksFiles = picksFiles;
    this.savePoint = new SavePoint(editor);
    this.savePoint.changed.subscribe(() => this.changed.emit());
    this.linkHost = {
      editor,
      autosave,
      ui,
      compare,
      savePoint: this.savePoint,
      fileAt: (origin) => this.fileAt(origin),
    };
    autosave?.heard.subscribe(({ origin }) => {
      if (origin && this.link) this.link.follow(origin);
      else if (origin) void this.linkTo(origin)?.resume();
    });
  }

  /** The open document's path in the served folder, if it came from there. */
  get path(): string | undefined {
    const origin = this.link?.origin;
    return origin?.handle ? undefined : origin?.path;
  }

  /** The file that holds the document just as it is now, if any does. */
  get savedAs(): string | undefined {
    return this.savePoint.savedAs;
  }

  async createNew(): Promise<void> {
    if (this.mayClose()) await this.show(untitledDocument());
  }

  async createFrom(template: string): Promise<void> {
    const made = await documentFromTemplate(this.editor.domain, template);
    if (this.mayClose()) await this.show(made);
  }

  /** With its handle, a file in our own format or draw.io's is followed, and saved in place. */
  async openFile({ file, others }: FileSet, handle?: FileSystemFileHandle): Promise<void> {
    if (handle && others.length === 0) return this.openPicked(handle);
    const opened = await readLong(this.editor, file, others);
    if (this.mayClose()) await this.adopt(opened);
  }

  openPicked(handle: FileSystemFileHandle): Promise<void> {
    return this.openFromDisk(pickedFile(handle));
  }

  async openFromFolder(path: string): Promise<void> {
    if (this.folder) await this.openFromDisk(fileIn(this.folder, path));
  }

  /** Shows a document with no questions asked, and stores it so that a reload finds it. */
  async adopt(opened: OpenedDocument, origin?: FileOrigin): Promise<void> {
    await this.show(opened, undefined, origin);
    this.link?.start(opened.data);
    this.autosave?.journal.keep();
  }

  /** If it is an edit of a file that this page can reach, it is brought up to date with that. */
  async openStored(id: string): Promise<void> {
    const { autosave, editor } = this;
    if (!autosave || !this.mayClose()) return;
    await autosave.flush();
    const wasOpen = id === Autosave.previousInTab();
    const { opened, footing } = await readStored(editor, autosave.library, id);
    await this.show(opened, footing, footing.entry.origin);
    await this.link?.resume({ tellsOfEdits: !wasOpen });
  }

  /** To the document's file if it has one, and else to a new one. */
  async save(): Promise<void> {
    const { editor, link, savePoint, hostSave } = this;
    editor.domain.directEdit.close();
    if (link) return link.save();
    if (this.picksFiles) return this.saveAs();
    await editor.domain.work.settled();
    const markSaved = savePoint.begin();
    if (!hostSave) return markSaved(await downloadAs(editor, OWN_FORMAT));
    const name = `${editor.name}.${OWN_FORMAT}`;
    hostSave({ name, data: await serializeLong(editor) });
    markSaved(name);
  }

  /** The browser's picker asks before it lets a file be replaced. */
  async saveAs(): Promise<void> {
    const { editor } = this;
    editor.domain.directEdit.close();
    const handle = await pickToSave(editor.name);
    if (!handle) return;
    const file = pickedFile(handle);
    await (this.link ?? this.linkTo({ ...file.place, fingerprint: undefined }))?.overwrite(file);
    editor.rename(handle.name.replace(/\.armature$/i, '') || editor.name);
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

  /** One file is one document, whichever tab opens it. */
  private openFromDisk(file: DiskFile): Promise<void> {
    return firstToOpen(file.place, this.autosave, async () => {
      const entry = await storedAt(this.autosave, file.place);
      if (!entry) return this.readAfresh(file);
      await this.openStored(entry.id).catch(async (error: unknown) => {
        if (error instanceof Cancelled) throw error;
        // What is wrong with the browser's copy must not keep the file itself from opening.
        await this.readAfresh(file);
        const text = `This is the file as it is on disk. The copy that this browser had kept, with any unsaved edits, could not be opened, and is still among all documents.`;
        this.editor.inform(text, [messageOf(error)]);
      });
    });
  }

  private async readAfresh(file: DiskFile): Promise<void> {
    const { opened, origin } = await readingOf(this.editor, file, await file.read());
    // A picked file that cannot be written back is saved to one that the user has yet to choose.
    const isLinked = !origin.handle || origin.loss !== 'imported' || origin.format;
    if (this.mayClose()) await this.adopt(opened, isLinked ? origin : undefined);
  }

  private fileAt({ folder: id, path, handle }: FilePlace): DiskFile | undefined {
    const { folder } = this;
    if (handle) return pickedFile(handle);
    return folder && folder.id === id && offers(folder, path) ? fileIn(folder, path) : undefined;
  }

  private linkTo(origin: FileOrigin | undefined): FileLink | undefined {
    const file = origin && this.fileAt(origin);
    this.link?.close();
    return (this.link = file && new FileLink(this.linkHost, file, origin));
  }

  private async show(opened: OpenedDocument, stored?: Footing, origin?: FileOrigin): Promise<void> {
    // A save that has begun is of this document.
    await this.link?.settled();
    this.closing.emit();
    await openLong(this.editor, opened, () => {
      this.autosave?.switchTo(stored);
      this.linkTo(origin);
    });
    this.changed.emit();
  }
}
