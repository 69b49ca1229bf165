import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nodeMeasurer } from '@armature/fonts/node';
import { afterAll, describe, expect, test } from 'vitest';
import { run } from './run';

const folder = mkdtempSync(join(tmpdir(), 'armature-models-'));
afterAll(() => rmSync(folder, { recursive: true }));

function modelFile(name, contents) {
  const path = join(folder, name);
  writeFileSync(
    path,
    `<uml:Model xmi:version="20131001" xmlns:xmi="http://www.omg.org/spec/XMI/20131001"
       xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" xmi:id="shop" name="Shop">
       <packagedElement xmi:type="uml:Class" xmi:id="order" name="Order"/>${contents}
     </uml:Model>`,
  );
  return path;
}

const heirOf = (
  general,
) => `<packagedElement xmi:type="uml:Class" xmi:id="rush" name="Rush&#10;job">
  <generalization xmi:id="g">${general}</generalization></packagedElement>`;

const SOUND = modelFile('sound.uml', '');
const BROKEN = modelFile('broken.uml', heirOf('<general xmi:type="uml:Class" href="lost.uml#x"/>'));
const WARNED = modelFile(
  'warned.uml',
  heirOf('<general xmi:type="uml:Class" href="pathmap://L/l.uml#x"/>'),
);
const DRAWING = fileURLToPath(new URL('../../../public/examples/orders.armature', import.meta.url));

async function armature(...args) {
  const [stdout, stderr] = [[], []];
  const status = await run(args, {
    version: '1.2.3',
    appDirectory: folder,
    measurer: nodeMeasurer(),
    print: (text) => stdout.push(text),
    printError: (text) => stderr.push(text),
  });
  return { status, stdout: stdout.join('\n'), stderr };
}

describe('query', () => {
  test.each([
    ['name', 'Shop'],
    ['Class.allInstances().name', ['Order']],
    ['-1 + 3', 2],
    ['-- a comment\nowner', null],
    [
      'ownedType',
      [{ id: expect.any(String), type: 'Class', name: 'Order', owner: expect.any(String) }],
    ],
  ])('%s is printed as JSON', async (text, value) => {
    const { status, stdout, stderr } = await armature('query', SOUND, text);
    expect([status, JSON.parse(stdout), stderr]).toEqual([0, value, []]);
  });

  test('an invalid value is a finding', async () => {
    const { status, stdout, stderr } = await armature('query', SOUND, '1 / 0');
    expect([status, JSON.parse(stdout)]).toEqual([1, { invalid: 'Division by zero.' }]);
    expect(stderr).toEqual([`${SOUND}: the value is invalid: line 1, column 3: Division by zero.`]);
  });

  test.each([
    [[BROKEN, 'self.\n  nam'], "broken.uml: line 2, column 3: Model has no property 'nam'."],
    [[SOUND, '1 +'], 'sound.uml: line 1, column 4: Expected an expression'],
    [[SOUND, 'Set{1..999999999}'], 'The evaluation was stopped'],
    [[SOUND], 'The expression is missing'],
    [[DRAWING, '1'], 'orders.armature: it holds no UML model.'],
  ])('bad input gets one line (%#)', async (args, cause) => {
    expect(await armature('query', ...args)).toEqual({
      status: 2,
      stdout: '',
      stderr: [expect.stringContaining(cause)],
    });
  });
});

describe('validate', () => {
  test.each([SOUND, DRAWING])('a sound file of any kind passes (%#)', async (path) => {
    expect(await armature('validate', path)).toMatchObject({
      status: 0,
      stdout: `${path}: no problems`,
    });
  });

  test('an error gets a line, and the status 1', async () => {
    const { status, stdout } = await armature('validate', BROKEN);
    expect(status).toBe(1);
    expect(stdout.replaceAll(`${BROKEN}: `, '').split('\n')).toEqual([
      'error: Shop::Rush job (Generalization): Its general, “x”, was not found in “lost.uml”.',
      '1 error, 0 warnings',
    ]);
  });

  test('--json lists the problems, and a warning alone does not fail', async () => {
    const { status, stdout } = await armature('validate', WARNED, '--json');
    expect([status, JSON.parse(stdout).problems]).toMatchObject([
      0,
      [{ severity: 'warning', rule: 'uml.resolvedReferences', kind: 'Class' }],
    ]);
  });
});
