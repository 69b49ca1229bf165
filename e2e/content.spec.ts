import { expect, test } from './fixtures';
import { withoutFonts } from './svg-text';

const BOX = { id: 'a', x: 200, y: 200, width: 120, height: 40 };

async function recordsOf(armature) {
  return JSON.parse(await armature.export({ format: 'armature' })).records;
}

async function labelOf(armature) {
  return (await recordsOf(armature)).find(({ id }) => id === 'a').label;
}

async function openWith(armature, fields, view = { x: 0, y: 0, zoom: 1 }) {
  const records = [
    { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name: 'D' },
    { ...BOX, kind: 'node', type: 'rectangle', parent: 'd', order: 'a0', ...fields },
  ];
  const data = JSON.stringify({ format: 'armature', version: 1, extensions: {}, records });
  await armature.open({ name: 'sample.armature', data });
  await armature.setViewport(view);
  await armature.select(['a']);
  await armature.canvas.press('F2');
  await armature.canvas.page().getByRole('toolbar', { name: 'Text format' }).waitFor();
}

function paste(page, contents) {
  return page.evaluate((types) => {
    const clipboardData = new DataTransfer();
    for (const [type, text] of Object.entries(types)) clipboardData.setData(type, text);
    const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
    document.activeElement.dispatchEvent(event);
  }, contents);
}

test('keys and the format bar style a stretch of text and make lists', async ({
  armature,
  page,
}) => {
  await openWith(armature, {});
  const { keyboard } = page;
  await keyboard.type('one two');
  await keyboard.press('Control+Shift+ArrowLeft');
  await keyboard.press('Control+b');
  await page.getByRole('button', { name: 'Larger' }).click();
  await page.getByRole('button', { name: 'Bulleted list' }).click();
  await keyboard.press('End');
  await keyboard.press('Enter');
  await keyboard.type('three');
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  const item = { list: 'bullet' };
  const strong = { ...item, bold: true, size: 14 };
  expect(await labelOf(armature)).toEqual([
    { text: 'one ', ...item },
    { text: 'two', ...strong },
    { text: '\n', ...item },
    { text: 'three', ...strong },
  ]);
  await expect(armature.canvas).toBeFocused();
  await keyboard.press('Control+i');
  expect(await armature.export({ format: 'svg' })).toMatch(/font-style="italic"[^>]*>•</);
});

test('pasted HTML is reduced to runs, and filling in lines commits nothing', async ({
  armature,
  page,
}) => {
  await openWith(armature, { label: 'Old' });
  await armature.labelEditor.fill('a\n\nb');
  await armature.labelEditor.press('Enter');
  expect(await labelOf(armature)).toBe('a\n\nb');

  await armature.canvas.press('F2');
  await paste(page, {
    'text/html':
      '<p style="color:red">a <b>b</b><img alt="x"><br>c</p><ol><li>d<ul><li><p>e</p></li></ul></li></ol><script>f()</script>',
  });
  await page.keyboard.press('Control+Enter');
  expect(await labelOf(armature)).toEqual([
    { text: 'a ' },
    { text: 'b', bold: true },
    { text: '\nc\n' },
    { text: 'd\n', list: 'number' },
    { text: 'e', list: 'bullet', level: 1 },
  ]);
});

const RICH = [
  { text: 'A well-kept ' },
  { text: 'large', size: 22, bold: true },
  { text: ' heading, 3-4 lines long\n\n' },
  { text: 'small print that wraps round and round', size: 9 },
  { text: '\n', rule: true },
  { text: 'Anextraordinarilylongunbrokenword and others\n' },
  { text: 'an item that wraps to a second line\n', list: 'bullet' },
  { text: 'inner', list: 'number', level: 1 },
];

