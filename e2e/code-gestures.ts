import type { ArmatureDriver } from '@armature/testing/playwright';
import { expect, type Page } from '@playwright/test';
import { UmlHands } from './uml-gestures';

/** Mostly CRLF, with a byte order mark and one bare LF. */
export const ORDER =
  '\uFEFFpackage shop;\r\n\r\n// Façade\r\npublic class Order {\n' +
  '  private int total;\r\n  private Item item;\r\n\r\n' +
  '  int twice() { return total * 2; }\r\n}\r\n';
export const ITEM = 'package shop;\n\npublic class Item {\n  String name;\n}\n';
export const SHOP = { 'shop/Order.java': ORDER, 'shop/Item.java': ITEM };

/** A user's hands on a diagram that follows source. */
export class CodeHands extends UmlHands {
  constructor(
    private readonly scope: Page,
    private readonly driver: ArmatureDriver,
  ) {
    super(scope, driver);
  }

  get pane() {
    return this.scope.getByRole('region', { name: 'Source', exact: true });
  }

  get text() {
    return this.pane.getByRole('textbox', { name: /^Source of/ });
  }

  get pendingBar() {
    return this.scope.getByRole('region', { name: 'Pending edits', exact: true });
  }

  button(name: string | RegExp) {
    return this.scope.getByRole('button', { name, exact: true });
  }

  async labels(): Promise<string[]> {
    return (await this.driver.diagram()).nodes.map(({ label }) => label);
  }

  async sees(label: string): Promise<void> {
    await expect.poll(() => this.labels(), { timeout: 20_000 }).toContain(label);
  }

  async clickHead(name: string): Promise<void> {
    await this.driver.click(await this.head(name));
  }

  /** The first click on a shape selects all of it. */
  async clickRow(label: string): Promise<void> {
    const { id } = await this.driver.node(label);
    await this.driver.click(label);
    if (!(await this.driver.selection()).includes(id)) await this.driver.click(label);
  }

  async retype(label: string, text: string): Promise<void> {
    await this.clickRow(label);
    await this.driver.rename(label, text);
    if (await this.field.isVisible()) await this.scope.keyboard.press('Escape');
  }

  async apply(): Promise<void> {
    await this.button('Apply to source…').click();
    await this.button('Apply').click();
    await expect(this.button('Apply')).toBeHidden();
  }
}
