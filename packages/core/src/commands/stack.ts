import {
  Emitter,
  Veto,
  compose,
  finish,
  invert,
  type Change,
  type Steps,
  type Store,
  type Transaction,
} from '@armature/model';
import { canExecute, type Command, type Direction } from './command';
import { FollowUps } from './follow-ups';
import { History, type ExecuteOptions, type Step } from './history';
import { changesOfContent, type IsRoomy } from './other-writers/entanglement';
import { OtherWriters } from './other-writers/other-writers';
import { netChangesOf, withRemoved, type Stage } from './stages';

export type StackOperation = 'execute' | 'undo' | 'redo' | 'retract' | 'flush' | 'markSaved';

export interface StackEvent {
  readonly phase: 'before' | 'after';
  readonly operation: StackOperation;
  readonly command?: Command | undefined;
  /** After an operation that did not fail: what it changed, without its follow-ups. */
  readonly ownChanges?: readonly Change[] | undefined;
}

export type Outcome =
  | { readonly status: 'done'; readonly changes: readonly Change[] }
  | {
      readonly status: 'ignored';
      readonly refusal?: string | undefined;
      /** The step has left the history, since another writer's edits stand on it. */
      readonly isPassedOver?: boolean;
    }
  | { readonly status: 'failed'; readonly error: unknown };

export interface OutsideOptions {
  /** Another editor has run its follow-ups already. */
  readonly isFinished?: boolean;
  /** It only mirrors something, and so is nobody's work that an undo would have to stop at. */
  readonly isDerived?: boolean;
}

export interface StackOptions {
  /** How many steps to keep. Zero, the default, keeps all. */
  readonly undoLimit?: number;
}

/** A command that can pause does so once it has written this many records. */
const STAGE_SIZE = 4000;
const UNPREPARED_REFUSAL = 'That step has an effect outside the document, which must be prepared.';
const BUSY_REFUSAL = 'The editor is still busy. Try again in a moment.';

/** The one way to change the document: it runs commands, and undoes and redoes them. */
export class CommandStack {
  readonly events = new Emitter<StackEvent>();
  /** Reports each command that threw. The document is then as it was before. */
  readonly failures = new Emitter<unknown>();

  /** Asked after each command that changed something. */
  readonly followUps: FollowUps;

  private readonly history: History;
  private readonly others: OtherWriters;
  /** The command whose outside effect has just been taken back or made again. */
  private prepared: Command | undefined;

  constructor(
    private readonly store: Store,
    { undoLimit = 0 }: StackOptions = {},
    /** Whether long work is paused, with the document half done. */
    private readonly isHeld: () => boolean = () => false,
    isRoomy: IsRoomy = () => true,
  ) {
    this.followUps = new FollowUps(store, (error) => this.failures.emit(error));
    this.history = new History(undoLimit);
    this.others = new OtherWriters(store, () => !this.history.isEmpty, isRoomy);
  }

  get isDirty(): boolean {
    return this.history.isDirty;
  }

  get undoCommand(): Command | undefined {
    return this.history.next('undo')?.command;
  }

  get redoCommand(): Command | undefined {
    return this.history.next('redo')?.command;
  }

  get canUndo(): boolean {
    return this.undoCommand !== undefined && this.undoCommand.undoRefusal?.() === undefined;
  }

  get canRedo(): boolean {
    return this.redoCommand !== undefined;
  }

  /** A command that changes nothing, or throws, adds no step and leaves the redo history alone. */
  execute(command: Command | undefined, options?: ExecuteOptions): Outcome {
    return finish(this.executing(command, options, Infinity));
  }

  /** As `execute`, but a command that has `members` can pause between them. */
  *executing(
    command: Command | undefined,
    options: ExecuteOptions = {},
    stageSize = STAGE_SIZE,
  ): Steps<Outcome> {
    if (!command || !canExecute(command)) return { status: 'ignored', refusal: command?.refusal };
    return yield* this.run('execute', command, this.record(command, options, stageSize));
  }

  /**
   * Makes a change that is no undo step, since it comes from outside, and finishes it with the same
   * follow-ups as a command, unless it `isFinished` by another editor's already. It throws what the
   * command does. No long work may be paused.
   */
  applyOutside(command: Command, options: OutsideOptions = {}): readonly Change[] {
    const note = (changes: readonly Change[]): void => {
      if (options.isDerived) this.others.excuse(changes);
    };
    const { changes } = this.store.transact('outside', (tx) => command.execute(tx), note);
    if (changes.length === 0) return changes;
    this.history.loseSavePoint();
    return options.isFinished ? changes : this.followUps.run(changes, 'outside', note);
  }

  /** Must have resolved before a command that has `prepare` is undone or redone. */
  async prepare(direction: Direction): Promise<void> {
    const command = direction === 'undo' ? this.undoCommand : this.redoCommand;
    await command?.prepare?.(direction);
    this.prepared = command;
  }

  undo(): Outcome {
    return finish(this.undoing());
  }

  /** As `undo`, but it can pause wherever the command did. */
  *undoing(): Steps<Outcome> {
    const step = this.history.next('undo');
    if (!step || !this.canUndo) {
      return { status: 'ignored', refusal: step?.command.undoRefusal?.() };
    }
    return yield* this.travelling('undo', step, step.stages.map(invert).reverse());
  }

  /** Undoes a command, if it is the last, and leaves nothing to redo. */
  retract(command: Command): void {
    if (this.undoCommand !== command || this.undo().status !== 'done') return;
    this.announce('retract', () => this.history.forgetUndone());
  }

