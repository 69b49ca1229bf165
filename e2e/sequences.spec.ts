import { expect, test } from './fixtures';
import { SequenceHands } from './sequence-gestures';
import { expectSoundXmi } from './uml-round-trip';

test.use({ viewport: { width: 1600, height: 1000 } });

test('a sequence diagram is drawn from a blank editor, reordered and exported', async ({
  armature,
  page,
}) => {
  test.slow();
  const user = new SequenceHands(page, armature);
  await user.start();
  await user.drawCheckout();

  await user.drag(await user.arrow('addUp'), await user.arrow('reserved', 6));
  const loop = await user.box('loop');
  expect((await user.arrow('addUp')).y).toBeLessThan(loop.y + loop.height);

  await user.drag(await user.on('shop'), await user.on('bank'));
  await expect(user.hands.field).toBeFocused();
  await page.keyboard.type('ch');
  await page.getByRole('option', { name: 'charge(card, total) Bank' }).click();
  await page.keyboard.press('Enter');

  await user.drag(
    await user.on('bank', (await user.box('bank')).y + 8),
    await user.on('stock', 100).then(({ x, y }) => ({ x: x - 30, y })),
  );
  expect((await user.box('bank')).x).toBeLessThan((await user.box('stock')).x);
  const story = [
    'checkOut(cart)',
    'reserve(item)',
    'reserved',
    'addUp()',
    'charge(card, total)',
    'result',
    'new',
    'confirmation',
    'release(cart)',
    'refusal',
    'charge(card, total)',
  ];
  expect(await user.messages()).toEqual(story);

  const xmi = await expectSoundXmi(armature);
  expect(xmi.match(/messageSort="reply"/g)).toHaveLength(4);
  expect(xmi.match(/<ownedOperation /g)).toHaveLength(5);
  await armature.showDiagram('Check out');
  expect(await user.messages()).toEqual(story);
});
