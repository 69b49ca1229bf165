import type { Point } from '@armature/geometry';
import { DiagramViewer } from '../diagram/diagram-viewer';
import { AUTO_SCROLL, type AutoScrollHelper } from '../parts/capability';
import type { Cancel, Clock } from '../timing/clock';
import type { Viewer } from '../viewers/viewer';

/** After a stall, one step scrolls for no longer than this many milliseconds. */
const LONGEST_STEP = 100;

function helperAt(viewer: Viewer, screen: Point): AutoScrollHelper | undefined {
  const offering = viewer.partAt(viewer.fromScreen(screen), {
    condition: (part) => part.capability(AUTO_SCROLL) !== undefined,
  });
  const viewport = viewer instanceof DiagramViewer ? viewer.viewport : undefined;
  return offering?.capability(AUTO_SCROLL) ?? viewport;
}

/** Keeps scrolling under a drag for as long as a helper wants to. */
export class AutoScroller {
  private cancel: Cancel | undefined;
  private screen: Point = { x: 0, y: 0 };

  constructor(
    private readonly clock: Clock,
    private readonly rate: number | undefined,
    private readonly afterStep: () => void,
  ) {}

  follow(viewer: Viewer, screen: Point): void {
    this.screen = screen;
    if (!this.cancel) this.schedule(viewer, undefined);
  }

  stop(): void {
    this.cancel?.();
    this.cancel = undefined;
  }

  private schedule(viewer: Viewer, chosen: AutoScrollHelper | undefined): void {
    const startedAt = this.clock.now();
    const step = (): void => {
      const helper = chosen ?? helperAt(viewer, this.screen);
      const elapsed = Math.min(
        this.clock.now() - startedAt,
        Math.max(LONGEST_STEP, this.rate ?? 0),
      );
      if (!helper?.step(this.screen, elapsed)) return this.stop();
      this.afterStep();
      if (this.cancel) this.schedule(viewer, helper);
    };
    const { clock, rate = 0 } = this;
    this.cancel = rate > 0 ? clock.after(rate, step) : clock.nextFrame(step);
  }
}
