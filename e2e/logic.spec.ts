import { expect, test } from './fixtures';

test('LOGIC-4 a half adder is wired with the mouse, and its LED shows the sum', async ({
  armature,
}) => {
  const a = await armature.draw('Constant 1', { x: 100, y: 150 });
  const b = await armature.draw('Constant 0', { x: 100, y: 300 });
  const xor = await armature.draw('XOR gate', { x: 350, y: 160 });
  const and = await armature.draw('AND gate', { x: 350, y: 290 });
  const led = await armature.draw('LED', { x: 600, y: 220 });

  const { nodes } = await armature.diagram();
  function pin(part, side, index = 0) {
    const pins = nodes.filter(({ parent, type }) => parent === part.id && type === `logic.${side}`);
    const { x, y, width, height } = pins[index];
    return { x: x + width / 2, y: y + height / 2 };
  }
  for (const gate of [xor, and]) {
    await armature.drag(pin(a, 'output'), { to: pin(gate, 'input', 0) });
    await armature.drag(pin(b, 'output'), { to: pin(gate, 'input', 1) });
  }
  await armature.connect(xor.id, pin(led, 'input', 0), 'Wire');
  await armature.connect(and.id, pin(led, 'input', 1), 'Wire');
  await armature.press('Escape');

  const shown = async () => (await armature.node(led.id)).label;
  expect(await shown()).toBe('1');
  for (const [flipped, sum] of [
    [b, '2'],
    [a, '1'],
    [b, '0'],
  ]) {
    await armature.click(flipped.id);
    await armature.press('+');
    expect(await shown()).toBe(sum);
  }
  await armature.undo();
  expect(await shown()).toBe('1');
});

test('the four-bit adder opens from the menu, and adds what is typed into it', async ({
  armature,
  page,
}) => {
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('menuitem', { name: 'Samples…' }).click();
  await page.getByRole('button', { name: 'Four-bit adder' }).click();
  await expect(page.getByRole('tab', { name: 'Four-bit adder' })).toBeVisible();
  await armature.rename('a', '12');
  const labels = [(await armature.node('carry')).label, (await armature.node('sum')).label];
  expect(labels).toEqual(['1', '3']);
});
