import { once } from 'node:events';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { armature, at, failure, folder, inFreshFolder, read } from '../test/commands';

const page = (name: string, label: string, style = '') => `<diagram id="${name}" name="${name}">
  <mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
    <mxCell id="box" value="Box" style="swimlane" vertex="1" parent="1">
      <mxGeometry x="100" y="100" width="300" height="200" as="geometry"/></mxCell>
    <mxCell id="a" value="${label}" style="${style}" vertex="1" parent="box">
      <mxGeometry x="20" y="40" width="80" height="40" as="geometry"/></mxCell>
    <mxCell id="e" value="goes" edge="1" source="a" parent="1"><mxGeometry relative="1" as="geometry">
      <mxPoint x="600" y="160" as="targetPoint"/></mxGeometry></mxCell>
  </root></mxGraphModel></diagram>`;
const TWO_PAGES = `<mxfile>${page('First', 'Apple')}${page('Second', 'Pear')}</mxfile>`;

inFreshFolder({ 'two.drawio': TWO_PAGES });

describe('a file with elements', () => {
  const example = (path) => fileURLToPath(new URL(path, import.meta.url));
  const ADDER = example('../../../public/examples/four-bit-adder.armature');
  /** No extension provides its types. */
  const FOREIGN = example('../../model/src/file/version-1-elements.armature');

  test('is drawn with its values, its live wires and its terminals', async () => {
    await armature('convert', ADDER, '~/adder.svg');
    writeFileSync(
      at('zero.armature'),
      readFileSync(ADDER, 'utf8').replaceAll(/"value":\d+/g, '"value":0'),
    );
    await armature('convert', '~/zero.armature', '~/zero.svg');
    for (const text of ['13', 'Bit 0: a half adder', 'S'])
      expect(read('adder.svg')).toContain(`>${text}<`);
    expect(read('adder.svg')).toContain('stroke="#12934f"');
    expect(read('adder.svg')).toContain('fill="#12934f"');
    expect(read('zero.svg')).not.toContain('#12934f');
  });

  test('is outlined with the shape and terminal at each end of a wire', async () => {
    const { stdout } = await armature('inspect', ADDER);
    expect(stdout).toContain('logic.wire: Bit 1 / Output C -> Bit 2 / Input C\n');
  });

  test('is described by the names of its elements, each after its owner', async () => {
    const { diagrams, elements } = JSON.parse(
      (await armature('inspect', FOREIGN, '--json')).stdout,
    );
    expect(diagrams[0].nodes).toMatchObject([
      { label: 'Pump', element: 'pump', x: 0, y: 0, width: 120, height: 60 },
      { label: 'Outlet', x: 115, y: 10, width: 10, height: 10 },
      { label: 'Tank' },
    ]);
    expect(elements).toEqual([
      { id: 'pump', type: 'sample.pump', name: 'Pump' },
      { id: 'outlet', type: 'sample.port', name: 'Outlet', owner: 'pump' },
      { id: 'tank', type: 'sample.tank', name: 'Tank' },
      { id: 'pipe', type: 'sample.pipe', name: 'Feed' },
      { id: 'volume', type: 'sample.note', name: '40 l', owner: 'pipe' },
    ]);
    expect((await armature('inspect', FOREIGN)).stdout).toContain(
      'Elements:\n  sample.pump "Pump"\n    sample.port "Outlet"\n  sample.tank "Tank"\n',
    );
  });

  test('has a nameless connection described by the elements of its further labels', async () => {
    writeFileSync(at('x.armature'), readFileSync(FOREIGN, 'utf8').replace('"name":"Feed",', ''));
    const { diagrams } = JSON.parse((await armature('inspect', '~/x.armature', '--json')).stdout);
    expect(diagrams[0].edges).toMatchObject([{ label: '40 l' }]);
  });

  test.each([ADDER, FOREIGN])('is saved to the same bytes (%#)', async (path) => {
    await armature('convert', path, '~/copy.armature');
    expect(read('copy.armature')).toBe(readFileSync(path, 'utf8'));
  });
});

