import type { Move } from './types';

/** Counts how often each move was tried, and how often it did what it is for. */
export class Tally {
  readonly counts = new Map<string, { tries: number; hits: number }>();
  steps = 0;

  readonly onStep = ({ name }: Move, tookEffect: boolean): void => {
    const count = this.counts.get(name) ?? { tries: 0, hits: 0 };
    this.counts.set(name, count);
    this.steps++;
    count.tries++;
    if (tookEffect) count.hits++;
  };

  /** The share of all steps that took effect. */
  get share(): number {
    return [...this.counts.values()].reduce((sum, { hits }) => sum + hits, 0) / this.steps;
  }
}
