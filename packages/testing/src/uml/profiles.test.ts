import {
  elementTypes,
  libraries,
  paletteProviders,
  propertyTabs,
  actionsOf,
  propertySections,
  validateDocument,
} from '@armature/core';
import { parseDocument, set } from '@armature/model';
import { defineProfile } from '@armature/uml/profiles';
import { applicationsOn, stereotypesOn } from '@armature/uml/model';
import { afterEach, describe, expect, test } from 'vitest';
import { DrawingBoard, twoClasses } from './drawing-board';

let user;
afterEach(() => expect(user.faults).toEqual([]));

const carried = (name) =>
  stereotypesOn(user.editor.model, user.element(name)).map((one) => one.name);
const tag = (label) => user.field('stereotypes', label);
const tabs = () => user.sheet.read().tabs.map(({ label }) => label);

/** «Entity» extends Class, with a table, a size and a kind of store. */
function drawnProfile() {
  const author = new DrawingBoard('profile', 'Profile');
  author.editor.edit('Rename', [set('root', { name: 'Db' })]);
  author
    .draw('Stereotype', 'Entity', 150, 350)
    .draw('Metaclass', 'Class', 150, 100)
    .draw('Enumeration', 'Store', 500, 100);
  author.popUp('Store', 'Literal').enter('disk', 'memory').connect('Extension', 'Entity', 'Class');
  author
    .popUp('Entity', 'Attribute')
    .enter('table: String', 'size: Integer = 10', 'store: Store', 'cached: Boolean');
  return author.popUp('Entity', 'Constraint').enter('named: self.table.size() > 0');
}

/** Applies it as the user does, with the saved profile as their one stored document. */
async function apply(author) {
  const { records } = parseDocument(author.save());
  user.editor.shelf = {
    having: async () => [{ id: 'db', name: 'db', uri: 'db.armature', records: () => records }],
  };
  user.editor.picker = async ({ candidates }) => candidates[0];
  user.canvas.selection.clear();
  await actionsOf(user.editor)
    .find(({ id }) => id === 'uml.applyProfile')
    .run(user.editor);
}

async function withEntity(author = drawnProfile()) {
  user = twoClasses();
  await apply(author);
  user.choose('uml.Class:Db::Entity').click({ x: 150, y: 400 }).type('Invoice');
  return author;
}

describe('drawing a profile', () => {
  test('an extension gives the stereotype its base, and follows another metaclass being typed', () => {
    user = drawnProfile();
    expect(user.textOf('Entity')).toEqual([
      '«stereotype»\nEntity',
      'table: String',
      'size: Integer = 10',
      'store: Store',
      'cached: Boolean',
      '{named: self.table.size() > 0}',
    ]);
    expect(user.read(user.all('Extension')[0], 'metaclass.name')).toEqual(['Class']);
    expect(user.read('Db', 'metaclassReference.importedElement.name')).toEqual(['Class']);
    user.retype(user.view('Class'), 'interface');
    expect(user.read('base_Interface', 'association.metaclass.name')).toEqual(['Interface']);
    expect(user.textOf('Interface')).toEqual(['«metaclass»\nInterface']);
    expect(user.retype(user.view('Interface'), 'Klass').domain.directEdit.session.error).toBe(
      'UML has no metaclass “Klass”.',
    );
  });

  test('the end of an extension follows the name of its stereotype', () => {
    user = drawnProfile();
    user.retype(user.view('Entity'), 'Table');
    expect(user.all('ExtensionEnd').map(({ name }) => name)).toEqual(['extension_Table']);
  });

  test('in the model that it is applied to, renaming an attribute or a literal keeps the values', () => {
    user = drawnProfile();
    void user.editor.addDiagram('class');
    user.draw('Class', 'Order', 150, 150);
    const profile = [
      {
        kind: 'create',
        record: {
          id: 'p',
          kind: 'element',
          type: 'uml.ProfileApplication',
          parent: user.element('Model').id,
          references: { appliedProfile: ['root'] },
        },
      },
    ];
    user.editor.edit('Apply', profile);
    user.select('Order');
    tag('«Entity»').commit('true');
    tag('table').commit('orders');
    tag('store').commit('disk');
    user.editor.edit('Rename', [
      set(user.element('table').id, { name: 'relation' }),
      set(user.element('disk').id, { name: 'file' }),
    ]);
    expect([tag('relation').text, tag('store').text]).toEqual(['orders', 'file']);

    user.editor.showDiagram('main');
    user.select('Entity').key('Delete', { mod: true });
    expect(applicationsOn(user.editor.model, user.element('Order'))).toEqual([]);
  });
});

