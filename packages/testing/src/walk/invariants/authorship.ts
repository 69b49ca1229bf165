import type { Command } from '@armature/core';
import {
  MERGED_FIELDS,
  isPlainObject,
  sameValue,
  type Change,
  type DocumentRecord,
} from '@armature/model';
import type { HeadlessEditor } from '../../headless';

/** What the editor works out by itself after any edit, and so is nobody's work. */
const UPKEEP = new Set(['route', 'labelPosition']);

function fieldsOf(record: DocumentRecord | undefined): Map<string, unknown> {
  const fields = new Map<string, unknown>();
  for (const [name, value] of Object.entries(record ?? {})) {
    const isMerged = MERGED_FIELDS.some((field) => field === name) && isPlainObject(value);
    if (!isMerged) fields.set(name, value);
    else for (const [key, inner] of Object.entries(value)) fields.set(`${name}.${key}`, inner);
  }
  return fields;
}

/** For each field that these changes leave otherwise than they found it, `field of id`. */
function fieldsChangedBy(changes: readonly Change[]): Set<string> {
  const values = new Map<string, { first: unknown; last: unknown }>();
  for (const { id, before, after } of changes) {
    const [old, now] = [fieldsOf(before), fieldsOf(after)];
    for (const field of new Set([...old.keys(), ...now.keys()])) {
      if (UPKEEP.has(field) || sameValue(old.get(field), now.get(field))) continue;
      const key = `${field} of ${id}`;
      const { first } = values.get(key) ?? { first: old.get(field) };
      values.set(key, { first, last: now.get(field) });
    }
  }
  const changed = [...values].filter(([, { first, last }]) => !sameValue(first, last));
  return new Set(changed.map(([key]) => key));
}

/**
 * Watches for an undo or redo that changes what another writer has changed since that step was last
 * made or taken back. The list that it returns gains a clause for each.
 */
export function watchTrespasses({ domain: { store, stack } }: HeadlessEditor): string[] {
  const trespasses: string[] = [];
  const received: Change[] = [];
  const receivedBefore = new Map<Command | undefined, number>();
  store.subscribe(({ origin, changes }) => origin === 'outside' && received.push(...changes));
  stack.events.subscribe(({ operation, command, ownChanges }) => {
    if (!ownChanges) return;
    if (operation === 'execute') {
      // It may have joined the step before it, or have added none.
      if (ownChanges.length > 0) receivedBefore.set(stack.undoCommand, received.length);
      return;
    }
    const since = received.slice(receivedBefore.get(command));
    receivedBefore.set(command, received.length);
    if (since.length === 0) return;
    const theirs = fieldsChangedBy(since);
    for (const field of fieldsChangedBy(ownChanges)) {
      if (theirs.has(field)) trespasses.push(`${operation} has changed the other's ${field}`);
    }
  });
  return trespasses;
}
