import 'fake-indexeddb/auto';
import { openLong } from '@armature/core';
import { plainText, serializeDocument } from '@armature/model';
import { stock } from '@armature/stock';
import { HeadlessEditor } from '@armature/testing/headless';
import { IDBFactory } from 'fake-indexeddb';
import { compact, type Compaction } from '../src/storage/compaction';
import { Journal, type Footing } from '../src/storage/journal';
import { Library } from '../src/storage/library';
import { dataOf } from '../src/storage/patches';
import { readStored } from '../src/storage/reading';

/** Starts with a browser that has stored nothing. */
export function clearBrowser() {
  globalThis.indexedDB = new IDBFactory();
}

/** A page with no screen. It stores, hears of others and compacts only when it is told to. */
export class Tab extends HeadlessEditor {
  readonly library = new Library();
  readonly compactions: Compaction[] = [];
  journal = this.journalOf();

  constructor() {
    super({ extensions: stock });
  }

  static async on(id: string) {
    const tab = new Tab();
    const { opened, footing } = await readStored(tab.editor, tab.library, id);
    tab.journal.close();
    await openLong(tab.editor, opened);
    tab.journal = tab.journalOf(footing);
    return tab;
  }

  get labels() {
    const records = this.domain.store.records();
    return records.flatMap((one) => (one.kind === 'node' ? [plainText(one.label)] : [])).sort();
  }

  get conflicts() {
    return this.domain.store.records().filter(({ kind }) => kind === 'conflict');
  }

  add(label: string, x = 0) {
    return this.api.add({ nodes: [{ id: label, label, x, y: 0 }] });
  }

  set(id: string, fields: object) {
    this.editor.edit('Change', [{ kind: 'set', id, fields }]);
  }

  sync() {
    this.journal.doubt();
    return this.journal.sync();
  }

  async compact() {
    for (const compaction of this.compactions.splice(0)) await compact(this.library, compaction);
  }

  /** The text that another page would open. */
  async stored(revision?: number) {
    return serializeDocument(dataOf((await this.library.read(this.journal.id, revision))!));
  }

  private journalOf(footing?: Footing) {
    return new Journal(this.editor, this.library, (one) => this.compactions.push(one), footing);
  }
}
