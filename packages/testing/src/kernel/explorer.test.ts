import {
  actionsOf,
  addChild,
  attachExplorer,
  childTypesOf,
  elementAdvice,
  elementTypes,
  isActionEnabled,
  moveExplored,
  renameRecord,
  showingTool,
  withPrecedence,
} from '@armature/core';
import { intersects } from '@armature/geometry';
import { RESOURCE, create, mirroring, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { addElement, modeler, show } from './elements/language';
import { change } from './stage';

const NOT_IN_A_CLASS = 'A class holds only operations.';

const rules = [
  withPrecedence(
    'high',
    elementTypes.of({
      id: 'named',
      name: 'Named element',
      childTypes: ['class', 'operation'],
      rowText: ({ type, name }) => (type === 'operation' ? `${name}()` : undefined),
      hasRow: ({ attributes }) => !attributes?.isHidden,
    }),
  ),
  elementAdvice.of({
    id: 'nesting',
    type: 'classifier',
    isInheritable: true,
    veto(request, model) {
      const owner = request.kind === 'move' ? request.fields.parent : request.element.parent;
      return model.get(owner)?.type === 'class' ? NOT_IN_A_CLASS : undefined;
    },
  }),
];

/** Shop holds Order (with total), Item, Payable and Billing (with Invoice). Order uses Item. */
function shop() {
  const user = modeler(rules);
  const explorer = attachExplorer(user.editor, 20);
  addElement(user, 'Shop', 'package');
  addElement(user, 'Order', 'class', { parent: 'Shop' });
  addElement(user, 'total', 'operation', { parent: 'Order' });
  addElement(user, 'Item', 'class', { parent: 'Shop' });
  addElement(user, 'Payable', 'interface', { parent: 'Shop' });
  addElement(user, 'Billing', 'package', { parent: 'Shop' });
  addElement(user, 'Invoice', 'class', { parent: 'Billing' });
  addElement(user, 'uses', 'uses', { parent: 'Billing', source: 'Order', target: 'Item' });
  const action = (id) => actionsOf(user.editor).find((one) => one.id === id);
  return {
    user,
    explorer,
    editor: user.editor,
    rows: () => explorer.rows.map(({ level, name }) => '-'.repeat(level - 1) + name),
    run: (id) => action(id).run(user.editor),
    isEnabled: (id) => isActionEnabled(user.editor, action(id)),
    shown: () => user.editor.model.viewsIn('main').map(({ element }) => element),
  };
}

const TOP = ['Shop', '-Order', '-Item', '-Payable', '-Billing'];

describe('rows', () => {
  test('a sole root is open, with its diagrams first, and resources come last', () => {
    const { user, rows } = shop();
    change(
      user,
      mirroring(create({ id: 'lib', kind: 'element', type: RESOURCE, name: 'Lib', order: 'Zz' })),
      create({ id: 'd', kind: 'diagram', type: 'freeform', name: 'Overview', parent: 'Shop' }),
    );
    const expected = ['Shop', '-Overview', ...TOP.slice(1), 'Lib'];
    expect(rows()).toEqual(expected);
    user.open(user.save());
    expect(rows()).toEqual(expected);
  });

  test('a type gives the text of its rows, and says which elements have none', () => {
    const { user, explorer, rows } = shop();
    explorer.selectRecords(['total']);
    expect(rows()).toContain('--total()');
    change(user, set('total', { attributes: { isHidden: true } }));
    expect([rows(), explorer.rows[1].hasChildren]).toEqual([TOP, false]);
    explorer.selectRecords(['total']);
    expect(explorer.selectedElements).toMatchObject([{ id: 'Order' }]);
    user.undo();
    expect(rows()).toContain('--total()');
  });
});

describe('search', () => {
  test('shows the matches under their owners, and then the tree as it was with the selection', () => {
    const { explorer, rows } = shop();
    explorer.find('ÍNVO');
    expect(rows()).toEqual(['Shop', '-Billing', '--Invoice']);
    explorer.find('nothing');
    expect([rows(), explorer.isEmpty]).toEqual([[], false]);
    explorer.find('');
    expect(rows()).toEqual(TOP);

    explorer.find('tot');
    explorer.selectRecords(explorer.search.ids);
    explorer.find('');
    expect(rows()).toEqual(['Shop', '-Order', '--total()', ...TOP.slice(2)]);
    expect(explorer.selectedElements).toMatchObject([{ id: 'total' }]);
  });

  test('keeps the best of very many matches, and counts them all', () => {
    const { user, explorer } = shop();
    const many = Array.from({ length: 300 }, (_, index) =>
      create({ id: `c${index}`, kind: 'element', type: 'class', name: `Big tax ${index}` }),
    );
    change(user, ...many, create({ id: 'tax', kind: 'element', type: 'class', name: 'Tax' }));
    explorer.find('tax');
    expect([explorer.search.ids[0], explorer.search.count]).toEqual(['tax', 301]);
    expect(explorer.rows).toHaveLength(200);
  });
});

describe('editing', () => {
  test('rows move into another and among their siblings, each time as one step', () => {
    const { user, editor, explorer, rows } = shop();
    const before = user.save();
    explorer.selectRecords(['Payable', 'Order', 'total']);
    moveExplored(editor, { relation: 'before', id: 'Invoice' });
    expect(
      editor.model
        .ownedBy('Billing')
        .map(({ id }) => id)
        .slice(0, 3),
    ).toEqual(['Order', 'Payable', 'Invoice']);
    expect(editor.selectedElements.map(({ id }) => id)).toEqual(['Order', 'Payable']);
    expect(user.undo().save()).toBe(before);

    explorer.selectRecords(['Item']);
    moveExplored(editor, { relation: 'after', id: 'Payable' });
    expect(rows().filter((row) => /^-\w/.test(row))).toEqual([
      '-Order',
      '-Payable',
      '-Item',
      '-Billing',
    ]);
  });

  test('a row goes between two whose order keys are equal', () => {
    const { user, editor, explorer, rows, run } = shop();
    change(user, ...['Order', 'Item', 'Payable'].map((id) => set(id, { order: 'a0' })));
    explorer.selectRecords(['Billing']);
    void run('model.move.up');
    expect(rows()).toEqual(['Shop', '-Item', '-Order', '-Billing', '-Payable']);
    expect(editor.selectedElements).toMatchObject([{ id: 'Billing' }]);
  });

  test.for([
    ['Item', 'Order', NOT_IN_A_CLASS],
    ['Shop', 'Billing', 'An element cannot go inside itself.'],
  ])('TYPE-6 moving %s into %s is refused, with the reason', ([moved, id, reason]) => {
    const { user, editor, explorer } = shop();
    const before = user.save();
    explorer.selectRecords([moved]);
    moveExplored(editor, { relation: 'into', id });
    expect([user.notices, user.save()]).toEqual([[reason], before]);
  });

  test('Move to… offers owners other than the element’s own contents', async () => {
    const { editor, explorer, run } = shop();
    explorer.selectRecords(['Invoice']);
    editor.picker = async ({ candidates }) => {
      expect(candidates.map(({ label }) => label)).not.toContain('Invoice');
      return candidates.find(({ label }) => label === 'Shop');
    };
    await run('model.move');
    expect(editor.model.get('Invoice').parent).toBe('Shop');
  });

  test('the children on offer are those that advice allows, and a new one awaits its name', () => {
    const { user, editor, explorer, rows } = shop();
    const typesIn = (id) => childTypesOf(user.domain, editor.model.get(id));
    expect(typesIn('Order').map(({ id }) => id)).toEqual(['operation']);
    addChild(editor, 'Billing', typesIn('Billing')[0]);
    renameRecord(editor, explorer.renaming, ' Receipt ');
    expect(rows().at(-1)).toBe('--Receipt');
    user.undo().undo().redo();
    expect(explorer.renaming).toBeUndefined();
  });
});

describe('showing elements', () => {
  test('a dropped element brings its relationships to what is shown, as one step', () => {
    const { user, editor, shown } = shop();
    show(user, 'item', 'class', 500, 100, { element: 'Item' });
    const before = user.save();
    user.domain.setTool(showingTool(editor, [editor.model.get('Order')]));
    user.click({ x: 100, y: 120 });

    expect(shown()).toEqual(['Item', 'Order', 'uses']);
    expect(user.selected).toEqual(['Order']);
    expect(user.node('Order').bounds).toMatchObject({ x: 100, y: 120 });
    expect(editor.model.elementsOfType('class')).toHaveLength(3);
    expect(user.undo().save()).toBe(before);
  });

  test('several lie clear of each other, however tall their contents make them', () => {
    const { user, editor } = shop();
    for (let index = 0; index < 12; index++)
      addElement(user, `o${index}`, 'operation', { parent: 'Order' });
    const boxes = editor
      .showElements(['Order', 'Item', 'Payable', 'Invoice'])
      .map((id) => user.node(id).bounds);
    expect(boxes).toHaveLength(4);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && intersects(a, b)))).toEqual([]);
  });

  test('a relationship brings its ends, a member its owner, and nothing is shown twice', () => {
    const { user, editor, shown } = shop();
    editor.showElements(['total']);
    expect([shown(), user.selected]).toEqual([['Order'], ['total']]);
    editor.showElements(['uses']);
    const before = user.save();
    editor.showElements(['uses', 'Order']);
    expect([shown(), user.save()]).toEqual([['Order', 'Item', 'uses'], before]);
  });

  test('an element that no shape stands for is refused', () => {
    const { user, editor } = shop();
    addElement(user, 'Vague', 'named');
    expect(editor.showElements(['Vague'])).toEqual([]);
    expect(user.notices).toEqual(['No shape stands for “Vague”.']);
  });

  test('Show in diagrams lists those that have it, and selects its shape on the one picked', async () => {
    const { user, editor, explorer, run, isEnabled } = shop();
    explorer.selectRecords(['Item']);
    expect(isEnabled('model.showInDiagrams')).toBe(false);
    editor.showElements(['Item']);
    await editor.addDiagram('freeform', { owner: 'Billing', name: 'Second' });
    editor.showElements(['Item']);
    await editor.addDiagram('freeform');

    editor.picker = async ({ candidates }) => {
      expect(candidates).toMatchObject([
        { label: 'Main' },
        { label: 'Second', hint: 'Shop › Billing' },
      ]);
      return candidates[1];
    };
    explorer.selectRecords(['Item']);
    await run('model.showInDiagrams');
    expect([editor.diagram.name, user.selected]).toEqual(['Second', ['Item']]);
  });
});
