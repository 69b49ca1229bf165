import {
  Emitter,
  compose,
  invert,
  type Change,
  type Store,
  type Transaction,
} from '@armature/model';
import { canExecute, compound, type Command } from './command';

export type StackOperation = 'execute' | 'undo' | 'redo' | 'flush' | 'markSaved';

export interface StackEvent {
  readonly phase: 'before' | 'after';
  readonly operation: StackOperation;
  readonly command?: Command | undefined;
}

export type Outcome =
  | { readonly status: 'done'; readonly changes: readonly Change[] }
  | { readonly status: 'ignored'; readonly refusal?: string | undefined }
  | { readonly status: 'failed'; readonly error: unknown };

export interface ExecuteOptions {
  /** Joins the last undo step if that has the same key, as the repeats of a held key do. */
  readonly mergeKey?: unknown;
}

export interface StackOptions {
  /** How many steps to keep. Zero, the default, keeps all. */
  readonly undoLimit?: number;
}

/**
 * Finishes what a command began, in the same undo step. Unlike advice it runs once the viewers
 * have caught up, so it can measure what they show. It gets all the step's changes so far.
 */
export type FollowUp = (changes: readonly Change[]) => Command | undefined;

interface Step extends ExecuteOptions {
  readonly command: Command;
  readonly changes: readonly Change[];
}

/** The one way to change the document, and its history. */
export class CommandStack {
  readonly events = new Emitter<StackEvent>();
  /** Reports each command that threw. The document is then as it was before. */
  readonly failures = new Emitter<unknown>();

  /** Asked in order after each command that changed something. */
  readonly followUps = new Set<FollowUp>();

  private readonly done: Step[] = [];
  private readonly undone: Step[] = [];
  /** The length of `done` at which the document is as saved; undefined once out of reach. */
  private savePoint: number | undefined = 0;

  constructor(
    private readonly store: Store,
    private readonly options: StackOptions = {},
  ) {}

  get isDirty(): boolean {
    return this.savePoint !== this.done.length;
  }

  get undoCommand(): Command | undefined {
    return this.done.at(-1)?.command;
  }

  get redoCommand(): Command | undefined {
    return this.undone.at(-1)?.command;
  }

  get canUndo(): boolean {
    return this.undoCommand !== undefined && this.undoCommand.undoRefusal?.() === undefined;
  }

  get canRedo(): boolean {
    return this.redoCommand !== undefined;
  }

  /** A command that changes nothing, or throws, adds no step and leaves the redo history alone. */
  execute(command: Command | undefined, { mergeKey }: ExecuteOptions = {}): Outcome {
    if (!command || !canExecute(command)) return { status: 'ignored', refusal: command?.refusal };
    return this.run('execute', command, () => this.followUp(this.record(command, mergeKey)));
  }

  undo(): Outcome {
    const step = this.done.at(-1);
    if (!step || !this.canUndo) {
      return { status: 'ignored', refusal: step?.command.undoRefusal?.() };
    }
    return this.travel('undo', step.command, invert(step.changes));
  }

  redo(): Outcome {
    const step = this.undone.at(-1);
    return step ? this.travel('redo', step.command, step.changes) : { status: 'ignored' };
  }

  flush(): void {
    this.run('flush', undefined, () => {
      dispose([...this.done.splice(0), ...this.undone.splice(0)]);
      this.savePoint = 0;
      return [];
    });
  }

  markSaved(): void {
    this.run('markSaved', undefined, () => {
      this.savePoint = this.done.length;
      return [];
    });
  }

  private run(
    operation: StackOperation,
    command: Command | undefined,
    work: () => readonly Change[],
  ): Outcome {
    this.events.emit({ phase: 'before', operation, command });
    try {
      return { status: 'done', changes: work() };
    } catch (error) {
      this.failures.emit(error);
      return { status: 'failed', error };
    } finally {
      this.events.emit({ phase: 'after', operation, command });
    }
  }

  private travel(
    direction: 'undo' | 'redo',
    command: Command,
    changes: readonly Change[],
  ): Outcome {
    const [from, to] = direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    const write = (tx: Transaction): void => {
      tx.replay(changes);
      command[direction]?.();
    };
    const moveStep = (): void => void to.push(...from.splice(-1));
    return this.run(
      direction,
      command,
      () => this.store.transact(direction, write, moveStep).changes,
    );
  }

  private record(command: Command, mergeKey: unknown): readonly Change[] {
    let isUncommitted = false;
    const write = (tx: Transaction): void => {
      command.execute(tx);
      isUncommitted = true;
    };
    const keep = (changes: readonly Change[]): void => {
      isUncommitted = false;
      if (changes.length > 0 || command.undo) this.push({ command, changes, mergeKey });
      else command.dispose?.();
    };
    try {
      return this.store.transact('command', write, keep).changes;
    } finally {
      // The command ran to its end, and then the store refused what it wrote.
      if (isUncommitted) command.undo?.();
    }
  }

  /** A follow-up that fails is reported, and the command before it stands. */
  private followUp(first: readonly Change[]): readonly Change[] {
    let all = first;
    const extendStep = (changes: readonly Change[]): void => {
      const step = this.done.at(-1);
      if (!step || changes.length === 0) return;
      this.done.splice(-1, 1, { ...step, changes: compose(step.changes, changes) });
      all = compose(all, changes);
    };
    for (const followUp of first.length > 0 ? this.followUps : []) {
      try {
        const next = followUp(all);
        if (!next || !canExecute(next)) continue;
        this.store.transact('command', (tx) => next.execute(tx), extendStep);
      } catch (error) {
        this.failures.emit(error);
      }
    }
    return all;
  }

  private push(step: Step): void {
    const last = this.done.at(-1);
    const continuesLast =
      step.mergeKey !== undefined && step.mergeKey === last?.mergeKey && this.undone.length === 0;
    if (last && continuesLast && this.isDirty) {
      const command = compound([last.command, step.command]);
      const changes = compose(last.changes, step.changes);
      this.done.splice(-1, 1, { ...step, command, changes });
      return;
    }
    dispose(this.undone.splice(0));
    if (this.savePoint !== undefined && this.savePoint > this.done.length) {
      this.savePoint = undefined;
    }
    this.done.push(step);
    this.dropBeyondLimit();
  }

  private dropBeyondLimit(): void {
    const { undoLimit = 0 } = this.options;
    const excess = this.done.length - undoLimit;
    if (undoLimit <= 0 || excess <= 0) return;
    dispose(this.done.splice(0, excess));
    const isInReach = this.savePoint !== undefined && this.savePoint >= excess;
    this.savePoint = isInReach ? (this.savePoint ?? 0) - excess : undefined;
  }
}

function dispose(steps: readonly Step[]): void {
  for (const { command } of steps) command.dispose?.();
}
