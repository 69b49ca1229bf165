/** In milliseconds. */
const INTERVAL = 1000;

/**
 * Calls `look` while the page is in sight. Asking, unlike being told, works for every kind of file
 * and however it is replaced. After a failure it rests until the user comes back to the page.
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
    const lookNow = (): Promise<void> => this.look().then(() => this.lookAfter());
    this.timer = window.setTimeout(() => void lookNow().catch(() => {}), delay);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.listening.abort();
  }
}
