/** In milliseconds. After each failure the wait doubles, up to the longest. */
const INTERVAL = 1000;
const LONGEST_INTERVAL = 30_000;

/**
 * Calls `look` while the page is in sight. Asking, unlike being told, works for every kind of file
 * and however it is replaced.
 */
export class FileWatch {
  private timer: number | undefined;
  private readonly listening = new AbortController();

  constructor(private readonly look: () => Promise<void>) {
    const { signal } = this.listening;
    window.addEventListener('focus', () => this.lookAfter(0), { signal });
    document.addEventListener('visibilitychange', () => this.lookAfter(0), { signal });
  }

  lookAfter(delay = INTERVAL): void {
    clearTimeout(this.timer);
    if (document.hidden || this.listening.signal.aborted) return;
    const lookNow = (): void =>
      void this.look().then(
        () => this.lookAfter(),
        () => this.lookAfter(Math.min(Math.max(2 * delay, INTERVAL), LONGEST_INTERVAL)),
      );
    this.timer = window.setTimeout(lookNow, delay);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.listening.abort();
  }
}
