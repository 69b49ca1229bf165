import { compose, type Change, type Store } from '@armature/model';

/** What other writers have changed, for as long as there is a step that it could stand in the way of. */
export class OutsideLog {
  private entries: (readonly Change[])[] = [];
  private readonly excused = new WeakSet<readonly Change[]>();

  constructor(store: Store, isWanted: () => boolean) {
    store.subscribe(({ origin, changes }) => {
      if (origin === 'outside' && !this.excused.has(changes) && isWanted()) {
        this.entries.push(changes);
      }
    });
  }

  /** The present, to ask about later. */
  get mark(): number {
    return this.entries.length;
  }

  /** Keeps a change set out, before it is published. */
  excuse(changes: readonly Change[]): void {
    this.excused.add(changes);
  }

  /** The net changes. What a writer has done and taken back again is not among them. */
  since(mark: number): Change[] {
    return compose([], this.entries.slice(mark).flat());
  }

  clear(): void {
    this.entries = [];
  }
}
