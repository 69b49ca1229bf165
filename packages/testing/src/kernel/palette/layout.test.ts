import { paletteProviders } from '@armature/core';
import { describe, expect, test } from 'vitest';
import {
  bareEditor,
  drawer,
  editorWith,
  faultOf,
  faultsOf,
  layoutOf,
  openDiagrams,
  providing,
  separator,
  stack,
  tool,
} from './support';

const base = {
  id: 'base',
  priority: 'low',
  entries: [
    drawer('d'),
    tool('a', 'd'),
    separator('rule', 'd'),
    tool('b', 'd'),
    stack('s', 'd'),
    tool('x', 'd/s'),
    tool('y', 'd/s'),
    separator('last-rule', 'd'),
    tool('c', 'd'),
  ],
};
const BASE = 'd(a | b s[x y] | c)';

const kit = {
  id: 'kit',
  priority: 'lowest',
  entries: [drawer('kit', { defineOnly: true }), tool('k1', 'kit'), tool('k2', 'kit')],
};

const referring = (...references) => ({ id: 'referrer', priority: 'high', references });

test('PAL-1 providers contribute from the lowest up, and their entries in declared order', () => {
  const editor = editorWith(
    { id: 'early', entries: [tool('z'), tool('a')] },
    { id: 'high', priority: 'high', entries: [tool('high')] },
    { id: 'late', entries: [tool('late')] },
    { id: 'low', priority: 'low', entries: [tool('low')] },
  );
  expect(layoutOf(editor)).toBe('low late z a high');
});

test('PAL-1 adding to another’s drawer needs a higher priority', () => {
  const guest = (priority) => ({ id: 'guest', priority, entries: [tool('new', 'd')] });
  expect(layoutOf(editorWith(guest('medium'), base))).toBe('d(a | b s[x y] | c new)');
  for (const priority of ['low', 'lowest']) {
    const editor = editorWith(base, guest(priority));
    expect([layoutOf(editor), faultsOf(editor).length]).toEqual([BASE, 1]);
  }
});

test.for([
  ['mine', 'class', 'both editor diagram any'],
  ['mine', 'state', 'editor any'],
  ['other', 'class', 'diagram any'],
  ['other', 'state', 'any'],
])('PAL-1 the editor “%s” with a %s diagram shows: %s', ([editorId, type, expected]) => {
  const [editors, diagramTypes] = [['mine'], ['class']];
  const conditions = {
    any: {},
    diagram: { diagramTypes },
    editor: { editors },
    both: { editors, diagramTypes },
  };
  const providers = Object.entries(conditions).map(([id, when]) => {
    return { id, when, entries: [tool(id)] };
  });
  const editor = bareEditor(providing(...providers), { editorId });
  openDiagrams(editor, type);
  expect(layoutOf(editor)).toBe(expected);
});

test('PAL-2 an entry has an id, a kind, a label, a description, two icons and a path', () => {
  const caption = (label) => ({
    label,
    description: `About the ${label}`,
    smallIcon: 'pencil',
    largeIcon: { path: 'M0 0L24 24' },
  });
  const entries = [
    drawer('d', caption('drawer')),
    stack('s', 'd', caption('stack')),
    tool('t', 'd/s', caption('tool')),
    separator('rule', 'd'),
  ];
  expect(editorWith({ id: 'one', entries }).palette.items.at(-1)).toMatchObject({
    id: 'd',
    kind: 'drawer',
    ...caption('drawer'),
    children: [
      {
        id: 's',
        kind: 'stack',
        ...caption('stack'),
        children: [{ id: 't', kind: 'tool', ...caption('tool') }],
      },
      { id: 'rule', kind: 'separator' },
    ],
  });
});

test('a drawer or stack with no tool in it is not shown', () => {
  const entries = [drawer('d'), stack('s', 'd'), separator('rule', 'd'), tool('t')];
  expect(layoutOf(editorWith({ id: 'one', entries }))).toBe('t');
});

test.for([
  ['/', 'is the root', `${BASE} new`],
  [undefined, 'is the root', `${BASE} new`],
  ['d', 'appends to the drawer', 'd(a | b s[x y] | c new)'],
  ['/d/', 'needs no outer slashes', 'd(a | b s[x y] | c new)'],
  ['/d/s', 'appends to the stack', 'd(a | b s[x y new] | c)'],
  ['d/rule', 'appends to the separator’s group', 'd(a | b s[x y] new | c)'],
  ['d/last-rule/', 'appends to the last group', 'd(a | b s[x y] | c new)'],
  ['d/b', 'goes right after the tool', 'd(a | b new s[x y] | c)'],
  ['d/s/x', 'goes right after the tool in its stack', 'd(a | b s[x new y] | c)'],
])('PAL-3 the path %s %s', ([path, , expected]) => {
  const editor = editorWith(base, { id: 'guest', entries: [{ ...tool('new'), path }] });
  expect([layoutOf(editor), faultsOf(editor)]).toEqual([expected, []]);
});