describe('usage', () => {
  test('--help and --version answer on stdout', async () => {
    expect(await armature('--version')).toEqual({ status: 0, stdout: '1.2.3\n', stderr: '' });
    expect(await armature('convert', '-h')).toEqual({
      status: 0,
      stdout: expect.stringContaining('armature convert IN OUT [--diagram NAME]'),
      stderr: '',
    });
  });

  test.each([
    ['inspect', 'A file name is missing. Usage: armature inspect FILE'],
    ['inspect a b', 'Unexpected argument "b"'],
    ['inspect a --jsno', 'Unknown option --jsno'],
    ['inspect a --constructor', 'Unknown option --constructor'],
    ['inspect a --json=no', '--json takes no value'],
    ['inspect -- --help', 'Cannot open --help: no such file'],
    ['convert a b.svg --diagram', '--diagram needs a value'],
    ['diff a', 'A file name is missing. Usage: armature diff A B'],
    [
      'layout a b.svg --algorithm round',
      '--algorithm needs one of down, right, up, left, tree, force',
    ],
    ['--port 65536', '--port needs a number from 0 to 65535'],
    ['--port=1e3', '--port needs a number'],
    ['~/missing --port 0 --no-open', 'Cannot open ~/missing: no such file or directory.'],
    ['inspect ~/', 'it is a folder'],
  ])('armature %s fails', async (line, cause) => {
    expect(await armature(...line.split(' '))).toEqual(failure(cause));
  });

  test('a busy port is named, with the way out', async () => {
    const other = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void other.close());
    await once(other, 'listening');
    const { port } = other.address() as AddressInfo;
    expect(await armature('--port', String(port), '--no-open')).toEqual(
      failure(`Port ${port} is in use`),
    );
  });
});

describe('inspect', () => {
  test('outlines each diagram', async () => {
    const { stdout } = await armature('inspect', '~/two.drawio');
    expect(stdout.split('\n').slice(0, 6)).toEqual([
      '~/two.drawio: 2 diagrams',
      '',
      'First: 2 nodes, 1 edge',
      '  swimlane "Box"',
      '    rectangle "Apple"',
      '  arrow "goes": Apple -> (free end)',
    ]);
  });

  test('--json gives absolute geometry, and warnings also go to stderr', async () => {
    writeFileSync(at('odd'), `<mxfile>${page('P', 'A', 'shape=mxgraph.unheard.of')}</mxfile>`);
    const { status, stdout, stderr } = await armature('inspect', '--json', '~/odd');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      diagrams: [{ name: 'P', nodes: [{ label: 'Box' }, { label: 'A', x: 120, y: 140 }] }],
      warnings: [expect.stringContaining('unheard')],
    });
    expect(stderr).toMatch(/^~\/odd: warning: .*unheard.*\n$/);
  });

  test("a label's control characters do not reach the terminal", async () => {
    await armature('convert', '~/two.drawio', '~/a.armature');
    writeFileSync(at('a.armature'), read('a.armature').replace('Apple', String.raw`A\u001b[2J\nB`));
    expect((await armature('inspect', '~/a.armature')).stdout).toContain('"A [2J B"');
  });
});

