import type { Editor } from '@armature/core';
import { Emitter, messageOf, randomId, serializeDocument } from '@armature/model';
import type { Library, FileOrigin, StoredEntry } from './library';
import { recall, remember } from './preferences';

export type AutosaveStatus = 'untouched' | 'saving' | 'saved' | 'failed';

/** Where the open document is kept in the library. */
interface Slot {
  id: string;
  revision: number;
  origin: FileOrigin | undefined;
}

/** A document that takes long to write out waits this many times as long between writes. */
const REST_FACTOR = 10;
const TAB_DOCUMENT = 'document';

/** Keeps the open document in the library. Each document that is opened gets a slot of its own. */
export class Autosave {
  readonly changed = new Emitter();
  status: AutosaveStatus = 'untouched';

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
    window.addEventListener('beforeunload', (event) => {
      editor.domain.directEdit.close();
      void this.flush();
      if (this.status === 'saving' || this.status === 'failed') event.preventDefault();
    });
    document.addEventListener('visibilitychange', () => void this.flush());
  }

  get documentId(): string {
    return this.slot.id;
  }

  /** The document that this tab had open before a reload, if it had one. */
  static previousInTab(): string | undefined {
    return recall('sessionStorage', TAB_DOCUMENT);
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
    const { slot } = this;
    const { name } = this.editor;
    const writing: Promise<void> = this.writing
      .then(() => this.write(slot, name, text))
      .then(
        () => {
          const isLatest = this.writing === writing && this.timer === undefined;
          if (isLatest && this.slot === slot) this.setStatus('saved');
        },
        (error: unknown) => this.fail(name, error),
      );
    return (this.writing = writing);
  }

  private async write(slot: Slot, name: string, text: string): Promise<void> {
    const { id, origin } = slot;
    const revision = slot.revision + 1;
    if (await this.library.write({ id, name, revision, savedAt: Date.now(), origin }, text)) {
      slot.revision = revision;
      return;
    }
    Object.assign(slot, { id: randomId(), revision: 0 });
    if (this.slot === slot) remember('sessionStorage', TAB_DOCUMENT, slot.id);
    this.tell(
      'info',
      `“${name}” was changed in another tab, so this tab’s version is now a separate document. Both are under Recent.`,
    );
    await this.write(slot, name, text);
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