  redo(): Outcome {
    return finish(this.redoing());
  }

  *redoing(): Steps<Outcome> {
    const step = this.history.next('redo');
    if (!step) return { status: 'ignored' };
    return yield* this.travelling('redo', step, step.stages);
  }

  flush(): void {
    this.announce('flush', () => {
      this.history.clear();
      this.others.clear();
    });
  }

  markSaved(): void {
    this.announce('markSaved', () => this.history.markSaved());
  }

  private isReady(command: Command): boolean {
    const isReady = !command.prepare || this.prepared === command;
    this.prepared = undefined;
    return isReady;
  }

  private announce(operation: StackOperation, work: () => void): void {
    this.events.emit({ phase: 'before', operation, command: undefined });
    try {
      work();
    } catch (error) {
      this.failures.emit(error);
    }
    this.events.emit({ phase: 'after', operation, command: undefined });
  }

  private *run(
    operation: StackOperation,
    command: Command,
    work: Steps<readonly Change[]>,
  ): Steps<Outcome> {
    if (this.isHeld()) return { status: 'ignored', refusal: BUSY_REFUSAL };
    this.events.emit({ phase: 'before', operation, command });
    let ownChanges: readonly Change[] | undefined;
    try {
      ownChanges = yield* work;
      const changes =
        operation === 'execute' && ownChanges.length > 0
          ? this.followUps.run(ownChanges, 'command', (more) => this.history.extendLast(more))
          : ownChanges;
      return { status: 'done', changes };
    } catch (error) {
      if (error instanceof Veto) return { status: 'ignored', refusal: error.message };
      this.failures.emit(error);
      return { status: 'failed', error };
    } finally {
      this.events.emit({ phase: 'after', operation, command, ownChanges });
    }
  }

  private *travelling(direction: Direction, step: Step, stages: readonly Stage[]): Steps<Outcome> {
    const { command } = step;
    if (this.isHeld()) return { status: 'ignored', refusal: BUSY_REFUSAL };
    if (!this.isReady(command)) return { status: 'ignored', refusal: UNPREPARED_REFUSAL };
    // An outside effect has been taken back by now, and the document must follow it.
    const passage = command.prepare ? undefined : this.others.passageOf(step, stages);
    if (passage?.kind === 'blocked') return this.passOver(direction, command, stages);
    const work =
      passage?.kind === 'sparing'
        ? this.travelAmongOthers(direction, step, passage.stages)
        : this.travel(direction, step, stages);
    return yield* this.run(direction, command, work);
  }

  private passOver(direction: Direction, { label }: Command, stages: readonly Stage[]): Outcome {
    this.announce('retract', () => this.history.passOver(direction, netChangesOf(stages)));
    const refusal = `“${label}” cannot be ${direction}ne, since edits made elsewhere depend on it.`;
    return { status: 'ignored', refusal, isPassedOver: true };
  }

  /** The step then holds what was really changed, so that the way back spares the same. */
  private *travelAmongOthers(
    direction: Direction,
    step: Step,
    stages: readonly Stage[],
  ): Steps<readonly Change[]> {
    const own = yield* this.travel(direction, step, stages);
    let made = own;
    const note = (more: readonly Change[]): void => void (made = compose(made, more));
    if (own.length > 0) this.followUps.run(changesOfContent(own, this.store), 'command', note);
    this.history.restateMoved(direction, [direction === 'undo' ? invert(made) : made]);
    return own;
  }

  private *travel(
    direction: Direction,
    step: Step,
    stages: readonly Stage[],
  ): Steps<readonly Change[]> {
    const made: Stage[] = [];
    for (const stage of stages.slice(0, -1)) {
      made.push(this.store.transact(direction, (tx) => tx.replay(stage)).changes);
      yield made.length / stages.length;
    }
    const write = (tx: Transaction): void => {
      tx.replay(stages.at(-1) ?? []);
      step.command[direction]?.();
    };
    const moveStep = (changes: Stage): void => {
      const kept = withRemoved(step.stages, [...made, changes].flat());
      this.history.move(direction, { stages: kept, mark: this.others.mark });
    };
    made.push(this.store.transact(direction, write, moveStep).changes);
    return netChangesOf(made);
  }

  private *record(
    command: Command,
    options: ExecuteOptions,
    stageSize: number,
  ): Steps<readonly Change[]> {
    const members = (stageSize < Infinity && command.members) || [command];
    const stages: Stage[] = [];
    let next = 0;
    let isUncommitted = false;
    let isKept = false;
    const write = (tx: Transaction): void => {
      do members[next++]?.execute(tx);
      while (next < members.length && tx.writeCount < stageSize);
      isUncommitted = true;
    };
    const keep = (changes: Stage): void => {
      isUncommitted = false;
      if (changes.length > 0) stages.push(changes);
      if (next < members.length) return;
      isKept = true;
      const { mark } = this.others;
      if (stages.length > 0 || command.undo)
        this.history.push({ ...options, command, stages, mark });
      else command.dispose?.();
    };
    try {
      for (;;) {
        this.store.transact('command', write, keep);
        if (next >= members.length) break;
        yield next / members.length;
      }
    } catch (error) {
      // The command ran to its end, and then the store refused what it wrote.
      if (isUncommitted) command.undo?.();
      if (!isKept) this.takeBack(stages);
      throw error;
    }
    return netChangesOf(stages);
  }

  private takeBack(stages: readonly Stage[]): void {
    for (const stage of stages.toReversed()) {
      this.store.transact('undo', (tx) => tx.replay(invert(stage)));
    }
  }
}
