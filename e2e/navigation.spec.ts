import { expect, test } from './fixtures';

const CAFES = {
  nodes: [
    { id: 'near', label: 'Café <b>order</b>', x: 100, y: 100 },
    { id: 'far', label: 'Far cafe', x: 4000, y: 2500 },
  ],
};

const labelsIn = async (armature) =>
  (await armature.describe()).diagrams.flatMap(({ nodes }) => nodes.map(({ label }) => label));

async function command(page, query) {
  await page.keyboard.press('Control+k');
  await page.keyboard.type(query);
  await page.keyboard.press('Enter');
}

test('find steps across diagrams, replaces all in one step, and gives the focus back', async ({
  page,
  armature,
}) => {
  await armature.add(CAFES);
  await command(page, 'add diagram');
  await armature.add({ nodes: [{ id: 'other', label: 'CAFE', x: 0, y: 0 }] });
  await page.getByRole('button', { name: 'Menu', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Find…' }).click();
  await page.keyboard.type('cafe');
  const panel = page.getByRole('dialog', { name: 'Find' });
  await expect(panel.getByRole('option')).toHaveText([
    /Café <b>order<\/b>Diagram 1/,
    /Far cafeDiagram 1/,
    /CAFEDiagram 2/,
  ]);
  await page.keyboard.press('Enter');
  expect(await armature.selection()).toEqual(['other']);
  await page.keyboard.press('Shift+Enter');
  expect(await armature.selection()).toEqual(['far']);
  await expect(panel).toContainText('2 of 3');

  await panel.getByRole('button', { name: 'Show replace' }).click();
  await page.keyboard.type('Inn');
  await panel.getByRole('button', { name: 'Replace all' }).click();
  await expect(panel).toContainText('Replaced 3 matches.');
  expect(await labelsIn(armature)).toEqual(['Inn <b>order</b>', 'Far Inn', 'Inn']);
  await page.keyboard.press('Escape');
  await expect(panel).toBeHidden();
  await expect(armature.canvas).toBeFocused();
  await page.keyboard.press('Control+z');
  expect(await labelsIn(armature)).toEqual(['Café <b>order</b>', 'Far cafe', 'CAFE']);
});

test('find opens from a label being typed, and leaves an IME its Enter and Escape', async ({
  page,
  armature,
}) => {
  await armature.add(CAFES);
  await armature.doubleClick('near');
  await page.keyboard.insertText('東京');
  await page.keyboard.press('Control+f');
  const ime = await page.context().newCDPSession(page);
  await ime.send('Input.imeSetComposition', { text: '東京', selectionStart: 2, selectionEnd: 2 });
  for (const key of ['Enter', 'Escape']) {
    await ime.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      windowsVirtualKeyCode: 229,
    });
  }
  await ime.send('Input.insertText', { text: '東京' });
  await expect(page.getByRole('combobox', { name: 'Find' })).toHaveValue('東京');
  await expect(page.getByRole('dialog', { name: 'Find' })).toContainText('1 match');
});

test('the minimap follows edits, moves the view, and is remembered', async ({ page, armature }) => {
  await armature.add(CAFES);
  await page.getByRole('button', { name: 'Minimap' }).click();
  const map = page.getByRole('application', { name: 'Minimap' });
  const picture = () =>
    map.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await armature.idle();
  const before = await picture();
  await armature.add({ nodes: [{ x: 2000, y: 1200 }] });
  await expect.poll(picture).not.toBe(before);
  await armature.undo();
  await expect.poll(picture).toBe(before);

  await map.click({ position: { x: 194, y: 124 } });
  await expect(armature.canvas.getByRole('option', { name: /Far cafe/ })).toBeInViewport();
  const { x } = await armature.viewport();
  await page.keyboard.press('ArrowLeft');
  expect((await armature.viewport()).x).toBeGreaterThan(x);
  await page.reload();
  await expect(map).toBeVisible();
});

test('the shortcut sheet lists keys and gestures, and keeps what is typed while it loads', async ({
  page,
  armature,
}) => {
  await armature.canvas.focus();
  await page.keyboard.type('?dupl');
  const sheet = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await expect(sheet.getByRole('definition')).toHaveText(['Ctrl+D']);
  await sheet.getByRole('textbox').fill('two fingers');
  await expect(sheet.getByRole('term')).toHaveText(['Pan and zoom']);
  await page.keyboard.press('Escape');
  await expect(armature.canvas).toBeFocused();
});

test.describe('with no panels', () => {
  test.use({ editorQuery: 'ui=none' });

  test('the palette runs actions on the canvas, the recent first and the disabled last', async ({
    page,
    armature,
  }) => {
    await command(page, 'draw ellip');
    await page.keyboard.press('Enter');
    await expect
      .poll(async () => (await armature.diagram()).nodes)
      .toMatchObject([{ type: 'ellipse' }]);
    await command(page, 'edit label');
    await expect(armature.labelEditor).toBeFocused();
    await command(page, 'show grid');

    await page.keyboard.press('Control+k');
    const options = page.getByRole('dialog', { name: 'Command palette' }).getByRole('option');
    await expect(options.first()).toHaveText(/^Grid and guides: Show grid(On|Off)Ctrl\+'$/);
    await expect(options.nth(2)).toHaveText('Draw: EllipseO');
    await expect(options.last()).toBeDisabled();
    const titles = await options.locator('.command-title').allTextContents();
    expect(titles).toEqual([...new Set(titles)]);
  });
});

test.describe('read-only', () => {
  test.use({ editorQuery: 'readonly=1' });

  test('nothing that edits is offered', async ({ page, armature }) => {
    await armature.canvas.focus();
    await page.keyboard.press('Control+f');
    await expect(page.getByRole('combobox', { name: 'Find' })).toBeFocused();
    await expect(page.getByRole('button', { name: 'Show replace' })).toHaveCount(0);
    await page.keyboard.press('Control+k');
    await page.keyboard.type('delete');
    await expect(page.getByText('No command matches.')).toBeVisible();
    await page.keyboard.press('Control+f');
    await expect(page.getByRole('combobox', { name: 'Find' })).toBeFocused();
  });
});
