import { describe, expect, test } from 'vitest';
import { edge, model, open, point, vertex } from '../../test/support';

describe('the tree of cells', () => {
  test('a child lies relative to its parent, even when it is listed first', async () => {
    const { node } = await open(
      model(vertex('in', [10, 20, 30, 30], { parent: 'out' }), vertex('out', [100, 200, 90, 90])),
    );
    expect(node('in')).toMatchObject({ x: 110, y: 220, parent: node('out').id });
  });

  test('a relative child lies at a fraction of its parent, and turns with it', async () => {
    const port = (parent) =>
      vertex(`${parent}-port`, [1, 0.5, 10, 10], {
        parent,
        relative: 1,
        inside: point('offset', -5, -5),
      });
    const { node } = await open(
      model(vertex('a'), port('a'), vertex('b', undefined, { style: 'rotation=90' }), port('b')),
    );
    expect(node('a-port')).toMatchObject({ x: 95, y: 25 });
    expect(node('b-port')).toMatchObject({ x: 45, y: 75 });
  });

  test('layers keep their names, their order and whether they are hidden', async () => {
    const { record, nodes, write } = await open(
      model(
        '<mxCell id="notes" value="Notes" parent="0" visible="0"/>',
        vertex('front', undefined, { parent: 'notes', value: 'Secret' }),
        vertex('back', undefined, { value: 'Shown' }),
      ),
    );
    expect(record('1')).toMatchObject({ kind: 'layer', name: 'Background' });
    expect(record('notes')).toMatchObject({ kind: 'layer', name: 'Notes', hidden: true });
    expect(record('front').layer).toBe(record('notes').id);
    expect(nodes.map(({ label }) => label)).toEqual(['Shown', 'Secret']);
    expect(await write('svg')).not.toContain('Secret');
  });

  test('a lone unnamed layer makes no record', async () => {
    const { records } = await open(model(vertex('a')));
    expect(records.map(({ kind }) => kind).toSorted()).toEqual(['diagram', 'node']);
  });

  test('a collapsed container hides its children and takes their connections', async () => {
    const { record, route } = await open(
      model(
        vertex('box', undefined, { style: 'swimlane', collapsed: 1 }),
        vertex('in', [10, 300, 20, 20], { parent: 'box' }),
        vertex('far', [200, 0, 100, 60], { visible: 1 }),
        edge('e', { source: 'in', target: 'far' }),
      ),
    );
    expect(record('box').collapsed).toBe(true);
    expect(route('e')).toEqual([
      [100, 30],
      [200, 30],
    ]);
  });

  test('groups, tables and classes are picked up whole, and pools and containers are open', async () => {
    const stack = 'swimlane;childLayout=stackLayout';
    const { editor, record } = await open(
      model(
        vertex('group', undefined, { style: 'group;container=1' }),
        vertex('table', undefined, { style: 'shape=table;container=1;childLayout=tableLayout' }),
        vertex('class', undefined, { style: stack }),
        vertex('row', undefined, { style: 'text', parent: 'class' }),
        vertex('pool', undefined, { style: stack }),
        vertex('lane', undefined, { style: 'swimlane', parent: 'pool' }),
        vertex('box', undefined, { style: 'container=1' }),
      ),
    );
    const ids = ['group', 'table', 'class', 'row', 'pool', 'lane', 'box'];
    const containers = ids.filter((id) => editor.canvas.viewPart(record(id).id).isContainer);
    expect(containers).toEqual(['pool', 'lane', 'box']);
  });

  test('a wrapper gives its id, label and data, and placeholders are filled', async () => {
    const label = '%name% of %team% on %page%, %unknown% 5% or 6%';
    const wrapped = `<UserObject id="w" label="${label}" name="Ann" placeholders="1" link="x"><mxCell vertex="1" parent="team" style="rounded=1"/></UserObject>`;
    const team =
      '<object id="team" team="Ops" label="%team%"><mxCell vertex="1" parent="1"/></object>';
    const { node, record } = await open(model(team, wrapped));
    expect(node('w').label).toBe('Ann of Ops on Page-1, %unknown% 5% or 6%');
    expect(node('team').label).toBe('%team%');
    expect(record('w').imported).toMatchObject({
      format: 'drawio',
      id: 'w',
      style: 'rounded=1',
      attributes: { label, name: 'Ann', placeholders: '1', link: 'x' },
    });
  });
});

