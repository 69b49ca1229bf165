import { ResourceAdapter, ResourceSetAdapter } from './adapters';
import type { ResourceStore } from './store';

/** A model's way to its resources: one adapter for each, and one for each set of them. */
export class Repository {
  private readonly adapters = new Map<string, ResourceAdapter>();
  private readonly sets = new Map<string, ResourceSetAdapter>();

  constructor(readonly store: ResourceStore) {}

  adapter(reference: string): ResourceAdapter {
    const adapter = this.adapters.get(reference) ?? new ResourceAdapter(this.store, reference);
    this.adapters.set(reference, adapter);
    return adapter;
  }

  set(type: string, qualifier = ''): ResourceSetAdapter {
    const key = JSON.stringify([type, qualifier]);
    const adapter = this.sets.get(key) ?? new ResourceSetAdapter(this.store, type, qualifier);
    this.sets.set(key, adapter);
    return adapter;
  }

  /** Has every adapter look for a change, and announce it. */
  check(): void {
    const all = [...this.sets.values(), ...this.adapters.values()];
    const changed = all.filter((adapter) => adapter.check());
    for (const adapter of changed) adapter.letReact();
  }
}
