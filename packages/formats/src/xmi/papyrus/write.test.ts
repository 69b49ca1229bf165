import { describe as described } from '@armature/core';
import { create, destroy, set } from '@armature/model';
import { nestedCalls } from '@armature/testing/sequences';
import { DrawingBoard } from '@armature/testing/uml';
import { describe, expect, test } from 'vitest';
import { formats } from '../..';
import { elementsIn, exportForPapyrus, factsIn, faultsIn } from '../../../test/notation';
import { openDrawn } from '../../../test/xmi';
import { parseXml } from '../../xml';

function shop() {
  const user = new DrawingBoard('class', 'Model', formats)
    .draw('Package', 'billing', 700, 500)
    .draw('Class', 'Order', 150, 150)
    .draw('Class', 'Item', 650, 150)
    .draw('Interface', 'Payable', 150, 450)
    .draw('Class', 'Bill', 700, 535)
    .draw('Comment', 'Mind <this>', 400, 330);
  user.popUp('Order', 'Attribute').enter('total: Real', 'note: String');
  user.popUp('Order', 'Operation').enter('pay()');
  return user
    .connect('Association', 'Order', 'Item')
    .connect('InterfaceRealization', 'Order', 'Payable');
}

const viewsOf = (notation, type) =>
  elementsIn(parseXml(notation)).filter(({ attributes }) => attributes.type === type);
const child = (view, name) => view.children.find((one) => one.name === name).attributes;
const namedShapes = ({ nodes }) =>
  nodes
    .filter(({ type }) => /class|interface|package/.test(type))
    .map(({ label, x, y }) => [label, x, y])
    .sort((a, b) => a[0].localeCompare(b[0]));

describe('a diagram that was drawn here', () => {
  test('is written in Papyrus’s terms, beside a model of the same name', async () => {
    const { files, uml, notation, di, warnings } = await exportForPapyrus(shop().editor, 'my shop');
    expect(files.map(({ name }) => name)).toEqual([
      'my shop.uml',
      'my shop.notation',
      'my shop.di',
    ]);
    expect(warnings).toEqual([]);
    expect(notation).toContain('href="my%20shop.uml#');
    expect(faultsIn(notation, uml, 'my%20shop.uml')).toEqual([]);
    const types = [
      'Class_Shape',
      'Class_Shape_CN',
      'Property_ClassAttributeLabel',
      'Association_Edge',
    ];
    expect(types.map((type) => viewsOf(notation, type).length)).toEqual([2, 1, 2, 1]);
    expect(di).toContain('contextId="org.eclipse.papyrus.infra.services.edit.TypeContext"');
  });

  test('comes back with its shapes, rows, colours and bends', async () => {
    const user = shop();
    const bendpoints = [{ x: 400, y: 40 }];
    const association = user.editor.model
      .viewsIn('main')
      .find(({ type }) => type === 'uml.association');
    user.editor.edit('Style', [
      set(user.view('Item').id, { style: { fill: '#102030' } }),
      set(user.view('note').id, { hidden: true }),
      set(association.id, { router: 'straight', bendpoints }),
    ]);
    const [before] = (await described(user.editor)).diagrams;
    const { diagrams, model } = await (await exportForPapyrus(user.editor)).reopen();
    const [after] = diagrams;
    expect(namedShapes(after)).toEqual(namedShapes(before));
    expect(
      after.nodes.map(({ label }) => label).filter((text) => /total|note|pay/.test(text)),
    ).toEqual(['total: Real', 'pay()']);
    expect(model.get(after.nodes.find(({ label }) => label === 'Item').id).style).toMatchObject({
      fill: '#102030',
    });
    expect(after.edges.find(({ type }) => type === 'uml.association').points[1]).toEqual(
      bendpoints[0],
    );
  });

  test('names what Papyrus cannot show', async () => {
    const user = shop();
    user.editor.edit('Add', [
      create({
        id: 'plain',
        kind: 'node',
        type: 'ellipse',
        parent: 'main',
        x: 0,
        y: 0,
        label: 'Sun',
      }),
      create({ id: 'sketch', kind: 'diagram', type: 'freeform', name: 'Sketch' }),
      create({ id: 'box', kind: 'node', type: 'rectangle', parent: 'sketch', x: 0, y: 0 }),
    ]);
    expect((await exportForPapyrus(user.editor)).warnings).toEqual([
      'Papyrus has no such diagrams, so these are left out: "Sketch".',
      'Papyrus has no such shapes or lines there, so these are left out: "Sun" in "Main".',
    ]);
  });

  test('an association class has its box, its line and the tether from the line to the box', async () => {
    const user = shop().connect('AssociationClass', 'Payable', 'Item');
    const { notation } = await exportForPapyrus(user.editor);
    const [line, box, tether] = ['Edge', 'Shape', 'TetherEdge'].map(
      (type) => viewsOf(notation, `AssociationClass_${type}`)[0].attributes,
    );
    expect([tether.source, tether.target]).toEqual([line['xmi:id'], box['xmi:id']]);
  });
});

