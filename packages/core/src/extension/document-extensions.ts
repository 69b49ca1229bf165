import { sameValue, type ChangeSet, type DocumentRecord, type ModelReader } from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { Facet, type Extension } from './facet';
import { extensionsClaiming, loadExtension, unloadedExtensions, type LazyExtension } from './lazy';
import { prerequisitesOf } from './prerequisites';

/** An extension that follows from the open document, as stereotypes do from applied profiles. */
export interface DocumentExtension {
  readonly id: string;
  /** Element types. Only a change to an element of one of them, or of a subtype, can affect it. */
  readonly inputs: readonly string[];
  /** Plain data that sums up what `compute` reads. While it stays equal, nothing is recomputed. */
  key?(model: ModelReader): unknown;
  compute(model: ModelReader): Extension;
}

export const documentExtensions = new Facet<DocumentExtension>('document extensions');

/** Keeps an editor's configuration true to its document. */
export class DocumentFollower {
  /** For each that has been computed, its key at the time. */
  private readonly keys = new WeakMap<DocumentExtension, unknown>();

  /** The loads that nobody waits for. None of them rejects. */
  readonly loading = new Map<LazyExtension, Promise<void>>();

  constructor(private readonly domain: EditDomain) {}

  follow(changeSet: ChangeSet): void {
    const { origin, changes } = changeSet;
    for (const derived of this.domain.config.distinct(documentExtensions)) {
      const feeds = (record: DocumentRecord | undefined): boolean => this.feeds(derived, record);
      const isTouched = changes.some(({ before, after }) => feeds(before) || feeds(after));
      if (origin === 'load') this.keys.delete(derived);
      if (origin === 'load' || isTouched) this.compute(derived);
    }
    this.loadOverlooked(changeSet);
  }

  /** Sees to what has only just been contributed. */
  catchUp(): void {
    for (const lazy of prerequisitesOf(this.domain.config)) this.load(lazy);
    for (const derived of this.domain.config.distinct(documentExtensions)) {
      if (!this.keys.has(derived)) this.compute(derived);
    }
  }

  private feeds({ inputs }: DocumentExtension, record: DocumentRecord | undefined): boolean {
    if (record?.kind !== 'element') return false;
    const lineage = this.domain.types.lineageOf(record.type);
    return inputs.includes(record.type) || lineage.some(({ id }) => inputs.includes(id));
  }

  private compute(derived: DocumentExtension): void {
    const { config, faults, store } = this.domain;
    const what = `the document extension “${derived.id}”`;
    const key = faults.guard(derived, what, () => derived.key?.(store));
    if (key !== undefined && sameValue(key, this.keys.get(derived))) return;
    this.keys.set(derived, key);
    const isDone = faults.guard(derived, what, () => {
      config.fill(derived, derived.compute(store));
      return true;
    });
    if (!isDone) config.fill(derived, []);
  }

  /** Records that came by a way that cannot wait are shown as placeholders in the meantime. */
  private loadOverlooked({ origin, changes }: ChangeSet): void {
    const { config, store } = this.domain;
    if (unloadedExtensions(config).length === 0) return;
    const arrivals = origin === 'load' ? store.records() : [];
    changes.forEach(({ before, after }) => {
      if (after && (after.type !== before?.type || after.kind === 'edge')) arrivals.push(after);
    });
    for (const lazy of extensionsClaiming(config, arrivals)) this.load(lazy);
  }

  private load(lazy: LazyExtension): void {
    if (this.loading.has(lazy)) return;
    const load = loadExtension(this.domain.config, lazy)
      .catch((error: unknown) => this.domain.report(error))
      .finally(() => this.loading.delete(lazy));
    this.loading.set(lazy, load);
  }
}