for (const { name, zoom, ...fields } of [
  { name: 'wrapped', zoom: 1 },
  {
    name: 'zoomed in',
    zoom: 2.3,
    style: { fontFamily: 'mono', verticalAlign: 'top', align: 'right' },
  },
  { name: 'turned and zoomed out', zoom: 0.6, rotation: 30, style: { fontFamily: 'serif' } },
  { name: 'with a word broken', zoom: 1, height: 300, style: { grow: true } },
  { name: 'broken and on the left', zoom: 1, height: 300, style: { grow: true, align: 'left' } },
  { name: 'not wrapped', zoom: 1.5, style: { wrap: false, fontFamily: 'sans' } },
]) {
  test(`EDIT-1 ${name}, each line is typed where it is drawn`, async ({ armature, page }) => {
    await openWith(
      armature,
      { label: RICH, x: 100, y: 60, width: 150, height: 220, ...fields },
      { x: 0, y: 0, zoom },
    );
    await armature.idle();
    const svg = withoutFonts(await armature.export({ format: 'svg' }));
    const gaps = await page.evaluate(
      ({ markup, scale }) => {
        // The export is laid over the canvas, and its characters compared with the editor's.
        const canvas = document.querySelector('.armature-canvas');
        const picture = new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement;
        picture.removeAttribute('viewBox');
        picture.style.cssText = `position:absolute;overflow:visible;transform-origin:0 0;scale:${scale}`;
        // The page knows the bundled fonts by names of its own.
        for (const text of picture.querySelectorAll('[font-family]')) {
          text.setAttribute(
            'font-family',
            text.getAttribute('font-family').replace('Subset-', 'Armature '),
          );
        }
        canvas.append(picture);
        const centresIn = (root) => {
          const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
          const centres = [];
          for (let text = walker.nextNode(); text; text = walker.nextNode()) {
            if (text.parentElement.closest('title')) continue;
            for (const { index } of text.data.matchAll(/[a-z]/gi)) {
              const range = new Range();
              range.setStart(text, index);
              range.setEnd(text, index + 1);
              const { x, y, width, height } = range.getBoundingClientRect();
              centres.push([x + width / 2, y + height / 2]);
            }
          }
          return centres;
        };
        const drawn = centresIn(picture);
        return centresIn(canvas.querySelector('[role=textbox]')).map(([x, y], at) =>
          Math.hypot(x - drawn[at][0], y - drawn[at][1]),
        );
      },
      { markup: svg, scale: zoom },
    );
    expect(gaps.length).toBeGreaterThan(100);
    // In pixels. The browser rounds the baseline of each font size on its own.
    expect(Math.max(...gaps)).toBeLessThan(2.5);
  });
}

test.describe('with an input method', () => {
  const compose = (session, text) =>
    session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });

  test('EDIT-2 a composition goes on while its shape grows', async ({ armature, page }) => {
    await openWith(armature, { label: 'Old', width: 60, height: 30, style: { grow: true } });
    const session = await page.context().newCDPSession(page);
    const text = '日本語でコミュニケーション';
    await page.evaluate(() => {
      window.compositions = 0;
      document.addEventListener('compositionstart', () => window.compositions++);
    });
    for (let length = 1; length <= text.length; length++)
      await compose(session, text.slice(0, length));
    await expect.poll(async () => (await armature.screenBounds('a')).height).toBeGreaterThan(50);
    await session.send('Input.insertText', { text });
    await page.keyboard.press('Enter');
    expect([await labelOf(armature), await page.evaluate(() => window.compositions)]).toEqual([
      text,
      1,
    ]);
  });

  test('in a name field, the Enter that ends a composition ends only that', async ({
    armature,
    page,
  }) => {
    const field = page.getByRole('textbox', { name: 'Document name' });
    const session = await page.context().newCDPSession(page);
    await field.click();
    await compose(session, 'a');
    await session.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      code: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await session.send('Input.insertText', { text: 'a' });
    await expect(field).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(armature.canvas).toBeFocused();
    await expect(field).toHaveValue('a');
  });
});

test.describe('on a touch screen', () => {
  test.use({
    hasTouch: true,
    isMobile: true,
    viewport: { width: 390, height: 700 },
    editorQuery: 'ui=none',
  });

  test('EDIT-2 the bar stands in for the keys that a soft keyboard lacks', async ({
    armature,
    page,
  }) => {
    await openWith(armature, {});
    await expect(page.getByRole('toolbar', { name: 'Text format' })).toBeInViewport({ ratio: 1 });
    await page.keyboard.insertText('one');
    await page.getByRole('button', { name: 'New line' }).tap();
    await expect(armature.labelEditor).toBeFocused();
    await page.keyboard.insertText('two');
    await page.getByRole('button', { name: 'Done' }).tap();
    expect(await labelOf(armature)).toBe('one\ntwo');
  });
});

test('a table is typed into with Tab, and takes cells from a spreadsheet', async ({
  armature,
  page,
}) => {
  await page.getByRole('button', { name: 'Table', exact: true }).click();
  await page.mouse.click(600, 400);
  await page.keyboard.press('Enter');
  await page.keyboard.type('a');
  await page.keyboard.press('Tab');
  await page.keyboard.type('b');
  await page.keyboard.press('Tab');
  await paste(page, { 'text/plain': 'c\td\ne\tf' });
  await paste(page, { 'text/plain': 'c\td\ng\th' });
  const [{ nodes }] = (await armature.describe()).diagrams;
  expect(nodes.map(({ label }) => label).join('')).toBe('abcdgh');
  await expect(page.getByRole('treeitem', { name: 'a · b · c · d' })).toBeVisible();
});

test('an icon is found and placed by keyboard, and is kept in the document', async ({
  armature,
  page,
}) => {
  await armature.canvas.press('i');
  await page.keyboard.type('database');
  await expect(page.getByRole('button', { name: 'Database', exact: true })).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  expect((await recordsOf(armature)).filter(({ kind }) => kind === 'node')).toMatchObject([
    { type: 'icon', label: 'Database', icon: { path: expect.stringMatching(/^M/) } },
  ]);
  expect(await armature.export({ format: 'svg' })).toContain('stroke-linecap="round"');
});
