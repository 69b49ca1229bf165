import { versionsIn, type Editor } from '@armature/core';
import { Emitter, messageOf, randomId, serializeDocument } from '@armature/model';
import { fileContentOf } from '../files/file-content';
import { Backlog, type Source } from './backlog';
import type { FileOrigin, Library, StoredDocument, StoredEntry } from './library';
import type { Patch } from './patches';
import { recall, remember } from './preferences';
import { stash, stashedDrafts, unstash, type Slot } from './stash';

export type AutosaveStatus = 'untouched' | 'saving' | 'saved' | 'failed';

/** What the library has of a document. Without `patches`, its next write is a whole one. */
export type Footing = Pick<StoredDocument, 'entry'> & Partial<Pick<StoredDocument, 'patches'>>;

type Authorship = Pick<StoredEntry, 'name' | 'writer'>;

const TAB_DOCUMENT = 'document';
/** The text of a document with more records than this would not fit into the stash. */
const MOST_STASHED_RECORDS = 40_000;

function sourceOf(editor: Editor): Source {
  return {
    get name() {
      return editor.name;
    },
    get data() {
      return editor.data;
    },
    get size() {
      return editor.domain.store.size;
    },
  };
}

/**
 * Keeps the open document in the library. Each document that is opened gets a slot of its own.
 * An edit is written as a patch, so that it costs the same in a large document as in a small one.
 */
export class Autosave {
  readonly changed = new Emitter();
  status: AutosaveStatus = 'untouched';

  private readonly writer = randomId();
  private open: Backlog;
  /** The documents that the library does not have as they are, the open one perhaps among them. */
  private readonly unwritten = new Set<Backlog>();
  private readonly stashKeys = new Map<Backlog, string>();
  private timer: number | undefined;
  private writing: Promise<void> = Promise.resolve();

  constructor(
    private readonly editor: Editor,
    readonly library: Library,
    private readonly tell: (tone: 'error' | 'info', text: string) => void,
  ) {
    this.open = this.backlogOf(undefined);
    editor.domain.store.subscribe(({ origin, changes }) => {
      if (origin === 'load') return;
      this.open.note(changes);
      this.schedule();
    });
    editor.documentChanged.subscribe((change) => change === 'renamed' && this.schedule());
    window.addEventListener('beforeunload', (event) => this.leave() || event.preventDefault());
    document.addEventListener('visibilitychange', () => void this.flush());
  }

  get documentId(): string {
    return this.open.slot.id;
  }

  /** The document that this tab had open before a reload, if it had one. */
  static previousInTab(): string | undefined {
    return recall('sessionStorage', TAB_DOCUMENT);
  }

  /** Writes the drafts that earlier pages left behind. Call before reading from the library. */
  async recover(): Promise<void> {
    for (const [key, { slot, writer, name, text }] of stashedDrafts()) {
      const wasOpenInTab = slot.id === Autosave.previousInTab();
      // A write may have ended without its page living to hear of it.
      const stored = (await this.library.list()).find(({ id }) => id === slot.id);
      if (stored?.writer === writer) slot.revision = stored.revision;
      await this.writeWhole(slot, { name, writer }, text);
      if (wasOpenInTab) remember('sessionStorage', TAB_DOCUMENT, slot.id);
      unstash(key);
    }
  }

  /** Call just before the editor opens another document, with what the library has of that. */
  switchTo(stored?: Footing): void {
    const { open } = this;
    if (this.unwritten.has(open)) open.source = { ...open.source };
    void this.flush();
    this.open = this.backlogOf(stored);
    remember('sessionStorage', TAB_DOCUMENT, this.documentId);
    this.setStatus(stored ? 'saved' : 'untouched');
  }

  /** Notes which file the document is an edit of. The next write stores that too. */
  setOrigin(origin: FileOrigin): void {
    this.open.slot.origin = origin;
  }

  /** Writes soon. Every edit does this by itself. */
  schedule(): void {
    this.open.isOwed = true;
    this.unwritten.add(this.open);
    this.timer ??= window.setTimeout(() => void this.flush());
    if (this.status !== 'failed') this.setStatus('saving');
  }

