export type Listener<Event> = (event: Event) => void;
export type Unsubscribe = () => void;

export class Emitter<Event = void> {
  private listeners: readonly Listener<Event>[] = [];

  /** Bound, so that it can be handed on as it is. */
  readonly subscribe = (listener: Listener<Event>): Unsubscribe => {
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  };

  emit(event: Event): void {
    for (const listener of this.listeners) listener(event);
  }
}
