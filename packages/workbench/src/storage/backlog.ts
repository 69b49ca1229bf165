import type { Change, DocumentData, DocumentRecord, RecordId } from '@armature/model';
import { patchOf, type Patch } from './patches';
import type { Slot } from './stash';

/** Past either limit, a document is written whole again, so that opening it stays quick. */
const MOST_PATCHES = 2000;
const MOST_PATCHED_SHARE = 0.5;

/** A document as it is now. */
export interface Source {
  readonly name: string;
  readonly data: DocumentData;
  /** How many records it has. */
  readonly size: number;
}

/** What the library lacks of one document. */
export class Backlog {
  /** Whether anything has changed since the last write began. */
  isOwed = false;

  private latest = new Map<RecordId, DocumentRecord | undefined>();
  /** Of the patches in the library. Undefined while there is no whole text for them to build on. */
  private stored: { patches: number; records: number } | undefined;

  /** `patches` are those that the library has for the document, if it has the document. */
  constructor(
    readonly slot: Slot,
    public source: Source,
    patches: readonly Patch[] | undefined,
  ) {
    const records = patches?.reduce((sum, one) => sum + one.written.length + one.removed.length, 0);
    this.stored = patches && { patches: patches.length, records: records ?? 0 };
  }

  note(changes: readonly Change[]): void {
    if (!this.stored) return;
    for (const { id, after } of changes) this.latest.set(id, after);
  }

  /** For a write that begins now. Nothing if the document is to be written whole. */
  takePatch(): Patch | undefined {
    const { latest, stored } = this;
    this.isOwed = false;
    this.latest = new Map();
    const patches = (stored?.patches ?? Infinity) + 1;
    const records = (stored?.records ?? 0) + latest.size;
    const isPatch = patches <= MOST_PATCHES && records <= MOST_PATCHED_SHARE * this.source.size;
    this.stored = isPatch ? { patches, records } : { patches: 0, records: 0 };
    return isPatch ? patchOf(latest) : undefined;
  }

  /** For when a write did not arrive, so that later patches would have nothing to build on. */
  loseFooting(): void {
    this.stored = undefined;
    this.latest.clear();
  }
}
