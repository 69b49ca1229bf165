import { Facet, elementTypes, namedExtension } from '@armature/core';
import { describe, expect, test } from 'vitest';
import { edge, node, stage } from '../stage';
import { bareEditor, faultsOf } from './support';

const service = new Facet('oracles');

const ask = (editor, strategy, view?) =>
  editor.domain.providers.ask(service, strategy, editor.contextOf(view), (provider) =>
    provider.answer ? provider.answer() : provider.id,
  );

const fail = () => {
  throw new Error('Out of order.');
};

const RANKED = [
  { id: 'low', priority: 'low' },
  { id: 'highest', priority: 'highest' },
  { id: 'usual' },
  { id: 'lowest', priority: 'lowest' },
  { id: 'high', priority: 'high' },
];

test('PROV-1 there are five priorities, and medium is the default', () => {
  const around = (id) => ({ id, priority: 'medium' });
  const editor = bareEditor(service.of(around('before'), ...RANKED, around('after')));
  expect(ask(editor, 'forward').join(' ')).toBe('highest high before usual after low lowest');
});

describe('PROV-1 a provider is asked only when its conditions hold', () => {
  const types = elementTypes.of(
    { id: 'animal', name: 'Animal' },
    { id: 'cat', name: 'Cat', supertypes: ['animal'] },
    { id: 'stone', name: 'Stone' },
  );
  const records = [
    { id: 'tom', kind: 'element', type: 'cat', name: 'Tom' },
    node('Cat', 0, 0, { element: 'tom', type: 'ellipse' }),
    node('Plain', 200, 0),
    edge('Line', 'Cat', 'Plain'),
  ];
  const ALL = ['main', 'Cat', 'Plain', 'Line'];

  test.for([
    ['none', undefined, ALL],
    ['this editor', { editors: ['zoo'] }, ALL],
    ['another editor', { editors: ['farm'] }, []],
    ['one of two editors', { editors: ['farm', 'zoo'] }, ALL],
    ['another diagram type', { diagramTypes: ['class'] }, []],
    ['one of two diagram types', { diagramTypes: ['class', 'freeform'] }, ALL],
    ['a part kind', { partKinds: ['node'] }, ['Cat', 'Plain']],
    ['one of two part kinds', { partKinds: ['edge', 'diagram'] }, ['main', 'Line']],
    ['one of two view types', { viewTypes: ['diamond', 'rectangle'] }, ['Plain']],
    ['another element type', { elementTypes: ['stone'] }, []],
    ['one of two element types', { elementTypes: ['stone', 'cat'] }, ['Cat']],
    ['a supertype', { elementTypes: ['animal'] }, ['Cat']],
    ['a predicate', { test: ({ element }) => element?.name === 'Tom' }, ['Cat']],
    ['two, of which one fails', { editors: ['zoo'], diagramTypes: ['class'] }, []],
    ['two that narrow each other', { partKinds: ['node'], test: (it) => !it.element }, ['Plain']],
  ])('%s', ([, when, expected]) => {
    let questions = 0;
    const provider = { id: 'keeper', when, answer: () => ++questions };
    const { editor } = stage(records, {
      editorId: 'zoo',
      extensions: [types, service.of(provider)],
    });
    const viewOf = (id) => (id === 'main' ? undefined : editor.model.get(id));
    expect(ALL.filter((id) => ask(editor, 'forward', viewOf(id)).length > 0)).toEqual(expected);
    expect(questions).toBe(expected.length);
  });
});

test.for([
  ['first', ['highest']],
  ['forward', ['highest', 'high', 'usual', 'low', 'lowest']],
  ['reverse', ['lowest', 'low', 'usual', 'high', 'highest']],
  ['last', ['lowest']],
])('PROV-2 the strategy %s asks %j, and no other', ([strategy, expected]) => {
  const asked = [];
  const providers = RANKED.map((one) => ({ ...one, answer: () => (asked.push(one.id), one.id) }));
  expect(ask(bareEditor(service.of(...providers)), strategy)).toEqual(expected);
  expect(asked).toEqual(expected);
});

test('PROV-2 first and last pass over a provider whose condition fails', () => {
  const when = { editors: ['elsewhere'] };
  const ends = ['highest', 'lowest'];
  const providers = RANKED.map((one) => (ends.includes(one.id) ? { ...one, when } : one));
  const editor = bareEditor(service.of(...providers));
  expect([ask(editor, 'first'), ask(editor, 'last')]).toEqual([['high'], ['low']]);
});

test.for([
  ['first', ['a']],
  ['forward', ['a', 'b', 'c']],
  ['reverse', ['c', 'b', 'a']],
  ['last', ['c']],
])('PROV-3 of equals registered as a, b and c, %s asks %j', ([strategy, expected]) => {
  const editor = bareEditor([service.of({ id: 'a' }), service.of({ id: 'b' })]);
  editor.register(service, { id: 'c' });
  expect(ask(editor, strategy)).toEqual(expected);
});

test.for([
  ['answer', { answer: fail }],
  ['condition', { when: { test: fail } }],
])('PROV-4 a provider whose %s throws is reported once and skipped', ([, fault]) => {
  const broken = { id: 'broken', priority: 'high', ...fault };
  const editor = bareEditor([
    service.of({ id: 'top', priority: 'highest' }, { id: 'usual' }),
    namedExtension('Delphi', service.of(broken)),
  ]);
  const reports = [];
  editor.domain.faults.changed.subscribe(({ message }) => reports.push(message));

  expect(ask(editor, 'forward')).toEqual(['top', 'usual']);
  expect(ask(editor, 'reverse')).toEqual(['usual', 'top']);
  expect(reports).toEqual([
    'The extension “Delphi” has a fault: the provider “broken” failed (Out of order).',
  ]);
});

test('PROV-4 under first and last, the next provider answers for one that throws', () => {
  const broken = (priority) => ({ id: priority, priority, answer: fail });
  const editor = bareEditor(service.of(broken('high'), { id: 'usual' }, broken('low')));
  expect([ask(editor, 'first'), ask(editor, 'last')]).toEqual([['usual'], ['usual']]);
});

test('PROV-4 registering returns a way to unregister, which touches no other provider', () => {
  const editor = bareEditor(service.of({ id: 'stock' }));
  const unregister = editor.register(service, { id: 'guest', priority: 'high' });
  expect(ask(editor, 'forward')).toEqual(['guest', 'stock']);
  unregister();
  expect(ask(editor, 'forward')).toEqual(['stock']);

  editor.register(service, { id: 'guest' });
  unregister();
  expect(ask(editor, 'forward')).toEqual(['stock', 'guest']);
});

test('a provider that is registered with one editor is unknown to another', () => {
  const extension = service.of({ id: 'stock' });
  const [one, other] = [bareEditor(extension), bareEditor(extension)];
  one.register(service, { id: 'guest' });
  expect(ask(other, 'forward')).toEqual(['stock']);
});

test('a provider whose id is taken is reported, and cannot unregister the first', () => {
  const editor = bareEditor(service.of({ id: 'stock' }));
  editor.register(service, { id: 'stock', answer: () => 'impostor' })();
  expect(ask(editor, 'forward')).toEqual(['stock']);
  expect(faultsOf(editor)).toEqual([
    'An extension has a fault: the id “stock” is already used among the oracles.',
  ]);
});
