// Hosts that were made for draw.io. packages/embed/src/drawio has the rules that need no window.
import { editorIn, expect } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { test } from './fixtures';
import { hostProject } from './host-project';
import { testWithHost } from './host-site';

const OLD_DIAGRAM = `<mxfile host="app.diagrams.net"><diagram id="p" name="Flow"><mxGraphModel><root>
  <mxCell id="0"/><mxCell id="1" parent="0"/>
  <mxCell id="a" value="Order" style="rounded=1;html=1;own=kept;" vertex="1" parent="1"><mxGeometry x="40" y="40" width="120" height="60" as="geometry"/></mxCell>
  <UserObject id="b" label="Pay" link="mailto:pay@example.org"><mxCell style="ellipse;" vertex="1" parent="1"><mxGeometry x="280" y="40" width="120" height="60" as="geometry"/></mxCell></UserObject>
  <mxCell id="e" edge="1" parent="1" source="a" target="b"><mxGeometry relative="1" as="geometry"/></mxCell>
</root></mxGraphModel></diagram></mxfile>`;

test.describe('react-drawio', () => {
  const host = hostProject(
    {
      'src/main.tsx': `
        import { useState } from 'react';
        import { createRoot } from 'react-dom/client';
        import { DrawIoEmbed } from 'react-drawio';

        const query = new URLSearchParams(location.search);

        /** As a wiki does, it stores nothing but the picture. */
        function Wiki() {
          const [stored, setStored] = useState(${JSON.stringify(OLD_DIAGRAM)});
          const [isEditing, setIsEditing] = useState(true);
          if (!isEditing) return <img alt="Stored" src={stored} onClick={() => setIsEditing(true)} />;
          return (
            <DrawIoEmbed
              baseUrl={query.get('editor')!}
              exportFormat={query.get('format') as 'xmlsvg'}
              urlParameters={{ saveAndExit: true, spin: true, libraries: true }}
              configuration={{ defaultFonts: ['Humor Sans'] }}
              xml={stored}
              onSave={({ xml }) => setStored(Object.assign(window, { stored: xml }).stored)}
              onClose={() => setIsEditing(false)}
            />
          );
        }

        createRoot(document.getElementById('root')!).render(<Wiki />);`,
    },
    ['react-drawio'],
  );

  for (const format of ['xmlsvg', 'xmlpng']) {
    test(`EMB-20, EMB-21: it loads a draw.io file, edits, saves as ${format}, and reopens that whole`, async ({
      page,
      baseURL,
    }) => {
      await page.goto(`${host.url}?${new URLSearchParams({ editor: baseURL!, format })}`);
      const frame = page.locator('iframe');
      const button = (name: string) =>
        frame.contentFrame().getByRole('button', { name, exact: true });
      let armature = await editorIn(frame);
      await expect(armature).toHaveNodes(['Order', 'Pay']);
      await armature.rename('Order', 'Bestellung <1> & Co');
      await armature.draw('Diamond', { x: 220, y: 200 }, 'Paid?');
      await armature.press('Mod+=');
      const view = await armature.viewport();

      // The host loads each picture that it gets, and history and view outlive that.
      await button('Save').click();
      await page.waitForFunction('window.stored');
      await armature.idle();
      expect(await armature.viewport()).toEqual(view);
      await armature.undo();
      await expect(armature).not.toHaveNode('Paid?');
      await armature.redo();

      await armature.connect('Pay', 'Paid?');
      const saved = await armature.export({ format: 'armature' });
      await button('Save & Exit').click();
      const picture = page.getByAltText('Stored');
      await expect
        .poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth))
        .toBeGreaterThan(360);

      await picture.click();
      armature = await editorIn(frame);
      await expect(armature).toHaveEdge('Pay', 'Paid?');
      expect(await armature.export({ format: 'armature' })).toBe(saved);
      expect(saved).toContain('own=kept');
    });
  }
});

// What the page below defines. Functions given to `evaluate` run there.
declare const heard: string[];
declare const start: (query: string, inWindow?: boolean) => void;
declare const send: (request: object) => void;

const withPage = testWithHost(
  (url) => `<!doctype html>
<link rel="icon" href="data:,">
<input aria-label="Title"><br>
<iframe style="width: 1200px; height: 700px" title="Editor"></iframe>
<iframe title="Other" srcdoc="Another frame of this site"></iframe>
<script>
  var heard = [];
  let editor;
  addEventListener('message', ({ data }) => heard.push(data));
  function start(query, inWindow) {
    const address = '${url}?embed=1&proto=json&' + query;
    editor = inWindow ? open(address) : Object.assign(document.querySelector('iframe'), { src: address }).contentWindow;
  }
  function send(request) {
    editor.postMessage(JSON.stringify(request), '*');
  }
</script>`,
);

const eventsOf = async (host: Page) =>
  (await host.evaluate(() => heard)).map((text) => JSON.parse(text));
const namesOf = async (host: Page) => (await eventsOf(host)).map(({ event }) => event);

