import {
  ConnectionPart,
  NodePart,
  ViewPart,
  actionsOf,
  clipboardText,
  isActionEnabled,
  paste,
  readPasted,
  runAction,
} from '@armature/core';
import { add, centerOf, pointAlong, roundPoint, type Point } from '@armature/geometry';
import type { HeadlessEditor, Held } from '../headless';
import type { Dice } from '../random/dice';
import type { Profile } from './types';

/** What the editors of one walk share. */
export interface Surroundings {
  readonly profile: Profile;
  clipboard: string;
  /** Notes what was done, as the call of a test that would do the same. */
  tell(user: HeadlessEditor, call: string, args: readonly unknown[]): void;
  /** A moment in the middle of a gesture or of typing, when another editor may act. */
  pause(user: HeadlessEditor, dice: Dice): Promise<void>;
}

type Gestures = Omit<HeadlessEditor, 'send'>;
type Act = {
  [Name in keyof Gestures]: Gestures[Name] extends (...args: never[]) => HeadlessEditor
    ? Name
    : never;
}[keyof Gestures];

/** Past this, nothing more is copied. Small documents make for quick checks and short stories. */
const MOST_RECORDS = 80;
/** How far below a shape's top its name is. */
const HEAD_DEPTH = 14;

function isFitting(part: ViewPart): boolean {
  if (!(part instanceof NodePart)) return part.model.kind === 'label';
  const isCompartment = part.parentNode?.type.compartments?.includes(part.model.type) ?? false;
  return isCompartment || part.model.onBorder !== undefined;
}

/** A user at one editor for the length of one step, who aims by chance and tells what they do. */
export class Hands {
  constructor(
    readonly user: HeadlessEditor,
    readonly dice: Dice,
    readonly around: Surroundings,
  ) {}

  get hasRoom(): boolean {
    return this.user.domain.store.size < MOST_RECORDS;
  }

  // Aiming

  views(condition?: (part: ViewPart) => boolean): ViewPart[] {
    return [...this.user.canvas.registry.all]
      .filter((part) => part instanceof ViewPart)
      .filter((part) => part.isSelectable && condition?.(part) !== false);
  }

  /** Seldom a compartment, a port or a line's label, with which there is little to be done. */
  anyView(): ViewPart | undefined {
    const takesAny = this.dice.oneIn(4);
    return this.dice.pick(this.views((part) => takesAny || !isFitting(part)));
  }

  /** A node that can be picked up and put down anywhere. */
  anyShape(condition?: (node: NodePart) => boolean): ViewPart | undefined {
    return this.anyNode(
      (node) => !isFitting(node) && !node.parentNode?.type.layout && condition?.(node) !== false,
    );
  }

  anyNode(condition?: (node: NodePart) => boolean): ViewPart | undefined {
    return this.dice.pick(
      this.views((part) => part instanceof NodePart && condition?.(part) !== false),
    );
  }

  anyLine(): ViewPart | undefined {
    return this.dice.pick(this.views((part) => part instanceof ConnectionPart));
  }

  anywhere(): Point {
    return { x: this.dice.between(30, 770), y: this.dice.between(30, 570) };
  }

  near(point: Point, reach = 80): Point {
    const { dice } = this;
    return add(point, { x: dice.between(-reach, reach), y: dice.between(-reach, reach) });
  }

  /** Where a user would take hold of a part. With none, anywhere. */
  on(part: ViewPart | undefined): Point {
    const [fallback, along] = [this.anywhere(), this.dice.between(3, 7) / 10];
    if (!part) return fallback;
    if (part instanceof ConnectionPart) return roundPoint(pointAlong(part.points, along).point);
    const { x, y } = centerOf(part.bounds);
    return roundPoint({ x, y: Math.min(y, part.bounds.y + HEAD_DEPTH) });
  }