  /** Writes now whatever is waiting, and resolves when all writing has ended. */
  flush(): Promise<void> {
    if (this.timer === undefined) return this.writing;
    clearTimeout(this.timer);
    this.timer = undefined;
    const { open } = this;
    return (this.writing = this.writing.then(() => this.catchUp(open)));
  }

  private backlogOf(stored: Footing | undefined): Backlog {
    const { id = randomId(), revision = 0, origin } = stored?.entry ?? {};
    return new Backlog({ id, revision, origin }, sourceOf(this.editor), stored?.patches);
  }

  private async catchUp(backlog: Backlog): Promise<void> {
    // Long work leaves the document half done at each pause.
    await this.editor.domain.work.settled();
    if (!backlog.isOwed) return;
    try {
      await this.write(backlog, backlog.takePatch());
    } catch (error) {
      backlog.loseFooting();
      return this.fail(backlog.source.name, error);
    }
    if (backlog.isOwed) return;
    this.forget(backlog);
    if (backlog === this.open) this.setStatus('saved');
  }

  private async write(backlog: Backlog, patch: Patch | undefined): Promise<void> {
    const { slot } = backlog;
    const { writer } = this;
    const { config, work } = this.editor.domain;
    const stamped = patch && { ...patch, extensions: versionsIn(config, patch.written) };
    if (stamped && (await this.put(slot, { name: backlog.source.name, writer }, stamped))) return;
    if (patch) await work.settled();
    const { name, data } = backlog.source;
    const content = await work.runAside(fileContentOf(data));
    await this.writeWhole(slot, { name, writer }, content);
  }

  /** If another tab has written in between, this version becomes a document of its own. */
  private async writeWhole(slot: Slot, author: Authorship, text: string | Blob): Promise<void> {
    while (!(await this.put(slot, author, text))) {
      Object.assign(slot, { id: randomId(), revision: 0 });
      if (this.open.slot === slot) remember('sessionStorage', TAB_DOCUMENT, slot.id);
      this.tell(
        'info',
        `“${author.name}” was changed in another tab, so this tab’s version is now a separate document. Both are under Recent.`,
      );
    }
  }

  private async put(
    slot: Slot,
    author: Authorship,
    content: string | Blob | Patch,
  ): Promise<boolean> {
    const { id, origin } = slot;
    const entry = { id, ...author, revision: slot.revision + 1, savedAt: Date.now(), origin };
    const isWritten = await this.library.write(entry, content);
    if (isWritten) slot.revision = entry.revision;
    return isWritten;
  }

  /** Returns whether the page can go with nothing lost. */
  private leave(): boolean {
    // Whatever is being typed is committed when its field loses the focus.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    this.editor.domain.directEdit.close();
    void this.flush();
    const stashed = [...this.unwritten].map((backlog) => this.stashDraftOf(backlog));
    return this.status !== 'failed' && stashed.every(Boolean);
  }

  private stashDraftOf(backlog: Backlog): boolean {
    const { slot, source } = backlog;
    const isHalfDone = backlog === this.open && this.editor.domain.work.isBusy;
    if (isHalfDone || source.size > MOST_STASHED_RECORDS) return false;
    const text = serializeDocument(source.data);
    const key = stash({ slot, writer: this.writer, name: source.name, text });
    if (key !== undefined) this.stashKeys.set(backlog, key);
    return key !== undefined;
  }

  private forget(backlog: Backlog): void {
    const key = this.stashKeys.get(backlog);
    if (key !== undefined) unstash(key);
    this.stashKeys.delete(backlog);
    this.unwritten.delete(backlog);
  }

  private fail(name: string, error: unknown): void {
    if (this.status !== 'failed') {
      this.tell(
        'error',
        `This browser could not keep “${name}” (${messageOf(error)}). Save it as a file so that nothing is lost.`,
      );
    }
    this.setStatus('failed');
  }

  private setStatus(status: AutosaveStatus): void {
    this.status = status;
    this.changed.emit();
  }
}
