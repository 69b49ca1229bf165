import type { Cancel, Clock } from '@armature/core';

interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

const FRAME_MS = 15;

/** A clock that moves only when it is told to. A frame lasts 15 ms. */
export class ManualClock implements Clock {
  private time = 0;
  private readonly timers = new Set<Timer>();

  now(): number {
    return this.time;
  }

  after(ms: number, callback: () => void): Cancel {
    const timer = { due: this.time + ms, callback };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  nextFrame(callback: () => void): Cancel {
    return this.after(FRAME_MS, callback);
  }

  /** Runs every timer that falls due, in order, and those that they set in turn. */
  advance(ms: number): void {
    const end = this.time + ms;
    for (let timer = this.earliest(); timer && timer.due <= end; timer = this.earliest()) {
      this.timers.delete(timer);
      this.time = timer.due;
      timer.callback();
    }
    this.time = end;
  }

  private earliest(): Timer | undefined {
    return [...this.timers].sort((a, b) => a.due - b.due)[0];
  }
}
