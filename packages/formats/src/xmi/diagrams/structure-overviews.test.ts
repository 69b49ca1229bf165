import { bank, car, shop, site } from '@armature/testing/structures';
import { expect, test } from 'vitest';
import { formats } from '../..';
import { openDrawn } from '../../../test/xmi';
import { openText, shownIn } from '../../../test/text-diagrams';

/** The diagram of this kind that is made for a drawing's model, once that has lost its own. */
async function redrawn(user, kind) {
  const { text } = await (await shownIn(user.editor)).write('xmi');
  const { diagrams, warnings } = await openDrawn(text);
  const { nodes, edges } = diagrams.find((one) => one.kind === kind);
  const pathOf = (id) => {
    const { label, parent } = nodes.find((node) => node.id === id);
    return (parent ? `${pathOf(parent)}/` : '') + label.split('\n').at(-1);
  };
  expect(warnings).toEqual([]);
  return {
    kinds: diagrams.map((one) => one.kind),
    shapes: nodes.filter(({ label }) => label).map(({ id }) => pathOf(id)),
    lines: edges.map(({ source, target }) => `${pathOf(source)} - ${pathOf(target)}`),
  };
}

test('use cases lie in their subject, and get no class diagram', async () => {
  const { kinds, lines } = await redrawn(
    bank(formats).join('Association', 'Customer', 'Withdraw'),
    'useCase',
  );
  expect([kinds, lines]).toEqual([['useCase'], ['Customer - ATM/Withdraw']]);
});

test('a port leads to its interface, and the class diagram comes first', async () => {
  const { kinds, lines } = await redrawn(
    shop(formats).join('Usage', 'Shop/pay', 'Payment'),
    'component',
  );
  expect([kinds, lines]).toEqual([['class', 'component'], ['Shop/pay - Payment']]);
});

test('a connector ends on the port of the right part', async () => {
  const user = car(formats).join('Connector', 'engine/drive', 'rear/hub');
  expect((await redrawn(user, 'compositeStructure')).lines).toEqual([
    'Car/engine: Engine/drive - Car/rear: Wheel [2]/hub',
  ]);
});

test('an artifact lies in each node that it is deployed on', async () => {
  const { shapes, lines } = await redrawn(
    site(formats).join('Deployment', 'shop.war', 'Backup'),
    'deployment',
  );
  expect(shapes).toEqual(
    expect.arrayContaining(['Server/JVM/shop.war', 'Backup/shop.war', 'dump.sql']),
  );
  expect(lines).toEqual([]);
});

test('a layout keeps the lines of use cases straight, and brings a socket to the middle of its ball', async () => {
  const laidOut = async (user, kind) => {
    const { text } = await (await shownIn(user.editor)).write('xmi');
    return (await openText(text, { laysOut: true })).diagrams.find((one) => one.kind === kind);
  };
  const atm = bank(formats)
    .join('Association', 'Customer', 'Withdraw')
    .join('Association', 'Customer', 'Print');
  const { edges } = await laidOut(atm, 'useCase');
  expect(edges.map(({ points }) => points.length)).toEqual([2, 2]);

  const parts = await laidOut(
    shop(formats).join('Usage', 'Shop', 'Payment').join('Usage', 'Bank', 'Payment'),
    'component',
  );
  const { x, y, height } = parts.nodes.find(({ label }) => label === 'Payment');
  const tip = { x, y: y + height / 2 };
  expect(parts.edges.map(({ points }) => points.at(-1))).toEqual([tip, tip]);
});
