// Exports of what is drawn in the editor.

import { actionsOf, writeDocument } from '@armature/core';
import { parseDocument, set } from '@armature/model';
import { DrawingBoard } from '@armature/testing/uml';
import { applicationsOn } from '@armature/uml/model';
import { describe, expect, test } from 'vitest';
import { formats } from '../..';
import { HAS_CHECKER, emfFailures, factsOf, openModel } from '../../../test/xmi';

const RELATIONSHIPS = [
  'Association',
  'DirectedAssociation',
  'Aggregation',
  'Composition',
  'AssociationClass',
  'Generalization',
  'Dependency',
  'Usage',
];

function classes() {
  const user = new DrawingBoard('class', 'Model', formats)
    .draw('Class', 'Order<T>', 150, 150)
    .draw('Interface', 'Payable', 650, 450)
    .draw('Enumeration', 'State', 150, 650)
    .draw('Package', 'shop', 900, 650)
    .draw('Comment', 'Mind <this> & "that"', 900, 450);
  user.popUp('State', 'Literal').enter('open', 'paid');
  user
    .popUp('Order', 'Attribute')
    .enter('- lines: String[0..*] {ordered}', '/ total: Real = 1.5', '+ state: State = open');
  user
    .popUp('Order', 'Operation')
    .enter('+ add(line: String, out n: Integer = 1): Boolean {query}');
  user.connect('InterfaceRealization', 'Order', 'Payable');
  RELATIONSHIPS.forEach((tool, index) => {
    user
      .draw('Class', `From${index}`, 1200, 100 + 250 * index)
      .draw('Class', `To${index}`, 1700, 100 + 250 * index);
    user.connect(tool, `From${index}`, `To${index}`);
  });
  return user;
}

function profile() {
  const user = new DrawingBoard('profile', 'Profile', formats);
  user.editor.edit('Rename', [set('root', { name: 'Db' })]);
  user
    .draw('Stereotype', 'Entity', 150, 350)
    .draw('Metaclass', 'Class', 150, 100)
    .connect('Extension', 'Entity', 'Class');
  user.popUp('Entity', 'Attribute').enter('table: String', 'size: Integer = 10');
  return user.popUp('Entity', 'Constraint').enter('named: self.table.size() > 0');
}

async function applying(name, author?) {
  const user = new DrawingBoard('class', 'Model', formats);
  const records = author && parseDocument(author.save()).records;
  user.editor.shelf = {
    having: async () =>
      records ? [{ id: 'db', name: 'db', uri: 'db.armature', records: () => records }] : [],
  };
  user.editor.picker = async ({ candidates }) =>
    candidates.find(({ label }) => label.includes(name));
  await actionsOf(user.editor)
    .find(({ id }) => id === 'uml.applyProfile')
    .run(user.editor);
  return user;
}

const exportOf = async ({ editor }, format, warn?) =>
  String(await writeDocument(editor, format, undefined, warn));

describe.for(['uml', 'xmi'])('as .%s', (format) => {
  test.for([classes, profile])('a drawing of %o comes back with all its values', async (draw) => {
    const user = draw();
    const again = await openModel(await exportOf(user, format));
    expect(factsOf(again.model)).toEqual(factsOf(user.editor.model));
    expect(again.warnings).toEqual([]);
  });

  test('a stereotype’s values come back when its profile is exported beside the model', async () => {
    const author = profile();
    const user = await applying('Db', author);
    user.choose('uml.Class:Db::Entity').click({ x: 150, y: 400 }).type('Invoice');
    const [{ id }] = applicationsOn(user.editor.model, user.element('Invoice'));
    user.editor.edit('Set', [set(id, { attributes: { table: 'a <b>', size: 3 } })]);

    const warnings = [];
    const text = await exportOf(user, format, (warning) => warnings.push(warning));
    const others = [{ name: `db.${format}`, data: await exportOf(author, format) }];
    const again = await openModel(text, { others });
    const invoice = again.own.find(({ name }) => name === 'Invoice');
    expect(applicationsOn(again.model, invoice)).toMatchObject([
      { attributes: { table: 'a <b>', size: 3 } },
    ]);
    expect(again.warnings).toEqual([]);
    expect(warnings).toContainEqual(expect.stringMatching(/exported beside it.*: db\.armature/));
  });

  test('a standard stereotype is applied in the namespace that other tools know', async () => {
    const user = await applying('Standard');
    user.choose('uml.Class:StandardProfile::Utility').click({ x: 150, y: 400 }).type('Tools');
    const text = await exportOf(user, format);
    expect(text).toMatch(/="http:[^"]*\/(?:Profile\/Standard|20131001\/StandardProfile)"/);
    expect(text).toMatch(/:Utility xmi:id="\w+" base_Class=/);
    expect((await openModel(text)).warnings).toEqual([]);
  });
});

test.skipIf(!HAS_CHECKER)('Eclipse EMF loads what is drawn', { timeout: 120_000 }, async () => {
  const users = {
    classes: classes(),
    profile: profile(),
    applying: await applying('Db', profile()),
  };
  expect(users.classes.all('Association')).toHaveLength(4);
  const files = {};
  for (const [name, user] of Object.entries(users)) files[name] = await exportOf(user, 'uml');
  expect(emfFailures(files)).toEqual([]);
  expect(Object.values(files).join()).not.toContain('xmi:Extension');
});
