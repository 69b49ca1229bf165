// What comes from the clipboard.

import { clipboardText, paste, pasteCellsCommand, readPasted } from '@armature/core';
import { formats } from '@armature/formats';
import { logic } from '@armature/logic';
import { describe, expect, test } from 'vitest';
import { USUAL, node, stage } from '../../src/kernel/stage';
import { MUTATION_TIMEOUT, mutatedJson, mutatedText, tryMutants } from '../../src/mutation';
import { DrawingBoard } from '../../src/uml/drawing-board';
import { PROFILES } from '../../src/walk/profiles';
import { expectUsable, failuresOf } from './support';

function tryPasting(count, mutant, prepare = () => {}) {
  return tryMutants({
    count,
    mutant,
    async read(text) {
      const user = new DrawingBoard('class', 'Model', [formats, logic]);
      const failures = failuresOf(user);
      prepare(user, text);
      const pasted = await readPasted(user.domain, text);
      const isDone = pasted !== undefined && paste(user.canvas, pasted);
      await expectUsable(user, failures);
      return isDone;
    },
  });
}

describe('pasted', MUTATION_TIMEOUT, () => {
  const fragments = PROFILES.filter(({ name }) => name !== 'modeling')
    .flatMap(({ starts }) => starts)
    .map((start) => clipboardText(start().key('Escape').run('selectAll').canvas.selectedViews));

  test('shapes', () =>
    tryPasting(120, (dice) =>
      dice.oneIn(4)
        ? mutatedText(fragments, dice)
        : JSON.stringify(mutatedJson(JSON.parse(dice.oneOf(fragments)), dice)),
    ));

  test('cells, addresses and text', () => {
    const samples = [
      'a\tb\r\n"c\nd"\t"e ""f"""\r\n',
      '\tx\t\n1\t2\t3',
      'https://example.org/a?b=c',
      '%3CmxGraphModel%3E%3Croot%2F%3E%3C%2FmxGraphModel%3E',
    ];
    return tryPasting(
      40,
      (dice) => mutatedText(samples, dice),
      (user, text) => {
        user.choose('table').click({ x: 100, y: 100 }).key('Escape');
        const cell = user.domain.store.records().find(({ type }) => type === 'table-cell');
        user.domain.execute(pasteCellsCommand(user.part(cell.id), text));
      },
    );
  });
});

test("an icon's path", MUTATION_TIMEOUT, () => {
  const user = stage(USUAL, { extensions: formats });
  return tryMutants({
    count: 150,
    mutant: (dice) => mutatedText(['M2 2L22 2.5C1 -2 .3 4 5 6ZM12,12L3,4Z'], dice),
    async read(path) {
      const icon = { ...node('icon', 0, 0), type: 'icon', icon: { name: 'Icon', path } };
      const isDone = user.editor.edit('Add', [{ kind: 'create', record: icon }]);
      await expectUsable(user).finally(() => user.undo());
      return isDone;
    },
  });
});

test('a shape that has a stray `target` is pasted with the shape that it names', async () => {
  const user = stage([node('A', 0, 0), { ...node('B', 200, 0), target: 'A' }]);
  const [other, text] = [stage([]), clipboardText(user.run('selectAll').canvas.selectedViews)];
  expect(paste(other.canvas, await readPasted(other.domain, text))).toBe(true);
});