describe('edge labels', () => {
  const ends = point('sourcePoint', 0, 100) + point('targetPoint', 200, 100);

  test('keep their places along and across the line', async () => {
    const { record, nodes } = await open(
      model(
        edge('e', { value: 'own', x: -0.5, y: 10, inside: ends + point('offset', 3, 4) }),
        vertex('l', [1, 0, 0, 0], { parent: 'e', relative: 1, value: '0..1', style: 'edgeLabel' }),
      ),
    );
    expect(record('e').labelPosition).toEqual({ along: 0.25, across: 10, offset: { x: 3, y: 4 } });
    expect(record('l')).toMatchObject({
      kind: 'label',
      label: '0..1',
      labelPosition: { along: 1 },
    });
    expect(nodes).toEqual([]);
  });

  test('a vertex inside a label is a node, and an edge to a label ends where that is', async () => {
    const { node, route, warnings } = await open(
      model(
        edge('e', { inside: ends }),
        vertex('l', [0, 0, 20, 20], { parent: 'e', relative: 1 }),
        vertex('in', [5, 5, 10, 10], { parent: 'l' }),
        edge('to-label', { target: 'l', inside: point('sourcePoint', 0, 0) }),
      ),
    );
    expect(node('in')).toMatchObject({ x: 105, y: 105 });
    expect(route('to-label')).toEqual([
      [0, 0],
      [110, 110],
    ]);
    expect(warnings).toEqual([]);
  });
});

describe('repairs, each with a warning', () => {
  test('every cell with a repeated id is kept, with the children that follow it', async () => {
    const child = (value) => vertex(value, [1, 1, 5, 5], { parent: 'a', value });
    const { nodes, node, warnings } = await open(
      model(vertex('a'), child('first'), vertex('a', [500, 0, 9, 9]), child('second')),
    );
    expect(nodes).toHaveLength(4);
    expect([node('first').x, node('second').x]).toEqual([1, 501]);
    expect(warnings).toEqual([expect.stringMatching(/more than once.*"a"/)]);
  });

  test('a missing parent and a ring of parents put cells on the page', async () => {
    const inside = (id, parent) => vertex(id, undefined, { parent });
    const { nodes, warnings } = await open(
      model(inside('orphan', 'gone'), inside('a', 'b'), inside('b', 'a'), inside('self', 'self')),
    );
    expect(nodes.filter(({ parent }) => !parent)).toHaveLength(3);
    expect(nodes).toHaveLength(4);
    expect(warnings).toEqual([
      expect.stringMatching(/parent that is missing.*"orphan"/),
      expect.stringMatching(/inside themselves.*"a", "self"/),
    ]);
  });

  test('a missing end is free at its stored point, and with none the edge is hidden', async () => {
    const { route, record, edges, warnings } = await open(
      model(
        vertex('a'),
        edge('free', { source: 'a', target: 'gone', inside: point('targetPoint', 300, 30) }),
        edge('lost', { source: 'a' }),
      ),
    );
    expect(route('free')).toEqual([
      [100, 30],
      [300, 30],
    ]);
    expect(record('lost').hidden).toBe(true);
    expect(edges).toHaveLength(2);
    expect(warnings).toEqual([
      expect.stringContaining('"free"'),
      expect.stringContaining('"lost"'),
    ]);
  });

  test('negative sizes are turned round, and absurd numbers are bounded', async () => {
    const style = 'fontSize=-4;strokeWidth=1e99;opacity=900;rotation=Infinity;spacing=NaN';
    const { node, warnings } = await open(
      model(
        vertex('back', [100, -100, -40, 30]),
        vertex('wild', ['NaN', '1e300', 'wide', 5], { style }),
      ),
    );
    expect(node('back')).toMatchObject({ x: 60, y: -100, width: 40 });
    expect(node('wild')).toMatchObject({ x: 0, y: 1e6, width: 0, height: 5 });
    expect(warnings).toEqual([expect.stringMatching(/out of range.*: "wild"\.$/)]);
  });

  test('cells nested too deep are moved outward and stay in place', async () => {
    const chain = Array.from({ length: 300 }, (_, depth) =>
      vertex(`n${depth}`, [0, 0, 9, 9], { parent: depth === 0 ? 1 : `n${depth - 1}` }).replace(
        'x="0"',
        'x="1"',
      ),
    );
    const { nodes, node, warnings } = await open(model(...chain));
    expect(nodes).toHaveLength(300);
    expect(node('n299').x).toBe(300);
    expect(warnings).toEqual([expect.stringMatching(/too deep.* and \d+ more\.$/)]);
  });

  test('edges that end on each other, or on themselves, still open', async () => {
    const inside = point('sourcePoint', 0, 0) + point('targetPoint', 50, 50);
    const { edges } = await open(
      model(
        edge('a', { target: 'b', inside }),
        edge('b', { target: 'a', inside }),
        edge('c', { target: 'c', inside }),
      ),
    );
    expect(edges.map(({ target }) => target !== undefined)).toEqual([true, false, false]);
  });
});
