import { destroy, plainText } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { StructureBoard, bank } from './structure-board';

describe('subjects', () => {
  test('a use case that is drawn in one has it, and stays in the package', () => {
    const user = bank();
    expect(user.read('Withdraw', 'subject.name')).toEqual(['ATM']);
    expect(user.read('Withdraw', 'owner.name')).toEqual(['Model']);
    expect(user.faults).toEqual([]);
  });

  test('one that is dragged out loses it, and one that is dragged across exchanges it', () => {
    const user = bank().frame('Subject', 'Branch', [750, 50, 300, 300]);
    user.carry('Withdraw', { x: 900, y: 200 }).carry('Print', { x: 100, y: 600 });
    expect(user.read('Withdraw', 'subject.name')).toEqual(['Branch']);
    expect(user.read('ATM', 'useCase.name')).toEqual(['Log in']);
    expect(user.undo().undo().read('ATM', 'useCase')).toHaveLength(3);
  });

  test('one that is dragged out round use cases takes them in', () => {
    const user = new StructureBoard('useCase').draw('UseCase', 'Pay', 300, 200);
    expect(user.frame('Subject', 'Shop', [100, 50, 400, 300]).read('Pay', 'subject.name')).toEqual([
      'Shop',
    ]);
  });

  test('Delete leaves the subject, and the properties put a use case out of it', () => {
    const user = bank().select('Print').key('Delete');
    expect(user.read('Print', 'subject.name')).toEqual(['ATM']);
    user.select('Withdraw').field('general', 'Subjects').commit('');
    expect(user.view('Withdraw').model.parent).toBe('main');
    expect(user.read('ATM', 'useCase.name')).toEqual(['Log in', 'Print']);
  });

  test('a copy that is made in one has it too', () => {
    const user = bank().select('Withdraw').run('duplicate');
    expect(user.read('ATM', 'useCase.owner.name')).toEqual(Array(4).fill('Model'));
  });

  test('a package owns what is dropped in it', () => {
    const user = bank().draw('Package', 'Cards', 900, 200).carry('Print', { x: 900, y: 220 });
    expect(user.read('Print', 'owner.name')).toEqual(['Cards']);
    expect(user.read('Print', 'subject')).toEqual([]);
  });
});

describe('extension points', () => {
  test('are typed as rows of the ellipse, which grows round them', () => {
    const user = bank();
    const before = user.view('Withdraw').bounds.height;
    user.popUp('Withdraw', 'Extension Point').enter('amount chosen', 'cash taken');
    expect(user.read('Withdraw', 'extensionPoint.name')).toEqual(['amount chosen', 'cash taken']);
    expect(user.textOf('Withdraw')).toEqual(['Withdraw', 'amount chosen', 'cash taken']);
    expect(user.view('Withdraw').bounds.height).toBeGreaterThan(before + 20);
  });

  test('an extend makes one, and what is typed on its line renames that and gives the condition', () => {
    const user = bank().join('Extend', 'Print', 'Withdraw');
    expect(user.read('Withdraw', 'extensionPoint.name')).toEqual(['Print']);
    user.retype(user.lineOf('Extend'), 'done [paper is left]');
    expect(user.read('Withdraw', 'extensionPoint.name')).toEqual(['done']);
    expect(user.read('Print', 'extend.condition.specification.body')).toEqual(['paper is left']);
    expect(plainText(user.lineOf('Extend').model.label)).toBe('«extend»\n[paper is left]');

    user.retype(user.lineOf('Extend'), 'done, "a, [b]"');
    expect(user.read('Print', 'extend.extensionLocation.name')).toEqual(['done', 'a, [b]']);
    expect(user.read('Print', 'extend.condition')).toEqual([]);
    expect(user.lineOf('Extend').presentation.text).toBe('done, "a, [b]"');
  });

  test('a point that another extend has is not renamed', () => {
    const user = bank().join('Extend', 'Print', 'Withdraw').join('Extend', 'Log in', 'Withdraw');
    user.retype(user.lineOf('Extend'), 'start');
    expect(user.read('Withdraw', 'extensionPoint.name')).toEqual(['Print', 'start']);
  });

  test('a reconnected extend goes into its new use case', () => {
    const user = bank().join('Extend', 'Print', 'Withdraw');
    user.canvas.selection.set([user.lineOf('Extend')]);
    user.drag(user.handle('target'), user.grip('Log in'));
    expect(user.read('Print', 'extend.extensionLocation.useCase.name')).toEqual(['Log in']);
  });

  test('an extend goes with its last one', () => {
    const user = bank().join('Extend', 'Print', 'Withdraw');
    user.editor.edit('Delete', [destroy(user.all('ExtensionPoint')[0].id)]);
    expect(user.all('Extend')).toEqual([]);
  });
});

test.for([
  ['Include', 'Log in', 'Withdraw', '“Withdraw” includes “Log in”, so this would make a cycle.'],
  ['Include', 'Withdraw', 'Log in', '“Withdraw” already includes “Log in”.'],
  ['Include', 'Customer', 'Print', 'An include must start on a use case.'],
  ['Extend', 'Print', 'Customer', 'An extend must end on a use case.'],
  ['Generalization', 'Customer', 'Print', 'An actor cannot inherit from a use case.'],
  [
    'Association',
    'Print',
    'Withdraw',
    'Use cases of one subject cannot be associated. Draw an include or an extend.',
  ],
])('%s from %s to %s is refused', ([tool, from, to, reason]) => {
  const user = bank().join('Include', 'Withdraw', 'Log in');
  expect(user.join(tool, from, to).notices).toEqual([reason]);
  expect(user.edges).toHaveLength(1);
});

test('a long name is broken into even lines, and edited whole', () => {
  const user = bank().draw('UseCase', 'Transfer money between two accounts', 900, 200);
  const shape = user.view('Transfer money between two accounts');
  expect(plainText(shape.model.label)).toBe('Transfer\nmoney between\ntwo accounts');
  expect(shape.presentation.text).toBe('Transfer money between two accounts');
});

test('actors and use cases look like themselves on a class diagram', async () => {
  const user = bank().join('Association', 'Customer', 'Withdraw');
  await user.editor.addDiagram('class');
  user.editor.showElements(['Customer', 'Withdraw'].map((name) => user.element(name).id));
  const shown = user.editor.model.viewsIn(user.editor.diagramId).map(({ type }) => type);
  expect(shown).toEqual(['uml.actor', 'uml.useCase', 'uml.association']);
});
