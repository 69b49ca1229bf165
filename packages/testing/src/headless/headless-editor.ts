import {
  ConnectionPart,
  Editor,
  NodePart,
  ViewPart,
  actionsOf,
  createScriptApi,
  runAction,
  type ArmatureApi,
  type DiagramViewer,
  type DomainOptions,
  type EditDomain,
  type Input,
  type Modifiers,
  type PointerButton,
  type TextMeasurer,
  type ToolReport,
} from '@armature/core';
import { ORIGIN, add, centerOf, pointAlong, translation, type Point } from '@armature/geometry';
import { parseDocument, plainText, serializeDocument } from '@armature/model';
import { shapes } from '@armature/shapes';
import { ManualClock } from './manual-clock';

/** A point of the diagram, or the label or id of a view, which stands for its middle. */
export type Place = Point | string;

/** The modifier keys that are down. `mod` is Ctrl, as on any platform but Apple's. */
export type Held = Partial<Modifiers>;

/** The extensions come on top of the stock shapes. */
export type HeadlessOptions = Partial<Omit<DomainOptions, 'clock'>>;

/** Every character is half as wide as its font is high. */
const fixedWidth: TextMeasurer = { width: (text, { size }) => (text.length * size) / 2 };

function modifiersOf({ shift = false, alt = false, mod = false, ctrl = mod }: Held): Modifiers {
  return { shift, alt, mod, ctrl };
}

/** A whole editor with no browser, and a user's hands on it. */
export class HeadlessEditor {
  readonly clock = new ManualClock();
  readonly editor: Editor;
  readonly domain: EditDomain;
  readonly canvas: DiagramViewer;
  readonly api: ArmatureApi;
  /** Every refusal and error that the user has been told of. */
  readonly notices: string[] = [];

  private screen: Point = ORIGIN;
  private readonly buttons = new Set<PointerButton>();

  constructor({ extensions = [], ...options }: HeadlessOptions = {}) {
    this.editor = new Editor({
      measurer: fixedWidth,
      ...options,
      extensions: [extensions, shapes],
      clock: this.clock,
    });
    this.domain = this.editor.domain;
    this.canvas = this.editor.canvas;
    this.api = createScriptApi(this.editor, {
      placement: () => translation(ORIGIN),
      settled: () => Promise.resolve(),
    });
    this.domain.notices.subscribe(({ message }) => this.notices.push(message));
  }

  // Looking

  get tool(): ToolReport {
    return this.domain.tool.report;
  }

  /** The selected views by label, or by id where they have none. The primary comes last. */
  get selected(): string[] {
    return this.canvas.selectedViews.map(({ id, model }) => plainText(model.label) || id);
  }

  /** The view with this id or label. */
  part(name: string): ViewPart {
    const found =
      this.canvas.viewPart(name) ??
      [...this.canvas.registry.all]
        .filter((part) => part instanceof ViewPart)
        .find(({ model }) => plainText(model.label) === name);
    if (!found) throw new Error(`The diagram shows no "${name}".`);
    return found;
  }

  node(name: string): NodePart {
    const part = this.part(name);
    if (!(part instanceof NodePart)) throw new Error(`"${name}" is not a node.`);
    return part;
  }

  connection(name: string): ConnectionPart {
    const part = this.part(name);
    if (!(part instanceof ConnectionPart)) throw new Error(`"${name}" is not a connection.`);
    return part;
  }

  /** Where a handle of the selection is, such as `se`, `target` or `bend 0`. */
  handle(name: string): Point {
    const handle = this.canvas.handles().findLast((candidate) => candidate.name === name);
    if (!handle) throw new Error(`The selection has no handle "${name}".`);
    return handle.point;
  }

  pointOf(place: Place): Point {
    if (typeof place !== 'string') return place;
    const part = this.part(place);
    return part instanceof ConnectionPart
      ? pointAlong(part.points, 0.5).point
      : centerOf(part.bounds);
  }

