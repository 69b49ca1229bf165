import { describe, expect, test } from 'vitest';
import { CONCURRENT, MERMAID } from '../../test/samples';
import { openText } from '../../test/text-diagrams';

const flow = (body) => openText(`flowchart TD\n${body}`);

describe('flowcharts', () => {
  test('shapes, links, subgraphs and styles', async () => {
    const { shapes, lines, diagrams, node, record, edges, warnings } = await openText(
      MERMAID.flowchart,
    );
    expect(diagrams.map(({ name }) => name)).toEqual(['Orders']);
    expect(shapes).toEqual([
      ['Start', 'terminator'],
      ['Paid?', 'diamond'],
      ['Orders', 'cylinder'],
      ['Remind', 'parallelogram'],
      ['Warehouse', 'container'],
      ['Ship "it"', 'subprocess', 'Warehouse'],
      ['Pack', 'ellipse', 'Warehouse'],
      ['Label', 'document', 'Warehouse'],
    ]);
    expect(lines).toHaveLength(8);
    expect(lines).toContainEqual(['Paid?', 'Ship "it"', 'Yes']);
    expect(record(edges.find(({ label }) => label === 'No').id).style).toEqual({ dash: 'dashed' });
    expect(record(node('Ship "it"').id).style).toEqual({ fill: '#ff9966', strokeWidth: 2 });
    expect(record(node('Start').id).link).toEqual({ url: 'https://example.com/start' });
    expect(warnings).toEqual([expect.stringContaining('line 4 (%%{init')]);
  });

  test.for([
    ['A-->B', ''],
    ['A---B', ''],
    ['A ----> B;', ''],
    ['A-.-B', ''],
    ['A x--x B', ''],
    ['A e1@--> B\ne1@{ animate: true }', ''],
    ['A--two words-->B', 'two words'],
    ['A -- "a --> b" --> B', 'a --> b'],
    ['A-. so .->B', 'so'],
    ['A == so ==> B', 'so'],
    ['A --> |"a|b"| B %% why', 'a|b'],
    ['A -->|re-run (2)|B', 're-run (2)'],
    ['A -->\n B', ''],
    ['A-->|"`**bold** text`"|B', 'bold text'],
  ])('the link %j', async ([body, label]) => {
    expect((await flow(body)).lines).toEqual([['A', 'B', label]]);
  });

  test('ids may look like keywords, and have hyphens, dots and any letters', async () => {
    const { shapes } = await flow('endpoint --> my-app.v2 --> 開始 --> classes --> style1 --> End');
    expect(shapes.map(([label]) => label)).toEqual([
      'endpoint',
      'my-app.v2',
      '開始',
      'classes',
      'style1',
      'End',
    ]);
  });

  test('a link may end at a subgraph, and subgraphs that name each other form no ring', async () => {
    const { shapes, lines } = await flow(
      'x --> two\nsubgraph one\ntwo\nend\nsubgraph two\none\nend',
    );
    expect(lines).toEqual([['x', 'two', '']]);
    expect(shapes).toContainEqual(['two', 'container', 'one']);
  });

  test.for([
    ['TD', 'y', 1],
    ['BT', 'y', -1],
    ['LR', 'x', 1],
    ['RL', 'x', -1],
  ])('%s is laid out that way', { timeout: 60_000 }, async ([word, axis, sign]) => {
    const { node } = await openText(`graph ${word}; A --> B`, { laysOut: true });
    expect((node('B')[axis] - node('A')[axis]) * sign).toBeGreaterThan(60);
  });

  test('a link to a script is not kept', async () => {
    const { record, node, warnings } = await flow('A\nclick A "javascript:alert(1)"');
    expect(record(node('A').id).link).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining('line 3')]);
  });
});

test('a state diagram becomes a UML state machine', async () => {
  const { shapes, lines, diagrams, elements } = await openText(MERMAID.state);
  expect(diagrams[0].kind).toBe('state');
  expect(shapes).toEqual([
    ['', 'uml.initialPseudostate'],
    ['Waiting', 'uml.state'],
    ['At work', 'uml.state'],
    ['', 'uml.initialPseudostate', 'At work'],
    ['Reading', 'uml.state', 'At work'],
    ['', 'uml.finalState', 'At work'],
    ['', 'uml.choicePseudostate'],
    ['', 'uml.forkPseudostate'],
    ['', 'uml.finalState'],
    ['Two\nlines', 'uml.comment'],
  ]);
  expect(lines).toHaveLength(8);
  expect(lines).toContainEqual(['Waiting', '', 'go']);
  const signals = elements.filter(({ type }) => type === 'Signal');
  expect(signals.map(({ name }) => name)).toEqual(['done', 'go']);
});

test('concurrent regions fill their state, side by side', { timeout: 60_000 }, async () => {
  const { nodes, warnings } = await openText(CONCURRENT, { laysOut: true });
  const named = (start) => nodes.find(({ label }) => label.startsWith(start));
  const [left, right] = nodes.filter(({ type }) => type === 'uml.region');
  const whole = named('On');
  expect([named('Quiet').parent, named('Dark').parent]).toEqual([left.id, right.id]);
  expect([left.x, right.x, right.x + right.width]).toEqual([
    whole.x,
    left.x + left.width,
    whole.x + whole.width,
  ]);
  expect(warnings).toEqual([]);
});

