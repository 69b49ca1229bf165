import { Emitter, finish, type Steps } from '@armature/model';
import type { Clock } from './clock';

/** In milliseconds: how long work runs between pauses, and how long before it shows its progress. */
const SLICE = 80;
const QUIET_START = 600;
/** Work that begins this soon after other work has ended counts as going on with it. */
const SEQUEL = 100;

export interface WorkProgress {
  /** Such as "Opening". */
  readonly title: string;
  /** From 0 to 1. */
  readonly share: number;
  /** Only work that has changed nothing yet can be cancelled. */
  readonly cancel?: () => void;
}

/** What work that the user has cancelled rejects with. */
export class Cancelled extends Error {}

/** How work that is done on another thread keeps in touch. */
export interface Watch {
  /** Its reason is a `Cancelled`. */
  readonly signal: AbortSignal;
  readonly report: (share: number) => void;
}

/** Lets a page handle its events and draw a frame. */
export type Pause = () => Promise<void>;

/** Runs work in slices, one job after another, so that a page stays alive and can show progress. */
export class LongWork {
  readonly changed = new Emitter();
  /** Undefined unless a job has been running for long enough to be noticed. */
  progress: WorkProgress | undefined;
  /** While a job is paused the document is in its hands, and nobody else may change or read it. */
  isPaused = false;
  isBusy = false;

  /** Called when the running job has ended. */
  private readonly waiting: (() => void)[] = [];
  private startedAt = -Infinity;
  private endedAt = -Infinity;

  /** With no way to pause, each job runs in one go. */
  constructor(
    private readonly clock: Clock,
    private readonly pause: Pause | undefined,
  ) {}

  get canPause(): boolean {
    return this.pause !== undefined;
  }

  /** If nothing else is running, a job that fits into one slice is done before this returns. */
  async run<Result>(title: string, steps: Steps<Result>): Promise<Result> {
    while (this.isBusy) await this.jobEnd();
    this.isBusy = true;
    if (this.clock.now() - this.endedAt > SEQUEL) this.startedAt = this.clock.now();
    let hasPaused = false;
    try {
      for (;;) {
        const step = this.slice(steps);
        if (step.done) return step.value;
        this.isPaused = hasPaused = true;
        const isNoticed = this.clock.now() - this.startedAt > QUIET_START;
        this.report(isNoticed ? { title, share: step.value } : undefined);
        await this.pause?.();
        this.isPaused = false;
      }
    } finally {
      this.end(hasPaused);
    }
  }

  /** Waits, as a job that is paused throughout, for work that is done on another thread. */
  async runElsewhere<Result>(
    title: string,
    work: (watch: Watch) => Promise<Result>,
    canCancel = true,
  ): Promise<Result> {
    while (this.isBusy) await this.jobEnd();
    this.isBusy = this.isPaused = true;
    this.startedAt = this.clock.now();
    const controller = new AbortController();
    const cancel = (): void => controller.abort(new Cancelled(`${title} was cancelled.`));
    let progress: WorkProgress = { title, share: 0, ...(canCancel && { cancel }) };
    const stopWaiting = this.clock.after(QUIET_START, () => this.report(progress));
    const report = (share: number): void => {
      const isShown = this.progress === progress;
      progress = { ...progress, share };
      if (isShown) this.report(progress);
    };
    try {
      return await work({ signal: controller.signal, report });
    } finally {
      stopWaiting();
      this.isPaused = false;
      this.end(true);
    }
  }

  /** As `runElsewhere`, for work that cannot be cancelled. */
  hold<Result>(title: string, work: () => Promise<Result>): Promise<Result> {
    return this.runElsewhere(title, work, false);
  }

  /** For work that cannot pause, and is known to be long: its title is shown before it begins. */
  async announce<Result>(title: string, work: () => Promise<Result>): Promise<Result> {
    await this.settled();
    const progress = { title, share: 0 };
    this.report(progress);
    try {
      // One pause lets the title be rendered, and the other lets that be drawn.
      await this.pause?.();
      await this.pause?.();
      await this.settled();
      return await work();
    } finally {
      if (this.progress === progress) this.report(undefined);
    }
  }

  /** For work that reads only its own copy of the document, and so need keep nobody waiting. */
  async runAside<Result>(steps: Steps<Result>): Promise<Result> {
    for (;;) {
      const step = this.slice(steps);
      if (step.done) return step.value;
      await this.pause?.();
    }
  }

  async settled(): Promise<void> {
    while (this.isBusy) await this.jobEnd();
  }

  private end(hasPaused: boolean): void {
    this.isBusy = false;
    if (hasPaused) {
      this.endedAt = this.clock.now();
      this.report(undefined);
    }
    for (const resume of this.waiting.splice(0)) resume();
  }

  private jobEnd(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private report(progress: WorkProgress | undefined): void {
    this.progress = progress;
    this.changed.emit();
  }

  private slice<Result>(steps: Steps<Result>): IteratorResult<number, Result> {
    if (!this.pause) return { done: true, value: finish(steps) };
    const end = this.clock.now() + SLICE;
    for (;;) {
      const step = steps.next();
      if (step.done || this.clock.now() > end) return step;
    }
  }
}
