import {
  add,
  boundsOfPoints,
  centerOf,
  rectAt,
  subtract,
  ORIGIN,
  type Point,
} from '@armature/geometry';
import type { Frame, Locator } from '@playwright/test';
import type { PageApi } from './page-api';

/** `Mod` is Command on a Mac, and Control elsewhere. */
export type Modifier = 'Shift' | 'Alt' | 'Mod';

/** In screen pixels. Nearer to the canvas's border than this, a drag would scroll the view. */
const BORDER = 20;
/** The first of these crosses the drag threshold, and the rest give feedback its turn. */
const DRAG_STEPS = 6;

export function playwrightKey(key: string): string {
  return key.replaceAll(/\bMod\b/g, 'ControlOrMeta');
}

/** Runs in the page. The margin keeps clear of panels that float over the canvas, too. */
function areExposed(
  canvas: Element,
  { points, margin }: { points: Point[]; margin: number },
): boolean {
  const { left, top } = canvas.getBoundingClientRect();
  const offsets = [-margin, 0, margin];
  return points.every(({ x, y }) =>
    offsets.every((offset) =>
      canvas.parentElement?.contains(
        document.elementFromPoint(left + x + offset, top + y + offset),
      ),
    ),
  );
}

/** Playwright's own `boundingBox` misses the border of a frame that holds another site. */
async function originOnPage(frame: Frame): Promise<Point> {
  const parent = frame.parentFrame();
  if (!parent) return ORIGIN;
  const element = await frame.frameElement();
  const inParent = await element.evaluate((iframe: Element) => {
    const { x, y } = iframe.getBoundingClientRect();
    const { paddingLeft, paddingTop } = getComputedStyle(iframe);
    return {
      x: x + iframe.clientLeft + Number.parseFloat(paddingLeft),
      y: y + iframe.clientTop + Number.parseFloat(paddingTop),
    };
  });
  await element.dispose();
  return add(inParent, await originOnPage(parent));
}

/** The real mouse and modifier keys, aimed in diagram coordinates. */
export class Pointer {
  private readonly held = new Set<Modifier>();

  constructor(
    private readonly api: PageApi,
    private readonly canvas: Locator,
  ) {}

  async click(
    point: Point,
    modifiers: readonly Modifier[] = [],
    options: { button?: 'right'; clickCount?: number } = {},
  ): Promise<void> {
    await this.reveal([point]);
    const { x, y } = await this.onPage(point);
    await this.hold(modifiers);
    await this.api.page.mouse.click(x, y, options);
    await this.letGo();
  }

  /** Leaves the button down. With Shift at the press, the editor would alter the selection. */
  async startDrag(
    from: Point,
    to: Point,
    modifiers: {
      atPress?: readonly Modifier[] | undefined;
      afterPress?: readonly Modifier[] | undefined;
    } = {},
  ): Promise<void> {
    const { mouse } = this.api.page;
    await this.reveal([from, to]);
    const [start, end] = await Promise.all([this.onPage(from), this.onPage(to)]);
    await mouse.move(start.x, start.y);
    await this.hold(modifiers.atPress);
    await mouse.down();
    await this.hold(modifiers.afterPress);
    await mouse.move(end.x, end.y, { steps: DRAG_STEPS });
  }

  async release(): Promise<void> {
    await this.api.page.mouse.up();
    await this.letGo();
  }

  private async hold(modifiers: readonly Modifier[] = []): Promise<void> {
    for (const modifier of modifiers) {
      this.held.add(modifier);
      await this.api.page.keyboard.down(playwrightKey(modifier));
    }
  }

  private async letGo(): Promise<void> {
    for (const modifier of this.held) await this.api.page.keyboard.up(playwrightKey(modifier));
    this.held.clear();
  }

  /** Pans, as a user would, if any of the points is out of reach. */
  private async reveal(points: readonly Point[]): Promise<void> {
    if (this.api.frame.parentFrame()) await this.canvas.scrollIntoViewIfNeeded();
    if (await this.canReach(points, BORDER)) return;

    const view = await this.api.viewport();
    const size = await this.canvas.evaluate((canvas) => ({
      width: canvas.clientWidth,
      height: canvas.clientHeight,
    }));
    const middle = await this.onCanvas(centerOf(boundsOfPoints(points)));
    const shift = subtract(centerOf(rectAt(ORIGIN, size)), middle);
    await this.api.setViewport({
      x: Math.round(view.x + shift.x),
      y: Math.round(view.y + shift.y),
      zoom: view.zoom,
    });
    if (await this.canReach(points, 0)) return;
    const places = points.map(({ x, y }) => `(${x}, ${y})`).join(' and ');
    throw new Error(
      `The mouse cannot reach ${places}. Zoom out, or close whatever covers the canvas.`,
    );
  }

  private async canReach(targets: readonly Point[], margin: number): Promise<boolean> {
    const points = await Promise.all(targets.map((point) => this.onCanvas(point)));
    return this.canvas.evaluate(areExposed, { points, margin });
  }

  private async onCanvas({ x, y }: Point): Promise<Point> {
    const view = await this.api.viewport();
    return add({ x: x * view.zoom, y: y * view.zoom }, view);
  }

  /** The mouse belongs to the top page, wherever in its frames the canvas is. */
  private async onPage(point: Point): Promise<Point> {
    return add(await this.api.screenPoint(point), await originOnPage(this.api.frame));
  }
}
