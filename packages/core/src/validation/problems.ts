import { sameValue, type RecordId } from '@armature/model';
import type { Severity } from './validator';

export interface Problem {
  readonly element: RecordId;
  readonly severity: Severity;
  readonly message: string;
  /** The id of the validator that found it. */
  readonly rule: string;
}

interface Entry {
  readonly problem: Problem;
  /** How many times it has been found. */
  count: number;
}

/** The problems of a document, each once however many checks have found it. */
export class Problems {
  /** Goes up with every change. */
  version = 0;

  private readonly byFinder = new Map<RecordId, readonly Problem[]>();
  private readonly byElement = new Map<RecordId, Map<string, Entry>>();
  private readonly totals = { error: 0, warning: 0 };
  private list: readonly Problem[] | undefined;

  get isEmpty(): boolean {
    return this.byElement.size === 0;
  }

  /** Errors first. It is the same list until they change. */
  get all(): readonly Problem[] {
    return (this.list ??= this.gather());
  }

  private gather(): Problem[] {
    const problems = [...this.byElement.keys()].flatMap((element) => this.on(element));
    const errors = problems.filter(({ severity }) => severity === 'error');
    return [...errors, ...problems.filter(({ severity }) => severity !== 'error')];
  }

  count(severity: Severity): number {
    return this.totals[severity];
  }

  on(element: RecordId): Problem[] {
    return [...(this.byElement.get(element)?.values() ?? [])].map(({ problem }) => problem);
  }

  /** Replaces what the check of one element had found. */
  replace(finder: RecordId, found: readonly Problem[]): void {
    const before = this.byFinder.get(finder) ?? [];
    if (sameValue(before, found)) return;
    // In this order, a problem that stays keeps its place in the list.
    for (const problem of found) this.tally(problem, 1);
    for (const problem of before) this.tally(problem, -1);
    if (found.length > 0) this.byFinder.set(finder, found);
    else this.byFinder.delete(finder);
    this.version++;
    this.list = undefined;
  }

  private tally(problem: Problem, step: 1 | -1): void {
    const { element, severity, message } = problem;
    const key = `${severity} ${message}`;
    const entries = this.byElement.get(element) ?? new Map<string, Entry>();
    const entry = entries.get(key) ?? { problem, count: 0 };
    const wasListed = entry.count > 0;
    entry.count += step;
    if (wasListed !== entry.count > 0) this.totals[severity] += step;

    if (entry.count > 0) entries.set(key, entry);
    else entries.delete(key);
    if (entries.size > 0) this.byElement.set(element, entries);
    else this.byElement.delete(element);
  }
}