  within(part: ViewPart | undefined): Point {
    return this.near(part ? roundPoint(centerOf(part.bounds)) : this.anywhere(), 15);
  }

  somewhere(): Point {
    const [onNode, free] = [this.within(this.anyNode()), this.anywhere()];
    return this.dice.oneIn(2) ? onNode : free;
  }

  /** One of the selection's handles. */
  anyHandle(names: RegExp): Point | undefined {
    const handles = this.user.canvas.handles().filter(({ name }) => names.test(name));
    return this.dice.pick(handles.map(({ name, point }) => ({ id: name, point })))?.point;
  }

  // Acting

  tell(call: string, ...args: readonly unknown[]): void {
    this.around.tell(this.user, call, args);
  }

  /** Calls one of the editor's methods for input. */
  do<Name extends Act>(name: Name, ...args: Parameters<HeadlessEditor[Name]>): this {
    this.tell(name, ...args);
    Reflect.apply(this.user[name], this.user, args);
    return this;
  }

  /** As the outline would, which reaches what lies beneath other shapes too. */
  select(...parts: readonly (ViewPart | undefined)[]): this {
    const ids = [...new Set(parts)].flatMap((part) => part?.id ?? []);
    this.tell('editor.select', ids);
    this.user.editor.select(ids);
    return this;
  }

  selectSome(most = 3): this {
    const count = this.dice.between(1, most);
    return this.select(...Array.from({ length: count }, () => this.anyView()));
  }

  /** Presses and moves, and leaves the button down. */
  async startDrag(from: Point, to: Point, held: Held = {}): Promise<void> {
    this.do('press', from, held).do('moveTo', this.near(to), held);
    // A canvas paints between two moves.
    this.user.canvas.scene.settle();
    await this.around.pause(this.user, this.dice);
    this.do('moveTo', to, held);
  }

  async drag(from: Point, to: Point, held: Held = {}): Promise<void> {
    await this.startDrag(from, to, held);
    this.do('release', held);
  }

  /** Runs one of these actions that is enabled, as its menu item would. */
  runAny(ids: readonly string[]): boolean {
    const { editor } = this.user;
    const offered = actionsOf(editor).filter(({ id }) => ids.includes(id));
    const action = this.dice.pick(offered.filter((one) => isActionEnabled(editor, one)));
    if (!action) return false;
    this.tell('run', action.id);
    runAction(editor, action);
    return true;
  }

  /** Types into the label editor, if one is open, and leaves it in one of the usual ways. */
  async type(text = this.dice.oneOf(this.around.profile.texts)): Promise<void> {
    const { directEdit } = this.user.domain;
    if (!directEdit.session) return;
    this.tell('domain.directEdit.setText', text);
    directEdit.setText(text);
    await this.around.pause(this.user, this.dice);
    const way = this.dice.oneOf(['enter', 'enter', 'close', 'advance'] as const);
    this.tell(`domain.directEdit.${way}`, 1);
    directEdit[way](1);
    if (this.dice.oneIn(3)) await this.type();
  }

  copy(): boolean {
    const text = clipboardText(this.user.canvas.selectedViews);
    this.tell('copy');
    this.around.clipboard = text ?? this.around.clipboard;
    return text !== undefined;
  }

  async paste(at?: Point): Promise<void> {
    const { canvas, domain } = this.user;
    const pasted = await readPasted(domain, this.around.clipboard);
    this.tell('paste', at);
    if (pasted) paste(canvas, pasted, at);
  }

  /** Leaves whatever is still open, as a user who turns to something else does. */
  letGo(): void {
    const { domain, canvas } = this.user;
    if (domain.directEdit.session) this.tell('domain.directEdit.close');
    domain.directEdit.close();
    canvas.assistants.close();
    if (domain.tool.spec !== domain.defaultTool || this.user.tool.state !== 'initial') {
      this.do('key', 'Escape');
    }
    this.user.send({ type: 'pointerLeave' });
  }
}
