import { expect, test } from './fixtures';

const TWO_SHAPES = {
  nodes: [
    { id: 'a', label: 'A', x: 100, y: 100, width: 120, height: 60 },
    { id: 'b', label: 'B', x: 400, y: 100, width: 120, height: 60 },
  ],
  edges: [{ id: 'ab', label: 'to', source: 'a', target: 'b' }],
};

test('a name that fits no part, or several, gives an error that says so', async ({ armature }) => {
  await armature.add(TWO_SHAPES);
  await expect(armature.node('C')).rejects.toThrow(
    'The open diagram has no node named "C". The labels are: "A", "B".',
  );
  await armature.add({ nodes: [{ id: 'twin', label: 'A', x: 0, y: 300 }] });
  await expect(armature.click('A')).rejects.toThrow(
    '2 parts are labelled "A". Name one by its id: a, twin.',
  );
  expect(await armature.node('twin')).toMatchObject({ y: 300 });
  expect(await armature.edge('to')).toMatchObject({ source: 'a', target: 'b' });
});

test('bytes reach the editor, and its refusals come back as they are', async ({ armature }) => {
  await armature.add({ nodes: [{ label: 'Größe 大', x: 0, y: 0 }] });
  const text = await armature.export({ format: 'armature' });
  await armature.undo();
  await armature.open({ name: 'wide', data: Buffer.from(`\ufeff${String(text)}`, 'utf16le') });
  expect(await armature.node('Größe 大')).toMatchObject({ x: 0, y: 0 });

  await expect(armature.open({ name: 'none', data: new Uint8Array() })).rejects.toThrow(
    /^Cannot open none: the file is empty\.$/,
  );
});

test('bytes come back from the page as bytes', async ({ armature, page }) => {
  await page.evaluate('window.armature.export = async () => new Uint8Array([0, 137, 255]); 0');
  expect(await armature.export({ format: 'png' })).toEqual(new Uint8Array([0, 137, 255]));
});

test('a click finds a part under others, out of view or zoomed', async ({ armature }) => {
  await armature.add({
    nodes: [
      { id: 'box', label: 'Box', x: 50, y: 50, width: 300, height: 200 },
      { id: 'child', parent: 'box', x: 110, y: 100, width: 180, height: 100 },
      { id: 'under', x: 450, y: 50, width: 200, height: 120 },
      { id: 'over', x: 500, y: 80, width: 200, height: 120 },
      { id: 'far', x: 5000, y: 4000 },
    ],
    edges: [{ id: 'edge', source: 'child', target: 'over', router: 'orthogonal' }],
  });
  for (const zoom of [1, 0.5]) {
    await armature.setViewport({ x: 30, y: 20, zoom });
    for (const id of ['box', 'child', 'under', 'over', 'edge', 'far']) {
      await armature.click(id);
      expect(await armature.selection()).toEqual([id]);
    }
  }
});

test('drags go by a distance, to a point, or into a container', async ({ armature }) => {
  await armature.add(TWO_SHAPES);
  await armature.setViewport({ x: 20, y: 10, zoom: 0.5 });
  const box = await armature.draw('Container', { x: 200, y: 400, width: 400, height: 300 });
  expect(box).toMatchObject({ x: 200, y: 400, width: 400, height: 300 });

  await armature.drag('A', { by: { x: 40, y: -20 } });
  expect(await armature.node('A')).toMatchObject({ x: 140, y: 80 });
  await armature.drag(box, { to: { x: 500, y: 500 } });
  expect(await armature.node(box)).toMatchObject({ x: 300, y: 350 });
  await armature.drag('B', { into: box });
  expect(await armature.node('B')).toMatchObject({ parent: box.id });
});

test('modifiers last for one gesture, and a held drag can be cancelled', async ({ armature }) => {
  await armature.add(TWO_SHAPES);
  await armature.drag('A', { by: { x: 10, y: 200 }, modifiers: ['Shift'] });
  expect(await armature.node('A')).toMatchObject({ x: 100 });
  await armature.click('B', { modifiers: ['Mod'] });
  expect(await armature.selection()).toEqual(['a', 'b']);
  await armature.click('B');
  expect(await armature.selection()).toEqual(['b']);

  const before = await armature.diagram();
  await armature.startDrag('B', { by: { x: 80, y: 0 } });
  expect(await armature.node('B')).toMatchObject({ x: 480 });
  await armature.press('Escape');
  await armature.release();
  expect(await armature.diagram()).toEqual(before);
});

test('resize, marquee, double-click and right-click reach the editor', async ({
  armature,
  page,
}) => {
  await armature.add(TWO_SHAPES);
  await armature.resize('A', 'nw', { x: -20, y: -10 });
  expect(await armature.node('A')).toMatchObject({ x: 80, y: 90, width: 140, height: 70 });
  await armature.marquee({ x: 370, y: 60, width: 200, height: 140 });
  expect(await armature.selection()).toEqual(['b']);

  await armature.doubleClick('A');
  await expect(armature.labelEditor).toHaveText('A');
  await armature.press('Escape');
  await armature.rightClick('B');
  await expect(page.getByRole('menu')).toBeVisible();
});

for (const editorQuery of ['', 'ui=none']) {
  test.describe(editorQuery || 'with the palette', () => {
    test.use({ editorQuery });

    test('draw, connect and rename', async ({ armature }) => {
      const start = await armature.draw('Ellipse', { x: 150, y: 150 }, 'Start');
      const note = await armature.draw('Note', { x: 450, y: 300 }, 'Two\nlines');
      const edge = await armature.connect('Start', note);
      await armature.rename(edge, 'next');

      expect(start).toMatchObject({ type: 'ellipse', label: 'Start' });
      expect(note).toMatchObject({ type: 'note', label: 'Two\nlines' });
      expect(await armature.edge('next')).toMatchObject({ source: start.id, target: note.id });
      await expect(armature.draw('Teapot', { x: 0, y: 0 })).rejects.toThrow('No palette entry');
    });
  });
}
