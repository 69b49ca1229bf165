import type { Change } from '@armature/model';
import { command, type Command } from './command';

/**
 * Puts whole records in the place of those that are there, past all policies and advice. It is
 * for records that come from another version of the same document, and have met those already.
 */
export function overwriting(
  label: string,
  changes: readonly Pick<Change, 'id' | 'after'>[],
): Command {
  return command(label, (tx) => {
    for (const { id, after } of changes) {
      tx.delete(id);
      if (after) tx.create(after);
    }
  });
}
