import { intersects } from '@armature/geometry';
import { describe, expect, test } from 'vitest';
import { attribute, modelFile, openDrawn, packaged } from '../../../test/xmi';

const MODEL =
  packaged(
    'Class',
    'A',
    attribute('shown') +
      attribute('unshown') +
      attribute('b', '', 'type="B" association="r"') +
      '<ownedOperation xmi:id="o" name="o"/>',
  ) +
  packaged('Class', 'B') +
  packaged('Association', 'r', '<ownedEnd xmi:id="a" name="a" type="A"/>', 'memberEnd="b a"') +
  packaged('Package', 'P', packaged('Class', 'C')) +
  '<ownedComment xmi:id="c" body="About A" annotatedElement="A"/>';

const shows = (id) => `<element href="model.uml#${id}"/>`;
const bounds = (x, y, width = -1, height = -1) =>
  `<layoutConstraint x="${x}" y="${y}" width="${width}" height="${height}"/>`;
const shape = (id, box, inside = '', attributes = '') =>
  `<children xmi:id="v${id}" ${attributes}>${inside}${shows(id)}${bounds(...box)}</children>`;
const list = (type, inside = '', attributes = '') =>
  `<children xmi:type="notation:BasicCompartment" type="${type}" ${attributes}>${inside}</children>`;
const edge = (inside, attributes = '') =>
  `<edges xmi:id="e" source="vA" target="vB" ${attributes}>${shows('r')}${inside}</edges>`;
const A_AND_B = shape('A', [100, 100, 200, 100]) + shape('B', [500, 300, 200, 100]);

const diagram = (inside, type = 'PapyrusUMLClassDiagram', name = 'Main') =>
  `<notation:Diagram type="${type}" name="${name}" measurementUnit="Pixel">${inside}${shows('m')}</notation:Diagram>`;
const notationFile = (...diagrams) =>
  `<xmi:XMI xmlns:xmi="http://www.omg.org/XMI" xmlns:notation="http://www.eclipse.org/gmf/runtime/1.0.2/notation">${diagrams.join('')}</xmi:XMI>`;

function withViews(opened) {
  const [{ nodes, edges }] = opened.diagrams;
  return {
    ...opened,
    nodes,
    edges,
    node: (id) => nodes.find(({ element }) => element === opened.byId(id).id),
    labels: nodes.map(({ label }) => label).filter(Boolean),
    route: edges[0]?.points.map(({ x, y }) => [Math.round(x), Math.round(y)]),
  };
}

async function papyrus(...diagrams) {
  const others = [{ name: 'model.notation', data: notationFile(...diagrams) }];
  return withViews(await openDrawn(modelFile(MODEL), { others }));
}