describe('an applied profile', () => {
  test('puts its stereotypes in the palette, the assistants and the properties', async () => {
    await withEntity();
    expect(user.textOf('Invoice')).toEqual(['«Entity»\nInvoice']);
    expect(
      ['table', 'size', 'store', 'cached'].map((name) => [tag(name).control, tag(name).text]),
    ).toEqual([
      [undefined, ''],
      [undefined, '10'],
      ['choice', ''],
      ['flag', 'false'],
    ]);
    user
      .choose('uml.Package')
      .drag({ x: 400, y: 350 }, { x: 800, y: 600 })
      .type('sales')
      .popUp('sales', '«Entity» Class')
      .type('Offer');
    expect(carried('Offer')).toEqual(['Entity']);
    expect((await user.api.describe()).elements.map(({ type }) => type)).not.toContain(
      'Stereotype',
    );
  });

  test('takes only values of the attributes’ types', async () => {
    await withEntity();
    expect([
      tag('size').commit('many'),
      tag('store').commit('tape'),
      tag('size').commit('3'),
    ]).toEqual(['Enter a whole number.', 'Enter one of: disk, memory.', undefined]);
    expect(applicationsOn(user.editor.model, user.element('Invoice'))[0].attributes).toEqual({
      size: 3,
    });
  });

  test('that is changed and applied again keeps the values, even those that it has no place for', async () => {
    const author = await withEntity();
    for (const [name, text] of [
      ['table', 'invoices'],
      ['size', '3'],
      ['store', 'disk'],
    ])
      tag(name).commit(text);
    author
      .retype(author.view('table'), 'relation: String')
      .retype(author.view('disk'), 'file')
      .retype(author.view('Entity'), 'Row');
    author
      .select('size')
      .key('Delete')
      .popUp('Row', 'Attribute')
      .enter('schema: String = "public"');
    const before = user.save();
    await apply(author);
    user.select('Invoice');
    expect(['relation', 'store', 'size', 'schema'].map((name) => tag(name).text)).toEqual([
      'invoices',
      'file',
      '3',
      'public',
    ]);
    expect([
      carried('Invoice'),
      user.all('Profile').length,
      user.all('ProfileApplication').length,
    ]).toEqual([['Row'], 1, 1]);
    expect(user.editor.palette.find('uml.Class:Db::Row')).toBeDefined();
    expect(user.undo().save()).toBe(before);
  });

  test('that has lost a stereotype leaves a stand-in with the values', async () => {
    const author = await withEntity();
    tag('table').commit('invoices');
    await apply(author.select('Entity').key('Delete', { mod: true }));
    user.select('Invoice');
    expect([tag('table').text, user.element('Entity').attributes]).toEqual([
      'invoices',
      { $unresolved: true },
    ]);
  });

  test('finds values that no longer fit, and elements that lack a required stereotype', async () => {
    const author = await withEntity();
    for (const [name, text] of [
      ['table', 'invoices'],
      ['store', 'disk'],
    ])
      tag(name).commit(text);
    const problems = () =>
      validateDocument(user.domain)
        .map(({ message }) => message)
        .filter((one) => !one.includes('constraint'));
    expect(problems()).toEqual([]);

    author.retype(author.view('table'), 'table: Boolean').select('disk').key('Delete');
    author.canvas.selection.set([author.line]);
    author.field('general', 'Required').commit('true');
    await apply(author);
    expect(problems().sort()).toEqual([
      'It lacks «Entity», which its profile requires.',
      'It lacks «Entity», which its profile requires.',
      '“store” of «Entity» holds “disk”, which is no value of Store.',
      '“table” of «Entity» holds “invoices”, which is no value of Boolean.',
    ]);
  });

  test('applied again unchanged changes nothing', async () => {
    const author = await withEntity();
    const before = user.save();
    await apply(author);
    expect(user.save()).toBe(before);
  });
});

