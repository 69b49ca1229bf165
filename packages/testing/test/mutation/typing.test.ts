// What is typed into a label or a field.

import { ViewPart } from '@armature/core';
import { parseFeatureUrl } from '@armature/features';
import { formats } from '@armature/formats';
import { OclError } from '@armature/ocl';
import { UmlOcl, evaluateOcl } from '@armature/uml/ocl';
import { expect, test } from 'vitest';
import { MUTATION_TIMEOUT, mutatedText, tryMutants } from '../../src/mutation';
import { twoClasses } from '../../src/uml/drawing-board';
import { expectUsable, failuresOf } from './support';

const UML_TEXTS = [
  '- /items: Item[0..*] = none {ordered, subsets all}',
  '+ add(inout item: Item[1] = null, n: Integer): Map<String, List<Item>> {query}',
  `"a: b" : "c\\"d" = 'x, y';`,
  'operator<<(a: A): A',
  'Order<T: Item = Item, U>',
  'o: Order, Item',
  'T -> Item, U -> 3',
  '{OCL} self.total > 0',
  '+ /role {ordered}',
  '1..*',
  'total = 12.5',
];

function richBoard() {
  return twoClasses(formats)
    .popUp('Order', 'Attribute')
    .enter('total: Integer')
    .popUp('Order', 'Operation')
    .enter('pay()')
    .draw('Class', 'List<T>', 400, 400)
    .draw('InstanceSpecification', 'o: Order', 150, 400)
    .draw('Constraint', 'true', 650, 400)
    .connect('Association', 'Order', 'Item')
    .connect('TemplateBinding', 'Item', 'List');
}

/** Tries mutants on a board, and undoes what each has done. */
function tryOnBoard(count, act) {
  const start = richBoard().save();
  let [user, failures] = [];
  return tryMutants({
    count,
    mutant: (dice) => mutatedText(UML_TEXTS, dice),
    async read(text, dice) {
      if (!user || user.faults.length > 0) failures = failuresOf((user = twoClasses(formats)));
      user.open(start);
      const views = [...user.canvas.registry.all].filter((part) => part instanceof ViewPart);
      act(user, dice.oneOf(views), text, dice);
      await expectUsable(user, failures);
      return user.domain.stack.canUndo;
    },
  });
}

test("UML's labels", MUTATION_TIMEOUT, () =>
  tryOnBoard(150, (user, view, text) => {
    view.perform({ kind: 'directEdit', field: 'label' });
    const { directEdit } = user.domain;
    directEdit.session?.complete?.(text, text.length);
    directEdit.setText(text);
    directEdit.close();
  }),
);

test("UML's property fields", MUTATION_TIMEOUT, () =>
  tryOnBoard(100, (user, view, text, dice) => {
    user.editor.select([view.id]);
    const { sheet } = user;
    sheet.chooseTab(dice.oneOf([{ id: 'general' }, ...sheet.read().tabs]).id);
    const fields = sheet.read().sections.flatMap((one) => one.fields ?? one.field ?? []);
    dice.pick(fields.filter(({ isReadOnly }) => !isReadOnly))?.commit(text);
  }),
);

test('OCL, compiled, evaluated and completed', MUTATION_TIMEOUT, () => {
  const samples = [
    'Class.allInstances()->select(c | c.name.size() > 2 and not c.isAbstract)->sortedBy(name)->first().name',
    'let n : Integer = 3 in if n > 2 then Sequence{1..n}->iterate(i; sum : Real = 0.5 | sum + i) else -1 endif',
    "Tuple{a = 'x\\n'.concat('y').substring(1, 2), b : Set(Integer) = Set{1, 2}}.b->including(3)",
    'ownedElement->closure(ownedElement)->forAll(a, b | a <> b implies a.oclIsKindOf(uml::Element))',
    "'abc'.matches('(a|b)*c') xor 7.div(2) = 3.mod(2) -- why\n or _'name'.toInteger().oclIsInvalid()",
    'ownedType->any(true).oclAsType(Class).ownedAttribute->collect(upper)->at(1) = * /* all */',
  ];
  const user = richBoard();
  const [{ model }, root] = [user.editor, user.element('Model')];
  return tryMutants({
    count: 600,
    ownError: OclError,
    mutant: (dice) => mutatedText(samples, dice),
    read(text, dice) {
      new UmlOcl(model).complete(text, dice.below(text.length + 1), root);
      return void evaluateOcl(model, root, text);
    },
  });
});

test('feature URLs', MUTATION_TIMEOUT, () =>
  tryMutants({
    count: 300,
    mutant: (dice) =>
      mutatedText(['feature:java.method:shop.Order//add(java.util.List)', 'feature:root'], dice),
    read(url) {
      const address = parseFeatureUrl(url);
      if (!address) return false;
      const { type, signature } = address;
      return expect(['feature', type, signature ?? []].flat().join(':')).toBe(url);
    },
  }),
);
