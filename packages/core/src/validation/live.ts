import { Emitter, type Change, type ChangeSet, type Unsubscribe } from '@armature/model';
import type { EditDomain } from '../editor/domain';
import type { Cancel } from '../timing/clock';
import { Checker } from './checker';
import { Problems } from './problems';
import { validators } from './validator';

/** In milliseconds: the wait after an edit, a stretch of work, and the least time between news. */
const REST = 120;
const SLICE = 10;
const NEWS_INTERVAL = 400;

/** Keeps the open document's problems up to date. An edit itself only leaves a note. */
export class LiveValidation {
  /** Fires when the problems have changed, and when `isChecking` has. */
  readonly changed = new Emitter();
  /** Whether there has been more to check than one slice could do. */
  isChecking = false;

  private checker: Checker | undefined;
  private readonly none = new Problems();
  /** Their order does not matter. */
  private unseen: Change[][] = [];
  private cancel: Cancel | undefined;
  private told = { version: 0, at: -Infinity };

  constructor(private readonly domain: EditDomain) {}

  get problems(): Problems {
    return this.checker?.problems ?? this.none;
  }

  /** Whether the editor has any validator. */
  get isAvailable(): boolean {
    return this.domain.config.all(validators).length > 0;
  }

  /** Follows the document until the function that it returns is called. */
  start(): Unsubscribe {
    const { store, config } = this.domain;
    const stops = [
      store.subscribe((changeSet) => this.note(changeSet)),
      config.changed.subscribe((facets) => facets.has(validators) && this.restart()),
    ];
    this.restart();
    return () => {
      for (const stop of stops) stop();
      this.cancel?.();
    };
  }

  private restart(): void {
    this.cancel?.();
    this.checker = this.isAvailable ? new Checker(this.domain) : undefined;
    this.unseen = [];
    this.tell(false);
    if (this.checker) this.workAfter(REST);
  }

  private note({ origin, changes }: ChangeSet): void {
    if (origin === 'load') return this.restart();
    const ofElements = changes.filter(({ before, after }) => (after ?? before)?.kind === 'element');
    if (!this.checker || ofElements.length === 0) return;
    this.unseen.push(ofElements);
    this.workAfter(REST);
  }

  private workAfter(delay: number): void {
    this.cancel?.();
    this.cancel = this.domain.clock.after(delay, () => this.work());
  }

  private work(): void {
    const { clock, work } = this.domain;
    if (work.isBusy) return this.workAfter(REST);
    const end = clock.now() + SLICE;
    let isOwing = this.step();
    while (isOwing && clock.now() < end) isOwing = this.step();
    if (isOwing) this.workAfter(0);

    const isNews = this.problems.version !== this.told.version;
    const isDue = !isOwing || clock.now() - this.told.at > NEWS_INTERVAL;
    if (isDue && (isNews || isOwing !== this.isChecking)) this.tell(isOwing);
  }

  private step(): boolean {
    const changes = this.unseen.at(-1);
    if (!changes) return this.checker?.step() ?? false;
    const change = changes.pop();
    if (change) this.checker?.follow(change);
    else this.unseen.pop();
    return true;
  }

  private tell(isChecking: boolean): void {
    this.isChecking = isChecking;
    this.told = { version: this.problems.version, at: this.domain.clock.now() };
    this.changed.emit();
  }
}
