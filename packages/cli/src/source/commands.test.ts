import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { nodeMeasurer } from '@armature/fonts/node';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { run } from '../run';

const top = mkdtempSync(join(tmpdir(), 'armature-reverse-'));
afterAll(() => rmSync(top, { recursive: true }));

const measurer = nodeMeasurer();
let home, source, model;

function write(path, text) {
  mkdirSync(dirname(join(source, path)), { recursive: true });
  writeFileSync(join(source, path), text);
}

async function armature(...args) {
  const [stdout, stderr] = [[], []];
  const print = (text) => stdout.push(...text.split('\n'));
  const printError = (text) => /^(Reading the source|Laying out): /.test(text) || stderr.push(text);
  const status = await run(args, { version: '1', appDirectory: top, measurer, print, printError });
  return { status, stdout, stderr };
}

const described = async (path) =>
  JSON.parse((await armature('inspect', path, '--json')).stdout.join(''));
const editModel = (before, after) =>
  writeFileSync(model, readFileSync(model, 'utf8').replace(before, after));

beforeEach(() => {
  home = mkdtempSync(join(top, 'case-'));
  [source, model] = [join(home, 'src'), join(home, 'shop.armature')];
  write(
    'shop/Order.java',
    'package shop; import java.util.*; class Order { List<Item> items; Map<String, Integer> counts; }',
  );
  write('shop/Item.java', 'package shop; class Item<T> { T detail; }');
});

test('reverse makes a model that is valid, can be queried, and agrees with its source', async () => {
  write('.gitignore', 'built/');
  write('built/Made.java', 'class Made {}');
  expect(await armature('reverse', source, model)).toEqual({ status: 0, stdout: [], stderr: [] });
  const query = async (text) => JSON.parse((await armature('query', model, text)).stdout.join(''));
  expect(
    await query(
      'Classifier.allInstances()->reject(oclIsKindOf(Association)).name->sortedBy(n | n)',
    ),
  ).toEqual(['Item', 'Order']);
  expect(await query("Property.allInstances()->any(name = 'items').type.name")).toBe('Item');
  expect((await armature('validate', model)).status).toBe(0);
  expect(await armature('check', model)).toMatchObject({
    status: 0,
    stdout: [`${model}: agrees with its source`],
  });
});

test('reverse replaces a damaged model only by force', async () => {
  await armature('reverse', source, model, '--no-layout');
  editModel('"records": [', '"records": [\nlost line');
  const damaged = readFileSync(model, 'utf8');
  expect(await armature('reverse', source, model)).toMatchObject({
    status: 2,
    stderr: [expect.stringContaining('it is damaged')],
  });
  expect(readFileSync(model, 'utf8')).toBe(damaged);
  const { status, stderr } = await armature('reverse', source, model, '--force', '--no-layout');
  expect([status, stderr.join()]).toEqual([
    0,
    expect.stringContaining('“lost line” could not be read'),
  ]);
});

