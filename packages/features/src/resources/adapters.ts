import { Listeners, type Unsubscribe } from '../listeners';
import type { Resource, ResourceStore } from './store';

/** How the references that match a set adapter have changed. */
export interface Membership {
  readonly appeared: readonly string[];
  readonly disappeared: readonly string[];
}

/**
 * Hears of a change in two rounds. All observers are told before any reacts, so none reads from
 * another that is stale and does not yet know it.
 */
export interface Observer<Change = unknown> {
  changed(change: Change): void;
  react?(): void;
}

/** An adapter of either kind. */
export interface Adapter {
  observe(observer: Observer): Unsubscribe;
}

/** Follows something in a store, for as long as it has observers. */
abstract class Follower<State, Change> implements Adapter {
  private readonly first = new Listeners<Change>();
  private readonly second = new Listeners<void>();
  /** What the observers know of. */
  private known: { readonly state: State } | undefined;

  get isObserved(): boolean {
    return !this.first.isEmpty;
  }

  /** Whether there is a change that the observers have not been told of. */
  get isOutdated(): boolean {
    return !!this.known && this.difference(this.known.state, this.current()) !== undefined;
  }

  observe(observer: Observer<Change>): Unsubscribe {
    this.known ??= { state: this.current() };
    const stopFirst = this.first.add((change) => observer.changed(change));
    const stopSecond = this.second.add(() => observer.react?.());
    return () => {
      stopFirst();
      stopSecond();
      if (!this.isObserved) this.known = undefined;
    };
  }

  /** Tells the observers of a real change. If there was one, `letReact` must follow. */
  check(): boolean {
    if (!this.known) return false;
    const state = this.current();
    const change = this.difference(this.known.state, state);
    this.known = { state };
    if (change !== undefined) this.first.emit(change);
    return change !== undefined;
  }

  letReact(): void {
    this.second.emit();
  }

  protected abstract current(): State;
  protected abstract difference(before: State, after: State): Change | undefined;
}

export type ResourceStatus = 'created' | 'changed' | 'deleted';

export class ResourceAdapter extends Follower<Resource | undefined, ResourceStatus> {
  constructor(
    private readonly store: ResourceStore,
    readonly reference: string,
  ) {
    super();
  }

  /** As it is now. It may be another object each time, and is nothing if it does not exist. */
  get resource(): Resource | undefined {
    return this.current();
  }

  get timestamp(): number | undefined {
    return this.current()?.timestamp;
  }

  /** Rejects if the resource exists. Observers hear of it at the next reparse. */
  create(text: string): Promise<void> {
    return this.store.write([{ reference: this.reference, before: undefined, after: text }]);
  }

  protected current(): Resource | undefined {
    return this.store.read(this.reference);
  }

  protected difference(before?: Resource, after?: Resource): ResourceStatus | undefined {
    if (!before) return after && 'created';
    if (!after) return 'deleted';
    const isSame = before.timestamp === after.timestamp || before.text === after.text;
    return isSame ? undefined : 'changed';
  }
}

export class ResourceSetAdapter extends Follower<readonly string[], Membership> {
  constructor(
    private readonly store: ResourceStore,
    readonly type: string,
    readonly qualifier: string,
  ) {
    super();
  }

  get references(): readonly string[] {
    return this.current();
  }

  protected current(): readonly string[] {
    return this.store.list(this.type, this.qualifier);
  }

  protected difference(
    before: readonly string[],
    after: readonly string[],
  ): Membership | undefined {
    if (before === after) return undefined;
    const appeared = without(after, before);
    const disappeared = without(before, after);
    return appeared.length + disappeared.length > 0 ? { appeared, disappeared } : undefined;
  }
}

function without(references: readonly string[], others: readonly string[]): string[] {
  const excluded = new Set(others);
  return references.filter((reference) => !excluded.has(reference));
}
