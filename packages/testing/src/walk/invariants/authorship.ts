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
  /** For each field, the values that it had before the changes that have not been taken back. */
  const formerValues = new Map<string, unknown[]>();
  for (const { id, before, after } of changes) {
    const [old, now] = [fieldsOf(before), fieldsOf(after)];
    for (const field of new Set([...old.keys(), ...now.keys()])) {
      if (UPKEEP.has(field) || sameValue(old.get(field), now.get(field))) continue;
      const values = [...(formerValues.get(`${field} of ${id}`) ?? []), old.get(field)];
      const backAt = values.findIndex((value) => sameValue(value, now.get(field)));
      formerValues.set(`${field} of ${id}`, backAt < 0 ? values : values.slice(0, backAt));
    }
  }
  return new Set([...formerValues].filter(([, values]) => values.length > 0).map(([key]) => key));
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
