const MOST_EXPECTED = 8;

/**
 * Tells a host that hands back what it has just been sent from one that wants it opened. A React
 * host does the first after each save, since its `xml` prop has changed. Opening that would cost
 * the undo history and the view, and any edit that was made in the meantime.
 */
export class Echoes {
  /** The texts that may yet come back, oldest first. */
  private expected: string[] = [];
  private hasEchoed = false;

  sent(text: string): void {
    // A host that never echoes must not make them pile up.
    this.expected = [...(this.hasEchoed ? this.expected.slice(-MOST_EXPECTED) : []), text];
  }

  /** For when the user has left. What the host loads after that, it means. */
  forget(): void {
    this.expected = [];
  }

  /** Until the host has been seen to echo, an earlier text than `current` is one that it wants. */
  takes(text: string, current: string): boolean {
    const index = this.expected.indexOf(text);
    const isEcho = index >= 0 && (this.hasEchoed || text === current);
    this.expected = isEcho ? this.expected.slice(index + 1) : [];
    this.hasEchoed = isEcho;
    return isEcho;
  }
}
