/** Runs tasks one after another. One that fails does not stop those after it. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  add<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const result = this.last.then(task);
    this.last = result.catch(() => {});
    return result;
  }

  /** Resolves when none is left, not even one that was added meanwhile. */
  async settled(): Promise<void> {
    for (let seen; seen !== this.last;) await (seen = this.last);
  }
}
