import type { Input } from '../tools/input';
import type { Viewer } from '../viewers/viewer';
import type { LongWork } from './long-work';

/** These must always be heard, or a key or a button would seem to be held for ever. */
const RELEASES: readonly Input['type'][] = ['keyUp', 'pointerUp', 'pointerCancel', 'blur'];

/**
 * Keeps input back while long work is paused. What comes before the work shows its progress is
 * delivered afterwards, since the user could not know. What comes later is dropped.
 */
export class HeldInput {
  private readonly held: (readonly [Viewer, Input])[] = [];

  constructor(
    private readonly work: LongWork,
    private readonly deliver: (viewer: Viewer, input: Input) => boolean,
  ) {
    work.changed.subscribe(() => this.release());
  }

  /** Returns whether anything used the input, or is going to. */
  pass(viewer: Viewer, input: Input): boolean {
    if (!this.work.isPaused) return this.deliver(viewer, input);
    if (input.type === 'contextMenu') return false;
    const isRepeat = input.type === 'keyDown' && input.isRepeat;
    const isMeant = !this.work.progress && !isRepeat;
    if (isMeant || RELEASES.includes(input.type)) this.held.push([viewer, input]);
    return true;
  }

  private release(): void {
    for (let next; !this.work.isBusy && (next = this.held.shift());) this.deliver(...next);
  }
}
