import type { Change, Store } from '@armature/model';
import type { Step } from '../history';
import { netChangesOf, type Stage } from '../stages';
import { isEntangled, type IsRoomy } from './entanglement';
import { netOfOthers, sparing } from './sparing';

/** What others' edits mean for a step that is to be undone or redone. */
export type Passage =
  | { readonly kind: 'clear' }
  /** The stages are the step's, less the fields that others have set since. */
  | { readonly kind: 'sparing'; readonly stages: readonly Stage[] }
  /** Their edits stand on the step's. */
  | { readonly kind: 'blocked' };

/** What other writers have changed, for as long as there is a step that it could stand in the way of. */
export class OtherWriters {
  private log: (readonly Change[])[] = [];
  private readonly excused = new WeakSet<readonly Change[]>();

  constructor(
    private readonly store: Store,
    hasSteps: () => boolean,
    private readonly isRoomy: IsRoomy,
  ) {
    store.subscribe(({ origin, changes }) => {
      if (origin === 'outside' && !this.excused.has(changes) && hasSteps()) this.log.push(changes);
    });
  }

  /** The present, for a step to remember. */
  get mark(): number {
    return this.log.length;
  }

  /** Keeps a change set out, before it is published. */
  excuse(changes: readonly Change[]): void {
    this.excused.add(changes);
  }

  /** `stages` are the step's, inverted for an undo. */
  passageOf({ mark, passedOver = [] }: Step, stages: readonly Stage[]): Passage {
    const { store, isRoomy } = this;
    const others = netOfOthers(this.log.slice(mark).flat()).concat(passedOver);
    if (others.length === 0) return { kind: 'clear' };
    if (isEntangled(netChangesOf(stages), others, store, isRoomy)) return { kind: 'blocked' };
    return { kind: 'sparing', stages: stages.map((stage) => sparing(stage, others, store)) };
  }

  clear(): void {
    this.log = [];
  }
}
