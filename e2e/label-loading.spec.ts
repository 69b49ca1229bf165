import { expect, test } from './fixtures';

const RICH_FIELD = /RichField.*\.js$/;

async function labelsOf(armature) {
  return (await armature.diagram()).nodes.map(({ label }) => label);
}

test('EDIT-1 typing that begins before the rich field has loaded goes on in it', async ({
  armature,
  page,
}) => {
  let deliver;
  const delay = new Promise((resolve) => (deliver = resolve));
  await page.route(RICH_FIELD, (route) => delay.then(() => route.continue()));
  const { keyboard } = page;
  const bar = page.getByRole('toolbar', { name: 'Text format' });

  await armature.canvas.press('n');
  await keyboard.press('Enter');
  await keyboard.type('one');
  await keyboard.press('Shift+Enter');
  await keyboard.type('to');
  await keyboard.press('ArrowLeft');
  await expect(bar).toBeHidden();
  deliver();
  await expect(bar).toBeVisible();
  await keyboard.type('w');
  await keyboard.press('Enter');
  expect(await labelsOf(armature)).toEqual(['one\ntwo']);
  await expect(armature.canvas).toBeFocused();
});

test('EDIT-2 labels are committed and abandoned as ever while the rich field is on its way', async ({
  armature,
  page,
}) => {
  await page.route(RICH_FIELD, () => undefined);
  const { keyboard } = page;
  await armature.canvas.press('n');
  await keyboard.press('Enter');
  await keyboard.type('kept');
  await keyboard.press('Enter');
  await keyboard.press('F2');
  await keyboard.type('dropped');
  await keyboard.press('Escape');
  expect(await labelsOf(armature)).toEqual(['kept']);
  await expect(armature.canvas).toBeFocused();
});
