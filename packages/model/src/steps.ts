/** Work that can be paused between its steps. Each step yields the share done so far, up to 1. */
export type Steps<Result = void> = Generator<number, Result>;

/** Carries out steps, perhaps with pauses. */
export type Pace = <Result>(steps: Steps<Result>) => Promise<Result>;

const ITEMS_PER_STEP = 200;

/** Carries out all the steps at once. `report` is told the share that is done after each. */
export function finish<Result>(steps: Steps<Result>, report?: (share: number) => void): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    report?.(step.value);
  }
}

/** The pace of a program that need not pause. */
export const atOnce: Pace = async (steps) => finish(steps);

/** Steps that make up the part of a larger work from one share of it to another. */
export function* portion<Result>(steps: Steps<Result>, from: number, to: number): Steps<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}

export function* stepThrough<Item>(items: readonly Item[], action: (item: Item) => void): Steps {
  for (let start = 0; start < items.length; start += ITEMS_PER_STEP) {
    if (start > 0) yield start / items.length;
    items.slice(start, start + ITEMS_PER_STEP).forEach((item) => action(item));
  }
}

export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result,
): Steps<Result[]> {
  const results: Result[] = [];
  yield* stepThrough(items, (item) => results.push(map(item)));
  return results;
}
