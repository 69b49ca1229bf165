import { readFileSync } from 'node:fs';
import { ArmatureDriver } from '@armature/testing/playwright';
import { expect, test } from './fixtures';
import { filesShownIn, hostProject } from './host-project';

const hostFile = (name) => readFileSync(new URL(`host/${name}`, import.meta.url), 'utf8');
const host = hostProject({
  ...filesShownIn('docs/library.md'),
  'src/main.tsx': hostFile('main.tsx'),
});

test.use({ viewport: { width: 1880, height: 1000 }, actionTimeout: 15_000 });

const labelsIn = async (editor) => (await editor.diagram()).nodes.map(({ label }) => label);
const editorIn = (page, name) => new ArmatureDriver(page, { global: name, within: `#${name}-box` });
const button = (editor, name) => editor.root.getByRole('button', { name, exact: true });
const toggleEditors = (page) => page.getByRole('button', { name: 'Toggle' }).click();

/** Each has one shape: "L" on the left, and "R" on the right. */
async function openBoth(page, url = host.url) {
  await page.goto(url);
  const [left, right] = [editorIn(page, 'left'), editorIn(page, 'right')];
  await left.add({ nodes: [{ id: 'L', label: 'L', x: 60, y: 60 }] });
  await right.add({ nodes: [{ id: 'R', label: 'R', x: 60, y: 60 }] });
  return { left, right };
}

async function layOut(editor) {
  await button(editor, 'Automatic layout').click();
  await editor.page.getByRole('menuitem', { name: 'Left to right' }).click();
  await editor.idle();
}

async function expectFontsAndWorker(editor) {
  await editor.add({
    nodes: [{ id: 'next', label: 'Next', x: 60, y: 60 }],
    edges: [{ source: 'L', target: 'next' }],
  });
  await layOut(editor);
  const [first, next] = (await editor.diagram()).nodes;
  expect(next.x).toBeGreaterThan(first.x + first.width);
  const faces = await editor.page.evaluate(() =>
    [...document.fonts].map(({ family, weight, status }) => `${family} ${weight} ${status}`).sort(),
  );
  expect(faces.map((face) => face.replaceAll('"', ''))).toEqual([
    'Armature Inter 400 loaded',
    'Armature Inter 700 loaded',
  ]);
}

test.describe('the manual', () => {
  test('its page draws a ticket, and has it still after a reload', async ({ page }) => {
    await page.goto(`${host.url}?manual`);
    await page.getByRole('button', { name: 'Ticket', exact: true }).click();
    await page.mouse.click(800, 400);
    await page.getByRole('textbox', { name: 'Label', exact: true }).fill('Fix it');
    await page.keyboard.press('Enter');
    await expect.poll(() => page.evaluate(() => localStorage.board)).toContain('Fix it');
    await page.reload();
    await expect(page.getByRole('option', { name: 'Fix it' })).toBeAttached();
  });

  test('its script writes a picture', () => {
    host.project.node('draw.mjs');
    expect(host.project.node('-p', 'fs.readFileSync("orders.svg", "utf8")')).toMatch(
      />Order<.*>Bill</s,
    );
  });
});

