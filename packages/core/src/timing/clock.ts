export type Cancel = () => void;

/** The port through which the kernel waits, so that tests can own the time. */
export interface Clock {
  now(): number;
  after(ms: number, callback: () => void): Cancel;
  nextFrame(callback: () => void): Cancel;
}

const FRAME_MS = 16;

export const systemClock: Clock = {
  now: () => performance.now(),
  after(ms, callback) {
    const timer = setTimeout(callback, ms);
    return () => clearTimeout(timer);
  },
  nextFrame: (callback) => systemClock.after(FRAME_MS, callback),
};