test.for([
  [tool('bad', 'nowhere'), 'has the path “nowhere”, which leads nowhere'],
  [tool('bad', 'd/x'), 'has the path “d/x”, which leads nowhere'],
  [tool('bad', 'd/a/b'), 'has the path “d/a/b”, which leads nowhere'],
  [drawer('bad', { path: 'd' }), 'is a drawer, which cannot go in the drawer at “d”'],
  [separator('bad', 'd/s'), 'is a separator, which cannot go in the stack at “d/s”'],
])('PAL-3 a bad path is reported and skipped: $1', ([entry, problem]) => {
  const editor = editorWith(base, { id: 'Guest', entries: [entry, tool('good')] });
  expect(layoutOf(editor)).toBe(`${BASE} good`);
  expect(faultsOf(editor)).toEqual([faultOf('Guest', 'the palette entry “bad” '.concat(problem))]);
});

describe('PAL-4 a define-only entry', () => {
  const adder = { id: 'adder', entries: [tool('k3', 'kit')] };

  test('is hidden, with whatever anyone adds under it', () => {
    const editor = editorWith(kit, adder);
    expect([layoutOf(editor), faultsOf(editor)]).toEqual(['', []]);
    expect([editor.palette.find('k1'), editor.palette.actions]).toEqual([undefined, []]);
  });

  test('shows where a reference puts it', () => {
    const entries = [tool('before'), tool('after')];
    const adopter = { ...referring({ entry: 'kit', path: 'before' }), entries };
    expect(layoutOf(editorWith(kit, adder, adopter))).toBe('before kit(k1 k2 k3) after');
  });

  test('stays hidden if a reference only opens it', () => {
    expect(layoutOf(editorWith(kit, referring({ entry: 'kit', open: true })))).toBe('');
  });

  test('shows once if two providers adopt it', () => {
    const adopter = (id) => ({ id, references: [{ entry: 'kit', path: '/' }] });
    expect(layoutOf(editorWith(kit, adopter('one'), adopter('two')))).toBe('kit(k1 k2)');
  });

  test('can lend a nested entry, and stay hidden', () => {
    const editor = editorWith(kit, base, referring({ entry: 'kit/k2', path: 'd/a' }));
    expect(layoutOf(editor)).toBe('d(a k2 | b s[x y] | c)');
  });
});

test('PAL-4 a nested entry that is referred to also stays where it was', () => {
  const editor = editorWith(base, referring({ entry: 'd/s/y', path: '/' }));
  expect(layoutOf(editor)).toBe(`${BASE} y`);
  expect(editor.palette.actions.filter(({ id }) => id === 'tool.y')).toHaveLength(1);
});

describe('PAL-5 a drawer starts', () => {
  const withDrawer = (open) => ({ id: 'one', entries: [drawer('d', { open }), tool('t', 'd')] });

  test('closed by default', () => {
    expect(editorWith(withDrawer(undefined)).palette.isOpen('d')).toBe(false);
  });

  test('open if it forces that', () => {
    expect(editorWith(withDrawer(true)).palette.isOpen('d')).toBe(true);
  });

  test('open if a later reference forces that, which does not move it', () => {
    const editor = editorWith(base, {
      ...referring({ entry: 'd', open: true }),
      entries: [tool('t')],
    });
    expect([editor.palette.isOpen('d'), layoutOf(editor)]).toEqual([true, `${BASE} t`]);
  });

  test.for([{ diagramTypes: ['circuit'] }, { test: ({ diagram }) => diagram.name === 'circuit' }])(
    'open on just the diagrams whose content matches its condition (%#)',
    (condition) => {
      const editor = editorWith(withDrawer(condition));
      openDiagrams(editor, 'freeform', 'circuit');
      const states = ['freeform', 'circuit', 'freeform'].map((id) => {
        editor.showDiagram(id);
        return editor.palette.isOpen('d');
      });
      expect(states).toEqual([false, true, false]);
    },
  );
});

test('a drawer that a language opens is laid out before the general ones', () => {
  const open = { diagramTypes: ['circuit'] };
  const editor = editorWith(base, {
    id: 'own',
    entries: [drawer('own', { open }), tool('t', 'own')],
  });
  const order = () => editor.palette.arranged.map(({ id }) => id).join(' ');
  expect(order()).toBe('select marquees d own');
  openDiagrams(editor, 'circuit');
  expect(order()).toBe('select marquees own d');
});