describe('a diagram from Papyrus', () => {
  /** With things that mean nothing here: a font, a stereotype's note and its line, and two roots. */
  async function imported() {
    const { uml, notation, di } = await exportForPapyrus(shop().editor, 'old');
    const item = viewsOf(notation, 'Class_Shape')[1];
    const [id, { href }] = [item.attributes['xmi:id'], child(item, 'element')];
    const extras = `<children xmi:type="notation:Shape" xmi:id="aside" type="StereotypeComment">
        <styles xmi:type="notation:EObjectValueStyle" xmi:id="base" name="BASE_ELEMENT"><eObjectValue href="${href}"/></styles>
      </children>
      <edges xmi:type="notation:Connector" xmi:id="tie" type="StereotypeCommentLink" source="${id}" target="aside"/>`;
    const [, declarations, diagram] =
      /<notation:Diagram((?: (?:xmlns:\w+|xmi:version)="[^"]*")+)([^]*)/.exec(notation);
    const text = `<xmi:XMI${declarations} xmlns:css="urn:css"><notation:Diagram${diagram}
      <notation:Diagram xmi:id="timing" type="PapyrusUMLTimingDiagram" name="Times">
        <children xmi:id="timed" type="Lifeline_Shape"><element href="${href}"/></children>
      </notation:Diagram>
      <css:ModelStyleSheets xmi:id="sheets"/></xmi:XMI>`
      .replace('</notation:Diagram>', `${extras}</notation:Diagram>`)
      .replace(`xmi:id="${id}"`, `xmi:id="${id}" fontName="Gill"`);
    const others = [
      { name: 'old.notation', data: text },
      { name: 'old.di', data: di.replace(/contextId="[^"]*"/, 'contextId="org.example.SysML"') },
    ];
    const opened = await openDrawn(uml, { name: 'old.uml', others });
    const { editor, model } = opened;
    const element = (name) =>
      model.records().find((one) => one.kind === 'element' && one.name === name);
    const view = (name) => model.referrersOf(element(name).id).find(({ kind }) => kind === 'node');
    const before = factsIn(text.replaceAll('old.uml', 'new.uml'));
    async function after(...edits) {
      if (edits.length > 0) expect(editor.edit('Edit', edits)).toBe(true);
      const exported = await exportForPapyrus(editor, 'new');
      expect(faultsIn(exported.notation, exported.uml, 'new.uml')).toEqual([]);
      const facts = factsIn(exported.notation);
      const changed = Object.keys(facts).filter(
        (key) => JSON.stringify(facts[key]) !== JSON.stringify(before[key]),
      );
      return { ...exported, facts, changed: changed.map((key) => facts[key]) };
    }
    return { ...opened, element, view, before, after, itemId: id };
  }

  test('goes back whole, under the model’s new name', async () => {
    const { before, after } = await imported();
    const { facts, di } = await after();
    expect(facts).toEqual(before);
    expect(di).toContain('org.example.SysML');
  });

  test('goes back whole from a saved document', async () => {
    const { write, before } = await imported();
    const { editor } = await openDrawn((await write('armature')).text, { name: 'old.armature' });
    expect(factsIn((await exportForPapyrus(editor, 'new')).notation)).toEqual(before);
  });

  test('a shape that is moved changes only its own place', async () => {
    const { view, after } = await imported();
    const { id, x } = view('Item');
    const { changed } = await after(set(id, { x: x + 35 }));
    expect(changed).toMatchObject([{ name: 'layoutConstraint', x: String(x + 35) }]);
  });

  test('a shape that is moved into a package keeps its id, its font and its lines', async () => {
    const { view, after, itemId } = await imported();
    const { facts } = await after(
      set(view('Item').id, { parent: view('billing').id, x: 20, y: 60 }),
    );
    expect(facts[itemId]).toMatchObject({ type: 'Class_Shape_CN', fontName: 'Gill' });
    expect(facts.tie).toBeDefined();
  });

  test('a shape that is hidden stays, unseen, with its lines', async () => {
    const { view, after, itemId } = await imported();
    const { changed, warnings } = await after(set(view('Item').id, { hidden: true }));
    expect(changed).toMatchObject([{ 'xmi:id': itemId, visible: 'false' }]);
    expect(warnings).toEqual([]);
  });

  test('what a shape holds is written once when that shape is made anew', async () => {
    const { view, model, after } = await imported();
    const [{ id: parent }] = model.diagrams();
    const { notation } = await after(
      create({ id: 'all', kind: 'node', type: 'uml.package', parent, x: 0, y: 700, label: 'all' }),
      set(view('billing').id, { parent: 'all', x: 10, y: 60 }),
    );
    expect(viewsOf(notation, 'Class_Shape_CN')).toHaveLength(1);
  });

  test('rows follow the members', async () => {
    const { view, element, after } = await imported();
    const { reopen } = await after(
      set(view('total').id, { hidden: true }),
      create({
        id: 'n',
        kind: 'element',
        type: 'uml.Property',
        parent: element('Order').id,
        name: 'date',
      }),
    );
    const labels = (await reopen()).diagrams[0].nodes.map(({ label }) => label);
    expect(labels.filter((text) => /total|note|date/.test(text))).toEqual(['note: String', 'date']);
  });

  test('a member that is moved to another class leaves no row behind', async () => {
    const { element, after } = await imported();
    const { notation } = await after(set(element('total').id, { parent: element('Item').id }));
    const rowsIn = (shape) =>
      elementsIn(shape).filter(({ attributes }) => attributes.type?.startsWith('Property_'));
    expect(viewsOf(notation, 'Class_Shape').map((one) => rowsIn(one).length)).toEqual([1, 1]);
  });

  test('that is moved to another package is listed there', async () => {
    const { model, element, after } = await imported();
    const { reopen } = await after(set(model.diagrams()[0].id, { parent: element('billing').id }));
    const { model: back } = await reopen();
    expect(back.get(back.diagrams()[0].parent)).toMatchObject({ name: 'billing' });
  });

  test('a view that is deleted takes its lines, and leaves the element’s other views', async () => {
    const { view, after, itemId } = await imported();
    const { facts, notation } = await after(destroy(view('Item').id));
    expect([itemId, 'tie', 'timed'].map((id) => id in facts)).toEqual([false, false, true]);
    expect(viewsOf(notation, 'Association_Edge')).toEqual([]);
  });

  test('an element that is deleted goes from what we do not draw too', async () => {
    const { element, after } = await imported();
    const { facts } = await after(destroy(element('Item').id));
    expect(['aside', 'timed', 'timing', 'sheets'].map((id) => id in facts)).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  test('a new line joins an old shape and a new one', async () => {
    const { view, model, after } = await imported();
    const [{ id: parent }] = model.diagrams();
    const { reopen } = await after(
      set(parent, { name: 'Shop & more' }),
      create({ id: 'rush', kind: 'node', type: 'uml.class', parent, x: 900, y: 40, label: 'Rush' }),
      create({
        id: 'line',
        kind: 'edge',
        type: 'uml.generalization',
        parent,
        source: 'rush',
        target: view('Item').id,
      }),
    );
    const [diagram] = (await reopen()).diagrams;
    expect(diagram.name).toBe('Shop & more');
    expect(namedShapes(diagram)).toContainEqual(['Rush', 900, 40]);
    expect(diagram.edges.map(({ type }) => type)).toContain('uml.generalization');
  });
});

test('a plain note on a sequence diagram from Papyrus goes back with its new text', async () => {
  const { editor: drawn } = nestedCalls(formats);
  drawn.edit('Add', [
    create({
      id: 'n',
      kind: 'node',
      type: 'note',
      parent: drawn.diagramId,
      x: 900,
      y: 0,
      label: 'old',
    }),
  ]);
  const { editor, model } = await (await exportForPapyrus(drawn)).reopen();
  const note = model.records().find(({ type }) => type === 'note');
  editor.edit('Type', [set(note.id, { label: 'new' })]);
  const { notation } = await exportForPapyrus(editor);
  expect(viewsOf(notation, 'Note')).toMatchObject([{ attributes: { description: 'new' } }]);
});
