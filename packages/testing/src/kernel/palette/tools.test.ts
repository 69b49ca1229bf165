import {
  clientContexts,
  edgeTypes,
  elementTypes,
  nodeTypes,
  searchPalette,
  specimenOf,
  toolsIn,
  typeBindings,
} from '@armature/core';
import { describe, expect, test } from 'vitest';
import { EMPTY, USUAL, stage } from '../stage';
import {
  bareEditor,
  boxType,
  boxes,
  drawer,
  editorWith,
  faultsOf,
  layoutOf,
  openDiagrams,
  providing,
  sketchOf,
  stack,
  tool,
} from './support';

const language = [
  elementTypes.of(
    { id: 'class', name: 'Class', icon: 'shapes', attributes: { role: 'plain' } },
    { id: 'association', name: 'Association' },
  ),
  nodeTypes.of(
    boxType('class-box', {
      element: 'class',
      present: ({ attributes }) => ({ label: attributes.role }),
    }),
  ),
  edgeTypes.of({ id: 'association-line', name: 'Line', element: 'association' }),
];

const specialization = (id, parent) => ({
  id,
  name: id,
  specializes: [parent],
  attributes: { role: id },
  matches: ({ attributes }) => attributes?.role === id,
});

const elementTool = (element) => ({ kind: 'tool', id: element, element });
const elementsOf = ({ domain }) => domain.store.records().filter(({ kind }) => kind === 'element');
const [HERE, THERE] = [
  { x: 100, y: 100 },
  { x: 400, y: 100 },
];

test('PAL-2 the user opens and closes a drawer', () => {
  const { palette } = editorWith({ id: 'one', entries: [drawer('d'), tool('t', 'd')] });
  const seen = [];
  palette.changed.subscribe(() => seen.push(palette.isOpen('d')));
  palette.setOpen('d', true);
  palette.setOpen('d', false);
  expect(seen).toEqual([true, false]);
});

test('PAL-2 a stack shows its last used tool, however that was chosen', () => {
  const entries = [stack('s', '/'), tool('x', 's'), tool('y', 's'), tool('z', 's', { key: 'J' })];
  const user = stage([], { extensions: [boxes, providing({ id: 'one', entries })] });
  const { palette } = user.editor;
  const top = () => palette.topOf(palette.items.find(({ id }) => id === 's')).id;
  expect(top()).toBe('x');
  user.choose('y').click(EMPTY).choose('rectangle');
  expect(top()).toBe('y');
  user.key('j');
  expect(top()).toBe('z');
});

test('PAL-7 a factory turns an id into a tool, only when that is chosen, and once', () => {
  const asked = [];
  const made = { 'make-class': { element: 'class' }, 'make-link': { element: 'association' } };
  const provider = {
    id: 'lazy',
    entries: Object.keys(made).map((id) => ({ kind: 'tool', id })),
    factory: (id) => (asked.push(id), made[id]),
  };
  const user = stage([], { extensions: [language, providing(provider)] });
  expect(searchPalette(user.editor.palette.items, 'make')).toHaveLength(2);
  expect(asked).toEqual([]);

  user.choose('make-class').click(HERE).choose('make-class').click(THERE);
  expect(asked).toEqual(['make-class']);
  user.choose('make-link').drag(HERE, THERE);
  const [one, other] = user.domain.store.viewsIn('main').map(({ element }) => element);
  expect(elementsOf(user)).toHaveLength(3);
  expect(elementsOf(user)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ id: one, type: 'class' }),
      expect.objectContaining({ type: 'association', source: one, target: other }),
    ]),
  );
});

test('PAL-7 the selection tool is first and then the marquees, whatever providers ask', () => {
  const { palette, domain } = editorWith({
    id: 'pushy',
    priority: 'lowest',
    entries: [drawer('d', { open: true }), tool('t', 'd')],
    references: ['select', 'marquees'].map((entry) => ({ entry, remove: true })),
  });
  const expected = 'select marquees[marquee-nodes marquee-connections marquee] d(t)';
  expect([sketchOf(palette.items), sketchOf(palette.arranged)]).toEqual([expected, expected]);
  expect(palette.items[0].tool()).toBe(domain.defaultTool);
});

test.for([
  ['marquee-nodes', ['A', 'B']],
  ['marquee-connections', ['ab']],
  ['marquee', ['A', 'B', 'ab']],
])('PAL-7 %s selects %j', ([id, expected]) => {
  const user = stage().choose(id).drag({ x: 50, y: 50 }, { x: 600, y: 200 });
  expect(user.selected.toSorted()).toEqual(expected);
});