test.describe('two editors on one page', () => {
  test('keys, selection and undo go only to the one that has the focus', async ({ page }) => {
    const { left, right } = await openBoth(page);
    await expect(page.getByRole('textbox', { name: 'Host field' })).toBeFocused();
    await left.click('L');
    await right.click('R');
    expect([await left.selection(), await right.selection()]).toEqual([['L'], ['R']]);

    await page.keyboard.press('Delete');
    expect([await labelsIn(left), await labelsIn(right)]).toEqual([['L'], []]);
    // From a panel, a key reaches the editor by way of the window.
    await button(right, 'Zoom in').focus();
    await page.keyboard.press('ControlOrMeta+z');
    expect([await labelsIn(left), await labelsIn(right)]).toEqual([['L'], ['R']]);
    await expect(page.locator('#left-events')).toHaveText('1 ready, 1 changes');
    await expect(page.locator('#right-events')).toHaveText('1 ready, 3 changes');

    await page.getByRole('textbox', { name: 'Host field' }).click();
    await page.keyboard.type('red');
    await page.keyboard.press('ControlOrMeta+f');
    await expect(page.getByRole('textbox', { name: 'Host field' })).toHaveValue('red');
    await page.getByText('Some words').click();
    for (const key of ['Delete', 'ControlOrMeta+z', 'ControlOrMeta+k']) {
      await page.keyboard.press(key);
    }
    await expect(page.locator('.find-panel, .dialog-frame')).toHaveCount(0);
    expect([await labelsIn(left), await labelsIn(right)]).toEqual([['L'], ['R']]);
  });

  test('a copy is pasted once, where the focus is, and the host keeps its own', async ({
    page,
  }) => {
    const { left, right } = await openBoth(page);
    await right.click('R');
    await left.click('L');
    await page.keyboard.press('ControlOrMeta+x');
    await right.click({ x: 250, y: 300 });
    await page.keyboard.press('ControlOrMeta+v');
    await expect.poll(() => labelsIn(right)).toEqual(['R', 'L']);

    await page.getByRole('heading', { name: 'The host' }).click({ clickCount: 3 });
    await page.keyboard.press('ControlOrMeta+c');
    await page.getByRole('textbox', { name: 'Host field' }).click();
    await page.keyboard.press('ControlOrMeta+v');
    await expect(page.getByRole('textbox', { name: 'Host field' })).toHaveValue(/^The host/);
    expect([await labelsIn(left), await labelsIn(right)]).toEqual([[], ['R', 'L']]);
  });

  test('menus, dialogs and extensions belong to one of them', async ({ page }) => {
    const { left, right } = await openBoth(page);
    await left.rightClick('L');
    await right.rightClick('R');
    await expect(page.getByRole('menu')).toHaveCount(1);
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    expect([await labelsIn(left), await labelsIn(right)]).toEqual([['L'], []]);

    for (const [editor, count] of [
      [right, 0],
      [left, 1],
    ] as const) {
      await editor.click({ x: 250, y: 300 });
      await page.keyboard.press('ControlOrMeta+k');
      await expect(page.locator('.dialog-frame')).toHaveCount(1);
      await page.keyboard.type('Shout');
      await expect(page.getByRole('option', { name: /^Shout/ })).toHaveCount(count);
      await page.keyboard.press('Escape');
      await expect(editor.canvas).toBeFocused();
    }

    await left.click('L');
    await left.root.getByRole('tab', { name: 'Count' }).click();
    await button(left, '0 presses').click();
    await expect(button(left, '1 presses')).toBeVisible();
  });

  test('each has its own theme, and only one with an id uses storage', async ({ page }) => {
    const { left, right } = await openBoth(page);
    const schemes = () =>
      page
        .locator('.workbench')
        .evaluateAll((roots) => roots.map((root) => getComputedStyle(root).colorScheme));
    const stored = () =>
      page.evaluate(() => [localStorage, sessionStorage].flatMap(Object.entries));
    expect(await schemes()).toEqual(['light', 'dark']);

    await button(left, 'Switch between light and dark').click();
    await page.getByRole('button', { name: 'Lighten' }).click();
    expect(await schemes()).toEqual(['dark', 'light']);
    expect(await stored()).toEqual([]);

    await button(right, 'Switch between light and dark').click();
    expect(await stored()).toEqual([['armature.editors.right.theme', 'dark']]);
  });

  test('a repeated id is named in one message, and the editor carries on', async ({ page }) => {
    const { left, right } = await openBoth(page, `${host.url}?copycat`);
    await expect(left.root.locator('.message')).toHaveCount(1);
    await expect(left.root.locator('.message')).toContainText(/“Copycat”.*“rectangle”/);
    await expect(right.root.locator('.message')).toHaveCount(0);
    const drawn = await left.draw('Rectangle', { x: 200, y: 250 }, 'Fine');
    expect(drawn).toMatchObject({ label: 'Fine', width: (await right.node('R')).width });
  });
});

for (const [place, query] of [
  ['a modal dialog', '?modal'],
  ['a scrolled page', ''],
]) {
  test(`in ${place}, a menu opens at the pointer and all of it can be used`, async ({ page }) => {
    await page.setViewportSize({ width: 1880, height: 1200 });
    await page.goto(host.url + query);
    const editor = editorIn(page, 'left');
    await editor.add({ nodes: [{ id: 'L', label: 'L', x: 60, y: 250 }] });
    await page.addStyleTag({ content: 'body { height: 300vh }' });
    await page.evaluate(() => scrollTo(0, 150));

    const spot = { x: 100, y: 280 };
    await editor.rightClick(spot);
    const { x, y } = await editor.screenPoint(spot);
    const menu = await page.getByRole('menu').boundingBox();
    expect(Math.hypot(menu.x - x, menu.y - y)).toBeLessThan(16);
    const last = await page.getByRole('menuitem', { name: 'Delete' }).boundingBox();
    await page.mouse.click(last.x + 20, last.y + 10);
    await expect.poll(() => labelsIn(editor)).toEqual([]);
  });
}

