import { expect, test } from './fixtures';
import { filesShownIn, hostProject } from './host-project';
import { dragHandle } from './assistant-gestures';

const host = hostProject(filesShownIn('docs/extending.md'));

test('the manual’s Petri net is drawn, marked and fired', async ({ page }) => {
  const armature = await host.open(page);
  async function marking() {
    const { records } = JSON.parse(await armature.export({ format: 'armature' }));
    const places = records.filter(({ kind, type }) => kind === 'element' && type === 'place');
    return Object.fromEntries(places.map(({ name, attributes }) => [name, attributes.tokens]));
  }
  async function addAfter(name, kind, label) {
    const { x, y, height } = await armature.node(name);
    await dragHandle(page, armature, name, 'outbound', { x: x + 160, y: y + height / 2 });
    await expect(page.getByRole('menuitem')).toHaveText([kind]);
    await page.getByRole('menuitem').click();
    await page.getByRole('textbox', { name: 'Label' }).fill(label);
    await page.keyboard.press('Enter');
  }

  await armature.draw('Place', { x: 150, y: 200 }, 'Ready');
  await page.getByRole('tab', { name: 'Marking' }).click();
  await page.getByRole('textbox', { name: 'Tokens' }).fill('1');
  await page.keyboard.press('Enter');
  await addAfter('Ready', 'Transition', 'Send');
  await addAfter('Send', 'Place', 'Sent');
  expect(await marking()).toEqual({ Ready: 1, Sent: 0 });

  await armature.chooseTool('Arc');
  await armature.drag('Sent', { into: 'Ready' });
  await expect(page.getByText('An arc cannot join two places.').first()).toBeVisible();
  await armature.press('Escape');
  expect((await armature.diagram()).edges).toHaveLength(2);

  await armature.rightClick('Send');
  await page.getByRole('menuitem', { name: 'Fire' }).click();
  expect(await marking()).toEqual({ Ready: 0, Sent: 1 });
  await armature.press('Shift+F');
  await expect(page.getByText('A place before it has too few tokens.').first()).toBeVisible();
  await armature.undo();
  expect(await marking()).toEqual({ Ready: 1, Sent: 0 });
});
