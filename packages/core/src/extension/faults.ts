import { Emitter, messageOf } from '@armature/model';
import type { Configuration } from './configuration';
import { prerequisitesOf } from './prerequisites';

/** All that has gone wrong in one extension. */
export interface Fault {
  /** The extension's name, if it has one. */
  readonly owner: string | undefined;
  /** One sentence for the user, about the first problem. */
  readonly message: string;
  /** A clause for each contribution that has failed, the first included. */
  readonly problems: readonly string[];
}

/** Keeps a faulty extension from harming the editor, and names it once. */
export class Faults {
  /** Fires for an extension's first problem, and again as further ones join it. */
  readonly changed = new Emitter<Fault>();

  private readonly byOwner = new Map<unknown, Fault>();
  private readonly reported = new Map<unknown, Set<string>>();

  constructor(private readonly config: Configuration) {
    this.reportDuplicates();
    config.changed.subscribe(() => this.reportDuplicates());
  }

  /** Some are found before anyone can have subscribed. */
  get all(): Fault[] {
    return [...this.byOwner.values()];
  }

  /**
   * `culprit` is the value that an extension contributed, and `problem` a clause. Nothing is said
   * while an extension that others build on is on its way, since all is checked again after that.
   */
  report(culprit: unknown, problem: string): void {
    if (prerequisitesOf(this.config).length === 0) this.enter(culprit, problem, problem);
  }

  /** Of the problems with one `topic`, only a culprit's first is reported. */
  private enter(culprit: unknown, problem: string, topic: string): void {
    const topics = this.reported.get(culprit) ?? new Set();
    if (topics.has(topic)) return;
    this.reported.set(culprit, topics.add(topic));

    const owner = this.config.ownerOf(culprit);
    const known = this.byOwner.get(owner ?? culprit);
    const subject = owner === undefined ? 'An extension' : `The extension “${owner}”`;
    const fault = {
      owner,
      message: known?.message ?? `${subject} has a fault: ${problem}.`,
      problems: [...(known?.problems ?? []), problem],
    };
    this.byOwner.set(owner ?? culprit, fault);
    this.changed.emit(fault);
  }

  /** `what` names the code that threw, as in `the figure of “place”`. */
  reportThrow(culprit: unknown, what: string, error: unknown): void {
    this.enter(culprit, `${what} failed (${messageOf(error).replace(/\.$/, '')})`, what);
  }

  /** Runs an extension's code. If that throws, it is reported and there is no result. */
  guard<Result>(culprit: unknown, what: string, run: () => Result): Result | undefined {
    try {
      return run();
    } catch (error) {
      this.reportThrow(culprit, what, error);
      return undefined;
    }
  }

  private reportDuplicates(): void {
    for (const { facet, id, value } of this.config.duplicates) {
      this.report(value, `the id “${id}” is already used among the ${facet.name}`);
    }
  }
}
