import {
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { LIMITS } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { armature, at, failure, inFreshFolder, read } from '../test/commands';

const SOUND = readFileSync(
  new URL('../../../public/examples/orders.armature', import.meta.url),
  'utf8',
);
const DAMAGED = SOUND.replace(/"target":"[^"]+"/, '"target":"gone"');
const CELLS =
  '<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/></root></mxGraphModel>';
const NAMESPACES =
  'xmlns:xmi="http://www.omg.org/XMI" xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML"';

inFreshFolder({
  'sound.armature': SOUND,
  'damaged.armature': DAMAGED,
  'drawio.armature': CELLS,
  'plan.drawio.svg': `<svg content="${CELLS.replaceAll('<', '&lt;').replaceAll('"', '&quot;')}"></svg>`,
  'shop.uml': `<uml:Model ${NAMESPACES} xmi:id="m" name="Shop"/>`,
  'shop.notation': `<xmi:XMI ${NAMESPACES}/>`,
});

describe('a damaged file', () => {
  test('is read with a warning for each repair, and is left as it was', async () => {
    const { status, stderr } = await armature('convert', '~/damaged.armature', '~/mended.armature');
    expect(status).toBe(0);
    expect(stderr).toMatch(/^~\/damaged.armature: warning: Connection .*"gone" is missing.*\n$/);
    expect(read('damaged.armature')).toBe(DAMAGED);
    expect(await armature('validate', '~/mended.armature')).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test('has its repairs as errors', async () => {
    const { status, stdout, stderr } = await armature('validate', '~/damaged.armature');
    expect([status, stderr]).toEqual([1, '']);
    expect(stdout).toMatch(/: error: Connection .*"gone" is missing.*\n.*: 1 error, 0 warnings\n$/);
    const { problems } = JSON.parse(
      (await armature('validate', '~/damaged.armature', '--json')).stdout,
    );
    expect(problems).toMatchObject([{ severity: 'error', rule: 'damage' }]);
  });

  test('of draw.io has them too', async () => {
    writeFileSync(
      at('ring.drawio'),
      CELLS.replace(
        '</root>',
        '<mxCell id="a" vertex="1" parent="a"><mxGeometry as="geometry"/></mxCell>$&',
      ),
    );
    expect(await armature('validate', '~/ring.drawio')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('inside themselves'),
    });
  });
});

test.for([
  ['convert ~/damaged.armature ~/damaged.armature', 'it is damaged'],
  ['convert ~/link.armature ~/damaged.armature', 'it is damaged'],
  ['layout ~/damaged.armature ~/damaged.armature', 'it is damaged'],
  ['convert ~/plan.drawio.svg ~/plan.drawio.svg', 'it is an input'],
  ['convert ~/drawio.armature ~/drawio.armature', 'it is an input'],
  ['layout ~/shop.uml ~/shop.uml', 'it is an input'],
  ['convert ~/shop.notation ~/shop.uml', 'it is an input'],
])('%s replaces its input only by force', { timeout: 30_000 }, async ([line, cause]) => {
  symlinkSync(at('damaged.armature'), at('link.armature'));
  const args = line.split(' ');
  const output = args[2].slice(2);
  const before = read(output);
  expect(await armature(...args)).toEqual(failure(`Cannot replace ~/${output}: ${cause}`));
  expect(read(output)).toBe(before);
  expect(await armature(...args, '--force')).toMatchObject({ status: 0 });
  expect(read(output)).not.toBe(before);
});

describe('Papyrus’s three files', { timeout: 30_000 }, () => {
  test('are written together', async () => {
    expect(await armature('convert', '~/shop.uml', '~/copy.uml')).toMatchObject({ status: 0 });
    expect(read('copy.notation')).toContain('href="copy.uml#m"');
    expect(read('copy.di')).toContain('ArchitectureDescription');
  });

  test('are all left as they were if one cannot be written', async () => {
    mkdirSync(at('copy.di'));
    writeFileSync(at('copy.uml'), 'before');
    expect(await armature('convert', '~/shop.uml', '~/copy.uml')).toEqual(
      failure('Cannot write ~/copy.di: it is a folder'),
    );
    expect([read('copy.uml'), existsSync(at('copy.notation'))]).toEqual(['before', false]);
  });

  test('do not replace an input unasked', async () => {
    renameSync(at('shop.uml'), at('other.di'));
    expect(await armature('convert', '~/other.di', '~/other.uml')).toEqual(
      failure('Cannot replace ~/other.di: it is an input'),
    );
  });
});

test('a sound file is laid out in place', { timeout: 30_000 }, async () => {
  expect(await armature('layout', '~/sound.armature', '~/sound.armature')).toMatchObject({
    status: 0,
  });
  expect(read('sound.armature')).not.toBe(SOUND);
});

test('a file past the limit is refused, and the limit named', async () => {
  truncateSync(at('sound.armature'), LIMITS.fileBytes + 1);
  expect(await armature('inspect', '~/sound.armature')).toEqual(
    failure('larger than the limit of 256 MB'),
  );
});

test.for(['inspect', 'inspect --json', 'validate', 'validate --json'])(
  '%s prints no character that would command a terminal',
  async (command) => {
    const label = '\u001b[2J\u009b2J\u0007\r';
    writeFileSync(
      at('loud.armature'),
      DAMAGED.replaceAll(/"(label|name)":"[^"]*"/g, `"$1":${JSON.stringify(label)}`).replace(
        '"gone"',
        JSON.stringify(label),
      ),
    );
    const { stdout, stderr } = await armature(...command.split(' '), '~/loud.armature');
    expect(stdout).toContain('2J');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    if (command === 'inspect --json') expect(JSON.parse(stdout).diagrams[0].name).toBe(label);
  },
);