test.for([
  [
    'with a mark, CRLF and blank lines first',
    'Größe.java',
    (text) => `\ufeff\r\n\r\n${text.replaceAll('\n', '\r\n')}`,
  ],
  ['in UTF-16', 'Größe.java', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['in Windows-1252', 'Größe.java', (text) => Buffer.from(text, 'latin1')],
  ['with an extension in capitals', 'Größe.JAVA', (text) => text],
  [
    'in TypeScript, in UTF-16 and in capitals',
    'Größe.TS',
    () => Buffer.from('\ufeffclass Größe { länge = 1 }', 'utf16le'),
  ],
])('a source is read %s', async ([, name, saved]) => {
  write(`shop/${String(name)}`, saved('package shop;\nclass Größe {\n  int länge;\n}\n'));
  expect(await armature('reverse', source, model, '--no-layout')).toMatchObject({
    status: 0,
    stderr: [],
  });
  const { stdout } = await armature(
    'query',
    model,
    "Property.allInstances()->any(name = 'länge').owner.name",
  );
  expect(stdout).toEqual(['"Größe"']);
});

test('check says what has gone stale, and reverse mends that and moves no shape', async () => {
  await armature('reverse', source, model);
  editModel(/("type":"uml.class".*?"x":)[\d.]+/, '$1777');
  const places = async () =>
    (await described(model)).diagrams[0].nodes
      .filter(({ type }) => type === 'uml.class')
      .map(({ id, x, y }) => ({ id, x, y }));
  const before = await places();
  write(
    'shop/Order.java',
    'package shop; class Order { Item[] items; int counts; void pay(int cents) {} }',
  );
  write('shop/Bill.java', 'package shop; class Bill {}');
  const { status, stdout } = await armature('check', model);
  expect(status).toBe(1);
  expect(stdout.map((line) => line.replace(/^.*[\\/]/, ''))).toEqual([
    'Bill.java: Bill is in the source, but not in the model.',
    'Order.java: Order.counts differs in its type.',
    'Order.java: Order.pay(int) is in the source, but not in the model.',
    'shop.armature: 3 findings',
  ]);
  await armature('reverse', source, model);
  expect((await armature('check', model)).status).toBe(0);
  expect((await places()).slice(0, 2)).toEqual(before);
  expect(before.map(({ x }) => x)).toContain(777);
});

test('reverse keeps edits that have not been applied, unless it is told not to', async () => {
  await armature('reverse', source, model);
  const bytes = readFileSync(model, 'utf8');
  editModel('"name":"detail"', '"name":"extra"');
  expect((await armature('reverse', source, model)).stderr.join()).toContain(
    'are kept: Rename Item.detail to extra.',
  );
  expect((await armature('check', model)).status).toBe(1);
  await armature('reverse', source, model, '--discard-edits');
  expect(
    JSON.parse(readFileSync(model, 'utf8')).records.filter(({ kind }) => kind === 'element'),
  ).toEqual(JSON.parse(bytes).records.filter(({ kind }) => kind === 'element'));
});

test('a file that does not parse is named with its line, keeps its types, and fails the check', async () => {
  await armature('reverse', source, model);
  const bytes = readFileSync(model, 'utf8');
  write('shop/Item.java', 'package shop;\nclass Item { void f( }');
  expect(await armature('reverse', source, model)).toMatchObject({
    status: 0,
    stderr: [expect.stringMatching(/Item\.java:2: warning: /)],
  });
  expect(readFileSync(model, 'utf8')).toBe(bytes);
  expect((await armature('check', model)).status).toBe(1);
});

test('as XMI, a model keeps the names of the types from outside', async () => {
  const [xmi, query] = [
    join(home, 'shop.uml'),
    "Property.allInstances()->any(name = 'counts').type.name",
  ];
  await armature('reverse', source, xmi);
  expect((await armature('query', xmi, query)).stdout).toEqual(['"Map<String, Integer>"']);
});

test('the source is found from the model, wherever the two are moved, or is named', async () => {
  await armature('reverse', source, model);
  renameSync(home, `${home}-moved`);
  model = join(`${home}-moved`, 'shop.armature');
  expect((await armature('check', model)).status).toBe(0);
  renameSync(join(`${home}-moved`, 'src'), `${home}-source`);
  expect(await armature('check', model)).toMatchObject({
    status: 2,
    stderr: [expect.stringContaining('--source')],
  });
  expect((await armature('check', model, '--source', `${home}-source`)).status).toBe(0);
});

test('a model is not brought up to date with another project', async () => {
  await armature('reverse', source, model);
  const bytes = readFileSync(model, 'utf8');
  source = join(home, 'other');
  write('Other.java', 'class Other {}');
  expect(await armature('reverse', source, model)).toMatchObject({
    status: 2,
    stderr: [expect.stringContaining('none of its types')],
  });
  expect(readFileSync(model, 'utf8')).toBe(bytes);
});

test('bad input is refused in one line, and the output is left as it was', async () => {
  const refusalOf = async (...args) => {
    const { status, stderr } = await armature(...args);
    expect([status, stderr.length]).toEqual([2, 1]);
    return stderr[0];
  };
  mkdirSync(join(home, 'empty'));
  expect(await refusalOf('reverse', join(home, 'empty'), model)).toContain('no Java or TypeScript');
  expect(await refusalOf('reverse', join(home, 'lost'), model)).toContain('no such file');
  expect(await refusalOf('reverse', join(source, 'shop/Item.java'), model)).toContain(
    'not a folder',
  );
  expect(existsSync(model)).toBe(false);
  writeFileSync(model, 'my notes');
  expect(await refusalOf('reverse', source, model)).toContain('shop.armature');
  expect(readFileSync(model, 'utf8')).toBe('my notes');
  writeFileSync(model, '{"format":"armature","version":1,"records":[]}');
  expect(await refusalOf('check', model)).toContain('follows no source');
});

test('two models that followed different edits of the source merge to one that follows both', async () => {
  const [ours, theirs] = ['ours', 'theirs'].map((name) => join(home, `${name}.armature`));
  const withFields = (fields) =>
    write('shop/Item.java', `package shop; class Item<T> { T detail; ${fields} }`);
  await armature('reverse', source, model, '--no-layout');
  for (const [path, name] of [
    [ours, 'one'],
    [theirs, 'two'],
  ]) {
    writeFileSync(path, readFileSync(model));
    withFields(`int ${name};`);
    write(`${name}/X.java`, `package ${name}; class X {}`);
    await armature('reverse', source, path, '--no-layout');
    rmSync(join(source, name), { recursive: true });
  }
  expect((await armature('diff', model, ours)).stdout.join()).not.toMatch(/rough|read|feature/);
  expect(await armature('merge', model, ours, theirs)).toEqual({
    status: 0,
    stdout: [],
    stderr: [],
  });

  withFields('int one; int two;');
  for (const name of ['one', 'two']) write(`${name}/X.java`, `package ${name}; class X {}`);
  expect((await armature('check', ours)).status).toBe(0);
  const { records } = JSON.parse(readFileSync(ours, 'utf8'));
  const diagrams = records.filter(({ kind }) => kind === 'diagram').map(({ id }) => id);
  expect(records.find(({ type }) => type === 'code.source').attributes.rough).toEqual(diagrams);
});