  // Files

  /** The text of the `.armature` file. */
  save(): string {
    return serializeDocument(this.editor.data);
  }

  open(text: string): void {
    this.editor.open({ name: 'Test', data: parseDocument(text), warnings: [] });
  }

  // Acting

  /** Picks a palette entry by its id. */
  choose(id: string): this {
    const entry = this.editor.palette.find(id);
    if (!entry) throw new Error(`The palette has no "${id}".`);
    this.editor.palette.choose(entry);
    return this;
  }

  /** Runs an action by its id, as its menu item would. */
  run(id: string): this {
    const action = actionsOf(this.editor).find((candidate) => candidate.id === id);
    if (!action) throw new Error(`There is no action "${id}".`);
    runAction(this.editor, action);
    return this;
  }

  /** Gives the canvas any input. */
  send(input: Input): this {
    this.domain.dispatch(this.canvas, input);
    return this;
  }

  moveTo(place: Place, held: Held = {}): this {
    this.screen = this.canvas.viewport.toScreen(this.pointOf(place));
    return this.send({ type: 'pointerMove', ...this.pointer(held) });
  }

  /** In diagram units. */
  moveBy(x: number, y: number, held?: Held): this {
    return this.moveTo(add(this.canvas.fromScreen(this.screen), { x, y }), held);
  }

  press(place: Place, held: Held = {}, button: PointerButton = 'primary'): this {
    this.moveTo(place, held);
    this.buttons.add(button);
    return this.send({ type: 'pointerDown', button, ...this.pointer(held) });
  }

  release(held: Held = {}, button: PointerButton = 'primary'): this {
    this.buttons.delete(button);
    return this.send({ type: 'pointerUp', button, ...this.pointer(held) });
  }

  click(place: Place, held?: Held): this {
    return this.press(place, held).release(held);
  }

  /** Two clicks and then the double click, as a browser reports it. */
  doubleClick(place: Place): this {
    this.click(place).click(place);
    return this.send({ type: 'doubleClick', ...this.pointer({}) });
  }

  rightClick(place: Place): this {
    this.press(place, {}, 'secondary').send({ type: 'contextMenu', ...this.pointer({}) });
    return this.release({}, 'secondary');
  }

  drag(from: Place, to: Place, held?: Held): this {
    return this.press(from, held).moveTo(to, held).release(held);
  }

  dragBy(from: Place, x: number, y: number, held?: Held): this {
    return this.press(from, held).moveBy(x, y, held).release(held);
  }

  wheel(delta: Point, held: Held = {}): this {
    return this.send({ type: 'wheel', delta, ...this.pointer(held) });
  }

  /** `key` is as in `KeyboardEvent`. */
  keyDown(key: string, held: Held = {}, { isRepeat = false } = {}): this {
    return this.send({ type: 'keyDown', key, modifiers: modifiersOf(held), isRepeat });
  }

  keyUp(key: string, held: Held = {}): this {
    return this.send({ type: 'keyUp', key, modifiers: modifiersOf(held) });
  }

  key(key: string, held?: Held): this {
    return this.keyDown(key, held).keyUp(key);
  }

  /** Replaces the text of the editor that is open in place, and commits it. */
  type(text: string): this {
    if (!this.domain.directEdit.session) throw new Error('No label is being edited.');
    this.domain.directEdit.setText(text);
    this.domain.directEdit.commit();
    return this;
  }

  undo(): this {
    return this.key('z', { mod: true });
  }

  redo(): this {
    return this.key('Z', { mod: true, shift: true });
  }

  wait(ms: number): this {
    this.clock.advance(ms);
    return this;
  }

  private pointer(held: Held): { screen: Point; modifiers: Modifiers; isPressed: boolean } {
    return { screen: this.screen, modifiers: modifiersOf(held), isPressed: this.buttons.size > 0 };
  }
}
