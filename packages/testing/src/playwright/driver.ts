import type { DescribedDiagram, DescribedEdge, DescribedNode } from '@armature/core';
import { add, centerOf, pointIn, subtract, type Point, type Rect } from '@armature/geometry';
import type { Locator } from '@playwright/test';
import { PageApi } from './page-api';
import { Aim, findPart, type DescribedPart, type PartName } from './parts';
import { Pointer, playwrightKey, type Modifier } from './pointer';

/** A part, or a point of the diagram. */
export type Target = PartName | Point;

export interface InputOptions {
  readonly modifiers?: readonly Modifier[];
}

export type Destination =
  | { readonly by: Point }
  /** Where a node's centre ends up. */
  | { readonly to: Point }
  | { readonly into: PartName };

export type DragOptions = Destination & InputOptions;

const HANDLES = {
  nw: { x: 0, y: 0 },
  n: { x: 0.5, y: 0 },
  ne: { x: 1, y: 0 },
  e: { x: 1, y: 0.5 },
  se: { x: 1, y: 1 },
  s: { x: 0.5, y: 1 },
  sw: { x: 0, y: 1 },
  w: { x: 0, y: 0.5 },
};

export type ResizeHandle = keyof typeof HANDLES;

function isPartName(target: Target): target is PartName {
  return typeof target === 'string' || 'id' in target;
}

function farCorner(rect: Rect): Point {
  return pointIn(rect, HANDLES.se);
}

function addedTo<Part extends DescribedPart>(before: Part[], after: Part[]): Part | undefined {
  const known = new Set(before.map(({ id }) => id));
  return after.find(({ id }) => !known.has(id));
}

/** Loaded on demand, since it brings the whole kernel into the test's process. */
async function shortcutOf(paletteLabel: string): Promise<string | undefined> {
  const { Editor } = await import('@armature/core');
  const { shapes } = await import('@armature/shapes');
  const { palette } = new Editor({ extensions: shapes, measurer: { width: () => 0 } });
  return palette.tools.find(({ label }) => label === paletteLabel)?.key?.toLowerCase();
}

/**
 * Works the editor in a Playwright page or frame with real mouse and keyboard input. Points and
 * distances are in diagram coordinates. Each action ends when the editor is idle.
 */
export class ArmatureDriver extends PageApi {
  readonly canvas: Locator = this.root.locator('[data-armature-canvas]');
  /** The in-place editor, while it is open. */
  readonly labelEditor: Locator = this.root.getByRole('textbox', { name: 'Label', exact: true });

  private readonly pointer = new Pointer(this, this.canvas);

  /** The open diagram, as it is drawn now. */
  async diagram(): Promise<DescribedDiagram> {
    const [{ diagrams }, id] = await Promise.all([this.describe(), this.currentDiagram()]);
    const diagram = diagrams.find((candidate) => candidate.id === id);
    if (!diagram) throw new Error('No diagram is open.');
    return diagram;
  }

  async node(name: PartName): Promise<DescribedNode> {
    return findPart((await this.diagram()).nodes, name, 'node');
  }

  async edge(name: PartName): Promise<DescribedEdge> {
    return findPart((await this.diagram()).edges, name, 'edge');
  }

  async click(target: Target, { modifiers }: InputOptions = {}): Promise<void> {
    await this.pointer.click(await this.pointOf(target), modifiers);
    await this.idle();
  }

  async doubleClick(target: Target, { modifiers }: InputOptions = {}): Promise<void> {
    await this.pointer.click(await this.pointOf(target), modifiers, { clickCount: 2 });
    await this.idle();
  }

  async rightClick(target: Target, { modifiers }: InputOptions = {}): Promise<void> {
    await this.pointer.click(await this.pointOf(target), modifiers, { button: 'right' });
    await this.idle();
  }

  async drag(target: Target, options: DragOptions): Promise<void> {
    await this.startDrag(target, options);
    await this.release();
  }

  /** Drags, and keeps the button and the modifiers down until `release`. */
  async startDrag(target: Target, options: DragOptions): Promise<void> {
    const from = await this.pointOf(target);
    const to = await this.dropPoint(target, from, options);
    await this.pointer.startDrag(from, to, { afterPress: options.modifiers });
    await this.idle();
  }

  async release(): Promise<void> {
    await this.pointer.release();
    await this.idle();
  }

  /** Selects an upright node if need be, and drags one of its handles. */
  async resize(
    name: PartName,
    handle: ResizeHandle,
    by: Point,
    { modifiers }: InputOptions = {},
  ): Promise<void> {
    const node = await this.node(name);
    if (!(await this.selection()).includes(node.id)) await this.click(node);
    await this.drag(pointIn(node, HANDLES[handle]), { by, modifiers });
  }

