import type { EditPart } from '../parts/edit-part';
import type { Cancel, Clock } from '../timing/clock';

const HOVER_DELAY = 400;

/** Knows whether the pointer has come to rest on a target. */
export class Hover {
  isActive = false;

  private target: EditPart | undefined;
  private cancelTimer: Cancel | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly onStart: () => void,
  ) {}

  /** Another target ends the hover. */
  retarget(target: EditPart | undefined): void {
    if (target !== this.target) this.end();
    this.target = target;
  }

  /** The pointer has moved, so the wait begins again. */
  restart(): void {
    this.cancelTimer?.();
    if (!this.target) return;
    this.cancelTimer = this.clock.after(HOVER_DELAY, () => {
      this.isActive = true;
      this.onStart();
    });
  }

  end(): void {
    this.cancelTimer?.();
    this.isActive = false;
  }
}
