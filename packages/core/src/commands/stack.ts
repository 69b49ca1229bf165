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
import { canExecute, compound, type Command, type Direction } from './command';
import { changesOfContent, isEntangled, type IsRoomy } from './entanglement';
import { OutsideLog } from './outside-log';
import { sparing } from './sparing';
import { extended, netChangesOf, withRemoved, type Stage } from './stages';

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

export interface ExecuteOptions {
  /** Joins the last undo step if that has the same key, as the repeats of a held key do. */
  readonly mergeKey?: unknown;
  /** Joins the last undo step if that is this command's, even if it has been saved since. */
  readonly completes?: Command | undefined;
}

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

/**
 * Finishes what a command began, in the same undo step. Unlike advice it runs once the viewers
 * have caught up, so it can measure what they show. It gets all the step's changes so far.
 */
export type FollowUp = (changes: readonly Change[]) => Command | undefined;

interface Step extends ExecuteOptions {
  readonly command: Command;
  /** One, unless the command was so large that it ran in several. */
  readonly stages: readonly Stage[];
  /** Where the log of outside changes was when it was last made or taken back. */
  readonly mark: number;
  /** The changes of the steps that should have gone before it, and were passed over. */
  readonly passedOver?: readonly Change[];
}

/** A command that can pause does so once it has written this many records. */
const STAGE_SIZE = 4000;
const UNPREPARED_REFUSAL = 'That step has an effect outside the document, which must be prepared.';
const BUSY_REFUSAL = 'The editor is still busy. Try again in a moment.';

/** The one way to change the document, and its history. */
export class CommandStack {
  readonly events = new Emitter<StackEvent>();
  /** Reports each command that threw. The document is then as it was before. */
  readonly failures = new Emitter<unknown>();

  /** Asked in order after each command that changed something. */
  leadingFollowUps: readonly FollowUp[] = [];
  /** Asked after those. */
  readonly followUps = new Set<FollowUp>();

  private readonly done: Step[] = [];
  private readonly undone: Step[] = [];
  /** The length of `done` at which the document is as saved; undefined once out of reach. */
  private savePoint: number | undefined = 0;
  /** The command whose outside effect has just been taken back or made again. */
  private prepared: Command | undefined;
  private readonly outside: OutsideLog;

