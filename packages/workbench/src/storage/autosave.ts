import type { Editor } from '@armature/core';
import { Emitter, messageOf, randomId, serializeDocument } from '@armature/model';
import type { FileOrigin, Library, StoredEntry } from './library';
import { recall, remember } from './preferences';
import { stash, stashedDrafts, unstash, type Draft, type Slot } from './stash';

export type AutosaveStatus = 'untouched' | 'saving' | 'saved' | 'failed';

/** A document that takes long to write out waits this many times as long between writes. */
const REST_FACTOR = 10;
const TAB_DOCUMENT = 'document';

/** Keeps the open document in the library. Each document that is opened gets a slot of its own. */
export class Autosave {
  readonly changed = new Emitter();
  status: AutosaveStatus = 'untouched';

  private readonly writer = randomId();
  /** The latest draft of each document that the library does not have yet. */
  private readonly unwritten = new Map<Slot, Draft>();
  private readonly stashKeys = new Map<Slot, string>();
  private slot: Slot = { id: randomId(), revision: 0, origin: undefined };
  private timer: number | undefined;
  private rest = 0;
  private writing: Promise<void> = Promise.resolve();

  constructor(
    private readonly editor: Editor,
    readonly library: Library,
    private readonly tell: (tone: 'error' | 'info', text: string) => void,
  ) {
    editor.domain.store.subscribe(({ origin }) => origin !== 'load' && this.schedule());
    editor.documentChanged.subscribe((change) => change === 'renamed' && this.schedule());
    window.addEventListener('beforeunload', (event) => this.leave() || event.preventDefault());
    document.addEventListener('visibilitychange', () => void this.flush());
  }

  get documentId(): string {
    return this.slot.id;
  }

  /** The document that this tab had open before a reload, if it had one. */
  static previousInTab(): string | undefined {
    return recall('sessionStorage', TAB_DOCUMENT);
  }

  /** Writes the drafts that earlier pages left behind. Call before reading from the library. */
  async recover(): Promise<void> {
    for (const [key, draft] of stashedDrafts()) {
      const { slot, writer } = draft;
      const wasOpenInTab = slot.id === Autosave.previousInTab();
      // A write may have ended without its page living to hear of it.
      const stored = await this.library.read(slot.id);
      if (stored?.entry.writer === writer) slot.revision = stored.entry.revision;
      await this.write(draft);
      if (wasOpenInTab) remember('sessionStorage', TAB_DOCUMENT, slot.id);
      unstash(key);
    }
  }

  /** Call just before the editor opens another document, with its entry if it has one. */
  switchTo(entry?: StoredEntry): void {
    void this.flush();
    this.slot = {
      id: entry?.id ?? randomId(),
      revision: entry?.revision ?? 0,
      origin: entry?.origin,
    };
    remember('sessionStorage', TAB_DOCUMENT, this.slot.id);
    this.setStatus(entry ? 'saved' : 'untouched');
  }

  /** Notes which file the document is an edit of. The next write stores that too. */
  setOrigin(origin: FileOrigin): void {
    this.slot.origin = origin;
  }

  /** Writes soon. Every edit does this by itself. */
  schedule(): void {
    this.timer ??= window.setTimeout(() => void this.flush(), this.rest);
    if (this.status !== 'failed') this.setStatus('saving');
  }

  /** Writes now whatever is waiting, and resolves when all writing has ended. */
  flush(): Promise<void> {
    if (this.timer === undefined) return this.writing;
    clearTimeout(this.timer);
    this.timer = undefined;

    const startedAt = performance.now();
    const text = serializeDocument(this.editor.data);
    this.rest = REST_FACTOR * (performance.now() - startedAt);
    const { slot, writer } = this;
    const { name } = this.editor;
    const draft = { slot, writer, name, text };
    this.unwritten.set(slot, draft);
    const writing: Promise<void> = this.writing
      .then(() => this.write(draft))
      .then(
        () => {
          if (this.unwritten.get(slot) === draft) this.forgetDraftOf(slot);
          const isLatest = this.writing === writing && this.timer === undefined;
          if (isLatest && this.slot === slot) this.setStatus('saved');
        },
        (error: unknown) => this.fail(name, error),
      );
    return (this.writing = writing);
  }

  /** Returns whether the page can go with nothing lost. */
  private leave(): boolean {
    // Whatever is being typed is committed when its field loses the focus.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    this.editor.domain.directEdit.close();
    void this.flush();
    let isSafe = this.status !== 'failed';
    for (const [slot, draft] of this.unwritten) {
      const key = stash(draft);
      if (key === undefined) isSafe = false;
      else this.stashKeys.set(slot, key);
    }
    return isSafe;
  }

  private forgetDraftOf(slot: Slot): void {
    const key = this.stashKeys.get(slot);
    if (key !== undefined) unstash(key);
    this.stashKeys.delete(slot);
    this.unwritten.delete(slot);
  }

  private async write(draft: Draft): Promise<void> {
    const { slot, writer, name, text } = draft;
    const { id, origin } = slot;
    const revision = slot.revision + 1;
    const entry = { id, name, revision, writer, savedAt: Date.now(), origin };
    if (await this.library.write(entry, text)) {
      slot.revision = revision;
      return;
    }
    Object.assign(slot, { id: randomId(), revision: 0 });
    if (this.slot === slot) remember('sessionStorage', TAB_DOCUMENT, slot.id);
    this.tell(
      'info',
      `“${name}” was changed in another tab, so this tab’s version is now a separate document. Both are under Recent.`,
    );
    await this.write(draft);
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