describe('convert', () => {
  test('writes the first diagram, or the one that is named', async () => {
    expect(await armature('convert', '~/two.drawio', '~/1.svg')).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    await armature('convert', '~/two.drawio', '~/2.SVG', '--diagram', 'Second');
    expect(read('1.svg').match(/Apple|Pear/g)).toEqual(['Apple']);
    expect(read('2.SVG').match(/Apple|Pear/g)).toEqual(['Pear']);
  });

  test('an .armature file holds every diagram, and converts onto itself unchanged', async () => {
    await armature('convert', '~/two.drawio', '~/a.armature');
    const text = read('a.armature');
    expect(text.match(/Apple|Pear/g)).toHaveLength(2);
    expect(await armature('convert', '~/a.armature', '~/a.armature')).toMatchObject({ status: 0 });
    expect(read('a.armature')).toBe(text);
  });

  test('keeps a link to the output, and its permissions', async () => {
    writeFileSync(at('real.svg'), 'old');
    chmodSync(at('real.svg'), 0o600);
    symlinkSync('real.svg', at('link.svg'));
    await armature('convert', '~/two.drawio', '~/link.svg');
    expect(lstatSync(at('link.svg')).isSymbolicLink()).toBe(true);
    expect(read('real.svg')).toContain('Apple');
    expect(statSync(at('real.svg')).mode & 0o777).toBe(0o600);
  });

  test.each([
    ['~/two.drawio ~/old.svg --diagram Third', 'The diagrams are: "First", "Second".'],
    ['~/two.drawio ~/old.docx', 'Cannot write ~/old.docx: this version writes no .docx files.'],
    ['~/two.drawio ~/old', 'it has no extension'],
    ['~/two.drawio ~/nowhere/new.svg', 'Cannot write ~/nowhere/new.svg: no such file'],
    ['~/two.drawio ~/folder.svg', 'it is a folder'],
    ['~/missing ~/old.svg', 'Cannot open ~/missing'],
  ])('a failure leaves all as it was: %s', async (line, cause) => {
    writeFileSync(at('old.svg'), 'old');
    mkdirSync(at('folder.svg'));
    expect(await armature('convert', ...line.split(' '))).toEqual(failure(cause));
    expect(read('old.svg')).toBe('old');
    expect(readdirSync(folder).toSorted()).toEqual(['folder.svg', 'old.svg', 'two.drawio']);
  });
});

test.each([
  ['empty', ''],
  ['cut short', TWO_PAGES.slice(0, 300)],
  ['of another kind', '%PDF-1.7\n\0\u001b'],
])('a file that is %s is refused by every command', async (_kind, content) => {
  writeFileSync(at('bad.drawio'), content);
  const refusal = failure('Cannot open ~/bad.drawio: ');
  expect(await armature('inspect', '~/bad.drawio')).toEqual(refusal);
  expect(await armature('convert', '~/bad.drawio', '~/out.svg')).toEqual(refusal);
  expect(await armature('~/bad.drawio', '--port', '0', '--no-open')).toEqual(refusal);
});

test('layout lays out every diagram, and gives the same bytes each time', async () => {
  writeFileSync(at('heap.drawio'), TWO_PAGES);
  for (const name of ['one', 'two']) {
    expect(await armature('layout', '~/heap.drawio', `~/${name}.armature`)).toMatchObject({
      status: 0,
      stdout: '',
    });
  }
  expect(read('one.armature')).toBe(read('two.armature'));
  const { diagrams } = JSON.parse((await armature('inspect', '~/one.armature', '--json')).stdout);
  expect(diagrams.map(({ nodes }) => nodes[0].width)).toEqual([128, 128]);
});

test('a UML model is read with the files that it refers to, and an export says what it leaves out', async () => {
  const model = (inside: string) =>
    `<uml:Model xmlns:xmi="http://www.omg.org/XMI" xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" name="M">${inside}</uml:Model>`;
  const order = '<generalization><general href="../base.uml#b"/></generalization>';
  mkdirSync(at('shop'));
  writeFileSync(
    at('base.uml'),
    model('<packagedElement xmi:type="uml:Class" xmi:id="b" name="Base"/>'),
  );
  writeFileSync(
    at('shop/shop.uml'),
    model(`<packagedElement xmi:type="uml:Class" name="Order">${order}</packagedElement>`),
  );

  const inspected = await armature('inspect', '~/shop/shop.uml');
  expect(inspected).toMatchObject({ stdout: expect.stringContaining('Order -> Base'), stderr: '' });
  const converted = await armature('convert', '~/shop/shop.uml', '~/shop/shop.xmi');
  expect(converted.stderr).toMatch(/^~\/shop\/shop.xmi: warning: .*diagrams are left out: "M"/);
  expect(read('shop/shop.xmi')).toContain('href="../base.uml#b"');
});
