import type { Change, Store } from '@armature/model';
import { netOfOthers } from './sparing';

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

  since(mark: number): Change[] {
    return netOfOthers(this.entries.slice(mark).flat());
  }

  clear(): void {
    this.entries = [];
  }
}
