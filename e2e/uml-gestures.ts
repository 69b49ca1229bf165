import type { ArmatureDriver } from '@armature/testing/playwright';
import { expect, type Page } from '@playwright/test';

type Point = { x: number; y: number };

/** A user's hands on a UML diagram. Shapes are named by their elements. */
export class UmlHands {
  constructor(
    private readonly page: Page,
    private readonly armature: ArmatureDriver,
  ) {}

  get field() {
    return this.page.getByRole('textbox', { name: 'Label' });
  }

  get properties() {
    return this.page.getByRole('complementary', { name: 'Properties' });
  }

  async menu(item: string): Promise<void> {
    await this.page.getByRole('button', { name: 'Menu' }).click();
    await this.page.getByRole('menuitem', { name: item }).click();
    await this.armature.idle();
  }

  async start(kind: 'model' | 'profile'): Promise<void> {
    await this.menu(`New UML ${kind}`);
    const first = kind === 'model' ? 'Interface' : 'Stereotype';
    await expect(this.page.getByRole('button', { name: first, exact: true })).toBeVisible();
    await this.armature.setViewport({ x: 0, y: 0, zoom: 1 });
  }

  /** Adds a diagram of a kind such as `use case`, and waits for a tool of its palette. */
  async addDiagram(kind: string, tool: string): Promise<void> {
    const { page } = this;
    await page.getByRole('button', { name: 'Menu' }).click();
    await page.getByRole('menuitem', { name: 'Diagram', exact: true }).click();
    await page.getByRole('menuitem', { name: `Add ${kind} diagram` }).click();
    await expect(page.getByRole('button', { name: tool, exact: true })).toBeVisible();
    await this.armature.setViewport({ x: 0, y: 0, zoom: 1 });
  }

  /** Types each line into the open field and presses Enter. Then leaves the blank row that follows. */
  async type(...lines: string[]): Promise<void> {
    for (const line of lines) {
      await expect(this.field).toBeFocused();
      await this.page.keyboard.type(line);
      await this.page.keyboard.press('Enter');
    }
    if (await this.field.isVisible()) await this.page.keyboard.press('Escape');
  }

  async draw(tool: string, name: string, at: Point): Promise<void> {
    await this.armature.chooseTool(tool);
    await this.armature.click(at);
    await this.type(name);
  }

  /** On a shape's name, in the diagram. */
  async head(name: string): Promise<Point> {
    const { nodes } = await this.armature.diagram();
    const node = nodes.findLast(({ label }) => label.split('\n').at(-1)?.startsWith(name));
    if (!node) throw new Error(`The diagram does not show "${name}".`);
    return { x: node.x + node.width / 2, y: node.y + 18 };
  }

  async connect(tool: string, from: string, to: string): Promise<void> {
    await this.armature.connect(await this.head(from), await this.head(to), tool);
  }

  /** Hovers over a shape, presses a button of the bar above it, and types rows. */
  async add(name: string, button: string, ...rows: string[]): Promise<void> {
    const { x, y } = await this.armature.screenPoint(await this.head(name));
    const item = this.page
      .getByRole('toolbar', { name: `Add inside ${name}` })
      .getByRole('button', { name: button });
    await expect(async () => {
      await this.page.mouse.move(x - 4, y);
      await this.page.mouse.move(x, y);
      await expect(item).toBeVisible({ timeout: 1000 });
    }).toPass({ timeout: 15_000 });
    await item.click();
    await this.type(...rows);
  }

  async fill(label: string, text: string): Promise<void> {
    const field = this.properties.getByLabel(label, { exact: true });
    await field.fill(text);
    await field.press('Enter');
  }
}