async function started(host: Page, query = '', xml = OLD_DIAGRAM) {
  await host.evaluate((given) => start(given), query);
  await expect.poll(() => namesOf(host), { timeout: 30_000 }).toEqual(['init']);
  await host.evaluate((given) => send({ action: 'load', xml: given }), xml);
  await expect.poll(() => namesOf(host), { timeout: 30_000 }).toHaveLength(2);
  const frame = host.getByTitle('Editor');
  return { armature: await editorIn(frame), inside: frame.contentFrame() };
}

withPage(
  'EMB-1, EMB-2, EMB-22: it speaks in JSON text, to its host alone, and takes no focus',
  async ({ host }) => {
    await host.getByLabel('Title').focus();
    const { armature } = await started(host);
    await expect(host.getByLabel('Title')).toBeFocused();
    const other = host.getByTitle('Other').contentFrame().locator('body');
    await other.evaluate(() => parent[0].postMessage('{"action":"load","xml":""}', '*'));
    await host.evaluate(() => {
      for (const junk of ['{', { action: 'load', xml: '' }]) window[0].postMessage(junk, '*');
      send({ action: 'export', format: 'xml' });
    });
    await expect.poll(() => namesOf(host)).toEqual(['init', 'load', 'export']);
    await expect(armature).toHaveNodes(['Order', 'Pay']);
  },
);

withPage(
  'EMB-2, EMB-22: an opener is the host, and gets no document once it is another site',
  async ({ host }) => {
    const opening = host.waitForEvent('popup');
    await host.evaluate(() => start('', true));
    const popup = await opening;
    await expect.poll(() => namesOf(host), { timeout: 30_000 }).toEqual(['init']);
    await host.evaluate((xml) => send({ action: 'load', xml }), OLD_DIAGRAM);
    await expect.poll(() => namesOf(host)).toEqual(['init', 'load']);

    const elsewhere = host.url().replace('localhost', '127.0.0.1');
    await host.evaluate((url) => location.assign(url), elsewhere);
    await host.waitForURL(elsewhere);
    const first = await host.evaluateHandle(() => ({
      data: new Promise((resolve) => addEventListener('message', ({ data }) => resolve(data))),
    }));
    await popup.getByRole('button', { name: 'Save', exact: true }).click();
    await popup.evaluate('armature.idle().then(() => opener.postMessage("after the save", "*"))');
    expect(await first.evaluate(({ data }) => data)).toBe('after the save');
  },
);

withPage(
  'EMB-5, EMB-10, EMB-11: the buttons save, and ask before they discard',
  async ({ host }) => {
    const { armature, inside } = await started(host, 'noSaveBtn=1&saveAndExit=1&ui=dark');
    await expect(inside.locator('.host-controls button')).toHaveText(['Save & Exit', 'Exit']);
    await expect(inside.locator('.workbench')).toHaveClass(/armature-dark/);
    await armature.rename('Order', 'Invoice');
    await expect(inside.getByText('Unsaved changes')).toBeVisible();
    await inside.getByRole('button', { name: 'Exit', exact: true }).click();
    await expect(inside.getByRole('dialog')).toContainText('Exit without saving?');
    await host.keyboard.press('Enter');

    await armature.doubleClick('Pay');
    await host.keyboard.type('Half typed');
    await inside.getByRole('button', { name: 'Save & Exit' }).click();
    await expect
      .poll(async () => (await eventsOf(host)).slice(2))
      .toMatchObject([{ event: 'save', exit: true, xml: expect.stringContaining('Half typed') }]);
  },
);

withPage(
  'EMB-18, EMB-19: a prompt shows the host’s words as text, and a link is told',
  async ({ host }) => {
    const { armature, inside } = await started(host);
    await host.evaluate(() =>
      send({ action: 'prompt', title: '<b>Name</b>', defaultValue: 'Old' }),
    );
    await inside.getByRole('textbox', { name: '<b>Name</b>' }).fill('New');
    await host.keyboard.press('Enter');
    await inside.locator('body').evaluate(() => (window.open = () => null));
    await armature.click('Pay');
    await armature.press('Alt+Enter');
    await expect
      .poll(async () => (await eventsOf(host)).slice(2))
      .toMatchObject([
        { event: 'prompt', value: 'New' },
        { event: 'openLink', href: 'mailto:pay@example.org' },
      ]);
  },
);

withPage(
  'EMB-4, EMB-21: a diagram that cannot be read is refused in sight, and cannot be saved over',
  async ({ host }) => {
    const { inside } = await started(host, '', OLD_DIAGRAM.slice(0, 200));
    await expect(inside.getByRole('alert')).toContainText('Cannot open the diagram');
    await expect(inside.getByRole('button', { name: 'Save', exact: true })).toBeDisabled();
    await inside.getByRole('button', { name: 'Exit' }).click();
    await expect.poll(() => namesOf(host)).toEqual(['init', 'error', 'exit']);
  },
);
