import type { Editor } from '@armature/core';
import { Emitter, Queue, serializeDocument } from '@armature/model';
import { compactAside } from './compact-aside';
import type { Compaction } from './compaction';
import { deliver, type Draft } from './drafts';
import { tallyOf, type StoredEntry } from './entries';
import { Journal, type Footing, type Unwritten } from './journal';
import type { Library } from './library';
import { recall, remember } from './preferences';
import { stash, stashedDrafts, unstash } from './stash';

export type AutosaveStatus = 'untouched' | 'saving' | 'saved' | 'failed';

const TAB_DOCUMENT = 'document';
const CHANNEL = 'armature.documents';
/** In milliseconds, after a failure. */
const RETRY = 5000;
/** More records than this would not fit into the stash. */
const MOST_STASHED_RECORDS = 40_000;

/** Nothing if it is too large, or has what JSON cannot hold. */
function stashable({ seed, original, ...draft }: Unwritten): Draft | undefined {
  const count =
    draft.changes.length + (seed?.records.length ?? 0) + (original?.records.length ?? 0);
  if (count > MOST_STASHED_RECORDS || draft.details.origin?.handle) return undefined;
  return {
    ...draft,
    seed: seed && { content: serializeDocument(seed), ...tallyOf(seed.records) },
    original: original && serializeDocument(original),
  };
}

/** Runs the journal of each document that this page opens, and says how that is going. */
export class Autosave {
  readonly changed = new Emitter();
  /** Fires when any tab has changed anything in the library. */
  readonly libraryChanged = new Emitter();
  /** Fires when the open document has taken in what another tab has written. */
  readonly heard = new Emitter<StoredEntry>();
  /** Why documents, open or closed, could not be stored. They are tried again. */
  readonly failures = new Map<Journal, unknown>();
  /** That of the open document. */
  journal: Journal;

  /** The open document's, and those of closed ones that have something left to store. */
  private readonly journals = new Set<Journal>();
  private readonly stashKeys = new Map<Journal, string>();
  private readonly compactions = new Queue();
  private readonly channel = new BroadcastChannel(CHANNEL);
  private nextFooting: Footing | undefined;
  private timer: number | undefined;

  constructor(
    private readonly editor: Editor,
    readonly library: Library,
  ) {
    this.journal = this.journalOf(undefined);
    library.changed.subscribe((id) => this.announce(id));
    this.channel.addEventListener('message', ({ data: id }) => {
      this.libraryChanged.emit();
      if (id === this.documentId) void this.refresh();
    });
    editor.domain.store.subscribe(({ origin }) => origin === 'load' && this.begin());
    // A phone ends a page without warning once it is hidden. And one that was frozen has missed news.
    document.addEventListener('visibilitychange', () => {
      if (document.hidden) this.stashAll();
      void this.refresh();
    });
  }

  get documentId(): string {
    return this.journal.id;
  }

  /** `saved` means that every edit is on the disk, where it outlives the browser's process. */
  get status(): AutosaveStatus {
    if (this.failures.has(this.journal)) return 'failed';
    if (this.journal.isOwing) return 'saving';
    return this.journal.isStored ? 'saved' : 'untouched';
  }

  get owesClosedDocuments(): boolean {
    return [...this.journals].some((journal) => journal !== this.journal && journal.isOwing);
  }

  /** The document that this tab had open before a reload, if it had one. */
  static previousInTab(): string | undefined {
    return recall('sessionStorage', TAB_DOCUMENT);
  }

  /** Stores the drafts that earlier pages left behind. Call before reading from the library. */
  async recover(): Promise<void> {
    for (const [key, draft] of stashedDrafts()) {
      // One that cannot be stored now waits for the next start.
      await deliver(this.library, draft).then(
        () => unstash(key),
        () => {},
      );
    }
  }

  /** Call just before the editor opens another document, with what the library has of that. */
  switchTo(footing: Footing | undefined): void {
    this.journal.close();
    this.nextFooting = footing;
  }

  /** Writes now whatever is waiting, and resolves when that has ended, well or badly. */
  async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    await Promise.all([...this.journals].map((journal) => this.sync(journal)));
  }

  /** As `flush`, and takes in what other tabs have written. */
  refresh(): Promise<void> {
    this.journal.doubt();
    return this.flush();
  }

  /** Keeps the open document, as it is now, among its earlier versions. */
  async keepVersion(note?: string): Promise<void> {
    const { journal } = this;
    await this.flush();
    journal.versions.keepLast(note);
  }

  /** Resolves when no version is being made. */
  settled(): Promise<void> {
    return this.compactions.settled();
  }

  /** For a page that is about to go. Returns whether it can, with nothing lost. */
  leave(): boolean {
    void this.flush();
    return this.stashAll() && this.failures.size === 0;
  }

  private begin(): void {
    this.journal.close();
    this.journal = this.journalOf(this.nextFooting);
    this.nextFooting = undefined;
    remember('sessionStorage', TAB_DOCUMENT, this.documentId);
    this.schedule();
  }

  private announce(id: string): void {
    this.channel.postMessage(id);
    this.libraryChanged.emit();
  }

  private journalOf(footing: Footing | undefined): Journal {
    const compact = (compaction: Compaction): void =>
      void this.compactions.add(() => compactAside(compaction).then(() => this.announce('')));
    const journal = new Journal(this.editor, this.library, compact, footing);
    journal.owed.subscribe(() => this.schedule());
    journal.heard.subscribe((entry) => this.heard.emit(entry));
    this.journals.add(journal);
    return journal;
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.flush());
    this.changed.emit();
  }

  private async sync(journal: Journal): Promise<void> {
    try {
      await journal.sync();
      this.failures.delete(journal);
      if (!journal.isOwing) this.forget(journal);
    } catch (error) {
      // A store that cannot even be read matters only once there is something to put in it.
      if (!journal.isOwing) return;
      this.failures.set(journal, error);
      this.timer ??= window.setTimeout(() => void this.flush(), RETRY);
    }
    this.changed.emit();
  }

  private forget(journal: Journal): void {
    const key = this.stashKeys.get(journal);
    if (key !== undefined) unstash(key);
    this.stashKeys.delete(journal);
    if (journal !== this.journal) this.journals.delete(journal);
  }

  private stashAll(): boolean {
    return [...this.journals].map((journal) => this.stashDraftOf(journal)).every(Boolean);
  }

  private stashDraftOf(journal: Journal): boolean {
    const { unwritten } = journal;
    if (!unwritten) return true;
    const isHalfDone = journal === this.journal && this.editor.domain.work.isBusy;
    const draft = isHalfDone ? undefined : stashable(unwritten);
    const key = draft && stash(draft);
    if (key === undefined) return false;
    this.stashKeys.set(journal, key);
    journal.noteStashed(unwritten);
    return true;
  }
}
