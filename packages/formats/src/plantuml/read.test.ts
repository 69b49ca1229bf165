import { expect, test } from 'vitest';
import { PLANTUML } from '../../test/samples';
import { openText } from '../../test/text-diagrams';

const open = (body) => openText(`@startuml\n${body}\n@enduml`);

test('a class diagram becomes UML, and what is skipped is listed', async () => {
  const { shapes, rows, lines, warnings, diagrams } = await openText(PLANTUML);
  expect(diagrams.map(({ name }) => name)).toEqual(['Shop']);
  expect(shapes.map(([label, type]) => `${type} ${label}`)).toEqual([
    'uml.package shop',
    'uml.class Order',
    'uml.class Rush order',
    'uml.class Base',
    'uml.interface «interface»\nPayable',
    'uml.enumeration «enumeration»\nKind',
    'uml.class «table»\nLine',
    'uml.comment One\nitem',
  ]);
  expect(rows).toEqual(
    expect.arrayContaining([
      '- count: int = 0',
      '+ total(tax: Real): Money',
      'NEW',
      'PAID',
      'amount: Integer',
    ]),
  );
  expect(lines).toHaveLength(6);
  expect(lines).toContainEqual(['Order', '«table»\nLine', 'has']);
  expect(warnings.map((warning) => /line \d+/.exec(warning)[0])).toEqual([
    'line 2',
    'line 25',
    'line 4',
  ]);
});

test.for([
  ['B <|-- A', 'uml.generalization'],
  ['A --^ B', 'uml.generalization'],
  ['A .left.|> B', 'uml.realization'],
  ['A..>B', 'uml.dependency'],
  ['B <-[#red,dashed]- A', 'uml.dependency'],
  ['A o-r- B', 'uml.association'],
  ['B --* A', 'uml.association'],
  ['A ||..o{ B', 'uml.association', '1\n0..*'],
  ['A::x -> B::y', 'uml.association'],
  ['A - B', 'uml.association'],
])('%s', async ([arrow, type, label = '']) => {
  const { edges, lines } = await open(`class A\n${arrow}`);
  expect([edges[0].type, ...lines]).toEqual([type, ['A', 'B', label]]);
});

test('one name may be used in two packages, and a path tells them apart', async () => {
  const { nodes, edges } = await open('class a.Item\npackage b {\nclass Item\nItem --> a.Item\n}');
  const homeOf = (id) =>
    nodes.find((one) => one.id === nodes.find((node) => node.id === id).parent).label;
  expect([homeOf(edges[0].source), homeOf(edges[0].target)]).toEqual(['b', 'a']);
});

test.for([
  ['class A\nwhat is this', /line 3: “what is this” is not understood/],
  ['class A {\nx', /line 2: .*never closed/],
  ['package p {\nclass A', /line 2: .*never closed/],
  ['start\n:Work;\nstop', /PlantUML activity diagram/],
  ['[*] --> Idle', /PlantUML state diagram/],
  ['actor User\nUser --> (Log in)', /PlantUML use case diagram/],
  ['[Web] --> [Api]', /PlantUML component diagram/],
])('%j is refused', async ([body, error]) => {
  await expect(open(body)).rejects.toThrow(error);
});

test('another kind of start is named', async () => {
  await expect(openText('@startmindmap\n* a\n@endmindmap')).rejects.toThrow(
    'PlantUML mindmap diagram',
  );
});

test('macros that double one another are stopped', async () => {
  const macros = Array.from({ length: 40 }, (_, at) => `!define M${at + 1} M${at} M${at}`);
  await expect(open(macros.join('\n'))).rejects.toThrow('longer than the limit');
});

test('a dotted name makes one package', async () => {
  const { shapes } = await open(
    'package com.shop {\nclass com.shop.A\n}\nclass com.shop.db.B\nA --> db.B',
  );
  expect(shapes).toEqual([
    ['com.shop', 'uml.package'],
    ['A', 'uml.class', 'com.shop'],
    ['db', 'uml.package', 'com.shop'],
    ['B', 'uml.class', 'db'],
  ]);
});
