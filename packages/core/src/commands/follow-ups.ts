import { compose, type Change, type Store } from '@armature/model';
import { canExecute, type Command } from './command';

/**
 * Finishes what a command began, in the same undo step. Unlike advice it runs once the viewers
 * have caught up, so it can measure what they show. It gets all the step's changes so far.
 */
export type FollowUp = (changes: readonly Change[]) => Command | undefined;

export class FollowUps {
  /** The extensions' own, which are asked first and in order. */
  leading: readonly FollowUp[] = [];
  /** Those of viewers, which come and go. */
  readonly trailing = new Set<FollowUp>();

  constructor(
    private readonly store: Store,
    private readonly report: (error: unknown) => void,
  ) {}

  /**
   * Gives the changes together with all that has followed from them. `note` hears of each addition
   * before the store's listeners do. A follow-up that fails is reported, and all before it stands.
   */
  run(
    first: readonly Change[],
    origin: 'command' | 'outside',
    note: (changes: readonly Change[]) => void,
  ): readonly Change[] {
    let all = first;
    const extend = (changes: readonly Change[]): void => {
      if (changes.length === 0) return;
      note(changes);
      all = compose(all, changes);
    };
    for (const followUp of [...this.leading, ...this.trailing]) {
      try {
        const next = followUp(all);
        if (next && canExecute(next)) this.store.transact(origin, (tx) => next.execute(tx), extend);
      } catch (error) {
        this.report(error);
      }
    }
    return all;
  }
}
