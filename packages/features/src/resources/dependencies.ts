import type { Unsubscribe } from '../listeners';
import type { Adapter, Observer } from './adapters';

/** The adapters that one observer is registered with. */
export class Dependencies {
  private readonly registered = new Map<Adapter, Unsubscribe>();

  constructor(private readonly observer: Observer) {}

  /** Registers with exactly these. */
  replace(adapters: readonly Adapter[]): void {
    for (const [adapter, unregister] of this.registered) {
      if (adapters.includes(adapter)) continue;
      unregister();
      this.registered.delete(adapter);
    }
    for (const adapter of adapters) {
      if (!this.registered.has(adapter)) {
        this.registered.set(adapter, adapter.observe(this.observer));
      }
    }
  }
}
