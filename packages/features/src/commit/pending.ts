import { Listeners } from '../listeners';
import type { Feature } from '../tree/feature';

/** An edit. What parsing finds is never one. */
export type ModelEvent =
  | { readonly kind: 'changed'; readonly feature: Feature; readonly property: string }
  | { readonly kind: 'inserted' | 'deleted'; readonly feature: Feature };

/** The features that are new, modified or marked, in the order of their first edits. */
export class Pending {
  readonly listeners = new Listeners<ModelEvent>();
  /** While a commit is being written, an edit would be lost when it ends. */
  isLocked = false;
  private readonly features = new Set<Feature>();

  list(): Feature[] {
    return [...this.features];
  }

  report(event: ModelEvent): void {
    this.features.add(event.feature);
    this.listeners.emit(event);
  }

  forget(feature: Feature): void {
    this.features.delete(feature);
  }

  assertOpen(): void {
    if (this.isLocked) throw new Error('A commit is being written.');
  }
}
