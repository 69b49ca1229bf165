import { ArmatureDriver } from '@armature/testing/playwright';
import { expect, test } from './fixtures';

const DOTS = [
  { id: 'near', label: 'near', x: 60, y: 60, width: 8, height: 8 },
  { id: 'far', label: 'far', x: 560, y: 360, width: 8, height: 8 },
];

/** The browser lays out each part's mirror by itself, so that is where the part truly is. */
async function placeOf({ frame }: ArmatureDriver, name: string) {
  const box = (await frame.getByRole('option', { name, exact: true }).boundingBox())!;
  return { ...box, middle: [box.x + box.width / 2, box.y + box.height / 2] as const };
}

async function expectTruePointer(armature: ArmatureDriver) {
  const { mouse } = armature.page;
  const [near, far] = [await placeOf(armature, 'near'), await placeOf(armature, 'far')];
  await mouse.click(...far.middle);
  expect(await armature.selection()).toEqual(['far']);

  await mouse.move(...near.middle);
  await mouse.down();
  await mouse.move((near.middle[0] + far.middle[0]) / 2, (near.middle[1] + far.middle[1]) / 2, {
    steps: 3,
  });
  await mouse.up();
  const { x, y } = await armature.node('near');
  expect(Math.hypot(x - 310, y - 210)).toBeLessThan(2);
}

test.use({ editorQuery: 'ui=none' });

const PLACEMENTS = {
  'with borders and padding': 'border: 13px solid; padding: 21px 34px',
  'in a scrolled page': 'margin: 1100px 0 900px 40px',
  scaled: 'transform: translate(200px, 150px) scale(1.3, 0.7)',
  rotated: 'transform: translate(300px, 200px) rotate(25deg) scale(0.8)',
  zoomed: 'zoom: 1.5; margin: 20px',
};

/** By script, since the page's security policy blocks a style tag. */
function addStyles(page, css) {
  return page.evaluate((text) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    document.adoptedStyleSheets.push(sheet);
  }, css);
}

for (const [name, style] of Object.entries(PLACEMENTS)) {
  test(`the pointer, screenBounds and the menu are true on a canvas ${name}`, async ({
    armature,
    page,
  }) => {
    await armature.add({ nodes: DOTS });
    await addStyles(
      page,
      `html, body { overflow: visible; height: auto }
        #host { position: relative; width: 700px; height: 460px; box-sizing: content-box; ${style} }
        .workbench { position: relative !important; width: 100%; height: 100% !important }`,
    );
    await page
      .locator('.workbench')
      .evaluate((workbench) => (workbench.parentElement!.id = 'host'));
    await armature.canvas.scrollIntoViewIfNeeded();
    await armature.idle();

    const [truth, told] = [await placeOf(armature, 'far'), await armature.screenBounds('far')];
    for (const key of ['x', 'y', 'width', 'height'] as const) {
      expect(told[key]).toBeCloseTo(truth[key], 1);
    }
    await expectTruePointer(armature);

    await page.mouse.click(...truth.middle, { button: 'right' });
    const menu = await page.getByRole('menu', { name: 'Context menu' }).boundingBox();
    expect(Math.abs(menu!.x - truth.middle[0])).toBeLessThan(10);
  });
}

test('the pointer is true on a canvas that has moved without a resize', async ({
  armature,
  page,
}) => {
  await armature.add({ nodes: DOTS });
  await armature.click('near');
  await armature.select([]);
  await addStyles(page, '.workbench { translate: 170px 90px }');
  await expectTruePointer(armature);
});

test('the pointer is true in a transformed iframe', async ({ page, baseURL }) => {
  await page.route('**/host', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('./host');
  await page.setContent(`<iframe src="${baseURL}?ui=none" style="width: 700px; height: 460px;
    border: 9px solid; transform: translate(300px, 200px) rotate(-20deg) scale(1.2)"></iframe>`);
  const armature = new ArmatureDriver(page.frames()[1]!);
  await armature.add({ nodes: DOTS });
  await armature.idle();
  await expectTruePointer(armature);
});