test.for([
  ['d/b', 'd(a | s[x y] | c)'],
  ['d/s', 'd(a | b | c)'],
  ['d', ''],
  ['absent', BASE],
  ['d/absent', BASE],
])('PAL-6 removing %s leaves “%s”, and is no fault', ([entry, expected]) => {
  const editor = editorWith(base, referring({ entry, remove: true }));
  expect([layoutOf(editor), faultsOf(editor)]).toEqual([expected, []]);
});

test('PAL-6 what is removed loses its actions, and what comes later is not removed', () => {
  const late = { id: 'late', priority: 'highest', entries: [tool('late')] };
  const remover = referring({ entry: 'd/s', remove: true }, { entry: 'late', remove: true });
  const { palette } = editorWith(base, remover, late);
  expect(palette.actions.map(({ id }) => id)).toEqual(['tool.a', 'tool.b', 'tool.c', 'tool.late']);
});

test('PAL-6 removing a definition that is not shown leaves it for others to adopt', () => {
  const remover = { id: 'remover', references: [{ entry: 'kit', remove: true }] };
  const editor = editorWith(kit, remover, referring({ entry: 'kit', path: '/' }));
  expect(layoutOf(editor)).toBe('kit(k1 k2)');
});

test('PAL-8 a contribution’s entries are handled before its references', () => {
  const editor = editorWith(kit, {
    id: 'own',
    references: [{ entry: 'kit/k1', path: 'own' }],
    entries: [drawer('own'), tool('t', 'own')],
  });
  expect([layoutOf(editor), faultsOf(editor)]).toEqual(['own(t k1)', []]);
});

test('PAL-8 a change of providers rebuilds the palette, and keeps open drawers and the tool', () => {
  const second = { id: 'second', entries: [drawer('e', { open: true }), tool('t', 'e')] };
  const editor = editorWith(base, second);
  const { palette, domain } = editor;
  const state = () => [palette.isOpen('d'), palette.isOpen('e'), palette.active.id];
  palette.setOpen('d', true);
  palette.setOpen('e', false);
  palette.choose(palette.find('y'));

  const unregister = editor.register(paletteProviders, {
    id: 'guest',
    entries: [tool('new', 'd/a')],
  });
  expect(layoutOf(editor)).toBe('d(a new | b s[x y] | c) e(t)');
  expect(state()).toEqual([true, false, 'y']);
  expect(domain.tool.spec).toBe(palette.find('y').tool());

  unregister();
  expect(layoutOf(editor)).toBe(`${BASE} e(t)`);
  expect(state()).toEqual([true, false, 'y']);
});

test('PAL-8 a drawer stays open when the provider that opened it goes', () => {
  const editor = editorWith(base);
  editor.register(paletteProviders, referring({ entry: 'd', open: true }))();
  expect(editor.palette.isOpen('d')).toBe(true);
});

test('PAL-8 the selection tool takes over from an active tool that goes', () => {
  const editor = editorWith(base);
  const { palette, domain } = editor;
  const unregister = editor.register(paletteProviders, { id: 'guest', entries: [tool('new')] });
  palette.choose(palette.find('new'));
  unregister();
  expect(palette.active.id).toBe('select');
  expect(domain.tool.spec).toBe(domain.defaultTool);
});

test.for([
  [[], 'Gate', 'Joins signals'],
  [['de'], 'Gatter', 'Verknüpft Signale'],
  [['de-AT'], 'Gatter', 'Verknüpft Signale'],
  [['de-ch'], 'Tor', 'Verknüpft Signale'],
  [['ja', 'fr', 'de'], 'Porte', 'Verknüpft Signale'],
  [['ja'], 'Gate', 'Joins signals'],
])('PAL-10 for the languages %j, keys read “%s” and “%s”', ([languages, label, description]) => {
  const messages = {
    default: { gate: 'Gate', tip: 'Joins signals' },
    de: { gate: 'Gatter', tip: 'Verknüpft Signale' },
    'de-CH': { gate: 'Tor' },
    fr: { gate: 'Porte' },
  };
  const keys = { label: 'gate', description: 'tip' };
  const entries = [drawer('d', keys), tool('keyed', 'd', keys), tool('toString', 'd')];
  const stranger = { id: 'stranger', priority: 'low', entries: [tool('gate')] };
  const { palette } = editorWith({ id: 'own', messages, entries }, stranger);
  palette.setLanguages(languages);

  expect(palette.items.at(-1)).toMatchObject({ label, description });
  expect(palette.find('keyed')).toMatchObject({ label, description });
  // Neither is a key: one is in no table, and the other's provider has none.
  expect([palette.find('toString').label, palette.find('gate').label]).toEqual([
    'toString',
    'gate',
  ]);
});