  /** Drags from the rectangle's top left corner, which must be on empty canvas. */
  async marquee(rect: Rect, { modifiers }: InputOptions = {}): Promise<void> {
    await this.pointer.startDrag(rect, farCorner(rect), { atPress: modifiers });
    await this.release();
  }

  /** Clicks a palette entry. One that is not in sight is chosen by its key, or else searched for. */
  async chooseTool(paletteLabel: string): Promise<void> {
    await this.idle();
    const button = this.root.getByRole('button', { name: paletteLabel, exact: true }).first();
    if (await button.isVisible()) return button.click();
    const key = await shortcutOf(paletteLabel);
    if (key !== undefined) return this.canvas.press(key);
    const search = this.frame.getByRole('searchbox', { name: 'Search the palette' });
    // A small editor keeps its palette behind this button of its dock.
    const allShapes = this.root.getByRole('button', { name: 'All shapes', exact: true });
    const isDocked = !(await search.isVisible()) && (await allShapes.isVisible());
    if (isDocked) await allShapes.click();
    if (isDocked || (await search.isVisible())) {
      await search.fill(paletteLabel);
      if (await button.isVisible()) return button.click();
      await search.clear();
    }
    if (isDocked) await allShapes.click();
    throw new Error(`No palette entry "${paletteLabel}" is shown, and no key chooses it.`);
  }

  /** Clicks at a point or drags out a rectangle, and gives the new node. */
  async draw(paletteLabel: string, where: Point | Rect, label?: string): Promise<DescribedNode> {
    const before = await this.diagram();
    await this.chooseTool(paletteLabel);
    const corner = { x: where.x, y: where.y };
    await ('width' in where ? this.drag(corner, { to: farCorner(where) }) : this.click(corner));

    const node = addedTo(before.nodes, (await this.diagram()).nodes);
    if (!node)
      throw new Error(`Drawing a ${paletteLabel} at (${where.x}, ${where.y}) added nothing.`);
    if (label !== undefined) await this.rename(node, label);
    return this.node(node);
  }

  /** Drags out a connection, goes back to the selection tool, and gives the new edge. */
  async connect(from: Target, to: Target, paletteLabel = 'Connector'): Promise<DescribedEdge> {
    const before = await this.diagram();
    await this.chooseTool(paletteLabel);
    await this.pointer.startDrag(await this.pointOf(from), await this.pointOf(to));
    await this.release();
    await this.press('Escape');

    const edge = addedTo(before.edges, (await this.diagram()).edges);
    if (!edge) throw new Error(`Connecting with the ${paletteLabel} added nothing.`);
    return edge;
  }

  /** Selects the part, presses F2, types over its label and presses Enter. */
  async rename(name: PartName, label: string): Promise<void> {
    const part = await this.part(name);
    const isSelectedAlone = (await this.selection()).join() === part.id;
    if (!isSelectedAlone) await this.click(part);
    if (!(await this.labelEditor.isVisible())) await this.canvas.press('F2');

    await this.labelEditor.press(playwrightKey('Mod+A'));
    await this.labelEditor.press('Backspace');
    for (const [index, line] of label.split('\n').entries()) {
      if (index > 0) await this.labelEditor.press('Shift+Enter');
      await this.labelEditor.pressSequentially(line);
    }
    await this.labelEditor.press('Enter');
    await this.idle();
  }

  /** Presses a key or a chord, such as `Mod+Z`, where the focus is; by default on the canvas. */
  async press(key: string): Promise<void> {
    const hasFocus = await this.canvas.evaluate(
      () => document.hasFocus() && document.activeElement !== document.body,
    );
    if (!hasFocus) await this.canvas.focus();
    await this.page.keyboard.press(playwrightKey(key));
    await this.idle();
  }

  private async part(name: PartName): Promise<DescribedPart> {
    const { nodes, edges } = await this.diagram();
    return findPart([...nodes, ...edges], name, 'part');
  }

  private async aim(): Promise<Aim> {
    const [diagram, { zoom }] = await Promise.all([this.diagram(), this.viewport()]);
    return new Aim(diagram, zoom);
  }

  private async pointOf(target: Target): Promise<Point> {
    return isPartName(target) ? (await this.aim()).at(await this.part(target)) : target;
  }

  private async dropPoint(target: Target, from: Point, destination: Destination): Promise<Point> {
    if ('by' in destination) return add(from, destination.by);
    if ('into' in destination) return (await this.aim()).within(await this.node(destination.into));
    const part = isPartName(target) ? await this.part(target) : undefined;
    if (!part || 'points' in part) return destination.to;
    return add(destination.to, subtract(from, centerOf(part)));
  }
}
