export type Unsubscribe = () => void;

export class Listeners<Event> {
  /** Each is boxed, so that a function which subscribes twice must also leave twice. */
  private readonly entries = new Set<{ readonly listener: (event: Event) => void }>();

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  add(listener: (event: Event) => void): Unsubscribe {
    const entry = { listener };
    this.entries.add(entry);
    return () => void this.entries.delete(entry);
  }

  /** One that joins meanwhile does not hear this event, nor does one that has left. */
  emit(event: Event): void {
    for (const entry of Array.from(this.entries)) {
      if (this.entries.has(entry)) entry.listener(event);
    }
  }

  clear(): void {
    this.entries.clear();
  }
}
