import {
  PropertySheet,
  actionsOf,
  diagramTypes,
  documentExtensions,
  documentFromTemplate,
  documentTemplates,
  elementTypes,
  lazyExtensions,
  namedExtension,
  nodeTypes,
  paletteProviders,
  pathFigure,
  propertySections,
  readPasted,
} from '@armature/core';
import { rectPath } from '@armature/geometry';
import { create, destroy, serializeDocument, set } from '@armature/model';
import { describe, expect, test, vi } from 'vitest';
import { addElement, elementsOf, modeler, threeClassifiers } from './elements/language';
import { change, stage } from './stage';

const palette = (...tools) =>
  paletteProviders.of({
    id: 'plant',
    entries: [{ kind: 'drawer', id: 'plant', label: 'Plant', description: 'Tanks' }, ...tools],
  });

const plant = [
  elementTypes.of({ id: 'plant.Tank', name: 'Tank' }, { id: 'plant.Site', name: 'Site' }),
  nodeTypes.of({
    id: 'plant.tank',
    name: 'Tank',
    element: 'plant.Tank',
    size: { width: 33, height: 44 },
    figure: ({ box }) => pathFigure(rectPath(box), {}),
  }),
  palette({ kind: 'tool', id: 'tank', element: 'plant.Tank', path: 'plant' }),
  diagramTypes.of({
    id: 'piping',
    name: 'Piping diagram',
    edits: ({ diagram, element }) =>
      element
        ? [create({ ...diagram, parent: element.id })]
        : [
            create({ id: 'site', kind: 'element', type: 'plant.Site' }),
            create({ ...diagram, parent: 'site' }),
          ],
  }),
  documentTemplates.of({
    id: 'site',
    name: 'Site',
    records: () => [{ id: 'site', kind: 'element', type: 'plant.Site', order: 'a0' }],
  }),
];

function withLazyPlant(others = []) {
  const load = vi.fn(async () => plant);
  const lazy = lazyExtensions.of({
    id: 'plant',
    name: 'Plant',
    claims: (type) => type.startsWith('plant.'),
    load,
    standIn: [
      palette(),
      diagramTypes.of({ id: 'piping', name: 'Piping diagram' }),
      documentTemplates.of({ id: 'site', name: 'Site' }),
    ],
  });
  return { user: stage([], { extensions: [lazy, others] }), load };
}

const TANK_FILE = serializeDocument({
  records: [
    { id: 'd', kind: 'diagram', type: 'freeform', name: 'D', order: 'a0' },
    { id: 't', kind: 'node', type: 'plant.tank', parent: 'd', order: 'a0', x: 0, y: 0 },
  ],
});

describe('a lazy extension', () => {
  test('is not loaded for what it does not claim', async () => {
    const { user, load } = withLazyPlant();
    await user.api.add({ nodes: [{ x: 0, y: 0 }] });
    await user.editor.palette.loadMatching('ellipse');
    expect(load).not.toHaveBeenCalled();
  });

  test('is loaded once, before a script adds one of its types', async () => {
    const { user, load } = withLazyPlant();
    await user.api.add({ nodes: [{ type: 'plant.tank', label: 'T', x: 0, y: 0 }] });
    await user.api.add({ nodes: [{ type: 'plant.tank', label: 'U', x: 90, y: 0 }] });
    expect(elementsOf(user, 'plant.Tank')).toHaveLength(2);
    expect(load).toHaveBeenCalledTimes(1);
    expect(user.domain.faults.all).toEqual([]);
  });

  test('is loaded before a paste', async () => {
    const { user } = withLazyPlant();
    await readPasted(user.domain, TANK_FILE);
    expect(user.domain.types.get('plant.Tank')).toBeDefined();
  });

  test('redraws records that got in ahead of it, and keeps the selection', async () => {
    const { user } = withLazyPlant();
    user.open(TANK_FILE);
    user.editor.select(['t']);
    expect(user.node('t').bounds.width).toBe(120);
    await user.api.idle();
    expect(user.node('t').bounds.width).toBe(33);
    expect(user.selected).toEqual(['t']);
  });

  test('that fails says so, changes nothing, and is tried again', async () => {
    const { user, load } = withLazyPlant();
    load.mockRejectedValueOnce(new Error('Offline.'));
    const add = () => user.api.add({ nodes: [{ type: 'plant.tank', x: 0, y: 0 }] });
    await expect(add()).rejects.toThrow('The extension “Plant” could not be loaded (Offline).');
    expect(user.domain.stack.canUndo).toBe(false);
    await add();
    expect(elementsOf(user)).toHaveLength(1);
  });

  test('is loaded by opening its drawer, which stays open, or by searching for it', async () => {
    const { palette: opened } = withLazyPlant().user.editor;
    opened.setOpen('plant', true);
    await vi.waitFor(() => expect(opened.find('tank')).toBeDefined());
    expect(opened.isOpen('plant')).toBe(true);

    const { palette: searched } = withLazyPlant().user.editor;
    await searched.loadMatching('tank');
    expect(searched.find('tank')).toBeDefined();
  });

  test('is loaded for its template', async () => {
    const { data } = await documentFromTemplate(withLazyPlant().user.domain, 'site');
    expect(data.records.map(({ type }) => type)).toEqual(['plant.Site', 'freeform']);
  });

  test('is loaded at once, with no fault, if another extension builds on its types', async () => {
    const { user } = withLazyPlant([
      elementTypes.of({ id: 'silo', name: 'Silo', specializes: ['plant.Tank'] }),
      paletteProviders.of({ id: 'silo', entries: [{ kind: 'tool', id: 'silo', element: 'silo' }] }),
    ]);
    await user.api.idle();
    user.choose('silo').click({ x: 100, y: 100 });
    expect(elementsOf(user, 'plant.Tank')).toHaveLength(1);
    expect(user.domain.faults.all).toEqual([]);
  });
});