test.describe('styles', () => {
  /** What differs between two sets of computed styles, once for each kind of difference. */
  function differences(before, after) {
    expect(after.length).toBe(before.length);
    const found = before.flatMap(({ name, style }, at) =>
      Object.keys(style)
        .filter((key) => style[key] !== after[at].style[key])
        .map((key) => `${name} ${key}: ${style[key]} → ${after[at].style[key]}`),
    );
    return [...new Set(found)];
  }

  const stylesOf = (locator) =>
    locator.evaluateAll((elements) =>
      elements.map((element) => {
        const computed = getComputedStyle(element);
        const keys = [...computed].filter((key) => !key.startsWith('--'));
        return {
          name: [element.localName, ...element.classList].join('.'),
          style: Object.fromEntries(keys.map((key) => [key, computed.getPropertyValue(key)])),
        };
      }),
    );

  test('ours change nothing of the host’s', async ({ page }) => {
    await page.goto(`${host.url}?hidden`);
    const everything = page.locator('html, body, body *');
    await page.evaluate(() => (document.styleSheets[0].disabled = true));
    const bare = await stylesOf(everything);
    await page.evaluate(() => (document.styleSheets[0].disabled = false));
    expect(differences(bare, await stylesOf(everything))).toEqual([]);

    const ownParts = page.locator('main > :is(h2, p, .toolbar), main > .toolbar > input');
    await page.getByRole('textbox').blur();
    const alone = await stylesOf(ownParts);
    await toggleEditors(page);
    await editorIn(page, 'right').idle();
    expect(differences(alone, await stylesOf(ownParts))).toEqual([]);
  });

  test('the host’s change nothing of ours', async ({ page }) => {
    const { left } = await openBoth(page);
    await left.rightClick('L');
    const ours = page.locator('#left-box *, body > div > .armature, body > div > .armature *');
    const before = await stylesOf(ours);
    await page.addStyleTag({ content: hostFile('theme.css') });
    await expect(page.getByRole('heading', { name: 'The host' })).toHaveCSS('font-size', '40px');
    expect(differences(before, await stylesOf(ours))).toEqual([]);
  });
});

test('unmounting leaves no element, listener, worker or editor behind', async ({
  page,
  context,
}) => {
  const session = await context.newCDPSession(page);
  async function listeners() {
    const types = ['window', 'document', 'document.body'].map(async (expression) => {
      const { result } = await session.send('Runtime.evaluate', { expression });
      const found = await session.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      });
      return found.listeners.map(({ type }) => `${expression} ${type}`);
    });
    return (await Promise.all(types)).flat().sort();
  }
  const markup = () => page.evaluate(() => document.body.outerHTML);

  async function visit() {
    await toggleEditors(page);
    const left = editorIn(page, 'left');
    await left.add({ nodes: [{ id: 'L', label: 'L', x: 60, y: 60 }] });
    await expectFontsAndWorker(left);
    await left.rename('Next', 'Last');
    await left.rightClick('L');
    await page.evaluate(() => {
      window.gone = [...(window.gone ?? []), new WeakRef(window.left.handle)];
      delete window.left;
      delete window.right;
    });
    await toggleEditors(page);
    await expect.poll(() => page.workers().length).toBe(0);
  }

  await page.goto(`${host.url}?hidden`);
  await expect(page.getByRole('textbox')).toBeFocused();
  const before = await markup();
  await visit();
  expect(await markup()).toBe(before);
  // React and React Aria each install a few listeners for good, on first use.
  const afterFirst = await listeners();
  await visit();
  expect(await listeners()).toEqual(afterFirst);

  await page.requestGC();
  expect(await page.evaluate(() => window.gone[0].deref() === undefined)).toBe(true);
});

for (const way of ['built', 'served by `vite dev`']) {
  test(`a host that is ${way} reads XMI in a worker`, async ({ page }) => {
    const { left } = await openBoth(
      page,
      way === 'built' ? host.url : await host.project.serveDev(),
    );
    const data = `<uml:Model xmlns:xmi="http://www.omg.org/XMI" xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML">
      <packagedElement xmi:type="uml:Class" name="Special"><generalization general="g"/></packagedElement>
      <packagedElement xmi:type="uml:Class" xmi:id="g" name="General"/></uml:Model>`;
    await left.open({ name: 'model.uml', data });
    const [special, general] = (await left.diagram()).nodes.filter(({ label }) => label);
    expect(general.y).toBeLessThan(special.y);
  });
}

test('under `vite dev` and StrictMode, each starts once and finds its fonts and worker', async ({
  page,
}) => {
  const { left } = await openBoth(page, await host.project.serveDev());
  await expect(page.locator('#left-events')).toHaveText('1 ready, 1 changes');
  await expectFontsAndWorker(left);
  await left.rename('Next', 'Last');
  await left.setViewport({ x: -3000, y: 0, zoom: 1 });
  await left.press('F2');
  await expect(left.labelEditor).toBeInViewport({ ratio: 1 });
  await left.press('Enter');
  await left.press('Mod+D');
  expect(await labelsIn(left)).toEqual(['L', 'Last', 'Last']);

  await toggleEditors(page);
  await expect(page.locator('body > div')).toHaveCount(1);
});
