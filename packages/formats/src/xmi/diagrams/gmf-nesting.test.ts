// Diagrams whose shapes hold others: of states, activities and structures.

import { centerOf, containsRect } from '@armature/geometry';
import { describe, expect, test } from 'vitest';
import { modelFile, openDrawn, packaged } from '../../../test/xmi';

const owned = (feature, metaclass, id, inside = '', attributes = '') =>
  `<${feature} xmi:type="uml:${metaclass}" xmi:id="${id}" name="${id}" ${attributes}>${inside}</${feature}>`;
const shows = (id) => `<element href="model.uml#${id}"/>`;
const bounds = ([x, y, width = -1, height = -1]) =>
  `<layoutConstraint xmi:type="notation:Bounds" x="${x}" y="${y}" width="${width}" height="${height}"/>`;
const shape = (id, box, inside = '', type = '') =>
  `<children xmi:type="notation:Shape" xmi:id="v${id}" type="${type}">${inside}${shows(id)}${bounds(box)}</children>`;
const compartment = (type, inside, box?) =>
  `<children xmi:type="notation:BasicCompartment" type="${type}">${inside}${box ? bounds(box) : ''}</children>`;
const edge = (id, source, target, type = '') =>
  `<edges xmi:id="e${id}${source}" type="${type}" source="v${source}" target="v${target}">${id && shows(id)}</edges>`;

async function opened(model, type, subject, inside, unit = 'Pixel') {
  const data = `<notation:Diagram xmlns:xmi="http://www.omg.org/XMI" xmlns:notation="http://www.eclipse.org/gmf/runtime/1.0.2/notation"
    xmi:id="d" type="${type}" name="Main" measurementUnit="${unit}">${inside}<styles><owner href="model.uml#m"/></styles>${shows(subject)}</notation:Diagram>`;
  const result = await openDrawn(modelFile(model), { others: [{ name: 'model.notation', data }] });
  const [{ nodes, edges, id }] = result.diagrams;
  const node = (name) => nodes.find(({ element }) => element === result.byId(name).id);
  return { ...result, nodes, edges, node, owner: result.model.get(result.model.get(id).parent) };
}

describe('a state machine', () => {
  const MACHINE = packaged(
    'StateMachine',
    'Life',
    owned(
      'region',
      'Region',
      'top',
      owned('subvertex', 'Pseudostate', 'Initial1') +
        owned(
          'subvertex',
          'State',
          'Busy',
          owned('entry', 'OpaqueBehavior', 'greet') +
            owned('connectionPoint', 'Pseudostate', 'door', '', 'kind="entryPoint"') +
            owned('region', 'Region', 'upper', owned('subvertex', 'State', 'A')) +
            owned('region', 'Region', 'lower', owned('subvertex', 'State', 'B')),
        ) +
        owned('transition', 'Transition', 't', '', 'source="Initial1" target="door"'),
    ),
  );
  const region = (id, box, inside) =>
    shape(id, box, compartment('Region_SubvertexCompartment', inside));
  function machine(rows = '') {
    const regions =
      region('upper', [0, 0, 300, 100], shape('A', [20, 30, 80, 40])) +
      region('lower', [0, 100, 300, 100], shape('B', [120, 30, 80, 40]));
    const busy = shape(
      'Busy',
      [100, 40, 300, 223],
      rows +
        compartment('State_RegionCompartment', regions, [0, 23]) +
        shape('door', [-10, 90, 20, 20]),
    );
    const top = region('top', [0, 0, 500, 300], shape('Initial1', [10, 40]) + busy);
    const frame = shape(
      'Life',
      [30, 30, 500, 323],
      compartment('StateMachine_RegionCompartment', top, [0, 23]),
    );
    return opened(
      MACHINE,
      'PapyrusUMLStateMachineDiagram',
      'Life',
      frame + edge('t', 'Initial1', 'door'),
    );
  }

  test('has its states in their regions, and a point on a border', async () => {
    const { node, edges, warnings, owner } = await machine();
    expect(warnings).toEqual([]);
    expect(owner.name).toBe('Life');
    expect(node('Busy')).toMatchObject({ x: 130, y: 93, width: 300, parent: node('top').id });
    expect(node('B')).toMatchObject({ x: 250, parent: node('lower').id });
    expect(node('B').y - node('lower').y).toBe(30);
    expect(centerOf(node('door')).x).toBe(130);
    expect(edges).toMatchObject([{ source: node('Initial1').id, target: node('door').id }]);
  });

  test('shows neither a name that the tool made up nor a row that its author left out', async () => {
    const { node } = await machine();
    expect([node('Initial1').label, node('Busy').label]).toEqual(['', 'Busy']);
  });

  test('makes room for a row, and its regions still fill it', async () => {
    const { node } = await machine(
      `<children type="Behavior_EntryBehaviorLabel">${shows('greet')}</children>`,
    );
    const [busy, upper, lower] = ['Busy', 'upper', 'lower'].map(node);
    expect(busy.label).toContain('entry / greet');
    expect(upper.y - busy.y).toBeGreaterThan(40);
    expect([upper.y + upper.height, lower.y + lower.height]).toEqual([
      lower.y,
      busy.y + busy.height,
    ]);
  });
});