describe('a diagram type', () => {
  test('is offered before its extension is loaded, and makes its owner in the same step', async () => {
    const { user } = withLazyPlant();
    const before = user.save();
    const action = actionsOf(user.editor, 'main').find(
      ({ label }) => label === 'Add piping diagram',
    );
    await action.run(user.editor);
    expect(user.editor.diagram).toMatchObject({ name: 'Piping diagram 1', parent: 'site' });
    user.undo();
    expect(user.save()).toBe(before);
  });

  test('is given the open diagram’s owner, and Add diagram makes another of its kind', async () => {
    const { user } = withLazyPlant();
    await user.editor.addDiagram('piping');
    await actionsOf(user.editor)
      .find(({ id }) => id === 'diagram.add')
      .run(user.editor);
    expect(user.editor.diagram).toMatchObject({ name: 'Piping diagram 2', parent: 'site' });
  });

  test('can refuse, with a reason', async () => {
    const user = modeler(diagramTypes.of({ id: 'no', name: 'No', edits: () => 'Not here.' }));
    expect(await user.editor.addDiagram('no')).toBeUndefined();
    expect(user.notices).toEqual(['Not here.']);
  });
});

describe('a document extension', () => {
  function withKindsOfClass() {
    const namesIn = (model) => model.elementsOfType('interface').map(({ name }) => name);
    const compute = vi.fn((model) =>
      namesIn(model).map((name) => [
        elementTypes.of({ id: name, name, specializes: ['class'], attributes: { kind: name } }),
        paletteProviders.of({ id: name, entries: [{ kind: 'tool', id: name, element: name }] }),
        propertySections.of({ id: name, tab: 'general', label: name, read: () => name }),
      ]),
    );
    const key = vi.fn(namesIn);
    const user = modeler(documentExtensions.of({ id: 'x', inputs: ['classifier'], key, compute }));
    return { user, compute, key };
  }

  test('follows edits, undo and opening, in the types, the palette and the properties', () => {
    const { user } = withKindsOfClass();
    const sheet = new PropertySheet(user.editor);
    const blank = user.save();
    addElement(user, 'Entity', 'interface');
    user.choose('Entity').click({ x: 100, y: 100 });
    expect(elementsOf(user, 'class')[0].attributes).toEqual({ kind: 'Entity' });
    expect(user.selected).toHaveLength(1);
    expect(sheet.read().sections.map(({ id }) => id)).toContain('Entity');

    const filled = user.save();
    const isOffered = () => user.editor.palette.find('Entity') !== undefined;
    change(user, destroy('Entity'));
    expect(isOffered()).toBe(false);
    user.undo();
    expect(isOffered()).toBe(true);
    user.open(blank);
    expect(isOffered()).toBe(false);
    user.open(filled);
    expect(isOffered()).toBe(true);
    expect(user.domain.faults.all).toEqual([]);
  });

  test('is not asked about other types, and not recomputed while its key is the same', () => {
    const { user, compute, key } = withKindsOfClass();
    vi.clearAllMocks();
    addElement(user, 'P', 'package');
    expect(key).not.toHaveBeenCalled();
    addElement(user, 'A', 'class');
    change(user, set('A', { name: 'B' }));
    expect([key.mock.calls.length, compute.mock.calls.length]).toEqual([2, 0]);
  });

  test('that throws is named, and contributes nothing until it works again', () => {
    const compute = (model) => {
      if (model.get('P')) throw new Error('Oops.');
      return elementTypes.of({ id: 'extra', name: 'Extra' });
    };
    const derived = documentExtensions.of({ id: 'x', inputs: ['package'], compute });
    const user = modeler(namedExtension('Shaky', derived));
    addElement(user, 'P', 'package');
    expect(user.domain.faults.all[0].message).toMatch(/“Shaky” has a fault.*Oops/);
    expect(user.domain.types.get('extra')).toBeUndefined();
    user.undo();
    expect(user.domain.types.get('extra')).toBeDefined();
  });
});

describe('the handle', () => {
  test('reveals an element on another diagram, or else selects it without a view', async () => {
    const user = threeClassifiers();
    const { editor } = user;
    addElement(user, 'size', 'port', { parent: 'B' });
    await editor.addDiagram('freeform');
    editor.reveal('B');
    expect([editor.diagramId, user.selected]).toEqual(['main', ['B']]);
    editor.reveal('size');
    expect([editor.selectedElements.map(({ id }) => id), user.selected]).toEqual([['size'], []]);
    editor.selectElements(['A', 'I']);
    expect(user.selected).toEqual(['A', 'I']);
  });

  test('picks nothing where there is no screen, and passes messages on', async () => {
    const user = modeler();
    expect(await user.editor.pick({ title: 'Pick', candidates: [{ label: 'A' }] })).toBeUndefined();
    user.editor.inform('Done.');
    expect(user.notices).toEqual(['Done.']);
  });
});
