import { Cancelled, readDocument, type Editor, type OpenedDocument } from '@armature/core';
import type { DocumentData } from '@armature/model';
import type { Autosave } from '../../storage/autosave';
import type { FileOrigin, FilePlace } from '../../storage/entries';
import { dismissMessage, showMessage, type Message, type UiStore } from '../../ui-state';
import type { DiskFile, FileState } from '../disk-file';
import type { SavePoint } from '../save-point';

export interface LinkHost {
  readonly editor: Editor;
  readonly autosave: Autosave | undefined;
  readonly ui: UiStore;
  readonly savePoint: SavePoint;
  /** Nothing if this page cannot reach it. */
  fileAt(place: FilePlace): DiskFile | undefined;
  compare(this: void, other: OpenedDocument): Promise<void>;
}

/** `changed` means by another hand, in a way that the user has yet to settle. */
export type FileStanding = 'unknown' | 'followed' | 'missing' | 'changed';

/** What is known of the open document's file, and what the user has been told of it. */
export class LinkState {
  standing: FileStanding = 'unknown';
  /** As at the last look. It is null if the file is yet to be looked at. */
  stamp: string | undefined | null = null;
  message: Message | undefined;
  /** What the user has agreed that the file, which is in another format, need not hold. */
  waived: readonly string[] = [];
  /** What this page last wrote to such a file. */
  savedBack: FileState | undefined;

  /** The document as the file had it. Until this is known, the library has it. */
  private original: DocumentData | undefined;
  private isClosed = false;

  constructor(
    readonly host: LinkHost,
    public file: DiskFile,
    public origin: FileOrigin,
  ) {}

  /** Notes what the file now holds, and stores that with the document. */
  agree(origin: FileOrigin, original: DocumentData): void {
    this.stopIfClosed();
    [this.origin, this.original] = [origin, original];
    this.host.autosave?.journal.setOrigin(origin, original);
  }

  /** For what another tab has agreed. */
  hear(file: DiskFile, origin: FileOrigin): void {
    [this.file, this.origin, this.original] = [file, origin, undefined];
    if (this.standing === 'followed') this.say(undefined);
  }

  /** Without it, every difference counts as an edit. The user is then asked, and nothing is lost. */
  async recallOriginal(): Promise<DocumentData | undefined> {
    const { origin, host } = this;
    const { autosave, editor } = host;
    if (this.original || !autosave) return this.original;
    const read = await autosave.library
      .originalOf(autosave.documentId, origin.fingerprint)
      .then((data) => (data ? readDocument(editor.domain.config, { name: '', data }) : undefined))
      .catch(() => undefined);
    if (this.origin === origin) this.original = read?.data;
    return this.original;
  }

  stand(standing: FileStanding, { holdsDocument = false } = {}): void {
    this.stopIfClosed();
    this.standing = standing;
    this.say(undefined);
    this.host.savePoint.set(holdsDocument ? this.origin.path : undefined);
  }

  /** For a look that found nothing new. What the user was told of a followed file still holds. */
  confirm({ holdsDocument }: { holdsDocument: boolean }): void {
    if (this.standing !== 'followed') return this.stand('followed', { holdsDocument });
    this.host.savePoint.set(holdsDocument ? this.origin.path : undefined);
  }

  ask(question: Message): void {
    this.stand('changed');
    this.say(question);
  }

  /** There is one message about the file at a time. */
  say(message: Message | undefined): void {
    const { ui } = this.host;
    if (this.isClosed) return;
    if (this.message) dismissMessage(ui, this.message);
    this.message = message;
    if (message) showMessage(ui, message);
  }

  /** Acts at a moment when no long work has the document half done. */
  async whenIdle<Result>(act: () => Result): Promise<Result> {
    const { work } = this.host.editor.domain;
    while (work.isBusy) await work.settled();
    this.stopIfClosed();
    return act();
  }

  /** After any wait, the editor may have gone on to another document. */
  stopIfClosed(): void {
    if (this.isClosed) throw new Cancelled('The document has been closed.');
  }

  close(): void {
    this.say(undefined);
    this.isClosed = true;
  }
}
