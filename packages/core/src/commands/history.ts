import type { Change } from '@armature/model';
import { compound, type Command, type Direction } from './command';
import { extended, type Stage } from './stages';

export interface ExecuteOptions {
  /** Joins the last undo step if that has the same key, as the repeats of a held key do. */
  readonly mergeKey?: unknown;
  /** Joins the last undo step if that is this command's, even if it has been saved since. */
  readonly completes?: Command | undefined;
}

export interface Step extends ExecuteOptions {
  readonly command: Command;
  /** One, unless the command was so large that it ran in several. */
  readonly stages: readonly Stage[];
  /** Where the other writers' log was when it was last made or taken back. */
  readonly mark: number;
  /** The changes of the steps that should have gone before it, and were passed over. */
  readonly passedOver?: readonly Change[] | undefined;
}

function dispose(steps: readonly Step[]): void {
  for (const { command } of steps) command.dispose?.();
}

/** The steps that can be undone and redone, and where among them the document was saved. */
export class History {
  private readonly done: Step[] = [];
  private readonly undone: Step[] = [];
  /** The length of `done` at which the document is as saved; undefined once out of reach. */
  private savePoint: number | undefined = 0;

  /** With a limit of zero, it keeps all steps. */
  constructor(private readonly limit: number) {}

  get isEmpty(): boolean {
    return this.done.length + this.undone.length === 0;
  }

  get isDirty(): boolean {
    return this.savePoint !== this.done.length;
  }

  next(direction: Direction): Step | undefined {
    const [from] = this.listsOf(direction);
    return from.at(-1);
  }

  /** Adds a step that has just been made, or joins it to the last if its options say so. */
  push(step: Step): void {
    const last = this.done.at(-1);
    if (last && this.continues(last, step)) return this.join(last, step);
    this.forgetUndone();
    this.done.push(step);
    this.dropBeyondLimit();
  }

  extendLast(changes: readonly Change[]): void {
    const step = this.done.pop();
    if (step) this.done.push({ ...step, stages: extended(step.stages, changes) });
  }

  /** For when the next step has been undone or redone. It comes to hold these in place of its own. */
  move(direction: Direction, update: Pick<Step, 'stages' | 'mark'>): void {
    const [from, to] = this.listsOf(direction);
    const step = from.pop();
    if (step) to.push({ ...step, ...update, passedOver: undefined });
  }

  /** Gives the step that has just been moved other stages. */
  restateMoved(direction: Direction, stages: readonly Stage[]): void {
    const [, to] = this.listsOf(direction);
    const step = to.pop();
    if (step) to.push({ ...step, stages });
  }

  /** Drops the next step. To those behind it, its changes are now like another writer's. */
  passOver(direction: Direction, changes: readonly Change[]): void {
    const [from] = this.listsOf(direction);
    dispose(from.splice(-1));
    from.forEach((step, index) => {
      from[index] = { ...step, passedOver: changes.concat(step.passedOver ?? []) };
    });
    this.loseSavePoint();
  }

  forgetUndone(): void {
    dispose(this.undone.splice(0));
    if ((this.savePoint ?? 0) > this.done.length) this.loseSavePoint();
  }

  clear(): void {
    dispose([...this.done.splice(0), ...this.undone.splice(0)]);
    this.markSaved();
  }

  markSaved(): void {
    this.savePoint = this.done.length;
  }

  /** For when no undo or redo can lead back to the document as it was saved. */
  loseSavePoint(): void {
    this.savePoint = undefined;
  }

  private listsOf(direction: Direction): [from: Step[], to: Step[]] {
    return direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
  }

  private continues(last: Step, { mergeKey, completes }: Step): boolean {
    if (completes === last.command) return true;
    const isRepeat = mergeKey !== undefined && mergeKey === last.mergeKey;
    return isRepeat && this.undone.length === 0 && this.isDirty;
  }

  private join(last: Step, step: Step): void {
    if (!this.isDirty) this.loseSavePoint();
    const command = compound([last.command, step.command]);
    const [first = [], ...rest] = step.stages;
    const stages = [...extended(last.stages, first), ...rest];
    this.done.splice(-1, 1, { ...last, ...step, command, stages, mark: last.mark });
  }

  private dropBeyondLimit(): void {
    const { limit, savePoint } = this;
    const excess = this.done.length - limit;
    if (limit <= 0 || excess <= 0) return;
    dispose(this.done.splice(0, excess));
    const isInReach = savePoint !== undefined && savePoint >= excess;
    this.savePoint = isInReach ? savePoint - excess : undefined;
  }
}
