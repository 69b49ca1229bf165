import { versionsIn, type Editor } from '@armature/core';
import {
  Emitter,
  Queue,
  changesBetween,
  randomId,
  sameValue,
  type DocumentData,
  type DocumentExtras,
  type Unsubscribe,
} from '@armature/model';
import { fileContentOf } from '../files/file-content';
import { absorb, baseOf } from './absorbing';
import { Backlog } from './backlog';
import type { Compaction } from './compaction';
import { deliver, type Draft } from './drafts';
import { tallyOf, type FileOrigin, type Mark, type StoredEntry } from './entries';
import type { Details, Library, StoredDocument, Write } from './library';
import { patchOf } from './patches';
import { VersionKeeper } from './version-keeper';

/** What the library has of a document that is being opened. */
export interface Footing extends Pick<StoredDocument, 'entry' | 'patches'> {
  /** Before any upgrade or repair. */
  readonly data: DocumentData;
}

/** All that a journal has yet to store. The documents in it are not serialized yet. */
export interface Unwritten extends Omit<Draft, 'seed' | 'original'> {
  readonly seed: DocumentData | undefined;
  readonly original: DocumentData | undefined;
}

interface Amendment {
  readonly details: Details;
  readonly original?: DocumentData | undefined;
}

const NO_AMENDMENT: Amendment = { details: {} };

/** Keeps one open document and the library in step, in both directions. */
export class Journal {
  readonly id: string;
  /** Fires when there is something new to store. */
  readonly owed = new Emitter();
  /** Fires when another tab's revisions have been taken in. */
  readonly heard = new Emitter<StoredEntry>();
  readonly versions: VersionKeeper;

  /** The last revision that this tab has seen, and the backlog starts from. */
  private revision: number;
  private readonly backlog = new Backlog();
  /** What the backlog starts from, for as long as the library lacks the document. */
  private seed: DocumentData | undefined;
  private amendment = NO_AMENDMENT;
  private details: Details;
  private storedExtras: DocumentExtras;
  private mark: Mark = { writer: randomId(), edit: 0 };
  private editedAt = Date.now();
  private mayBeBehind = true;
  private isRenamingToMatch = false;
  /** Set once the editor has gone on to another document. */
  private last: { unwritten: Unwritten | undefined; data: DocumentData } | undefined;
  /** What has been left for another page to store, and has not been stored by this one since. */
  private stashed: Unwritten | undefined;
  private readonly turns = new Queue();
  private readonly stops: Unsubscribe[];

  /** Make it as soon as the editor has the document. */
  constructor(
    private readonly editor: Editor,
    private readonly library: Library,
    compact: (compaction: Compaction) => void,
    footing?: Footing,
  ) {
    const { store } = editor.domain;
    this.id = footing?.entry.id ?? randomId();
    this.revision = footing?.entry.revision ?? 0;
    this.details = { name: editor.name, origin: footing?.entry.origin };
    this.storedExtras = editor.extras;
    this.versions = new VersionKeeper((moment) => compact({ id: this.id, ...moment }), footing);
    if (footing) this.backlog.note(changesBetween(footing.data.records, store.records()));
    else this.seed = editor.data;

    this.stops = [
      store.subscribe(({ changes }) => {
        this.backlog.note(changes);
        if (changes.length > 0) this.owe();
      }),
      editor.documentChanged.subscribe((change) => {
        if (change === 'renamed' && !this.isRenamingToMatch) this.amend({ name: editor.name });
      }),
    ];
  }

  get name(): string {
    return this.details.name ?? '';
  }

  /** The document, for as long as it is open or owed. */
  get data(): DocumentData {
    return this.last?.data ?? this.editor.data;
  }

  get isStored(): boolean {
    return this.seed === undefined;
  }

  get isOwing(): boolean {
    if (this.last) return this.last.unwritten !== undefined;
    return !this.backlog.isEmpty || this.amendment !== NO_AMENDMENT;
  }

  get unwritten(): Unwritten | undefined {
    if (this.last || !this.isOwing) return this.last?.unwritten;
    const { id, revision, mark, editedAt, seed, amendment, editor } = this;
    const { changes } = this.backlog;
    const extras = editor.extras === this.storedExtras ? {} : editor.extras;
    const extensions = versionsIn(editor.domain.config, patchOf(changes).written);
    return {
      id,
      revision,
      mark,
      editedAt,
      changes,
      extras: { ...extras, extensions: { ...extras.extensions, ...extensions } },
      details: seed ? this.details : amendment.details,
      original: amendment.original,
      seed,
    };
  }

