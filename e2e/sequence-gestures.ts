import type { ArmatureDriver } from '@armature/testing/playwright';
import { expect, type Page } from '@playwright/test';
import { UmlHands } from './uml-gestures';

type Point = { x: number; y: number };

/** A user's hands on a sequence diagram. Things are named by how their labels begin. */
export class SequenceHands {
  readonly hands: UmlHands;

  constructor(
    private readonly page: Page,
    private readonly armature: ArmatureDriver,
  ) {
    this.hands = new UmlHands(page, armature);
  }

  async start(): Promise<void> {
    await this.page.getByRole('button', { name: 'Menu' }).click();
    await this.page.getByRole('menuitem', { name: 'Diagram', exact: true }).click();
    await this.page.getByRole('menuitem', { name: 'Add sequence diagram' }).click();
    await expect(this.page.getByRole('button', { name: 'Lifeline', exact: true })).toBeVisible();
    await this.armature.setViewport({ x: 0, y: 0, zoom: 1 });
  }

  async box(text: string) {
    const node = (await this.armature.diagram()).nodes.find(({ label }) => label.startsWith(text));
    if (!node) throw new Error(`The diagram does not show "${text}".`);
    return node;
  }

  /** On a lifeline. By default, beneath all that happens. */
  async on(lifeline: string, y?: number): Promise<Point> {
    const [{ x, width }, frame] = [await this.box(lifeline), await this.box('sd ')];
    return { x: x + width / 2, y: y ?? frame.y + frame.height - 40 };
  }

  /** On a message's line, or so far beneath it. */
  async arrow(text: string, down = 0): Promise<Point> {
    const edge = (await this.armature.diagram()).edges.find(({ label }) => label.startsWith(text));
    if (!edge) throw new Error(`The diagram does not show "${text}".`);
    const [tail, next] = edge.points;
    return { x: Math.min(tail.x, next.x) + 20, y: tail.y + down };
  }

  /** From top to bottom. */
  async messages(): Promise<string[]> {
    const { edges } = await this.armature.diagram();
    return edges.sort((a, b) => a.points[0].y - b.points[0].y).map(({ label }) => label);
  }

  /** Leaves the button down. */
  async startDrag(from: Point, to: Point): Promise<void> {
    const [start, end] = [
      await this.armature.screenPoint(from),
      await this.armature.screenPoint(to),
    ];
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x, end.y, { steps: 4 });
  }

  async drag(from: Point, to: Point, text?: string): Promise<void> {
    await this.startDrag(from, to);
    await this.page.mouse.up();
    if (text !== undefined) await this.hands.type(text);
  }

  /** With no tool, by dragging from the stem. */
  async message(
    from: string,
    to: string,
    text: string,
    { tool, y }: { tool?: string; y?: number } = {},
  ): Promise<void> {
    if (tool) await this.armature.chooseTool(tool);
    const [start, end] = [await this.on(from, y), await this.on(to, y)];
    await this.drag(start, { ...end, y: end.y + 12 }, text);
    if (tool) await this.armature.press('Escape');
  }

  async enclose(tool: string, first: string, last: string, guard: string): Promise<void> {
    await this.armature.chooseTool(tool);
    const [top, bottom] = [await this.arrow(first, -8), await this.arrow(last, 8)];
    await this.drag(top, { x: top.x + 30, y: bottom.y }, guard);
  }

  /** A textbook example. */
  async drawCheckout(): Promise<void> {
    const { hands, armature } = this;
    await armature.doubleClick({ x: 60, y: 50 });
    await hands.type('Check out');
    await hands.draw('Actor', 'Customer', { x: 100, y: 120 });
    for (const text of ['shop: Shop', 'stock: Warehouse', 'bank: Bank', 'order: Order'])
      await hands.draw('Lifeline', text, { x: 760, y: 120 });
    await this.message('Customer', 'shop', '+checkOut(cart)');
    await this.message('shop', 'stock', '+reserve(item)');
    await this.message('stock', 'shop', 'reserved');
    await this.message('shop', 'shop', '+addUp()');
    await this.message('shop', 'bank', '+charge(card, total)');
    await this.message('bank', 'shop', 'result');
    await this.message('shop', 'order', 'new', { tool: 'Create message' });
    await this.message('shop', 'Customer', 'confirmation');
    await this.enclose('Loop (loop)', 'reserve(', 'reserved', 'for each item');
    await this.enclose('Alternatives (alt)', 'new', 'confirmation', 'result = paid');
    const otherwise = async (): Promise<number> => {
      const { y, height } = await this.box('[else]');
      return y + height - 8;
    };
    await this.message('shop', 'stock', '+release(cart)', {
      tool: 'Asynchronous message',
      y: await otherwise(),
    });
    await this.message('shop', 'Customer', 'refusal', { y: await otherwise() });
  }
}
