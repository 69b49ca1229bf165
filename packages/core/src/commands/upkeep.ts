import type { Patch } from '../policies/patches';
import { command, type Command } from './command';

/**
 * Restates views without editing them, as when they stay put while their parent's corner moves.
 * Nobody asked for these writes, so advice has no say in them and a lock does not stop them.
 */
export function upkeep(patches: readonly Patch[]): Command {
  return command('', (tx) => {
    for (const [id, fields] of patches) tx.set(id, fields);
  });
}
