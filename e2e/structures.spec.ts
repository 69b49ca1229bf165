// A textbook example of each diagram of use cases and structures, drawn with real input.

import type { ArmatureDriver } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './fixtures';
import { UmlHands } from './uml-gestures';
import { expectSoundXmi } from './uml-round-trip';

test.use({ viewport: { width: 1600, height: 900 }, actionTimeout: 15_000 });
test.slow();

async function begin(page: Page, armature: ArmatureDriver, kind: string, tool: string) {
  const hands = new UmlHands(page, armature);
  await hands.addDiagram(kind, tool);
  const frame = async (label: string, name: string, [x, y, width, height]: number[]) => {
    await armature.chooseTool(label);
    await armature.drag({ x, y }, { to: { x: x + width, y: y + height } });
    await hands.type(name);
  };
  const labels = async () => (await armature.diagram()).edges.map(({ label }) => label);
  return { hands, frame, labels };
}

test('a use case diagram', async ({ page, armature }) => {
  const { hands, frame, labels } = await begin(page, armature, 'use case', 'Subject');
  await frame('Subject', 'ATM', [200, 60, 560, 360]);
  await hands.draw('Actor', 'Customer', { x: 90, y: 200 });
  await hands.draw('Use Case', 'Withdraw', { x: 330, y: 180 });
  await hands.draw('Use Case', 'Log in', { x: 330, y: 350 });
  await hands.draw('Use Case', 'Print', { x: 650, y: 500 });
  await armature.drag({ x: 650, y: 490 }, { to: { x: 650, y: 180 } });
  await hands.add('Withdraw', 'Extension Point', 'cash taken');
  await hands.connect('Association', 'Customer', 'Withdraw');
  await hands.connect('Include', 'Withdraw', 'Log in');
  await hands.connect('Extend', 'Print', 'Withdraw');
  await page.keyboard.press('Enter');
  await hands.type('cash taken [paper is left]');

  expect(await labels()).toEqual(
    expect.arrayContaining(['«include»', '«extend»\n[paper is left]']),
  );
  const xmi = await expectSoundXmi(armature);
  expect(xmi.match(/ subject="/g)).toHaveLength(3);
  expect(xmi).toMatch(/<extend [^>]*extensionLocation=/);
});

test('a component diagram', async ({ page, armature }) => {
  const { hands } = await begin(page, armature, 'component', 'Component');
  await hands.draw('Component', 'Shop', { x: 150, y: 200 });
  await hands.draw('Component', 'Bank', { x: 700, y: 200 });
  await hands.draw('Port', 'pay', { x: 227, y: 200 });
  await hands.draw('Interface', 'Payment', { x: 470, y: 200 });
  await armature.connect({ x: 230, y: 200 }, { x: 470, y: 200 }, 'Required Interface');
  await armature.connect(await hands.head('Bank'), { x: 470, y: 200 }, 'Provided Interface');

  // A line that is dropped on the canvas offers to make its interface.
  await armature.chooseTool('Required Interface');
  await armature.drag(await hands.head('Bank'), { to: { x: 700, y: 340 } });
  await page
    .getByRole('menuitem', { name: /Interface$/ })
    .first()
    .click();
  await hands.type('Audit');

  const xmi = await expectSoundXmi(armature);
  expect(xmi).toMatch(/type="uml:Port"[^>]*isConjugated="true"/);
  expect(xmi).toMatch(/<interfaceRealization /);
  expect(xmi).toMatch(/type="uml:Usage"/);
});

test('a composite structure diagram', async ({ page, armature }) => {
  const { hands, frame } = await begin(page, armature, 'composite structure', 'Part');
  await frame('Class', 'Car', [120, 60, 660, 360]);
  await hands.draw('Part', 'engine: Engine', { x: 300, y: 240 });
  await hands.draw('Part', 'front: Wheel [2]', { x: 620, y: 160 });
  await hands.draw('Part', 'rear: Wheel [2]', { x: 620, y: 330 });
  await hands.add('front', 'Port', 'hub');
  await hands.draw('Port', 'pedal', { x: 123, y: 240 });
  const { nodes } = await armature.diagram();
  const hubs = nodes.filter(({ label }) => label === 'hub');
  expect(hubs).toHaveLength(2);
  await armature.connect({ x: 120, y: 240 }, await hands.head('engine'), 'Connector');
  for (const { id } of hubs) await armature.connect(await hands.head('engine'), id, 'Connector');

  const xmi = await expectSoundXmi(armature);
  expect(xmi.match(/<ownedConnector /g)).toHaveLength(3);
  expect(new Set(xmi.match(/partWithPort="[^"]+"/g)).size).toBe(2);
});

test('a deployment diagram', async ({ page, armature }) => {
  const { hands, frame, labels } = await begin(page, armature, 'deployment', 'Device');
  await frame('Device', 'Server', [60, 60, 320, 280]);
  await frame('Execution Environment', 'Tomcat', [90, 140, 250, 170]);
  await hands.draw('Node', 'Database', { x: 660, y: 200 });
  await hands.draw('Artifact', 'shop.war', { x: 200, y: 450 });
  await armature.drag({ x: 200, y: 450 }, { to: { x: 210, y: 250 } });
  await hands.draw('Artifact', 'schema.sql', { x: 660, y: 450 });
  await hands.draw('Component', 'Shop', { x: 210, y: 470 });
  await hands.connect('Communication Path', 'Server', 'Database');
  await hands.connect('Deployment', 'schema.sql', 'Database');
  await hands.connect('Manifestation', 'shop.war', 'Shop');

  expect(await labels()).toEqual(expect.arrayContaining(['«deploy»', '«manifest»']));
  const xmi = await expectSoundXmi(armature);
  expect(xmi.match(/<deployment [^>]*deployedArtifact=/g)).toHaveLength(2);
  expect(xmi).toMatch(/<nestedNode [^>]*name="Tomcat"/);
});