describe('an extension with a deployed profile', () => {
  const PROFILE = defineProfile({
    name: 'Web',
    uri: 'https://example.org/web',
    stereotypes: {
      Page: { extends: ['Class'], attributes: { route: 'String' }, icon: 'screen' },
      Navigates: { extends: ['Dependency'] },
    },
  });
  const isClass = (end) => end === undefined || end.type === 'uml.Class';
  const web = [
    libraries.of(PROFILE),
    elementTypes.of(
      { id: 'web.page', name: 'Page', specializes: ['uml.Class'], stereotype: 'Web::Page' },
      {
        id: 'web.link',
        name: 'Link',
        specializes: ['uml.Dependency'],
        stereotype: 'Web::Navigates',
        advice: {
          veto: ({ ends }) =>
            isClass(ends?.source) && isClass(ends?.target) ? undefined : 'A link joins classes.',
        },
      },
      { id: 'web.wrong', name: 'Wrong', specializes: ['uml.Interface'], stereotype: 'Web::Page' },
    ),
    paletteProviders.of({
      id: 'web',
      priority: 'high',
      when: { diagramTypes: ['class', 'freeform'] },
      entries: ['web.page', 'web.link', 'web.wrong'].map((element) => ({
        kind: 'tool',
        id: element,
        element,
        path: 'uml',
      })),
    }),
    propertyTabs.of({ id: 'page', label: 'Page', category: 'Core' }),
    propertySections.of({
      id: 'route',
      tab: 'page',
      label: 'Route',
      when: { elementTypes: ['web.page'] },
      read: (element, model) => applicationsOn(model, element)[0].attributes?.route,
      write: (element, route, model) => [
        set(applicationsOn(model, element)[0].id, { attributes: { route } }),
      ],
    }),
  ];
  const start = () => (user = twoClasses(web));

  test('TYPE-2 a stereotyped type applies its stereotype and its profile in one step, and matches only what carries it', () => {
    const before = start().save();
    user.choose('web.page').click({ x: 150, y: 400 });
    expect([
      carried('Class1'),
      user.read(user.editor.model.get('root'), 'profileApplication.appliedProfile.name'),
    ]).toEqual([['Page'], ['Web']]);
    const isPage = (name) =>
      user.domain.types.isOfType(user.element(name), 'web.page', user.editor.model);
    expect([isPage('Class1'), isPage('Order')]).toEqual([true, false]);
    expect(user.undo().save()).toBe(before);

    user.choose('web.wrong').click({ x: 150, y: 400 });
    expect([user.notices.at(-1), user.save()]).toEqual([
      '«Page» cannot be applied to an interface.',
      before,
    ]);
  });

  test('TYPE-9 a class-to-class connector vetoes other ends, and is fine so far with a class alone', () => {
    start().draw('Interface', 'Payable', 150, 400).choose('web.link');
    expect(user.moveTo(user.head('Payable')).tool.command.refusal).toBe('A link joins classes.');
    expect(user.moveTo(user.head('Order')).tool.command.refusal).toBeUndefined();
    expect(user.press(user.head('Order')).moveTo(user.head('Payable')).tool.command.refusal).toBe(
      'A link joins classes.',
    );
    user.moveTo(user.head('Item')).release();
    expect([user.line.model.label, user.read('Order', 'clientDependency.supplier.name')]).toEqual([
      '«Navigates»',
      ['Item'],
    ]);
  });

  test('PAL-9 its tools show on class and freeform diagrams, and nowhere else', async () => {
    start();
    const shown = [];
    for (const type of ['class', 'freeform', 'package', 'object', 'profile']) {
      await user.editor.addDiagram(type);
      if (user.editor.palette.find('web.page')) shown.push(type);
    }
    expect(shown).toEqual(['class', 'freeform']);
  });

  test('PROP-7 its tab edits an attribute of the stereotype, and shows only for elements that carry that', () => {
    start().choose('web.page').click({ x: 150, y: 400 }).select('Class1');
    user.field('page', 'Route').commit('/home');
    expect(tag('route').text).toBe('/home');
    expect(tabs()).toContain('Page');
    expect((user.select('Order'), tabs())).toEqual([
      'General',
      'Stereotypes',
      'Documentation',
      'Advanced',
    ]);
  });
});

test('ASST-8 a class offers Operation, and Interface Realization toward an interface', () => {
  user = twoClasses().draw('Interface', 'Payable', 150, 400);
  const { assistants } = user.canvas;
  function farEnds(name, handle) {
    user.moveTo({ x: 900, y: 900 }).wait(1100).moveTo(user.head(name)).wait(200);
    user.drag(assistants.handles.find((one) => one.name === handle).point, { x: 450, y: 550 });
    const { items } = assistants.menu.items.find(({ label }) => label === 'Interface Realization');
    return items.map(({ label }) => label);
  }
  expect(
    user
      .moveTo(user.head('Order'))
      .wait(200)
      .canvas.assistants.offering.popup.map(({ label }) => label),
  ).toEqual(['Attribute', 'Operation']);
  expect(farEnds('Order', 'outbound')).toEqual(['Interface', 'Existing element…']);
  assistants.close();
  expect(farEnds('Payable', 'inbound')).toEqual(['Class', 'Existing element…']);
  assistants.choose(
    assistants.menu.items.find(({ label }) => label === 'Interface Realization').items[0],
  );
  expect(user.type('Card').read('Card', 'interfaceRealization.contract.name')).toEqual(['Payable']);
});

test('a constraint that is anchored to a stereotype is not repeated as its row', () => {
  user = drawnProfile().draw('Constraint', 'big: self.size > 0', 700, 500);
  user.connect('anchor', 'Entity', 'big');
  const shownViewsOf = (name) =>
    user.editor.model
      .referrersOf(user.element(name).id)
      .filter((view) => view.kind === 'node' && !view.hidden)
      .map(({ type }) => type);
  expect(user.read('big', 'context.name')).toEqual(['Entity']);
  expect(['named', 'big'].map(shownViewsOf)).toEqual([['uml.rule'], ['uml.constraint']]);
});

test('a stereotype that is shown again has no anchor from its own row', () => {
  user = drawnProfile().draw('Constraint', 'big: self.size > 0', 700, 500);
  user.connect('anchor', 'Entity', 'big');
  const drawn = user.canvas.contents.children.filter(({ model }) =>
    ['uml.stereotype', 'uml.constraint'].includes(model.type),
  );
  user.canvas.selection.set(drawn);
  user.key('Delete');
  user.editor.showElements([user.element('Entity').id]);
  const countOf = (wanted) => user.editor.data.records.filter(({ type }) => type === wanted).length;
  expect(['uml.rule', 'uml.extension', 'uml.anchor'].map(countOf)).toEqual([2, 1, 0]);
});
