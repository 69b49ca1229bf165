import { paste, readPasted } from '@armature/core';
import { containsRect } from '@armature/geometry';
import { expect, test } from 'vitest';
import { CONCURRENT, MERMAID, PLANTUML } from '../../test/samples';
import { newEditor, shownIn } from '../../test/text-diagrams';

async function pasted(text, editor = newEditor()) {
  expect(paste(editor.canvas, await readPasted(editor.domain, text))).toBe(true);
  return shownIn(editor);
}

test.for([...Object.entries(MERMAID), ['PlantUML diagram', PLANTUML]])(
  'a pasted %s is one step',
  async ([, text]) => {
    const editor = newEditor();
    const before = editor.data.records;
    expect((await pasted(text, editor)).lines.length).toBeGreaterThan(1);
    editor.domain.stack.undo();
    expect(editor.data.records).toEqual(before);
  },
);

test('a class diagram can be pasted twice', async () => {
  const once = await pasted(MERMAID.class);
  const twice = await pasted(MERMAID.class, once.editor);
  expect(twice.lines).toHaveLength(2 * once.lines.length);
  expect(twice.rows).toHaveLength(2 * once.rows.length);
});

const countIn = (editor, metaclass) => editor.model.elementsOfType(`uml.${metaclass}`).length;

test('a state diagram that is pasted on another kind of diagram brings its machine, as a frame', async () => {
  const { nodes, editor } = await pasted(MERMAID.state);
  const [frame, ...others] = nodes;
  expect(frame.type).toBe('uml.stateMachine');
  expect(others.filter((node) => !containsRect(frame, node))).toEqual([]);
  await pasted(MERMAID.state, editor);
  expect([countIn(editor, 'StateMachine'), countIn(editor, 'State')]).toEqual([1, 6]);
});

test('a state diagram that is pasted on a state machine diagram joins its machine', async () => {
  const editor = newEditor();
  await editor.addDiagram('state');
  await pasted(CONCURRENT, editor);
  const counts = ['Model', 'StateMachine', 'State', 'Region'].map((one) => countIn(editor, one));
  expect(counts).toEqual([1, 1, 5, 3]);
  const { diagrams } = await shownIn(editor);
  const { nodes } = diagrams.find(({ kind }) => kind === 'state');
  expect(nodes.map(({ label }) => label)).toContain(
    'Off\nentry / sleep\ntick [due] / blink\nmail / defer',
  );
});

test.for([
  'graph theory is fun',
  'graph',
  'graph\nof sales',
  'graph TD is how a flowchart starts',
  'flowchart of the process: a --> b',
  'pie',
  'pie and chips',
  'timeline\n  March: launch',
  'classDiagram is a keyword',
  '@starter thanks',
  '--- a rule ---',
])('%j is pasted as text', async (text) => {
  expect((await pasted(text)).shapes).toEqual([[text, 'text']]);
});

test('a mistake in pasted text gives its line', async () => {
  await expect(pasted('graph TD\nA --> B[')).rejects.toThrow(/Cannot paste.*line 2/);
});
