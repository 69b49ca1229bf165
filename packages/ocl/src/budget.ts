import { Fault, type Span } from './errors';
import { Collection, Tuple, weightOf, type Value } from './values/values';

export interface Limits {
  /** A step is one call, one turn of an iterator, or one item that an operation goes through. */
  readonly steps: number;
  /** How deep calls of OCL bodies, or collections, may nest. */
  readonly depth: number;
  /** How many items one value may hold, at any depth. Eight characters count as an item. */
  readonly size: number;
  /** The last resort, since a step that the host takes may cost anything. */
  readonly seconds: number;
}

const DEFAULT_LIMITS: Limits = { steps: 30_000_000, depth: 250, size: 4_000_000, seconds: 15 };
const SPENDS_PER_LOOK_AT_CLOCK = 256;

export const MAX_DIGITS = 1000;
const TOO_LARGE = 10n ** BigInt(MAX_DIGITS);
const TOO_SMALL = -TOO_LARGE;

const count = (number: number): string => number.toLocaleString('en');

/** What one evaluation may still do. Going over throws, so no `oclIsInvalid` can hide it. */
export class Budget {
  private readonly limits: Limits;
  private readonly start = performance.now();
  private steps = 0;
  private spends = 0;
  private depth = 0;

  /** `place` follows the evaluation through its own text, and stays put during calls of bodies. */
  constructor(
    public place: Span,
    limits: Partial<Limits> = {},
  ) {
    this.limits = { ...DEFAULT_LIMITS, ...limits };
  }

  spend(steps: number, place?: Span): void {
    if (place && this.depth === 0) this.place = place;
    this.steps += steps;
    if (this.steps > this.limits.steps) {
      this.stop(`it took more than ${count(this.limits.steps)} steps`);
    }
    if (++this.spends % SPENDS_PER_LOOK_AT_CLOCK !== 0) return;
    if (performance.now() - this.start > this.limits.seconds * 1000) {
      this.stop(`it took more than ${count(this.limits.seconds)} seconds`);
    }
  }

  /** To be asked before a value of this weight is made. */
  allow(weight: number): void {
    if (weight > this.limits.size) {
      this.stop(`a value grew to more than ${count(this.limits.size)} items`);
    }
  }

  /** Checks a value that has been made. */
  admit(value: Value): Value {
    if (typeof value === 'bigint' && (value >= TOO_LARGE || value <= TOO_SMALL)) {
      this.stop(`an integer grew to more than ${count(MAX_DIGITS)} digits`);
    }
    const isComposite = value instanceof Collection || value instanceof Tuple;
    if (isComposite && value.nesting > this.limits.depth) {
      this.stop(`values were nested more than ${count(this.limits.depth)} deep`);
    }
    this.allow(weightOf(value));
    return value;
  }

  enter(): void {
    if (++this.depth > this.limits.depth) {
      this.stop(`calls were nested more than ${count(this.limits.depth)} deep`);
    }
  }

  leave(): void {
    this.depth--;
  }

  stop(cause: string): never {
    throw new Fault('limit', `The evaluation was stopped: ${cause}.`, this.place);
  }
}