test.for([
  ['go [ready] / start()', 'go [ready] / start()', ['Trigger', 'Constraint', 'OpaqueBehavior']],
  ['go[ready]/start()', 'go [ready] / start()', ['Trigger', 'Constraint', 'OpaqueBehavior']],
  ['after(5 s)', 'after(5 s)', ['Trigger', 'TimeEvent']],
  ['yes/no', 'yes/no', []],
  ['a[0] is set', 'a[0] is set', []],
  ['two<br>lines', 'two\nlines', []],
])('the label %s of a transition', async ([written, shown, parts]) => {
  const { lines, elements } = await openText(`stateDiagram\nA --> B : ${String(written)}`);
  expect(lines).toEqual([['A', 'B', shown]]);
  const kinds = ['Trigger', 'Constraint', 'OpaqueBehavior', 'TimeEvent'];
  expect(kinds.filter((kind) => elements.some(({ type }) => type === kind))).toEqual(parts);
});

test('an ER diagram', async () => {
  const { lines, rows, edges, record } = await openText(MERMAID.er);
  expect(lines).toEqual([
    ['Client', 'ORDER', 'places'],
    ['ORDER', 'Gift card', 'is paid by'],
  ]);
  expect(rows).toEqual(['PK, FK', 'id', 'int', 'the key', 'name', 'varchar(40)']);
  expect(edges.map(({ id }) => record(id).style)).toEqual([
    { startArrow: 'exactly-one', endArrow: 'zero-or-many' },
    { startArrow: 'one-or-many', endArrow: 'zero-or-one', dash: 'dashed' },
  ]);
});

test('a class diagram becomes UML', async () => {
  const { elements, rows, lines, record, warnings } = await openText(MERMAID.class);
  const named = (name) => elements.find((one) => one.name === name);
  expect(
    ['Shop', 'Order', 'Kind', 'NEW', 'Payable', 'total', 'has'].map((name) => named(name).type),
  ).toEqual([
    'Package',
    'Class',
    'Enumeration',
    'EnumerationLiteral',
    'Interface',
    'Operation',
    'Association',
  ]);
  expect(elements.map(({ type }) => type)).toEqual(
    expect.arrayContaining(['Generalization', 'InterfaceRealization', 'Dependency', 'Comment']),
  );
  expect(named('Rush order').owner).toBe(named('Shop').id);
  expect(rows).toEqual(
    expect.arrayContaining(['- count: int', '+ items: List<T>', '# total(tax: Real): Money']),
  );
  expect(record(named('count').id).attributes.isStatic).toBe(true);
  expect(record(named('total').id).attributes.isAbstract).toBe(true);
  expect(record(named('lines').id).attributes.aggregation).toBe('composite');
  expect(lines).toEqual(
    expect.arrayContaining([
      ['Rush order', 'Order', 'is an'],
      ['Cart', 'Line', ''],
    ]),
  );
  expect(warnings).toEqual([]);
});

test('each fence of a Markdown page is a diagram, and other kinds are listed', async () => {
  const fenced = (body) => `Some words.\n\n\`\`\`mermaid\n${body}\n\`\`\`\n`;
  const { diagrams, warnings } = await openText(
    ['pie', MERMAID.er, MERMAID.class].map(fenced).join(''),
  );
  expect(diagrams.map(({ name }) => name)).toEqual(['ER diagram', 'Class diagram']);
  expect(warnings).toEqual([expect.stringContaining('line 4 (Mermaid pie)')]);
});

test.for(
  [
    ['graph TD\nA --> B\nC[oops --> D\nE[fine]', /line 3: .*never closed/],
    ['```mermaid\ngraph TD\n\nA -->\n```', /line 4: .*not understood/],
    ['graph TD\nsubgraph S\nA', /line 2: .*never closed/],
    ['graph TD\nA\nend', /line 3: there is no subgraph/],
    ['classDiagram\nclass A {\n+x\nclass B {\n}', /line 2: .*never closed/],
    ['classDiagram\nA -> B', /line 2: .*not understood/],
    ['stateDiagram\nstate A {\nB', /line 2: .*never closed/],
    ['erDiagram\nA {\nint\n}', /line 3: an attribute needs a type and a name/],
    ['gantt\nsection A', /it is a Mermaid gantt diagram/],
    [`graph TD\nA[${'x'.repeat(6000)}]`, /line 2: a statement is longer than the limit/],
    [`graph TD\n${'a & '.repeat(200)}a --> ${'b & '.repeat(200)}b`, /limit of 20,000/],
    [`stateDiagram\n${'state A {\n'.repeat(300)}`, /nested more than 200/],
  ].map(([text, error]) => ({ text, error })),
)('is refused: $error', async ({ text, error }) => {
  await expect(openText(text)).rejects.toThrow(error);
});

test('a diagram that is too large to lay out is put in rows', { timeout: 60_000 }, async () => {
  const body = Array.from({ length: 1501 }, (_, index) => `n${index}`).join('\n');
  const { nodes, warnings } = await openText(`graph TD\n${body}`, { laysOut: true });
  expect(new Set(nodes.map(({ x, y }) => `${x} ${y}`)).size).toBe(1501);
  expect(warnings).toEqual([expect.stringContaining('Too large to lay out')]);
});

test.for(Object.keys(MERMAID))(
  'a %s gives the same bytes twice',
  { timeout: 60_000 },
  async (kind) => {
    const saved = async () =>
      (await (await openText(MERMAID[kind], { laysOut: true })).write('armature')).text;
    expect(await saved()).toBe(await saved());
  },
);

test('an ER diagram may have subgraphs', async () => {
  const { shapes } = await openText('erDiagram\nsubgraph s [Sales]\nA\nend\nA ||--|| B : x');
  expect(shapes).toEqual([
    ['Sales', 'container'],
    ['A', 'entity-table', 'Sales'],
    ['B', 'entity-table'],
  ]);
});
