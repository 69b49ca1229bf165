import type { Transaction } from '@armature/model';

export type Direction = 'undo' | 'redo';

/**
 * States only the forward change. The stack records what `execute` wrote, and undoes and redoes
 * from that record, so `undo` and `redo` are needed only for effects outside the document.
 */
export interface Command {
  readonly label: string;
  /** Why this cannot run, in words for the user. It vetoes any command that it is part of. */
  readonly refusal?: string | undefined;
  /** Fine so far, but not yet executable: a connection that has no target, say. */
  readonly isPartial?: boolean;
  /** If it is made of others that each leave a sound document, and has no outside effect: those. */
  readonly members?: readonly Command[];
  execute(tx: Transaction): void;
  /** Why this cannot be undone just now; nothing if it can. */
  undoRefusal?(): string | undefined;
  /**
   * Takes back, or makes again, an outside effect that needs time, such as writing files. The
   * document follows only once this has resolved. Rejecting refuses, and must have changed nothing.
   */
  prepare?(direction: Direction): Promise<void>;
  undo?(): void;
  redo?(): void;
  /** Called once, when the stack lets go of the command. */
  dispose?(): void;
}

export function command(label: string, execute: (tx: Transaction) => void): Command {
  return { label, execute };
}

function unexecutable(): never {
  throw new Error('This command cannot be executed.');
}

export function refuse(reason: string): Command {
  return { label: '', refusal: reason, execute: unexecutable };
}

export function fineSoFar(label: string): Command {
  return { label, isPartial: true, execute: unexecutable };
}

export function canExecute(candidate: Command | undefined): boolean {
  return candidate !== undefined && candidate.refusal === undefined && !candidate.isPartial;
}

/** Runs its members as one step. If one throws, those that have run are undone. */
export function compound(members: readonly Command[], label?: string): Command {
  const undoAll = (done: readonly Command[]): void => {
    for (const member of done.toReversed()) member.undo?.();
  };
  const hasOutsideEffect = members.some((member) => member.undo !== undefined);
  const slow = members.filter((member) => member.prepare !== undefined);
  async function prepare(direction: Direction): Promise<void> {
    for (const member of direction === 'undo' ? slow.toReversed() : slow)
      await member.prepare?.(direction);
  }
  return {
    label: label ?? members[0]?.label ?? '',
    refusal: members.find((member) => member.refusal !== undefined)?.refusal,
    isPartial: members.length === 0 || members.some((member) => member.isPartial),
    execute(tx) {
      const done: Command[] = [];
      try {
        for (const member of members) {
          member.execute(tx);
          done.push(member);
        }
      } catch (error) {
        undoAll(done);
        throw error;
      }
    },
    undoRefusal: () => members.map((member) => member.undoRefusal?.()).find(Boolean),
    ...(hasOutsideEffect ? { undo: () => undoAll(members) } : { members }),
    ...(slow.length > 0 && { prepare }),
    redo: () => members.forEach((member) => member.redo?.()),
    dispose: () => members.forEach((member) => member.dispose?.()),
  };
}

/** Combines opinions: absent ones are left out, and with none there is no command. */
export function combine(
  opinions: readonly (Command | undefined)[],
  label?: string,
): Command | undefined {
  const members = opinions.filter((opinion) => opinion !== undefined);
  if (members.length === 0) return undefined;
  return members.length === 1 && label === undefined ? members[0] : compound(members, label);
}
