import { expect, test } from './fixtures';

/** Scripts that the page fetches from now on. */
function scriptsFetchedBy(page) {
  const urls: string[] = [];
  page.on('request', (request) => request.url().endsWith('.js') && urls.push(request.url()));
  return urls;
}

test('New UML model fetches UML, and the model is there after a reload', async ({
  page,
  armature,
}) => {
  const fetched = scriptsFetchedBy(page);
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('menuitem', { name: 'New UML model' }).click();
  await expect(page.getByRole('tab', { name: 'Main' })).toBeVisible();
  expect(fetched).not.toEqual([]);

  await page.getByRole('button', { name: 'Types of diagram' }).click();
  await page.getByRole('menuitem', { name: 'Add freeform diagram' }).click();
  await armature.idle();
  await page.reload();
  await armature.idle();
  const { diagrams, elements } = await armature.describe();
  expect(diagrams.map(({ kind }) => kind)).toEqual(['class', 'freeform']);
  expect(elements).toMatchObject([{ name: 'Model' }]);
});

test('a blank editor’s palette leads to UML, by its drawer and by a search', async ({
  page,
  armature,
}) => {
  const drawers = page.locator('.palette summary');
  const closed = await drawers.allTextContents();
  await drawers.filter({ hasText: 'UML' }).click();
  await expect(page.getByRole('button', { name: 'Class', exact: true })).toBeVisible();
  await expect(drawers).toHaveText(closed);

  await page.reload();
  await page.getByRole('searchbox', { name: 'Search the palette' }).fill('enumeration');
  await page.getByRole('button', { name: 'Enumeration', exact: true }).click();
  await armature.click({ x: 300, y: 200 });
  expect((await armature.describe()).elements.map(({ type }) => type)).toEqual([
    'Model',
    'Enumeration',
  ]);
});

test('when UML cannot be fetched the editor says so, and keeps its document', async ({
  page,
  armature,
  pageErrors,
}) => {
  await armature.draw('Rectangle', { x: 100, y: 100 }, 'Order');
  await page.route('**/*.js', (route) => route.abort());
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('menuitem', { name: 'New UML profile' }).click();
  await expect(page.getByRole('alert')).toContainText('The extension “UML” could not be loaded');
  expect((await armature.diagram()).nodes).toHaveLength(1);
  pageErrors.length = 0;
});

test('one of hundreds of diagrams is found by name, and its tab comes into sight', async ({
  page,
  armature,
}) => {
  const records = Array.from({ length: 400 }, (_, index) => [
    { id: `p${index}`, kind: 'element', type: 'uml.Package', name: `Part ${index}`, order: 'a0' },
    {
      id: `d${index}`,
      kind: 'diagram',
      type: 'class',
      name: 'Overview',
      parent: `p${index}`,
      order: 'a0',
    },
  ]).flat();
  const data = JSON.stringify({ format: 'armature', version: 1, records });
  await armature.open({ name: 'many.armature', data });

  await page.getByRole('button', { name: 'All diagrams' }).click();
  await page.keyboard.type('part 377');
  await page.keyboard.press('Enter');
  await expect.poll(() => armature.currentDiagram()).toBe('d377');
  await expect(
    page.getByRole('tablist', { name: 'Diagrams' }).getByRole('tab', { selected: true }),
  ).toBeInViewport();
});
