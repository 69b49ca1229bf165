import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nodeMeasurer } from '@armature/fonts/node';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { run } from './run';

const fixture = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const PLAN = fixture('../../../public/examples/orders.armature');
const drawio = (
  label,
) => `<mxfile><diagram id="p" name="Page"><mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
  <mxCell id="a" value="${label}" vertex="1" parent="1"><mxGeometry width="80" height="40" as="geometry"/></mxCell>
  </root></mxGraphModel></diagram></mxfile>`;
const xmi = (name, more = '') => `<uml:Model xmlns:xmi="http://www.omg.org/spec/XMI/20131001"
  xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" xmi:id="m" name="Shop">${more}
  <packagedElement xmi:type="uml:Class" xmi:id="o" name="Order"><ownedAttribute xmi:id="t" name="${name}"/></packagedElement>
  </uml:Model>`;

const measurer = nodeMeasurer();
let folder;
const read = (name) => readFileSync(join(folder, name), 'utf8');

/** Writes the files, which like git's have no extension, and gives them to a command. */
async function armature(command, files, ...options) {
  const printed = { stdout: '', stderr: '' };
  const into = (stream) => (text) =>
    (printed[stream] += `${text.replaceAll(join(folder, '/'), '')}\n`);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const args = [command, ...Object.keys(files).map((name) => join(folder, name)), ...options];
  const environment = {
    version: '1',
    appDirectory: folder,
    measurer,
    print: into('stdout'),
    printError: into('stderr'),
  };
  return { status: await run(args, environment), ...printed };
}

beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'armature-versions-'))));
afterEach(() => rmSync(folder, { recursive: true }));

describe('diff', () => {
  test('another spelling of a file is no difference', async () => {
    const b = JSON.stringify(JSON.parse(PLAN), undefined, 2);
    expect(await armature('diff', { a: PLAN, b })).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('it reads draw.io, and prints JSON', async () => {
    const { status, stdout } = await armature(
      'diff',
      { a: drawio('Apple'), b: drawio('Pear') },
      '--json',
    );
    expect([status, JSON.parse(stdout)]).toEqual([
      1,
      {
        differences: [
          { kind: 'renamed', id: expect.any(String), text: 'Page: renamed Apple to Pear' },
        ],
      },
    ]);
  });

  test('the diagrams that are made for an XMI file are not compared', async () => {
    const b = xmi('amount', '<packagedElement xmi:type="uml:Class" xmi:id="b" name="Bill"/>');
    expect((await armature('diff', { a: xmi('total'), b })).stdout).toBe(
      'Order: renamed total to amount\nShop: added class Bill\n',
    );
  });

  test('a label cannot break the line or command the terminal', async () => {
    const { stdout } = await armature('diff', {
      a: PLAN,
      b: PLAN.replace('In stock?', 'a\\n\\u001b[2Jb'),
    });
    expect(stdout).toBe('Orders: renamed In stock? to a  [2Jb\n');
  });

  test('an unreadable file is named', async () => {
    expect(await armature('diff', { a: PLAN, b: '' })).toEqual({
      status: 2,
      stdout: '',
      stderr: 'armature: Cannot open b: the file is empty.\n',
    });
  });
});

describe('merge', () => {
  const [ours, theirs] = [
    PLAN.replace('In stock?', 'Available?'),
    PLAN.replace('Order placed', 'Ordered'),
  ];

  test('it writes the result over ours, and says nothing', async () => {
    expect(await armature('merge', { base: PLAN, ours, theirs })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(read('ours')).toBe(ours.replace('Order placed', 'Ordered'));
    expect(readdirSync(folder).sort()).toEqual(['base', 'ours', 'theirs']);
  });

  test('with an empty base, what the two files disagree on conflicts', async () => {
    expect(await armature('merge', { base: '', ours, theirs: PLAN })).toEqual({
      status: 1,
      stderr: '',
      stdout: `Orders: both sides renamed Available?
  Ours renamed it to Available?
  Theirs renamed it to In stock?
ours has 1 conflict, with both sides kept. Open it in the editor to settle it.
`,
    });
    const { status, stdout } = await armature('validate', { merged: read('ours') }, '--json');
    expect([status, JSON.parse(stdout).problems]).toMatchObject([1, [{ rule: 'conflict' }]]);
  });

  test('a model keeps its version, and its conflicts stay out of OCL and XMI', async () => {
    await armature('convert', { a: xmi('total') }, join(folder, 'base.armature'));
    const base = read('base.armature');
    await armature('merge', {
      base,
      ours: base.replace('"total"', '"sum"'),
      theirs: base.replace('"total"', '"amount"'),
    });
    const merged = read('ours');
    expect(merged).toMatch(/"extensions": \{"uml":1\}[^]*"kind":"conflict"/);
    expect((await armature('query', { merged }, 'Element.allInstances()->size()')).stdout).toBe(
      '3\n',
    );
    expect(await armature('convert', { merged }, join(folder, 'out.uml'))).toMatchObject({
      status: 0,
    });
    expect(read('out.uml')).not.toMatch(/amount|conflict/);
  });

  test.each([
    ['a file that is cut short', { theirs: theirs.slice(0, 900) }, 'theirs is damaged'],
    [
      'a broken reference',
      { ours: ours.replace(/"source":"[^"]+"/, '"source":"lost"') },
      'ours is damaged',
    ],
    [
      'conflict markers',
      { theirs: theirs.replace('"records": [\n', '$&<<<<<<< a\n=======\n>>>>>>> b\n') },
      'conflict',
    ],
    ['a newer version', { base: PLAN.replace('"version": 1', '"version": 99') }, 'version 99'],
    ['an empty side', { theirs: '' }, 'theirs: the file is empty'],
    ['ours in another format', { ours: drawio('Apple') }, 'not an .armature file'],
  ])('%s is refused, and ours is left as it was', async (_, bad, cause) => {
    const files = { base: PLAN, ours, theirs, ...bad };
    expect(await armature('merge', files)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
    expect(read('ours')).toBe(files.ours);
  });
});