describe('a Papyrus diagram', () => {
  test.for([
    ['Class_AttributeCompartment', 'Class_OperationCompartment'],
    ['7017', '7018'],
  ])(
    'shows the members that it lists, with the types %s and %s',
    async ([attributes, operations]) => {
      const lists =
        list(attributes, `<children>${shows('shown')}</children>`) +
        list(operations, `<children>${shows('o')}</children>`, 'visible="false"');
      const { node, labels, model, byId } = await papyrus(
        diagram(shape('A', [40, 60, 200, 120], lists, 'fillColor="255"')),
      );
      expect(node('A')).toMatchObject({ x: 40, y: 60, width: 200, height: 120 });
      expect(labels).toEqual(['A', 'shown']);
      expect(model.get(node('A').id).style).toEqual({ fill: '#ff0000' });
      expect(model.diagrams()).toMatchObject([
        { name: 'Main', type: 'class', parent: byId('m').id },
      ]);
    },
  );

  test.for([
    [
      'absolute',
      '[300, 150, -643984, -643984]$[600, 150, -643984, -643984]$[600, 300, -643984, -643984]',
    ],
    ['relative', '[100, 0, -300, -200]$[400, 0, 0, -200]$[400, 150, 0, -50]'],
  ])('keeps bends that are %s', async ([, points]) => {
    const { route } = await papyrus(
      diagram(A_AND_B + edge(`<bendpoints points="${points}"/>`, 'routing="Rectilinear"')),
    );
    expect(route).toEqual([
      [300, 150],
      [600, 150],
      [600, 300],
    ]);
  });

  test('keeps the anchors of a line', async () => {
    const { route } = await papyrus(
      diagram(A_AND_B + edge('<sourceAnchor id="(0.75,1.0)"/><targetAnchor id="(0.0,0.25)"/>')),
    );
    expect(route).toEqual([
      [250, 200],
      [500, 325],
    ]);
  });

  test('keeps labels that were moved or hidden', async () => {
    const level = shape('A', [0, 0, 200, 100]) + shape('B', [600, 0, 200, 100]);
    const labels = `<children type="Association_SourceRoleLabel">${bounds(-30, 25)}</children><children type="Association_TargetRoleLabel" visible="false"/>`;
    const { model, edges } = await papyrus(diagram(level + edge(labels)));
    const label = (type) => model.viewsIn(edges[0].id).find((one) => one.type === type);
    expect(label('uml.targetRole').labelPosition).toEqual({
      along: 0.85,
      offset: { x: -30, y: 25 },
    });
    expect(label('uml.sourceRole').hidden).toBe(true);
  });

  test('has its comments, notes and the contents of its packages', async () => {
    const note = `<children xmi:id="n" type="Note" description="One&#xD;&#xA;List&lt;B> &lt;br/>">${bounds(0, 400)}</children>`;
    const folder = shape(
      'P',
      [400, 0, 300, 200],
      list('Package_PackagedElementCompartment', shape('C', [20, 30, 120, 80])),
    );
    const anchor = '<edges source="vc" target="vA"><element xsi:nil="true"/></edges>';
    const { node, labels, edges, warnings } = await papyrus(
      diagram(shape('A', [0, 0]) + shape('c', [0, 200]) + folder + note + anchor),
    );
    expect(labels).toEqual(['A', 'About A', 'P', 'C', 'One\nList<B> <br/>']);
    expect(node('C')).toMatchObject({ parent: node('P').id, x: 425, y: 60 });
    expect(edges).toMatchObject([
      { type: 'uml.anchor', source: node('c').id, target: node('A').id },
    ]);
    expect(warnings).toEqual([]);
  });

  test('of an early version has the contents of its packages, beneath their names', async () => {
    const contents = `<children xmi:type="notation:DecorationNode" type="7016">${shape('C', [20, 4])}</children>`;
    const { node } = await papyrus(diagram(shape('P', [0, 0, 300, 200], contents)));
    expect(node('C')).toMatchObject({ parent: node('P').id, y: 58 });
  });

  test('of a kind that cannot be drawn is named, and the classes get a diagram', async () => {
    const { warnings, labels } = await papyrus(diagram('', 'PapyrusUMLTimingDiagram', 'Life'));
    expect(warnings).toEqual([expect.stringMatching(/cannot be drawn yet: "Life" \(timing\)\.$/)]);
    expect(labels).toContain('A');
  });

  test('says so where it shows an element of a file that is missing', async () => {
    const { labels, warnings } = await papyrus(
      diagram(
        `<children><element xmi:type="uml:Class" href="far.uml#_1"/>${bounds(0, 0)}</children>`,
      ),
    );
    expect(labels).toEqual(['(not found: far.uml)']);
    expect(warnings).toEqual([expect.stringContaining('far.uml')]);
  });

  test('opens from its own file too', async () => {
    const others = [{ name: 'model.uml', data: modelFile(MODEL) }];
    const { labels, elements } = withViews(
      await openDrawn(notationFile(diagram(A_AND_B)), { name: 'model.notation', others }),
    );
    expect(labels).toEqual(['A', 'B']);
    expect(elements[0].name).toBe('M');
  });

  test('is opened up where shapes would overlap, and keeps its rows', async () => {
    const wide = MODEL.replace('name="A"', `name="${'A'.repeat(40)}"`);
    const data = notationFile(
      diagram(
        shape('A', [0, 0, 100, 80]) +
          shape('B', [120, 0, 100, 80]) +
          shape('C', [120, 200, 100, 80]),
      ),
    );
    const { node } = withViews(
      await openDrawn(modelFile(wide), { others: [{ name: 'model.notation', data }] }),
    );
    expect(intersects(node('A'), node('B'))).toBe(false);
    expect([node('B').y, node('C').x]).toEqual([0, node('B').x]);
  });
});

