import { readFileSync } from 'node:fs';
import { validateDocument, writeDocument } from '@armature/core';
import { containsRect, inflate, intersects } from '@armature/geometry';
import { layOut } from '@armature/layout';
import { inProcess } from '@armature/layout/in-process';
import { BehaviorBoard } from '@armature/testing/behaviors';
import { describe, expect, test } from 'vitest';
import { formats } from '../..';
import {
  HAS_CHECKER,
  HAS_CORPUS,
  SHARED,
  emfFailures,
  factsOf,
  modelFile,
  openDrawn,
  openModel,
  packaged,
} from '../../../test/xmi';

const PATIENCE = { timeout: 120_000 };
const withLayout = {
  layOut: (canvas, isReversed, algorithm) =>
    layOut(canvas, { algorithm, engine: inProcess, isReversed }),
};
const sample = (name) =>
  readFileSync(new URL(`../../../../../public/examples/${name}.armature`, import.meta.url), 'utf8');
const xmiOf = async ({ editor }) => String(await writeDocument(editor, 'uml'));
const isBorderItem = ({ type }) => /Pin$|Point|expansionNode/.test(type);

function expectTidy({ nodes }) {
  const shapes = nodes.filter((node) => !isBorderItem(node));
  const parentOf = ({ parent }) => nodes.find(({ id }) => id === parent);
  const sticksOut = (one) => one.parent && !containsRect(inflate(parentOf(one), 1), one);
  const overlaps = (one) =>
    shapes.some(
      (other) =>
        other !== one && other.parent === one.parent && intersects(inflate(one, -1), other),
    );
  expect(shapes.filter((one) => sticksOut(one) || overlaps(one))).toEqual([]);
}

function everyState() {
  const user = new BehaviorBoard('state', true, formats)
    .draw('State', 'Shut\n[ok]\nentry / a\ndo / b\nexit / c\nping / pong\nmail / defer', 150, 150)
    .draw('State', 'Open', 550, 150)
    .draw('State', 'Ajar', 550, 160)
    .draw('EntryPointPseudostate', 'in', 492, 150)
    .draw('SubmachineState', 'Fix : Repair', 150, 500);
  user.link('Shut', 'in', 'lock, knock, after(1 s), when(hot), all [a < b] / say "hi"');
  const kinds = 'Initial Choice Junction Fork Join ShallowHistory DeepHistory Terminate';
  for (const [index, kind] of kinds.split(' ').entries())
    user.put(`${kind}Pseudostate`, kind, 100 + 130 * index, 700);
  return user.popUp('Open', 'Region').popUp('Fix', 'Connection Point Reference');
}

function everyAction() {
  const user = new BehaviorBoard('activity', true, formats);
  user.choose('uml.ExpansionRegion').drag({ x: 40, y: 300 }, { x: 400, y: 500 });
  user.put('ExpansionNode', 'items', 200, 298).draw('OpaqueAction', 'Each', 200, 420);
  user.choose('uml.InterruptibleActivityRegion').drag({ x: 440, y: 300 }, { x: 800, y: 500 });
  user
    .draw('OpaqueAction', 'Work', 600, 420)
    .link('items', 'Each')
    .link('Work', 'Each', '[a] {weight = 2}');
  const texts = Object.entries({
    CallOperationAction: 'lock',
    CallBehaviorAction: 'Other',
    AcceptTimeEventAction: '1 s',
    DataStoreNode: 'log : Entry',
    ActivityParameterNode: 'key : String',
    OutputParameterNode: 'done',
  });
  for (const [index, [tool, text]] of texts.entries())
    user.draw(tool, text, 100 + 170 * index, 100);
  return user;
}

describe.for([
  ['microwave', 'state'],
  ['fulfilment', 'activity'],
])('the sample %s', PATIENCE, ([name, kind]) => {
  test('opens with no warning and no problem', async () => {
    const { editor, warnings } = await openDrawn(sample(name), { name: `${name}.armature` });
    expect([...warnings, ...validateDocument(editor.domain)]).toEqual([]);
  });

  test('gets as many shapes and lines again from its bare model, laid out', async () => {
    const drawn = await openDrawn(sample(name), { name: `${name}.armature` });
    const { diagrams } = await openDrawn(await xmiOf(drawn), withLayout);
    const made = diagrams.find((one) => one.kind === kind);
    const typesOf = ({ nodes, edges }) =>
      [...nodes, ...edges].map(({ type }) => String(type)).sort();
    expect(typesOf(made)).toEqual(typesOf(drawn.diagrams[0]));
    expectTidy(made);
  });
});

test.for([everyState, everyAction])('%o comes back from XMI whole', PATIENCE, async (draw) => {
  const user = draw();
  expect([...user.notices, ...user.faults]).toEqual([]);
  const text = await xmiOf(user);
  const again = await openModel(text);
  expect(factsOf(again.model)).toEqual(factsOf(user.editor.model));
  expect(again.warnings).toEqual([]);
  if (HAS_CHECKER) expect(emfFailures({ drawn: text })).toEqual([]);
  const { diagrams } = await openDrawn(text, withLayout);
  expect(diagrams[0].kind).toBe('class');
  expectTidy(diagrams.at(-1));
});

test('a behaviour that is too large is named, and keeps its box', async () => {
  const nodes = '<node xmi:type="uml:OpaqueAction"/>'.repeat(401);
  const { diagrams, warnings } = await openDrawn(modelFile(packaged('Activity', 'Huge', nodes)));
  expect(diagrams.map(({ kind }) => kind)).toEqual(['class']);
  expect(warnings).toEqual([expect.stringMatching(/too large.*Huge/)]);
});

test.skipIf(!HAS_CORPUS)('StarUML’s doubled triggers and entries are read', PATIENCE, async () => {
  const text = readFileSync(`${SHARED}corpus/xmi/staruml-state-machine.xmi`, 'utf8');
  const [diagram] = (await openDrawn(text, withLayout)).diagrams;
  expect(diagram.edges.map(({ label }) => label)).toContain('DHCPOFFER / dhcp_collect_reply');
  expect(diagram.nodes.map(({ label }) => label)).toContain(
    'Bound\nentry / dhcp_set_timers\nentry / dhcp_display_result',
  );
  expectTidy(diagram);
});
