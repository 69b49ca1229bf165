import { readFileSync } from 'node:fs';
import { Editor, readDocument } from '@armature/core';
import { logic } from '@armature/logic';
import { diagramsOf } from '@armature/model';
import { shapes } from '@armature/shapes';
import { uml } from '@armature/uml';
import { expect, test } from 'vitest';
import { formats } from '..';
import { sheetsOf } from './sheets';

test.for([
  'public/examples/four-bit-adder.armature',
  'packages/testing/src/uml/version-1.armature',
])('the copy in which %s is measured again looks as the document does', async (name) => {
  const measurer = { width: (text, { size }) => (text.length * size) / 2 };
  const editor = new Editor({ extensions: [shapes, logic, uml, formats], measurer });
  const data = readFileSync(new URL(`../../../../${name}`, import.meta.url));
  editor.open(await readDocument(editor.domain.config, { name, data }));
  const diagrams = diagramsOf(editor.domain.store);
  const sheets = await sheetsOf(editor, diagrams, {});
  expect(sheets[0].items.length).toBeGreaterThan(5);
  expect(await sheetsOf(editor, diagrams, {}, measurer)).toEqual(sheets);
});