test('PAL-7 just the active entry is highlighted', () => {
  const user = stage(USUAL);
  const { palette } = user.editor;
  const highlighted = () =>
    toolsIn(palette.items).flatMap((item) => (palette.isActive(item) ? [item.id] : []));
  expect(highlighted()).toEqual(['select']);
  user.choose('ellipse');
  expect(highlighted()).toEqual(['ellipse']);
  user.choose('marquee');
  expect(highlighted()).toEqual(['marquee']);
  user.key('r').click(EMPTY);
  expect(highlighted()).toEqual(['select']);
});

describe('PAL-9', () => {
  const addition = (context) => [
    elementTypes.of(specialization('service', 'class'), specialization('calls', 'association')),
    typeBindings.of({ context, ids: ['service', 'calls'] }),
    providing({
      id: 'services',
      when: { diagramTypes: ['class', 'freeform'] },
      entries: ['service', 'calls'].map(elementTool),
    }),
  ];
  const contexts = clientContexts.of({ id: 'modeler' }, { id: 'other', editors: ['other'] });

  test('a type, a binding and an entry add a kind of node or connector to a language', () => {
    const user = stage([], { extensions: [language, contexts, addition('modeler')] });
    user.choose('service').click(HERE).choose('service').click(THERE);
    user.choose('calls').drag(HERE, THERE);

    const { store, types, faults } = user.domain;
    const made = store.viewsIn('main').map(({ type, element }) => {
      return [type, ...types.typesOf(store.get(element), store).map(({ id }) => id)].join(' ');
    });
    expect(made).toEqual([
      'class-box service class',
      'class-box service class',
      'association-line calls association',
    ]);
    expect(faults.all).toEqual([]);
  });

  test('a provider for class and freeform diagrams shows in both, and nowhere else', () => {
    const editor = bareEditor([language, contexts, addition('modeler')]);
    const types = ['class', 'sequence', 'freeform', 'state'];
    openDiagrams(editor, ...types);
    const layouts = types.map((id) => (editor.showDiagram(id), layoutOf(editor)));
    expect(layouts).toEqual(['service calls', '', 'service calls', '']);
  });

  test('a type that is bound to another editor has no tool here, and that is no fault', () => {
    const editor = bareEditor([language, contexts, addition('other')]);
    expect([layoutOf(editor), faultsOf(editor)]).toEqual(['', []]);
  });
});

test('a tool has the name and icon of its element type, and a specimen to be pictured by', () => {
  const { palette, domain } = bareEditor([
    language,
    elementTypes.of(specialization('service', 'class')),
    providing({ id: 'one', entries: [elementTool('class'), elementTool('service'), tool('t')] }),
  ]);
  const specimen = (id) => specimenOf(domain, palette.find(id).sample);
  expect(palette.find('class')).toMatchObject({ label: 'Class', smallIcon: 'shapes' });
  expect(specimen('class').label).toBe('plain');
  expect(specimen('service')).toMatchObject({ label: 'service', element: { type: 'class' } });
  expect(specimen('t')).toBeUndefined();
  expect(elementsOf({ domain })).toEqual([]);
});

test('of two tools that want one key, the higher provider’s has it', () => {
  const provider = { id: 'one', entries: [tool('mine', '/', { key: 'R' })] };
  const user = stage([], { extensions: [boxes, providing(provider)] }).key('r');
  expect(user.editor.palette.active.id).toBe('mine');
  expect(user.editor.palette.find('rectangle').key).toBeUndefined();
});

describe('search', () => {
  const found = (query) =>
    searchPalette(stage([]).editor.palette.items, query).map(({ item }) => item.label);

  test.for([
    ['rectangle', ['Rectangle', 'Rounded rectangle', 'Shadow rectangle', '3D rectangle']],
    ['  RECT  róund ', ['Rounded rectangle']],
    ['octagon', ['Octagon']],
    ['database', ['Cylinder', 'Entity']],
    ['polygons', ['Triangle', 'Diamond', 'Pentagon', 'Hexagon', 'Octagon']],
    ['(.*', []],
    [' ', []],
  ])('for “%s” finds %j', ([query, expected]) => {
    expect(found(query)).toEqual(expected);
  });

  test('puts a match in the label before one in a description', () => {
    expect(found('oval')).toEqual(['Oval', 'Ellipse']);
  });
});
