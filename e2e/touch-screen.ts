import type { Page } from '@playwright/test';

export interface Place {
  x: number;
  y: number;
}

/**
 * Real touches, as the browser gets them from a screen. Each call lists all that are down. Tests
 * send a press with its first move, since on a busy machine a wait between them is a long press.
 */
export async function screenOf({ page }: { page: Page }) {
  const client = await page.context().newCDPSession(page);
  const send = (type: 'touchStart' | 'touchMove' | 'touchEnd', places: Place[]) =>
    client.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: places.map(({ x, y }, id) => ({ x, y, id })),
    });
  return {
    down: (...places: Place[]) => send('touchStart', places),
    move: (...places: Place[]) => send('touchMove', places),
    lift: () => send('touchEnd', []),
    pen: (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', place: Place) =>
      client.send('Input.dispatchMouseEvent', {
        type,
        ...place,
        pointerType: 'pen',
        button: 'left',
        buttons: type === 'mouseReleased' ? 0 : 1,
        clickCount: type === 'mouseMoved' ? 0 : 1,
      }),
  };
}
