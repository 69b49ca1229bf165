import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { actions, documentTemplates, libraries, propertyTabs, textSections } from '@armature/api';
import { folderStorage } from '@armature/cli/model-folder';
import {
  Editor,
  PropertySheet,
  actionsOf,
  clientContexts,
  createScriptApi,
  isActionEnabled,
} from '@armature/core';
import { withStock } from '@armature/stock';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { UML_IDS, defineProfile, filters, modelerOf, whenSelected } from './uml';

const measurer = { width: (text, { size }) => (text.length * size) / 2 };
const namesOf = (elements) => elements.map(({ name }) => name);

async function start(extensions = []) {
  const folder = mkdtempSync(join(tmpdir(), 'armature-modeler-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const editor = new Editor({ extensions: withStock(extensions), measurer });
  const api = createScriptApi(editor, { placement: () => [], settled: async () => {} });
  const storage = folderStorage(folder);
  const uml = await modelerOf(editor, { storage });
  const saved = () => api.export({ format: 'armature' });
  return { folder, editor, api, storage, uml, saved };
}

/** Shop::Order has a total and Sales::Item as its `items`, and Rush inherits from it. */
async function shop(options = {}, extensions = []) {
  const setting = await start(extensions);
  const { elements } = setting.uml;
  const root = await setting.uml.createModel({ name: 'Shop', ...options });
  const sales = elements.create('Package', root, { name: 'Sales' });
  const order = elements.create('Class', root, { name: 'Order', isAbstract: true });
  const rush = elements.create('Class', root, { name: 'Rush' });
  const item = elements.create('Class', sales, { name: 'Item' });
  elements.create('Property', order, { name: 'total', type: elements.primitiveType('Real') });
  elements.create('Property', order, { name: 'items', type: item });
  const inherits = elements.relate('Generalization', rush, order);
  return { ...setting, root, sales, order, rush, item, inherits };
}

const NESTED_MODEL = `<uml:Package xmlns:xmi="http://www.omg.org/spec/XMI/20131001"
  xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" xmi:id="outer" name="Outer">
  <packagedElement xmi:type="uml:Model" xmi:id="inner" name="Inner"/>
</uml:Package>`;

describe('documents', () => {
  test('a damaged file opens, and is replaced only by force', async () => {
    const { uml, root, folder, api, saved } = await shop();
    const path = join(folder, 'shop.armature');
    const damaged = (await saved()).replace('"records": [', '"records": [\nlost line');
    writeFileSync(path, damaged);
    expect((await uml.openModel('shop.armature')).name).toBe('Shop');
    expect((await api.describe()).warnings.join()).toContain('“lost line” could not be read');
    await expect(uml.saveAs(root, 'shop.armature')).rejects.toThrow('does not open whole');
    expect(readFileSync(path, 'utf8')).toBe(damaged);
    await uml.saveAs(root, 'shop.armature', { force: true });
    await uml.saveAs(root, 'shop.armature');
    expect(readFileSync(path, 'utf8')).toBe(await saved());
  });

  test('API-1 a model is saved to a location, and opened again with the same ids', async () => {
    const { uml, root, order, saved } = await shop();
    const before = await saved();
    await uml.saveAs(root, 'models/shop.armature');
    await uml.createProfile();
    expect(uml.elements.get(order)).toBeUndefined();
    expect(await uml.openModel('models/shop.armature')).toEqual(root);
    expect(await saved()).toBe(before);
  });

  test('API-1 a profile is created, saved and opened, and is no model', async () => {
    const { uml } = await start();
    const profile = await uml.createProfile({ name: 'Storage' });
    const table = uml.elements.create('Stereotype', profile, { name: 'Table' });
    await uml.saveAs(profile, 'storage.armature');
    await uml.createModel();
    await expect(uml.openModel('storage.armature')).rejects.toThrow('it holds no UML model');
    await uml.openProfile('storage.armature');
    expect(uml.query.find({ type: 'Stereotype' })).toEqual([table]);
  });

  test('API-1 a model that is saved as XMI keeps its ids there', async () => {
    const { uml, root, order, folder } = await shop();
    await uml.saveAs(root, 'shop.uml');
    expect(readFileSync(join(folder, 'shop.uml'), 'utf8')).toMatch(
      new RegExp(`xmi:id="_?${order.id}"`),
    );
    expect(readFileSync(join(folder, 'shop.notation'), 'utf8')).toContain('href="shop.uml#');
    await uml.openModel('shop.uml');
    expect(namesOf(uml.query.find({ type: 'Class' }))).toEqual(['Item', 'Order', 'Rush']);
  });

  test('API-1 one of two roots is saved alone, with a read-only copy of the one that it needs', async () => {
    const { uml, editor, api, root, order } = await shop();
    const roots = ['Needed', 'Unneeded'].map((id) => ({
      id,
      kind: 'element',
      type: 'uml.Package',
      name: id,
    }));
    editor.edit(
      'Add',
      roots.map((record) => ({ kind: 'create', record })),
    );
    const money = uml.elements.create('DataType', 'Needed', { name: 'Money' });
    uml.elements.create('Property', order, { name: 'price', type: money });
    await uml.saveAs(root, 'shop.armature');

    await uml.openModel('shop.armature');
    expect(namesOf(uml.roots())).toEqual(['Shop']);
    expect(namesOf((await api.describe()).elements)).not.toContain('Money');
    expect(uml.elements.values(uml.query.find({ name: 'price' })[0], 'type')).toEqual([money]);
    expect(uml.elements.get('Unneeded')).toBeUndefined();
  });

  test.for([
    ['a missing file', 'gone.armature', /Cannot open gone.armature: no such file/],
    ['a broken file', { name: 'cut.uml', data: NESTED_MODEL.slice(0, -20) }, /Cannot open cut.uml/],
    [
      'a drawing',
      { name: 'a.drawio', data: '<mxGraphModel><root/></mxGraphModel>' },
      /no UML model/,
    ],
  ])('API-1 %s gives an error, and changes nothing', async ([, source, message]) => {
    const { uml, editor, saved } = await shop();
    const before = await saved();
    await expect(uml.openModel(source)).rejects.toThrow(message);
    expect([await saved(), editor.domain.stack.canUndo]).toEqual([before, true]);
  });

  test('API-1 only a root is saved, and only in a known format', async () => {
    const { uml, root, sales, storage } = await shop();
    await expect(uml.saveAs(sales, 'a.armature')).rejects.toThrow('“Sales” is not a root package');
    await expect(uml.saveAs(root, 'a.doc')).rejects.toThrow('Cannot write the format "doc"');
    expect(await storage.list()).toEqual([]);
  });

  test('API-2 a plain package is a root for queries, OCL and diagrams', async () => {
    const { uml, root, order } = await shop({ root: 'Package' });
    expect(uml.roots()).toMatchObject([{ type: 'uml.Package', name: 'Shop' }]);
    expect(uml.query.find({ name: 'Shop::Order' })).toEqual([order]);
    expect(uml.ocl.evaluate(order, 'getModel()')).toBeUndefined();
    expect((await uml.diagrams.create('class', root)).parent).toBe(root.id);
  });

  test('API-2 a model cannot be put in a package, but one that a file has there is kept', async () => {
    const { uml } = await start();
    const root = await uml.openModel({ name: 'nested.uml', data: NESTED_MODEL });
    expect(uml.query.find({ type: 'Model' })).toMatchObject([{ name: 'Inner', parent: root.id }]);
    expect(() => uml.elements.create('Model', root)).toThrow('A model can only be a root');
  });

  test('API-5 a file that holds UML says that it is of version 1, and a newer one is refused', async () => {
    const { uml, saved } = await shop();
    const file = JSON.parse(await saved());
    expect(file.extensions).toEqual({ uml: 1 });
    const data = JSON.stringify({ ...file, extensions: { uml: 2 } });
    await expect(uml.openModel({ name: 'new.armature', data })).rejects.toThrow(
      '“UML” has version 2',
    );
  });

  test('API-8 an extension’s template is offered beside the stock ones', async () => {
    const element = (id, parent) => ({
      id,
      kind: 'element',
      type: 'uml.Package',
      name: id,
      parent,
      order: 'a0',
    });
    const records = () => [element('Layers'), element('Domain', 'Layers')];
    const { uml } = await start(
      documentTemplates.of({ id: 'layered', name: 'Layered model', records }),
    );
    expect(namesOf(uml.templates())).toEqual(['UML model', 'UML profile', 'Layered model']);
    await uml.createModel({ template: 'layered', name: 'Bank' });
    expect(namesOf(uml.query.find())).toEqual(['Bank', 'Domain']);
  });
});

describe('elements', () => {
  test('TYPE-6 a script meets the same rules as the user, and each change is one step', async () => {
    const { uml, api, order, rush, saved } = await shop();
    const before = await saved();
    expect(() => uml.elements.relate('Generalization', order, rush)).toThrow('would make a cycle');
    const association = uml.elements.relate('Association', order, rush, { name: 'follows' });
    expect(namesOf(uml.elements.values(association, 'endType')).sort()).toEqual(['Order', 'Rush']);
    await api.undo();
    expect(await saved()).toBe(before);
  });

  test('a member is made from its notation', async () => {
    const { uml, order, item } = await shop();
    const { addMember, values } = uml.elements;
    const lines = addMember(order, '- lines: Item[0..*]');
    expect(['visibility', 'type', 'upper'].flatMap((name) => values(lines, name))).toEqual([
      'private',
      item,
      Infinity,
    ]);
    const add = addMember(order, '+ add(item: Item, n: Integer = 1): Boolean');
    expect(namesOf(values(add, 'type'))).toEqual(['Boolean']);
    expect(values(add, 'ownedParameter')).toHaveLength(3);
  });

  test.for([
    [{ colour: 'red' }, 'Class has no property "colour"'],
    [{ isAbstract: 'yes' }, 'needs a value of the type Boolean'],
    [{ visibility: 'secret' }, 'needs a value of the type VisibilityKind'],
    [{ name: ['A', 'B'] }, 'has only one value'],
    [{ qualifiedName: 'A::B' }, 'cannot be set'],
    [{ name: 'B', redefinedClassifier: 'nobody' }, 'no UML element with the id "nobody"'],
  ])('setting %j is refused, and changes nothing', async ([values, message]) => {
    const { uml, order } = await shop();
    expect(() => uml.elements.set(order, values)).toThrow(message);
    expect(uml.elements.get(order)).toEqual(order);
  });
});

describe('profiles and libraries', () => {
  const storage = defineProfile({
    name: 'Storage',
    uri: 'urn:storage',
    stereotypes: {
      Table: {
        extends: ['Class'],
        attributes: { rows: 'Integer', engine: ['heap', 'tree'] },
        constraints: { isSized: 'rows > 0' },
      },
    },
  });
  const units = {
    id: 'units',
    name: 'Units',
    uri: 'urn:units',
    records: () => [
      { id: 'u', kind: 'element', type: 'uml.Package', name: 'Units', order: 'a0' },
      { id: 'm', kind: 'element', type: 'uml.DataType', name: 'Metre', parent: 'u', order: 'a0' },
    ],
  };
  const deploying = libraries.of(storage, units);

  test('API-8 deployed profiles and libraries are offered like the stock ones', async () => {
    const { uml, root, order } = await shop({}, deploying);
    expect(uml.profiles.deployed()).toEqual({
      profiles: ['StandardProfile', 'Storage'],
      libraries: ['Units'],
    });
    await uml.profiles.apply(root, 'Storage');
    await uml.profiles.importLibrary(root, 'Units');
    expect(namesOf(uml.profiles.appliedTo(order))).toEqual(['Storage']);
    const length = uml.elements.addMember(order, 'length: Metre');
    expect(uml.ocl.evaluate(length, 'type.qualifiedName')).toBe('Units::Metre');
    await expect(uml.profiles.apply(root, 'Units')).rejects.toThrow(
      'No profile named "Units" is deployed',
    );
  });

  test('API-2 API-4 under a plain package a stereotype is applied, and its constraint is checked', async () => {
    const { uml, order, sales } = await shop({ root: 'Package' }, deploying);
    const { profiles, ocl } = uml;
    const statusWith = (rows) => {
      profiles.setValues(order, 'Storage::Table', { rows, engine: 'tree' });
      return ocl.check(order).map(({ status }) => status);
    };
    profiles.applyStereotype(order, 'Storage::Table');
    expect([statusWith(0), statusWith(5)]).toEqual([['broken'], ['holds']]);
    expect(profiles.values(order, 'Storage::Table', 'rows')).toEqual([5]);
    expect(uml.query.find({ refersTo: 'Storage::Table' })).toEqual([order]);
    expect(() => statusWith('many')).toThrow('Enter a whole number.');
    expect(() => profiles.applyStereotype(sales, 'Storage::Table')).toThrow(
      'cannot be applied to a package',
    );
    profiles.removeStereotype(order, 'Storage::Table');
    expect(profiles.stereotypesOn(order)).toEqual([]);
  });

  test('API-1 a profile that a script has made and saved is applied from its location', async () => {
    const { uml } = await start();
    const profile = await uml.createProfile({ name: 'Audit' });
    const logged = uml.elements.create('Stereotype', profile, { name: 'Logged' });
    uml.elements.relate('Extension', logged, uml.elements.metaclass('Class'));
    await uml.saveAs(profile, 'audit.armature');

    const root = await uml.createModel();
    const order = uml.elements.create('Class', root);
    await uml.profiles.apply(root, 'audit.armature');
    uml.profiles.applyStereotype(order, 'Audit::Logged');
    expect(uml.profiles.stereotypesOn(order)).toEqual(['Audit::Logged']);
  });
});

describe('searching', () => {
  test('API-3 the query helper finds loaded elements by name, type and reference', async () => {
    const { uml, sales, order, item, inherits } = await shop();
    const found = (...query) => namesOf(uml.query.find(...query));
    expect(found({ name: /^[A-Z]/, type: 'Classifier' })).toEqual(['Item', 'Order', 'Rush']);
    expect(found({ type: 'Class' }, sales)).toEqual(['Item']);
    expect(found({ refersTo: item })).toEqual(['items']);
    expect(found({ refersTo: 'PrimitiveTypes::Real' })).toEqual(['total']);
    expect(uml.query.find({ refersTo: order })).toEqual([inherits]);
    expect(() => uml.query.find({ type: 'Klass' })).toThrow('UML has no metaclass "Klass"');
  });

  test('API-3 the index searches stored models without opening them, and names what it cannot read', async () => {
    const { uml, root, order, folder, saved } = await shop();
    await uml.saveAs(root, 'shop.armature');
    writeFileSync(join(folder, 'nested.uml'), NESTED_MODEL);
    writeFileSync(join(folder, 'broken.armature'), '{"format": "armature"');
    await uml.createProfile();
    const before = await saved();
    const hitsFor = async (query) => (await uml.index.search(query)).hits;

    expect(await uml.index.search({ name: 'Order' })).toEqual({
      hits: [
        {
          location: 'shop.armature',
          id: order.id,
          type: 'Class',
          name: 'Order',
          qualifiedName: 'Shop::Order',
        },
      ],
      unreadable: [{ location: 'broken.armature', reason: expect.stringContaining('cut short') }],
    });
    expect(namesOf(await hitsFor({ type: 'Model' }))).toEqual(['Inner', 'Shop']);
    expect(namesOf(await hitsFor({ refersTo: 'Shop::Sales::Item' }))).toEqual(['items']);
    expect(await saved()).toBe(before);
  });

  test('API-3 the index reads a model again only when that has changed', async () => {
    const { uml, root, order, storage } = await shop();
    await uml.saveAs(root, 'shop.armature');
    const read = vi.spyOn(storage, 'read');
    await uml.index.search({ name: 'Order' });
    await uml.index.search({ name: 'Rush' });
    expect(read).toHaveBeenCalledTimes(1);
    uml.elements.set(order, { name: 'Purchase' });
    await uml.saveAs(root, 'shop.armature');
    expect((await uml.index.search({ name: 'Purchase' })).hits).toHaveLength(1);
  });

  test('API-4 the OCL helper evaluates on an element, and an error has a position', async () => {
    const { uml, root, order, rush } = await shop();
    expect(uml.ocl.evaluate(rush, 'general->any(true)')).toEqual(order);
    expect(uml.ocl.evaluate(order, 'getModel()')).toEqual(root);
    expect(uml.ocl.evaluate(root, 'Class.allInstances()->select(isAbstract).name')).toEqual([
      'Order',
    ]);
    expect(() => uml.ocl.evaluate(order, 'self.nome')).toThrow(/1.*6|6.*1/);
  });
});

describe('diagrams and the user', () => {
  test.for(['class', 'freeform'])(
    'API-6 a %s diagram gets nodes and edges for elements',
    async (type) => {
      const { uml, api, sales, order, rush, inherits } = await shop();
      const diagram = await uml.diagrams.create(type, sales, 'Orders');
      const node = uml.diagrams.createNode(diagram, order, { x: 300, y: 40 });
      const edge = uml.diagrams.createEdge(diagram, inherits);

      const { kind, nodes, edges } = (await api.describe()).diagrams.find(
        ({ name }) => name === 'Orders',
      );
      expect([kind, diagram.parent]).toEqual([type, sales.id]);
      expect(nodes.filter(({ parent }) => !parent)).toMatchObject([
        { id: node.id, element: order.id, x: 300, y: 40 },
        { element: rush.id },
      ]);
      expect(edges).toMatchObject([{ id: edge.id, target: node.id }]);
      expect(uml.diagrams.showing(rush)).toEqual([diagram]);
      expect(() => uml.diagrams.createEdge(diagram, order)).toThrow('is not drawn as an edge');
    },
  );

  test('API-6 a note comes with its anchors and an n-ary association with its ends, and the model stays as it is', async () => {
    const { uml, api, root, order, rush, item } = await shop();
    const { elements, diagrams } = uml;
    const rule = elements.create('Constraint', root, { constrainedElement: order });
    const sale = elements.create('Association', root, { name: 'Sale' });
    const memberEnd = [order, rush, item].map((type) =>
      elements.create('Property', sale, { type }),
    );
    elements.set(sale, { memberEnd });
    const before = uml.query.find();

    const [main] = diagrams.showing();
    for (const element of [order, sale, rule, item, rule, order])
      diagrams.createNode(main, element);
    const { edges } = (await api.describe()).diagrams[0];
    expect(edges.map(({ type }) => type).sort()).toEqual([
      'uml.anchor',
      'uml.naryEnd',
      'uml.naryEnd',
    ]);
    expect(uml.query.find()).toEqual(before);
  });

  test('a duplicate of a diagram has the same owner, and shows the same elements', async () => {
    const { uml, editor, root, order, inherits } = await shop();
    uml.diagrams.createEdge(uml.diagrams.showing()[0], inherits);
    const before = uml.query.find();
    await actionsOf(editor)
      .find(({ id }) => id === 'diagram.duplicate')
      .run(editor);
    expect(uml.query.find()).toEqual(before);
    expect(uml.diagrams.showing(order).map(({ parent }) => parent)).toEqual([root.id, root.id]);
  });

  test('API-6 the UI helper reads the selection, reveals and picks', async () => {
    const { uml, editor, root, order, item } = await shop();
    const [main] = uml.diagrams.showing();
    const node = uml.diagrams.createNode(main, order);
    await uml.diagrams.create('package', root);
    uml.ui.reveal(order);
    expect([editor.diagramId, editor.selectedViews[0].id, uml.ui.selection()]).toEqual([
      main.id,
      node.id,
      [order],
    ]);
    uml.ui.select([item]);
    expect(uml.ui.selection()).toEqual([item]);

    editor.picker = async ({ candidates }) => candidates.find(({ hint }) => hint === 'Shop::Sales');
    expect(await uml.ui.pick('Which class?', [order, item])).toEqual(item);
  });
});

describe('for extensions', () => {
  test.for([
    ['isModel', filters.isModel, ['Shop']],
    ['isModelOrProfile', filters.isModelOrProfile, ['Shop', 'Rules']],
    ['isModelRoot', filters.isModelRoot, ['Shop', 'Plain']],
    ['isRootPackage', filters.isRootPackage, ['Shop', 'Plain', 'Rules']],
    ['isPackage', filters.isPackage, ['Sales', 'Plain']],
    ['hasContainer', filters.hasContainer, ['Sales', 'Item']],
    ['hasNoContainer', filters.hasNoContainer, ['Shop', 'Plain', 'Rules']],
    ['umlType', filters.umlType('Package'), ['Shop', 'Sales', 'Plain', 'Rules']],
    ['umlStrictType', filters.umlStrictType('Class'), ['Item']],
    ['umlStrictType of a supertype', filters.umlStrictType('Classifier'), []],
  ])(
    'API-7 the filter %s enables an action for just its elements',
    async ([, filter, expected]) => {
      const action = { id: 'mine', label: 'Mine', isEnabled: whenSelected(filter), run() {} };
      const { uml, editor, root, sales, item } = await shop({}, actions.of(action));
      const roots = [
        ['Plain', 'uml.Package'],
        ['Rules', 'uml.Profile'],
      ];
      editor.edit(
        'Add',
        roots.map(([id, type]) => ({
          kind: 'create',
          record: { id, kind: 'element', type, name: id },
        })),
      );
      const isEnabled = () =>
        isActionEnabled(
          editor,
          actionsOf(editor).find(({ id }) => id === 'mine'),
        );

      expect(isEnabled()).toBe(false);
      const enabledFor = [root, sales, item, 'Plain', 'Rules'].filter((element) => {
        uml.ui.select([element]);
        return isEnabled();
      });
      expect(namesOf(enabledFor.map((element) => uml.elements.get(element)))).toEqual(expected);
    },
  );

  test('API-9 the published ids are those of UML’s types, context, category and tabs', async () => {
    const { propertyContributor: contributor, categories, tabs } = UML_IDS;
    const { uml, editor, order } = await shop({}, [
      propertyTabs.of({
        id: 'mine',
        label: 'Mine',
        contributor,
        category: categories.core,
        after: tabs.advanced,
      }),
      textSections.of({
        id: 'mine',
        tab: 'mine',
        label: 'Mine',
        when: { elementTypes: [UML_IDS.elementType('Classifier')] },
        read: () => '',
      }),
    ]);
    uml.diagrams.createNode(uml.diagrams.showing()[0], order);
    expect(UML_IDS.elementType('Class')).toBe('uml.Class');
    expect(editor.domain.config.find(clientContexts, UML_IDS.clientContext)).toBeDefined();
    expect(editor.domain.config.distinct(propertyTabs).map(({ id }) => id)).toEqual(
      expect.arrayContaining(Object.values(tabs)),
    );
    // The sections of Appearance are the workbench's.
    expect(new PropertySheet(editor).read().tabs.map(({ label }) => label)).toEqual([
      'General',
      'Stereotypes',
      'Documentation',
      'Advanced',
      'Mine',
    ]);
    expect(editor.domain.faults.all).toEqual([]);
  });
});

test('an element as an object reads and writes UML’s properties, under the same rules', async () => {
  const { uml, api, order, rush, item } = await shop();
  const [general, special] = [uml.as(order, 'Class'), uml.as(rush, 'Classifier')];
  expect(general.ownedAttribute.map(({ name, type }) => `${name}: ${type.name}`)).toEqual([
    'total: Real',
    'items: Item',
  ]);
  expect([special.general[0] === general, special.is('Class'), special.is('Interface')]).toEqual([
    true,
    true,
    false,
  ]);

  const pay = general.create('Operation', { name: 'pay' });
  pay.raisedException = [uml.as(item, 'Class')];
  pay.name = 'settle';
  expect([pay.qualifiedName, pay.raisedException[0].name]).toEqual(['Shop::Order::settle', 'Item']);
  await api.undo();
  expect(pay.name).toBe('pay');

  expect(() => (special.generalization[0].general = special)).toThrow('cannot inherit from itself');
  expect(() => uml.as(order, 'Package')).toThrow(
    'Expected an element of the metaclass Package, not Class.',
  );
});