  /** Has the document stored even if it is never edited. */
  keep(): void {
    if (this.seed) this.amend({});
  }

  /** `original` is the document as that file has it. */
  setOrigin(origin: FileOrigin, original: DocumentData): void {
    this.amend({ origin }, original);
  }

  noteStashed(unwritten: Unwritten): void {
    this.stashed = unwritten;
  }

  /** For when another tab may have written. */
  doubt(): void {
    this.mayBeBehind = true;
  }

  /** Resolves when the document and the library agree. What a failure leaves is owed still. */
  sync(): Promise<void> {
    return this.turns.add(async () => {
      while (!this.last && (this.mayBeBehind || this.isOwing)) {
        await (this.mayBeBehind ? this.catchUp() : this.writeNext());
      }
      if (this.last?.unwritten)
        await deliver(this.library, await this.draftOf(this.last.unwritten));
      if (this.last) this.last.unwritten = undefined;
    });
  }

  /** Call this at the last moment that the editor has the document. `sync` stores the rest. */
  close(): void {
    this.last ??= { unwritten: this.unwritten, data: this.isOwing ? this.data : { records: [] } };
    for (const stop of this.stops) stop();
  }

  private owe(): void {
    this.mark = { ...this.mark, edit: this.mark.edit + 1 };
    this.editedAt = Date.now();
    this.owed.emit();
  }

  private amend(details: Details, original = this.amendment.original): void {
    this.details = { ...this.details, ...details };
    this.amendment = { details: { ...this.amendment.details, ...details }, original };
    this.owe();
  }

  private async draftOf({ seed, original, ...rest }: Unwritten): Promise<Draft> {
    const { work } = this.editor.domain;
    return {
      ...rest,
      seed: seed && { content: await fileContentOf(seed, work), ...tallyOf(seed.records) },
      original: original && (await fileContentOf(original, work)),
    };
  }

  private async writeNext(): Promise<void> {
    const { editor, library } = this;
    // Long work leaves the document half done at each pause.
    while (editor.domain.work.isBusy) await editor.domain.work.settled();
    const { unwritten, amendment } = this;
    const { extras: writtenExtras } = editor;
    if (this.last || !unwritten) return;
    const { id, revision, mark, changes, extras, details, original, seed } =
      await this.draftOf(unwritten);
    const write: Write = { id, after: revision, details, original };
    const patch = { ...extras, ...patchOf(changes) };

    const isTaken = await (seed
      ? library.put(write, seed, { isNew: true })
      : library.append({ ...write, mark }, patch));
    if (!isTaken) return this.doubt();

    this.revision++;
    this.seed = undefined;
    if (this.amendment === amendment) this.amendment = NO_AMENDMENT;
    if (seed) return;
    this.storedExtras = writtenExtras;
    this.stashed = undefined;
    this.backlog.acknowledge(changes);
    this.versions.wrote({ revision: this.revision, savedAt: Date.now() }, patch);
  }

  private async catchUp(): Promise<void> {
    const { editor, backlog, library } = this;
    this.mayBeBehind = false;
    const news = await (this.seed ? library.read(this.id) : library.since(this.id, this.revision));
    if (!news) return this.startAfresh();
    const { entry, patches } = news;
    if (entry.revision === this.revision && !this.seed) return;

    // Another page may have stored what this one had stashed. Later edits build on that.
    const { stashed } = this;
    if (stashed && entry.marks?.some((mark) => sameValue(mark, stashed.mark)))
      backlog.acknowledge(stashed.changes);
    this.stashed = undefined;
    const hasOwnExtras = editor.extras !== this.storedExtras;
    if (!(await absorb(editor, backlog, news, () => !this.last))) return;
    if (!hasOwnExtras) this.storedExtras = editor.extras;
    this.revision = entry.revision;
    this.seed = undefined;
    this.versions.heard(entry, patches);
    this.takeDetails(entry);
  }

  /** The document has been erased, or never stored. The next edit stores it again. */
  private async startAfresh(): Promise<void> {
    const { work } = this.editor.domain;
    while (work.isBusy) await work.settled();
    if (this.last || this.seed) return;
    this.seed = baseOf(this.editor, this.backlog);
    // Far past any revision that a tab which has not heard of the erasing could take for its own.
    this.revision = Date.now();
  }

  private takeDetails(entry: StoredEntry): void {
    const { name = entry.name, origin = entry.origin } = this.amendment.details;
    this.details = { name, origin };
    this.isRenamingToMatch = true;
    if (name !== this.editor.name) this.editor.rename(name);
    this.isRenamingToMatch = false;
    this.heard.emit({ ...entry, name, origin });
  }
}
