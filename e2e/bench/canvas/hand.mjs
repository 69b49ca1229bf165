import { once } from 'node:events';
import { quantile } from '../support/figures.mjs';

const STEPS = { least: 5, most: 40 };
/** A drag makes no more than its least steps once it has taken this many milliseconds. */
const DRAG_PATIENCE = 2000;
/** A first move of this many pixels passes every library's drag threshold. */
const LEAD = 20;
const BUTTON_MASKS = { left: 1, middle: 4 };
const CONTROL_MASK = 2;

/** Makes gestures of trusted input events, one event a frame, and times them. */
export class Hand {
  #tab;

  /** The page must have the helpers of `in-page.mjs`. */
  static async on(tab) {
    await tab.devTools.send('Runtime.enable');
    await tab.devTools.send('Runtime.addBinding', { name: 'onFrame' });
    const hand = new Hand();
    hand.#tab = tab;
    return hand;
  }

  /** Not `page.mouse`, which adds a probe for drag and drop to every move. */
  #send(type, point, details) {
    return this.#tab.devTools.send('Input.dispatchMouseEvent', { type, ...point, ...details });
  }

  #settle() {
    return this.#tab.page.evaluate(() => window.settle());
  }

  /** Resolves when the frame that follows the event has begun. */
  #dragTo(point, held) {
    const frame = once(this.#tab.devTools, 'Runtime.bindingCalled');
    return Promise.all([frame, this.#send('mouseMoved', point, held)]);
  }

  async #untilQuiet(action) {
    const start = performance.now();
    await action();
    return performance.now() - start + (await this.#settle());
  }

  /** `cpu` is per step, and includes whatever work was put off until after the last. */
  async #timeSteps(step, goesOn) {
    const cpuBefore = await this.#tab.cpuTime();
    const start = performance.now();
    const times = [];
    while (goesOn(times.length, performance.now() - start)) {
      const stepStart = performance.now();
      await step();
      times.push(performance.now() - stepStart);
    }
    const total = performance.now() - start + (await this.#settle());
    const cpu = ((await this.#tab.cpuTime()) - cpuBefore) / times.length;
    // The first step has no earlier frame to wait for.
    const paced = times.slice(1);
    return { median: quantile(paced, 0.5), p95: quantile(paced, 0.95), cpu, total, times };
  }

  /** `grab` and `drop` are the times from the press and from the release until the page is quiet. */
  async drag(from, stride, button = 'left') {
    const held = { button, buttons: BUTTON_MASKS[button] };
    let at = from;
    const moveBy = (x, y) => {
      at = { x: at.x + x, y: at.y + y };
      return this.#dragTo(at, held);
    };
    await this.#send('mouseMoved', at);
    const grab = await this.#untilQuiet(async () => {
      await this.#send('mousePressed', at, { ...held, clickCount: 1 });
      await moveBy(0.8 * LEAD * Math.sign(stride.x), 0);
      await moveBy(0.2 * LEAD * Math.sign(stride.x), 0);
    });
    const steps = await this.#timeSteps(
      () => moveBy(stride.x, stride.y),
      (count, time) => count < STEPS.most && (count < STEPS.least || time < DRAG_PATIENCE),
    );
    const drop = await this.#untilQuiet(() =>
      this.#send('mouseReleased', at, { button, buttons: 0, clickCount: 1 }),
    );
    return { ...steps, grab, drop, travel: { x: at.x - from.x, y: at.y - from.y } };
  }

  /** Turns the wheel a notch at a time until the zoom is 100%. */
  async wheelIn(at, withControl) {
    const MOST_NOTCHES = 60;
    const look = () =>
      this.#tab.page.evaluate(async () => {
        await new Promise(requestAnimationFrame);
        const { zoom } = await window.bench.getView();
        return { isThere: zoom >= 0.99, deltaY: window.bench.wheelDelta?.(zoom) ?? -100 };
      });
    await this.#send('mouseMoved', at);
    let seen = await look();
    const modifiers = withControl ? CONTROL_MASK : 0;
    const steps = await this.#timeSteps(
      async () => {
        await this.#send('mouseWheel', at, { deltaX: 0, deltaY: seen.deltaY, modifiers });
        seen = await look();
      },
      (count) => !seen.isThere && count < MOST_NOTCHES,
    );
    return { ...steps, tookEffect: seen.isThere };
  }
}
