import type { Unsubscribe } from '@armature/model';
import type { EditDomain } from './domain';

/** Calls the listener once for each change, counting a command and its follow-ups as one. */
export function onEdit({ store, stack }: EditDomain, listener: () => void): Unsubscribe {
  let isOwed = false;
  const stops = [
    store.subscribe(({ origin }) => {
      if (origin === 'outside') listener();
      else if (origin !== 'load') isOwed = true;
    }),
    stack.events.subscribe(({ phase }) => {
      if (phase !== 'after' || !isOwed) return;
      isOwed = false;
      listener();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