test('an activity has its actions in their partitions, and no line to a stereotype’s note', async () => {
  const activity = packaged(
    'Activity',
    'Work',
    owned(
      'node',
      'OpaqueAction',
      'postProcessingEverything',
      owned('outputValue', 'OutputPin', 'out'),
    ) + owned('group', 'ActivityPartition', 'Clerk'),
  );
  const aside = '<children xmi:id="vaside" type="StereotypeComment"/>';
  const action = shape(
    'postProcessingEverything',
    [20, -15, 60, 40],
    shape('out', [52, 12, 16, 16]),
  );
  const lane = shape(
    'Clerk',
    [10, 10, 300, 200],
    compartment('ActivityPartition_ActivityNodeCompartment', action + aside),
  );
  const frame = shape(
    'Work',
    [0, 0, 400, 300],
    compartment('Activity_ActivityNodeCompartment', lane),
  );
  const link = edge('', 'postProcessingEverything', 'aside', 'StereotypeCommentLink');
  const { node, edges } = await opened(activity, 'PapyrusUMLActivityDiagram', 'Work', frame + link);
  const [clerk, step] = ['Clerk', 'postProcessingEverything'].map(node);
  expect(containsRect(clerk, step)).toBe(true);
  expect(step.y - clerk.y).toBeGreaterThanOrEqual(26);
  expect(step.width).toBeGreaterThan(170);
  expect(centerOf(node('out')).x).toBe(step.x + step.width);
  expect(edges).toEqual([]);
});

describe('a structure', () => {
  const PARTS =
    packaged(
      'Component',
      'Car',
      owned('ownedAttribute', 'Port', 'fuel') + owned('ownedAttribute', 'Port', 'axle'),
    ) + packaged('Interface', 'Drive');

  test.for([
    ['Interface_Shape', 'uml.interfaceBall'],
    ['Interface_ClassifierShape', 'uml.interface'],
  ])('of Papyrus’s draws an %s as its author did', async ([type, ours]) => {
    const { node } = await opened(
      PARTS,
      'PapyrusUMLComponentDiagram',
      'm',
      shape('Drive', [0, 0], '', type),
    );
    expect(node('Drive').type).toBe(ours);
  });

  test('of Rational’s, whose frame has no size, reaches to its ports', async () => {
    const ports = shape('fuel', [15637, 5054]) + shape('axle', [6000, 10345]);
    const frame = shape(
      'Car',
      [0, 0],
      compartment('StructureCompartment', ports),
      'StructureDiagramFrame',
    );
    const { node } = await opened(PARTS, 'Structure', 'Car', frame, 'Himetric');
    expect(node('Car')).toMatchObject({ width: 600, height: 400 });
    expect([centerOf(node('fuel')), centerOf(node('axle')).y]).toEqual([{ x: 600, y: 200 }, 400]);
  });

  test('of Rational’s parts the ports that have no place', async () => {
    const car = shape('Car', [0, 0, 5000, 2500], shape('fuel', [0, 0]) + shape('axle', [0, 0]));
    const { node } = await opened(PARTS, 'Component', 'm', car, 'Himetric');
    expect(['fuel', 'axle'].map((name) => centerOf(node(name)).x)).toEqual([0, node('Car').width]);
  });
});
