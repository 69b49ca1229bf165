// Playwright drives only its own build of Firefox, so this test drives the system's with Puppeteer.
import { execFileSync } from 'node:child_process';
import { launch } from 'puppeteer-core';
import { expect, test } from '@playwright/test';

// The editor's own. Functions given to `evaluate` run in its page.
declare const armature: any;

function findFirefox(): string | undefined {
  const command = 'command -v firefox-esr || command -v firefox || true';
  return process.env.FIREFOX ?? execFileSync('sh', ['-c', command], { encoding: 'utf8' }).trim();
}

/** So that it calls none of Mozilla's services, and has the mouse that a headless one lacks. */
const PREFERENCES = {
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
};

test('in Firefox it draws, connects, undoes, and keeps the document', async ({ baseURL }, info) => {
  const executablePath = process.platform === 'win32' ? process.env.FIREFOX : findFirefox();
  test.skip(!executablePath, 'Firefox is not installed. FIREFOX can name one.');
  test.slow();
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: PREFERENCES,
    defaultViewport: { width: 1280, height: 800 },
    timeout: 0,
  });
  try {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const { mouse, keyboard } = page;
    const drawn = async () => {
      await page.waitForFunction('window.armature');
      return page.evaluate(async () => {
        await armature.idle();
        return (await armature.describe()).diagrams[0];
      });
    };
    const chooseTool = (name: string) => page.click(`.palette-entry[aria-label="${name}"]`);
    async function drag([fromX, fromY]: number[], [toX, toY]: number[]) {
      await mouse.move(fromX, fromY);
      await mouse.down();
      await mouse.move(toX, toY, { steps: 6 });
      await mouse.up();
    }
    async function draw(tool: string, x: number, label: string) {
      await chooseTool(tool);
      await drag([x, 300], [x + 140, 380]);
      await drawn();
      if (!(await page.$('[contenteditable], textarea'))) await keyboard.press('F2');
      await page.waitForSelector('[contenteditable]');
      await keyboard.type(label);
      await mouse.click(600, 650);
    }

    await page.goto(baseURL!);
    await drawn();
    await draw('Rectangle', 380, 'Order');
    await draw('Ellipse', 740, 'Pay');
    await chooseTool('Connector');
    await drag([450, 340], [810, 340]);
    const { nodes, edges } = await drawn();
    await page.screenshot({ path: info.outputPath('drawn.png') as `${string}.png` });
    expect(nodes).toMatchObject([
      { type: 'rectangle', label: 'Order' },
      { type: 'ellipse', label: 'Pay' },
    ]);
    expect(edges).toMatchObject([{ source: nodes[0].id, target: nodes[1].id }]);

    await mouse.click(600, 650);
    await keyboard.down('Control');
    await keyboard.press('z');
    await keyboard.up('Control');
    expect(await drawn()).toMatchObject({ nodes, edges: [] });

    await page.reload();
    expect(await drawn()).toMatchObject({ nodes, edges: [] });
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
