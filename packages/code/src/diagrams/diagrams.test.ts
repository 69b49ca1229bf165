import { set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { JAVA_SHOP } from '../../test/projects';
import { Workshop } from '../../test/workshop';

const range = (count) => Array.from({ length: count }, (_, n) => n);
const methods = range(12)
  .map((n) => `void aRatherLongMethodName${n}(int first, int second) {}`)
  .join(' ');
const namesOfDiagrams = ({ editor }) => editor.model.diagrams().map(({ name }) => name);

/** Types of the package `p`, from the text that follows each one's name. */
function filesOf(types: Record<string, string>) {
  return Object.fromEntries(
    Object.entries(types).map(([name, rest]) => [
      `p/${name}.java`,
      `package p; class ${name} ${rest}`,
    ]),
  );
}

function family(base, count, body = '') {
  return {
    [base]: `{ ${body} }`,
    ...Object.fromEntries(range(count).map((n) => [`${base}${n}`, `extends ${base} { ${body} }`])),
  };
}

async function run(workshop, id, ...names) {
  workshop.canvas.selection.set(names.map((name) => workshop.view(name)));
  const action = workshop.session.actions.find((one) => one.id === id);
  expect(action.isEnabled(workshop.editor)).toBe(true);
  await action.run(workshop.editor);
  return workshop.settle();
}

test('a package with many diagrams opens at a map, whose types lead to those', async () => {
  const project = await Workshop.of({
    ...filesOf({
      ...family('Car', 5, methods),
      ...family('Boat', 5, methods),
      ...family('Plane', 5, methods),
      Plane: `{ Car tug; ${methods} }`,
    }),
    'q/Other.java': 'package q; class Other {}',
  });
  await project.show('Packages').doubleClick(project.head('p')).settle();
  expect(project.shapes).toEqual(['Boat', 'Car', 'Plane']);
  expect(project.lines).toEqual(['association Plane Car']);
  expect(project.textOf('Boat')).toEqual(['Boat']);
  await project.show('p').doubleClick(project.head('Boat')).settle();
  expect(project.editor.diagram.name).toBe('p: Boat');
});

test('a diagram that would be very wide lies on its side, with room for its roles', async () => {
  const parts = Object.fromEntries(
    range(8).map((n) => [`Part${n}`, '{ void aRatherLongMethodName(int first) {} }']),
  );
  const fields = range(8).map((n) => `Part${n} aFieldWithALongName${n};`);
  const project = await Workshop.of(filesOf({ ...parts, Whole: `{ ${fields.join(' ')} }` }), 'p');
  const whole = project.view('Whole').bounds;
  const gaps = range(8).map((n) => project.view(`Part${n}`).bounds.x - whole.x - whole.width);
  expect(Math.min(...gaps)).toBeGreaterThan(140);
  expect(project.canvas.scene.bounds.width).toBeLessThan(900);
});

test('a nested type that a field leads to needs no second line', async () => {
  const project = await Workshop.of(filesOf({ A: '{ B b; class B {} class C {} }' }), 'p');
  expect(project.lines).toEqual(['association A B', 'containment A C']);
});

describe('a new diagram', () => {
  test('with neighbours has those by name, from any package, and is one undo step', async () => {
    const shop = await Workshop.of(JAVA_SHOP, 'shop');
    const before = shop.saved;
    await run(shop, 'source.closeup.neighbours', 'Order');
    expect(shop.editor.diagram.name).toBe('Order');
    expect(shop.shapes).toEqual(['Customer', 'Document', 'Item', 'Order', 'Priced', 'Status']);
    expect(shop.lines).toContain('association Order Customer');
    expect(shop.textOf('Item')).toEqual(['Item']);
    expect(shop.textOf('Order')).toContain('- total: int = 0');
    expect(await shop.pending()).toEqual([]);
    shop.domain.stack.undo();
    expect(shop.saved).toBe(before);
  });

  test('of some types has only those, and follows the source', async () => {
    const shop = await run(await Workshop.of(JAVA_SHOP, 'shop'), 'source.closeup', 'Order', 'Item');
    expect([shop.shapes, shop.lines]).toEqual([['Item', 'Order'], ['association Order Item']]);
    await shop.editFile('src/shop/Item.java', 'int cents', 'long cents');
    expect(shop.textOf('Item')).toContain('- cents: long');
  });

  test('prefers subtypes to holders, and names the neighbours that it has no room for', async () => {
    const files = filesOf({ Holder: '{ Base base; }', ...family('Base', 12) });
    const project = await Workshop.of(files, 'p');
    const notices = [];
    project.domain.notices.subscribe(({ details }) => notices.push(details));
    await run(project, 'source.closeup.neighbours', 'Base');
    expect(project.shapes).toHaveLength(13);
    expect(notices).toEqual([['Holder is left out.']]);
  });

  test('is renamed with the type that it is named after', async () => {
    const shop = await Workshop.of(JAVA_SHOP, 'shop');
    await run(shop, 'source.closeup.neighbours', 'Order');
    await run(shop, 'source.closeup', 'Order', 'Item');
    shop.editor.edit('Rename', [set(shop.element('Order').id, { name: 'Purchase' })]);
    expect(namesOfDiagrams(shop).slice(1)).toEqual([
      'shop',
      'people',
      'Purchase',
      'Purchase and others',
    ]);
  });
});
