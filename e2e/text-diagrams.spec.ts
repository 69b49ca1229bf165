import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures';
import { chooseFromMenu } from './saving-gestures';

const FLOW = '```mermaid\nflowchart LR\n  A([Start]) --> B{Paid?}\n  B -->|Yes| C[Ship]\n```';
const CLASSES = '@startuml\nclass Order {\n  +total: Real\n}\nOrder <|-- Rush\n@enduml';

const labelsIn = async (armature) => (await armature.diagram()).nodes.map(({ label }) => label);

async function pasteText({ page, armature }, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await armature.press('Mod+V');
}

test.beforeEach(({ context }) => context.grantPermissions(['clipboard-read', 'clipboard-write']));

test('pasted Mermaid is laid out, can be exported, and is one undo step', async ({
  page,
  armature,
}) => {
  await pasteText({ page, armature }, FLOW);
  await expect
    .poll(() => labelsIn(armature), { timeout: 30_000 })
    .toEqual(['Start', 'Paid?', 'Ship']);
  const [start, paid, ship] = (await armature.diagram()).nodes;
  expect(paid.x).toBeGreaterThan(start.x + start.width);
  expect(ship.x).toBeGreaterThan(paid.x + paid.width);

  const download = page.waitForEvent('download');
  await chooseFromMenu(page, 'Export to a format', 'Export as Mermaid');
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('B -->|"Yes"| C');

  await armature.press('Mod+Z');
  await expect.poll(() => labelsIn(armature)).toEqual([]);
});

test('pasted PlantUML becomes UML, and prose stays text', async ({ page, armature }) => {
  await pasteText({ page, armature }, CLASSES);
  await expect.poll(() => labelsIn(armature), { timeout: 30_000 }).toContain('+ total: Real');
  const { nodes, edges } = await armature.diagram();
  const [order, rush] = nodes.filter(({ type }) => type === 'uml.class');
  expect(rush.y).toBeGreaterThan(order.y + order.height);
  expect(edges.map(({ type }) => type)).toEqual(['uml.generalization']);

  await pasteText({ page, armature }, 'graph theory is fun');
  await expect.poll(() => labelsIn(armature)).toContain('graph theory is fun');
});

test('a sequence that is pasted on another kind of diagram gets one of its own', async ({
  page,
  armature,
}) => {
  await pasteText(
    { page, armature },
    'sequenceDiagram\nAnn->>+Shop: order()\nShop-->>-Ann: receipt',
  );
  await expect(page.getByRole('tab', { name: /Sequence diagram/, selected: true })).toBeVisible();
  await expect
    .poll(async () => (await armature.diagram()).edges.map(({ label }) => label))
    .toEqual(['order()', 'receipt']);
});
