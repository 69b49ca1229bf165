// A textbook state machine and a textbook activity, drawn with real input.

import type { ArmatureDriver } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { dragHandle } from './assistant-gestures';
import { expect, test } from './fixtures';
import { UmlHands } from './uml-gestures';
import { expectSoundXmi } from './uml-round-trip';

type Point = { x: number; y: number };

test.use({ viewport: { width: 1600, height: 900 }, actionTimeout: 15_000 });
test.slow();

async function begin(page: Page, armature: ArmatureDriver, kind: string, tool: string) {
  const hands = new UmlHands(page, armature);
  await hands.addDiagram(kind, tool);
  const put = async (label: string, at: Point) => {
    await armature.chooseTool(label);
    await armature.click(at);
  };
  const link = async (label: string, from: Point, to: Point, text?: string) => {
    await armature.chooseTool(label);
    await armature.drag(from, { to });
    if (text) await hands.type(text);
    await page.keyboard.press('Escape');
  };
  const labels = async () => (await armature.diagram()).edges.map(({ label }) => label).sort();
  return { hands, put, link, labels };
}

test('a state machine diagram', async ({ page, armature }) => {
  const { hands, put, link, labels } = await begin(page, armature, 'state machine', 'State');
  const [start, locked, open] = [
    { x: 160, y: 70 },
    { x: 160, y: 200 },
    { x: 620, y: 200 },
  ];
  await put('Initial State', start);
  await put('State', locked);
  await page.keyboard.type('Locked');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('ent');
  await page.keyboard.press('Tab');
  await hands.type('bolt');
  await hands.draw('State', 'Open', open);
  await link('Transition', start, locked);
  await link('Transition', locked, open, 'coin [paid >= 2] / unbolt');
  await link('Transition', open, locked, 'push, after(30 s)');

  // A state that is dropped on another makes that composite.
  await hands.draw('State', 'Waiting', { x: 620, y: 480 });
  await armature.drag({ x: 600, y: 470 }, { to: { x: 610, y: 205 } });
  await hands.add('Open', 'Region');
  await dragHandle(page, armature, 'Waiting', 'outbound', { x: 780, y: 250 });
  await page.getByRole('menuitem', { name: 'Transition' }).click();
  await page.getByRole('menuitem', { name: 'Final State' }).click();

  expect(await labels()).toEqual(['', '', 'coin [paid >= 2] / unbolt', 'push, after(30 s)']);
  const xmi = await expectSoundXmi(armature);
  expect(xmi.match(/<region /g)).toHaveLength(3);
  expect(xmi.match(/type="uml:SignalEvent"/g)).toHaveLength(2);
  expect(xmi).toMatch(/<entry [^>]*>\s*<body>bolt</);
});

test('an activity diagram', async ({ page, armature }) => {
  const { hands, put, link, labels } = await begin(page, armature, 'activity', 'Action');
  await armature.chooseTool('Swimlanes');
  await armature.drag({ x: 60, y: 40 }, { to: { x: 760, y: 700 } });
  await armature.rename('Lane 1', 'Sales');
  await armature.rename('Lane 2', 'Warehouse');
  const [start, check, decision, refuse] = [120, 200, 310, 430].map((y) => ({ x: 230, y }));
  const [pack, ship, end] = [310, 450, 600].map((y) => ({ x: 580, y }));
  await put('Initial Node', start);
  await hands.draw('Action', 'Check order', check);
  await put('Decision', decision);
  await hands.draw('Send Signal', 'Refusal', refuse);
  await hands.draw('Action', 'Pack', pack);
  await hands.draw('Action', 'Ship', { x: 230, y: 560 });
  await armature.drag('Ship', { to: ship });
  await put('Activity Final', end);
  await link('Control Flow', start, check);
  await link('Control Flow', check, decision);
  await link('Control Flow', decision, pack, 'in stock');
  await link('Control Flow', decision, refuse, 'else');
  await link('Object Flow', pack, ship);
  await link('Control Flow', ship, end);
  await link('Control Flow', refuse, end);

  expect((await labels()).filter(Boolean)).toEqual(['[else]', '[in stock]']);
  const xmi = await expectSoundXmi(armature);
  const [, inWarehouse = ''] = /name="Warehouse"[^>]* node="([^"]*)"/.exec(xmi) ?? [];
  expect(inWarehouse.split(' ')).toHaveLength(3);
  expect(xmi).toMatch(/<outputValue [^>]*outgoing=/);
});
