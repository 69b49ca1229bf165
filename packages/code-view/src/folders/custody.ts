/**
 * Only one tab at a time follows a document's sources. Two would each add a changed file's types
 * to the model, and each keep their own copy of sources that are held in memory.
 */
export class Custody {
  private release: (() => void) | undefined;

  /** Takes them from whichever tab has them. `onLost` is called if another tab does the same. */
  take(documentId: string | undefined, onLost: () => void): void {
    this.giveUp();
    if (documentId === undefined || !isSecureContext) return;
    let release: () => void;
    const released = new Promise<void>((resolve) => (this.release = release = resolve));
    navigator.locks
      .request(`armature.sources.${documentId}`, { steal: true }, () => released)
      .catch(() => this.release === release && onLost());
  }

  giveUp(): void {
    this.release?.();
    this.release = undefined;
  }
}
