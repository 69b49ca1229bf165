import type { ArmatureDriver } from '@armature/testing/playwright';
import { expect, test } from './fixtures';

/** The colour that the picture at rest has at a point of the diagram. */
async function colorAt(armature: ArmatureDriver, point: { x: number; y: number }) {
  await armature.idle();
  const { x, y, zoom } = await armature.viewport();
  return armature.canvas
    .locator('canvas')
    .first()
    .evaluate(
      (canvas: HTMLCanvasElement, at) =>
        Array.from(canvas.getContext('2d')!.getImageData(at.x, at.y, 1, 1).data).slice(0, 3),
      { x: point.x * zoom + x, y: point.y * zoom + y },
    );
}

function pictureAtRest(armature: ArmatureDriver) {
  return armature.canvas
    .locator('canvas')
    .first()
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
}

const WHITE = [255, 255, 255];
const NOTE_YELLOW = [255, 244, 194];

test.describe('with no panels', () => {
  test.use({ editorQuery: 'ui=none' });

  test('the canvas fills the window, can be edited, and starts empty each time', async ({
    armature,
    page,
  }) => {
    expect(await armature.canvas.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
    await expect(page.getByRole('button')).toHaveCount(0);
    await armature.draw('Rectangle', { x: 200, y: 200 }, 'A');
    await page.reload();
    expect((await armature.diagram()).nodes).toEqual([]);
  });

  test('the picture follows a move and its undo', async ({ armature }) => {
    await armature.add({ nodes: [{ label: 'Note', type: 'note', x: 200, y: 200 }] });
    expect(await colorAt(armature, { x: 250, y: 270 })).toEqual(NOTE_YELLOW);

    await armature.drag('Note', { by: { x: 400, y: 0 } });
    expect(await colorAt(armature, { x: 250, y: 270 })).toEqual(WHITE);
    expect(await colorAt(armature, { x: 650, y: 270 })).toEqual(NOTE_YELLOW);

    await armature.undo();
    expect(await colorAt(armature, { x: 250, y: 270 })).toEqual(NOTE_YELLOW);
    expect(await colorAt(armature, { x: 650, y: 270 })).toEqual(WHITE);
  });

  test('POL-7 a cancelled drag leaves the very same picture', async ({ armature, page }) => {
    await armature.add({
      nodes: [
        { id: 'a', label: 'A', x: 200, y: 200 },
        { id: 'b', label: 'B', x: 500, y: 400 },
      ],
      edges: [{ source: 'a', target: 'b', label: 'to', router: 'orthogonal' }],
    });
    // After a key the connection handles follow the selection, and not the pointer and the clock.
    async function picture() {
      await armature.press('F9');
      await armature.idle();
      return page.screenshot();
    }
    await armature.click('A');
    const before = await picture();
    const atRest = await pictureAtRest(armature);

    await armature.startDrag('A', { by: { x: 150, y: 90 } });
    expect(await pictureAtRest(armature)).not.toBe(atRest);
    await armature.press('Escape');
    await armature.release();
    expect((await picture()).equals(before)).toBe(true);
  });

  test('VIEW-9 the wheel, the middle button and Space pan', async ({ armature, page }) => {
    await page.mouse.move(400, 300);
    await page.mouse.wheel(30, 50);
    await expect.poll(() => armature.viewport()).toEqual({ x: -30, y: -50, zoom: 1 });

    await page.mouse.down({ button: 'middle' });
    await page.mouse.move(450, 360);
    await page.mouse.up({ button: 'middle' });
    expect(await armature.viewport()).toEqual({ x: 20, y: 10, zoom: 1 });

    await page.keyboard.down('Space');
    await page.mouse.down();
    await page.mouse.move(460, 380);
    await page.mouse.up();
    await page.keyboard.up('Space');
    expect(await armature.viewport()).toEqual({ x: 30, y: 30, zoom: 1 });
  });

  test('VIEW-9 Mod+wheel zooms about the pointer, and never the page', async ({
    armature,
    page,
  }) => {
    const wasPrevented = page.evaluate(
      () =>
        new Promise((resolve) =>
          addEventListener('wheel', (event) => resolve(event.defaultPrevented)),
        ),
    );
    await page.mouse.move(400, 300);
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, -100);
    expect(await wasPrevented).toBe(true);
    expect((await armature.viewport()).zoom).toBeGreaterThan(1);
    const under = await armature.screenPoint({ x: 400, y: 300 });
    expect(under.x).toBeCloseTo(400);
    expect(under.y).toBeCloseTo(300);
  });
});

test('PART-17 parts have a role, a name and a state; the canvas is one tab stop and announces edits', async ({
  armature,
  page,
}) => {
  await armature.add({
    nodes: [
      { id: 'a', label: 'Order', x: 100, y: 100 },
      { id: 'b', label: 'Invoice', x: 400, y: 100 },
      { label: 'Far away', x: 90_000, y: 100 },
    ],
    edges: [{ source: 'a', target: 'b' }],
  });
  await armature.idle();
  const parts = armature.canvas.getByRole('option');
  await expect(parts).toHaveCount(3);
  await expect(parts.last()).toHaveAccessibleName('Order → Invoice');

  const order = armature.canvas.getByRole('option', { name: 'Order', exact: true });
  const domId = (await order.getAttribute('id'))!;
  await order.click();
  await expect(order).toHaveAttribute('aria-selected', 'true');
  await expect(armature.canvas).toHaveAttribute('aria-activedescendant', domId);

  await armature.press('ArrowDown');
  await expect(page.getByRole('log', { name: 'Edits' })).toHaveText('Moved Order to 100, 101');
  await armature.press('Mod+Z');
  await expect(page.getByRole('log', { name: 'Edits' })).toHaveText('Undid: Move');
  await expect(order).toHaveAttribute('id', domId);

  await page.keyboard.press('Tab');
  await expect(page.getByRole('tab', { name: 'Diagram 1' })).toBeFocused();
});

test('the dark theme repaints the canvas, is remembered, and leaves the document alone', async ({
  armature,
  page,
}) => {
  await armature.add({ nodes: [{ x: 100, y: 100 }] });
  const file = await armature.export({ format: 'svg' });
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  expect(Math.max(...(await colorAt(armature, { x: 110, y: 110 })))).toBeLessThan(60);
  expect(await armature.export({ format: 'svg' })).toBe(file);

  await page.reload();
  expect(Math.max(...(await colorAt(armature, { x: 110, y: 110 })))).toBeLessThan(60);
  await page.goto('./?theme=light');
  expect(await colorAt(armature, { x: 110, y: 110 })).toEqual(WHITE);
});

test.describe('read-only', () => {
  test.use({ editorQuery: 'readonly=1' });

  test('a diagram can be opened and selected, and a drag says why it is refused', async ({
    armature,
    page,
  }) => {
    const records = [
      { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name: 'D' },
      {
        id: 'a',
        kind: 'node',
        type: 'rectangle',
        parent: 'd',
        order: 'a0',
        label: 'A',
        x: 0,
        y: 0,
      },
    ];
    await armature.open({
      name: 'a.armature',
      data: JSON.stringify({ format: 'armature', version: 1, records }),
    });
    await armature.startDrag('A', { by: { x: 50, y: 50 } });
    await expect(page.getByRole('alert')).toHaveText('This diagram is read-only.');
    await armature.release();
    await armature.press('Delete');

    expect(await armature.selection()).toEqual(['a']);
    expect(await armature.node('A')).toMatchObject({ x: 0, y: 0 });
    await expect(page.getByRole('region', { name: 'Palette', exact: true })).toHaveCount(0);
  });
});