  constructor(
    private readonly store: Store,
    private readonly options: StackOptions = {},
    /** Whether long work is paused, with the document half done. */
    private readonly isHeld: () => boolean = () => false,
    private readonly isRoomy: IsRoomy = () => true,
  ) {
    this.outside = new OutsideLog(store, () => this.done.length + this.undone.length > 0);
  }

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
      if (options.isDerived) this.outside.excuse(changes);
    };
    const { changes } = this.store.transact('outside', (tx) => command.execute(tx), note);
    if (changes.length > 0) this.savePoint = undefined;
    return options.isFinished ? changes : this.followUp(changes, 'outside', note);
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
    const step = this.done.at(-1);
    if (!step || !this.canUndo) {
      return { status: 'ignored', refusal: step?.command.undoRefusal?.() };
    }
    return yield* this.travelling('undo', step, step.stages.map(invert).reverse());
  }

  /** Undoes a command, if it is the last, and leaves nothing to redo. */
  retract(command: Command): void {
    if (this.undoCommand !== command || this.undo().status !== 'done') return;
    this.announce('retract', () => {
      dispose(this.undone.splice(0));
      if ((this.savePoint ?? 0) > this.done.length) this.savePoint = undefined;
    });
  }

  redo(): Outcome {
    return finish(this.redoing());
  }

  *redoing(): Steps<Outcome> {
    const step = this.undone.at(-1);
    if (!step) return { status: 'ignored' };
    return yield* this.travelling('redo', step, step.stages);
  }

  flush(): void {
    this.announce('flush', () => {
      dispose([...this.done.splice(0), ...this.undone.splice(0)]);
      this.outside.clear();
      this.savePoint = 0;
    });
  }

  markSaved(): void {
    this.announce('markSaved', () => (this.savePoint = this.done.length));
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
        operation === 'execute'
          ? this.followUp(ownChanges, 'command', (more) => this.extendLastStep(more))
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

  private listsOf(direction: Direction): [from: Step[], to: Step[]] {
    return direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
  }

  private *travelling(direction: Direction, step: Step, stages: readonly Stage[]): Steps<Outcome> {
    const { command, mark, passedOver = [] } = step;
    if (this.isHeld()) return { status: 'ignored', refusal: BUSY_REFUSAL };
    if (!this.isReady(command)) return { status: 'ignored', refusal: UNPREPARED_REFUSAL };
    const others = this.outside.since(mark).concat(passedOver);
    // An outside effect has been taken back by now, and the document must follow it.
    if (others.length === 0 || command.prepare) {
      return yield* this.run(direction, command, this.travel(direction, command, stages));
    }
    const own = netChangesOf(stages);
    if (isEntangled(own, others, this.store, this.isRoomy))
      return this.passOver(direction, step, own);
    const spared = stages.map((stage) => sparing(stage, others, this.store));
    return yield* this.run(direction, command, this.travelAmongOthers(direction, command, spared));
  }

  private passOver(direction: Direction, step: Step, own: readonly Change[]): Outcome {
    const [from] = this.listsOf(direction);
    this.announce('retract', () => {
      dispose(from.splice(-1));
      from.forEach((next, index) => {
        from[index] = { ...next, passedOver: own.concat(next.passedOver ?? []) };
      });
      this.savePoint = undefined;
    });
    const refusal = `“${step.command.label}” cannot be ${direction}ne, since edits made elsewhere depend on it.`;
    return { status: 'ignored', refusal, isPassedOver: true };
  }

  /** The step then holds what was really changed, so that the way back spares the same. */
  private *travelAmongOthers(
    direction: Direction,
    command: Command,
    stages: readonly Stage[],
  ): Steps<readonly Change[]> {
    let made = yield* this.travel(direction, command, stages);
    const own = made;
    const note = (more: readonly Change[]): void => void (made = compose(made, more));
    this.followUp(changesOfContent(own, this.store), 'command', note, own.length > 0);
    const [, to] = this.listsOf(direction);
    const [step] = to.splice(-1);
    if (step) to.push({ ...step, stages: [direction === 'undo' ? invert(made) : made] });
    return own;
  }

  private *travel(
    direction: Direction,
    command: Command,
    stages: readonly Stage[],
  ): Steps<readonly Change[]> {
    const [from, to] = this.listsOf(direction);
    const made: Stage[] = [];
    for (const stage of stages.slice(0, -1)) {
      made.push(this.store.transact(direction, (tx) => tx.replay(stage)).changes);
      yield made.length / stages.length;
    }
    const write = (tx: Transaction): void => {
      tx.replay(stages.at(-1) ?? []);
      command[direction]?.();
    };
    const moveStep = (changes: Stage): void => {
      const step = from.pop();
      if (!step) return;
      const kept = withRemoved(step.stages, [...made, changes].flat());
      to.push({ ...step, stages: kept, mark: this.outside.mark, passedOver: undefined });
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
      const { mark } = this.outside;
      if (stages.length > 0 || command.undo) this.push({ ...options, command, stages, mark });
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

  /** A follow-up that fails is reported, and the command before it stands. */
  private followUp(
    first: readonly Change[],
    origin: 'command' | 'outside',
    note: (changes: readonly Change[]) => void,
    isDue = first.length > 0,
  ): readonly Change[] {
    let all = first;
    const extendStep = (changes: readonly Change[]): void => {
      if (changes.length === 0) return;
      note(changes);
      all = compose(all, changes);
    };
    for (const followUp of isDue ? [...this.leadingFollowUps, ...this.followUps] : []) {
      try {
        const next = followUp(all);
        if (!next || !canExecute(next)) continue;
        this.store.transact(origin, (tx) => next.execute(tx), extendStep);
      } catch (error) {
        this.failures.emit(error);
      }
    }
    return all;
  }

  private extendLastStep(changes: readonly Change[]): void {
    const step = this.done.at(-1);
    if (step) this.done.splice(-1, 1, { ...step, stages: extended(step.stages, changes) });
  }

  private push(step: Step): void {
    const last = this.done.at(-1);
    const continuesLast =
      step.mergeKey !== undefined && step.mergeKey === last?.mergeKey && this.undone.length === 0;
    const completesLast = step.completes !== undefined && step.completes === last?.command;
    if (last && (completesLast || (continuesLast && this.isDirty))) {
      if (!this.isDirty) this.savePoint = undefined;
      const command = compound([last.command, step.command]);
      const [first = [], ...rest] = step.stages;
      const stages = [...extended(last.stages, first), ...rest];
      this.done.splice(-1, 1, { ...last, ...step, command, stages, mark: last.mark });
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
