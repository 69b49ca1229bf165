import { sameValue, type Change, type ModelReader, type RecordId } from '@armature/model';
import type { Latest } from './patches';

/** How the open document differs from the last revision of it that this tab has seen. */
export class Backlog {
  private readonly byId = new Map<RecordId, Change>();

  get isEmpty(): boolean {
    return this.byId.size === 0;
  }

  /** From that revision to the document. */
  get changes(): Change[] {
    return [...this.byId.values()];
  }

  touches(latest: Latest): boolean {
    return !this.isEmpty && [...latest.keys()].some((id) => this.byId.has(id));
  }

  note(changes: readonly Change[]): void {
    for (const change of changes) {
      const earlier = this.byId.get(change.id);
      this.byId.set(change.id, earlier ? { ...change, before: earlier.before } : change);
    }
  }

  /** For when some of its changes have become the next revision. Later ones stay. */
  acknowledge(written: readonly Change[]): void {
    for (const { id, after: before } of written) {
      const { after } = this.byId.get(id) ?? {};
      if (after === before) this.byId.delete(id);
      else this.byId.set(id, { id, before, after });
    }
  }

  /** For when another tab's revisions have been taken into the document. */
  rebase(latest: Latest, model: ModelReader): void {
    latest.forEach((before, id) => this.byId.set(id, { id, before, after: model.get(id) }));
    this.byId.forEach(({ id, before, after }) => sameValue(before, after) && this.byId.delete(id));
  }
}
