import { expect, test } from './fixtures';

const FILE = `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
  <mxCell id="a" value="&lt;s&gt;CO&lt;/s&gt;&lt;sub&gt;2&lt;/sub&gt;" vertex="1" parent="1"
    style="shape=step;html=1;fillColor=#ff0000;gradientColor=#0000ff;gradientDirection=east">
    <mxGeometry x="40" y="40" width="300" height="100" as="geometry"/></mxCell>
</root></mxGraphModel>`;

test('a shape from draw.io shows its gradient, and its label is edited with nothing lost', async ({
  armature,
  page,
}) => {
  await page.evaluate((data) => window.armature.open({ name: 'plan.drawio', data }), FILE);
  const [{ id }] = (await armature.diagram()).nodes;
  const box = await page.evaluate((id) => window.armature.screenBounds(id), id);
  const clip = { ...box, y: box.y + box.height / 8, height: 1 };
  const tones = await page.evaluate(
    async (png) => {
      const row = await createImageBitmap(new Blob([Uint8Array.from(png)]));
      const context = new OffscreenCanvas(row.width, 1).getContext('2d');
      context.drawImage(row, 0, 0);
      return [0.1, 0.5].map((at) => {
        const [red, , blue] = context.getImageData(at * row.width, 0, 1, 1).data;
        return [red, blue].map((part) => Math.round(part / 64));
      });
    },
    [...(await page.screenshot({ clip }))],
  );
  expect(tones).toEqual([
    [4, 0],
    [2, 2],
  ]);

  await page.mouse.dblclick(box.x + box.width / 2, box.y + box.height / 2);
  await expect(page.locator('[data-armature-rise]')).toHaveText('2');
  await page.keyboard.press('End');
  await page.keyboard.type('3');
  await page.mouse.click(box.x + box.width / 2, box.y + box.height + 80);
  const saved = await page.evaluate(() => window.armature.export({ format: 'armature' }));
  expect(JSON.parse(saved).records.find((record) => record.id === id).label).toMatchObject([
    { text: 'CO', strike: true },
    { text: '23', rise: -0.3 },
  ]);
});

test('the BPMN drawer fetches its shapes, and one that is drawn is there after a reload', async ({
  armature,
  page,
}) => {
  await page.locator('.palette summary', { hasText: 'BPMN' }).click();
  await page.getByRole('button', { name: 'User task' }).click();
  await armature.click({ x: 300, y: 200 });
  await page.keyboard.press('Escape');
  await armature.idle();

  await page.reload();
  await armature.idle();
  await expect(page.getByRole('treeitem', { name: 'Task' })).toBeVisible();
  expect((await armature.diagram()).nodes).toMatchObject([{ type: 'drawio.bpmn.task2' }]);
});
