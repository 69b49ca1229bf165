import { paste, readPasted } from '@armature/core';
import { expect, test } from 'vitest';
import { MERMAID, PLANTUML } from '../../test/samples';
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
