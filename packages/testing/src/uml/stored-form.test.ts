import { readFileSync } from 'node:fs';
import { PROPERTIES, stereotypesOn } from '@armature/uml/model';
import { expect, test } from 'vitest';
import { DrawingBoard } from './drawing-board';

/** It was saved by the first release with UML, and must never change. */
const FROZEN = readFileSync(new URL('version-1.armature', import.meta.url), 'utf8');

function opened() {
  const user = new DrawingBoard();
  user.open(FROZEN);
  return user;
}

test('the frozen model opens whole, and is saved as it was', async () => {
  const user = opened();
  expect(user.save()).toBe(FROZEN);
  expect(user.textOf('Order')).toEqual([
    '«Table»\nOrder',
    '- total: Money[0..1] = null {readOnly}',
    '+ add(item: Item, n: Integer = 1): Boolean',
  ]);
  const [{ edges }] = (await user.api.describe()).diagrams;
  expect(edges.map(({ type, label }) => `${type} ${label}`).sort()).toEqual([
    'uml.anchor ',
    'uml.association lines\n1..*',
    'uml.association order',
    'uml.binding «bind»\n<T -> Order>',
    'uml.interfaceRealization ',
  ]);
  expect(user.select('Order').field('stereotypes', 'relation').text).toBe('orders');
  expect(user.faults).toEqual([]);
});

test.for([
  ['Order', 'feature.name', ['total', 'add']],
  ['Order', 'clientDependency.target.name', ['Payable']],
  ['Order', 'package.ownedType.name', ['Order', 'Item', 'Payable', 'List', 'Money']],
  ['lines', 'opposite.type.name', ['Order']],
  ['lines', 'association.endType.name', ['Item', 'Order']],
  ['order', 'featuringClassifier.name', ['Item']],
  ['n', 'default', ['1']],
  ['T', 'templateParameter.signature.template.name', ['List']],
  ['Table', 'profile.name', ['Storage']],
  ['Class', 'extension.ownedEnd.type.name', ['Table']],
])('%s.%s is read from what is stored', ([name, path, expected]) => {
  expect(opened().read(name, path)).toEqual(expected);
});

test('each of its elements has a value for every property that its own metaclass requires', () => {
  const user = opened();
  const elements = user.domain.store.records().filter(({ kind }) => kind === 'element');
  const lacking = elements.flatMap((element) =>
    [...PROPERTIES.values()]
      .filter(
        ({ holder, lower, isNavigable }) =>
          isNavigable && lower > 0 && element.type === `uml.${holder}`,
      )
      .filter(({ name }) => user.read(element, name).length === 0)
      .map(({ id }) => id),
  );
  expect(lacking).toEqual([]);
  expect(stereotypesOn(user.editor.model, user.element('Order'))).toEqual([user.element('Table')]);
});
