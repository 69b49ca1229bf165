import {
  clipboardText,
  dataVersions,
  elementTypes,
  lazyExtensions,
  readPasted,
} from '@armature/core';
import { formats } from '@armature/formats';
import { create, destroy } from '@armature/model';
import { expect, test } from 'vitest';
import { change, stage } from './stage';

/** Each step notes itself in the names of the tanks. */
const noting = (step) => (records) =>
  records.map((one) => (one.type === 'plant.Tank' ? { ...one, name: one.name + step } : one));

const plant = (more = {}) => [
  elementTypes.of({ id: 'plant.Tank', name: 'Tank' }),
  dataVersions.of({
    id: 'plant',
    name: 'Plant',
    version: 4,
    claims: (type) => type.startsWith('plant.'),
    upgrades: { 1: noting(' 1→2'), 3: noting(' 3→4') },
    ...more,
  }),
];

const editorWith = (extension = []) => stage([], { extensions: [formats, extension] });

function fileOf(extensions) {
  const records = [
    { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name: 'D' },
    { id: 't', kind: 'element', type: 'plant.Tank', order: 'a1', name: 'T' },
    {
      id: 'v',
      kind: 'node',
      type: 'plant.tank',
      parent: 'd',
      order: 'a0',
      x: 0,
      y: 0,
      element: 't',
    },
  ];
  const data = JSON.stringify({ format: 'armature', version: 1, extensions, records });
  return { name: 'plant.armature', data };
}

const headerOf = (user) => JSON.parse(user.save()).extensions;

test('API-5 a file lists an extension’s version while it holds that extension’s data', () => {
  const user = editorWith(plant());
  expect(headerOf(user)).toEqual({});
  change(user, create({ id: 't', kind: 'element', type: 'plant.Tank' }));
  expect(headerOf(user)).toEqual({ plant: 4 });
  change(user, destroy('t'));
  expect(headerOf(user)).toEqual({});
});

test.for([
  [{}, 'T 1→2 3→4'],
  [{ plant: 1 }, 'T 1→2 3→4'],
  [{ plant: 2 }, 'T 3→4'],
  [{ plant: 4 }, 'T'],
])(
  'API-5 a file with the versions %j is upgraded step by step, and only once',
  async ([header, name]) => {
    const user = editorWith(plant());
    await user.api.open(fileOf(header));
    await user.api.open({ name: 'again.armature', data: user.save() });
    expect([user.editor.model.get('t').name, headerOf(user)]).toEqual([name, { plant: 4 }]);
  },
);

test.for([
  [5, {}, /plant\.armature: its data of “Plant” has version 5, and this editor reads up to 4/],
  [1, { upgrades: { 2: () => JSON.parse('?') } }, /could not be upgraded from version 2/],
  [1, { upgrades: { 1: (records) => records.slice(1) } }, /its parent "d" is missing/],
])(
  'API-5 a newer file, or a failed upgrade, is refused and changes nothing (%#)',
  async ([version, more, message]) => {
    const user = editorWith(plant(more));
    const before = user.save();
    await expect(user.api.open(fileOf({ plant: version }))).rejects.toThrow(message);
    expect(user.save()).toBe(before);
  },
);

test('API-5 data of an extension that is not installed is drawn as a placeholder, and saved unchanged', async () => {
  const user = editorWith();
  const file = fileOf({ plant: 9 });
  await user.api.open(file);
  expect(user.node('T').style.dash).toBe('dashed');
  expect(JSON.parse(user.save())).toEqual(JSON.parse(file.data));
});

test('API-5 a lazy extension is loaded for a file that lists it, whatever its types were called then', async () => {
  const lazy = lazyExtensions.of({ id: 'plant', claims: () => false, load: async () => plant() });
  const user = editorWith(lazy);
  await user.api.open(fileOf({ plant: 3 }));
  expect(user.editor.model.get('t').name).toBe('T 3→4');
});

test('API-5 what an older editor has copied is upgraded when it is pasted', async () => {
  const older = editorWith(plant({ version: 3 }));
  await older.api.open(fileOf({ plant: 3 }));
  const text = clipboardText([older.part('v')]);
  const { fragment } = await readPasted(editorWith(plant()).domain, text);
  expect(fragment.resources).toMatchObject([{ name: 'T 3→4' }]);
});