describe('a diagram of Rational Software Architect', () => {
  const view = (id, x, y, inside = '') =>
    `<children xmi:id="v${id}" element="${id}" lineColor="14263149">${inside}${bounds(x, y, 5292, 2646)}</children>`;
  const open = async (inside) => {
    const annotation = `<eAnnotations source="uml2.diagrams"><contents xmi:type="umlnotation:UMLDiagram" type="Freeform" name="Main">${inside}</contents></eAnnotations>`;
    return withViews(await openDrawn(modelFile(annotation + MODEL), { name: 'model.emx' }));
  };

  test('is in HiMetric, and shows the members that are not filtered out', async () => {
    const { node, labels, model, diagrams } = await open(
      view(
        'A',
        2540,
        5080,
        list('AttributeCompartment', '', 'filtering="Manual" filteredObjects="unshown"'),
      ),
    );
    expect(diagrams[0].kind).toBe('freeform');
    expect(node('A')).toMatchObject({ x: 96, y: 192, width: 200, height: 100 });
    expect(labels).toEqual(['A', 'shown', 'o()']);
    expect(model.get(node('A').id).style.stroke).toBeUndefined();
  });

  test.for([
    ['pixels', '[100, 0, -300, -200]$[400, 0, 0, -200]$[400, 150, 0, -50]'],
    ['HiMetric', '[2646, 0, -7938, -5292]$[10583, 0, 0, -5292]$[10583, 3969, 0, -1323]'],
  ])('may have its bends in %s', async ([, points]) => {
    const line = `<edges element="r" source="vA" target="vB" routing="Rectilinear"><bendpoints points="${points}"/></edges>`;
    const { route } = await open(view('A', 2646, 2646) + view('B', 13229, 7938) + line);
    expect(route).toEqual([
      [300, 150],
      [600, 150],
      [600, 300],
    ]);
  });
});

describe('the files of a Papyrus model, as people save them,', () => {
  const FILES = [modelFile(MODEL), notationFile(diagram(A_AND_B + edge('')))];
  const utf16 = (text) =>
    Buffer.from(`\ufeff\r\n\r\n${text.replaceAll('><', '>\r\n<')}`, 'utf16le');

  test.for([
    ['model.uml', 'model.NOTATION'],
    ['model.UML', 'model.Notation'],
    ['model.UML', 'model.notation'],
  ])('are found as %s and %s, whichever is opened', async (names) => {
    const { diagrams } = await papyrus(diagram(A_AND_B + edge('')));
    const files = names.map((name, index) => ({ name, data: utf16(FILES[index]) }));
    const findFile = async (path) => files.find(({ name }) => name === path)?.data;
    for (const { name, data } of files) {
      for (const options of [{ findFile }, { others: files.filter((one) => one.name !== name) }]) {
        const opened = await openDrawn(data, { name, ...options });
        expect(opened.warnings).toEqual([]);
        expect(opened.diagrams).toEqual(diagrams);
      }
    }
  });

  test('are found when the model has a wrong extension', async () => {
    const others = [{ name: 'model.notation', data: FILES[1] }];
    const opened = withViews(await openDrawn(FILES[0], { name: 'model.xml', others }));
    expect(opened.warnings).toEqual([]);
    expect(opened.node('B')).toMatchObject({ x: 500, y: 300 });
  });

  test('are each told of a merge conflict', async () => {
    const inConflict = (text) => text.replace('><', '>\n<<<<<<< HEAD\n=======\n>>>>>>> theirs\n<');
    await expect(openDrawn(inConflict(FILES[0]))).rejects.toThrow('unresolved merge conflict');
    const others = [{ name: 'model.notation', data: inConflict(FILES[1]) }];
    const { warnings } = await openDrawn(FILES[0], { others });
    expect(warnings[0]).toMatch(/model\.notation \(line 2: .*unresolved merge conflict/);
  });
});
