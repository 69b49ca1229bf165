import { distance, interpolate, scale, subtract, type Point } from '@armature/geometry';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import type { EditPart } from '../parts/edit-part';
import type { Cancel } from '../timing/clock';
import type { Input, LossInput, PointerInput } from './input';
import { TOUCH_DRAG_THRESHOLD } from './tool-state';

/** In milliseconds. */
const LONG_PRESS = 500;
const DOUBLE_TAP_PAUSE = 350;
/** A touch this soon after the pen was last seen is the hand that holds it. */
const PALM_PAUSE = 400;
/** In screen pixels. */
const DOUBLE_TAP_REACH = 24;

/** The one finger, or the pen, that the tool is following. */
interface Contact {
  readonly down: PointerInput;
  readonly selectedBefore: readonly EditPart[];
  /** The tool hears of the press only at its release, since it may yet become a pinch. */
  readonly isHeldBack: boolean;
  readonly cancelLongPress: Cancel;
  isTap: boolean;
}

/**
 * Stands between a touch screen and the tool. One finger or a pen is the primary button, two
 * fingers pan and zoom, and a palm is nothing. A finger on the background pans too. Browsers disagree
 * on which touches are a double click or a call for the menu, so that is decided here.
 */
export class Touches {
  /** Where each finger is that counts. Any other touch is a palm, or has been spent. */
  private readonly fingers = new Map<number | undefined, Point>();
  private contact: Contact | undefined;
  private lastTap: { readonly screen: Point; readonly time: number } | undefined;
  private penSeenAt = -Infinity;
  private ownsClicks = false;
  private pansWithOneFinger = false;

  constructor(
    private readonly canvas: DiagramViewer,
    private readonly forward: (input: Input) => boolean,
  ) {}

  /** Returns whether anything used the input. */
  handle(input: Input): boolean {
    switch (input.type) {
      case 'pointerDown':
      case 'pointerMove':
      case 'pointerUp':
        if (input.type === 'pointerDown') {
          this.ownsClicks = input.button === 'primary' && Boolean(input.isTouch || input.isPen);
        }
        if (input.pointerId !== undefined && input.isTouch) this.finger(input);
        else if (input.isPen) this.pen(input);
        else return this.mouse(input);
        return true;
      case 'doubleClick':
      case 'contextMenu':
        return !this.ownsClicks && this.forward(input);
      case 'pointerCancel':
      case 'pointerLeave':
        return this.loss(input);
      default:
        return this.forward(input);
    }
  }

  private mouse(input: PointerInput): boolean {
    this.canvas.isCoarse = false;
    return this.forward(input);
  }

  private pen(input: PointerInput): void {
    this.penSeenAt = this.canvas.domain.clock.now();
    // It was lifted where that could not be seen.
    if (input.type === 'pointerMove' && !input.isPressed && this.contact?.down.isPen)
      this.endContact();
    if (input.type !== 'pointerDown' || input.button !== 'primary') {
      // A pen that merely hovers leaves a finger's gesture alone.
      return this.contact?.down.isTouch ? undefined : this.follow(input);
    }
    // The hand often lands before the pen does.
    this.forgetFingers();
    this.press(input);
  }

  private finger(input: PointerInput): void {
    const { type, pointerId, screen } = input;
    if (type === 'pointerDown') {
      const sincePen = this.canvas.domain.clock.now() - this.penSeenAt;
      if (this.contact?.down.isPen || sincePen < PALM_PAUSE) return;
      if (input.isFirstTouch) this.forgetFingers();
      this.fingers.set(pointerId, screen);
      this.pansWithOneFinger = false;
      return this.fingers.size === 1 ? this.press(input) : this.takeBack();
    }
    if (!this.fingers.has(pointerId)) return;
    const before = [...this.fingers.values()];
    if (type === 'pointerUp') this.fingers.delete(pointerId);
    else this.fingers.set(pointerId, screen);
    if (this.contact && type === 'pointerMove' && this.beginsPan(this.contact, screen)) {
      before[0] = this.contact.down.screen;
      this.takeBack();
      this.pansWithOneFinger = true;
    }
    if (this.contact) return this.follow(input);
    if (type !== 'pointerMove') return;
    if (this.pansWithOneFinger) this.canvas.viewport.panBy(subtract(screen, before[0] ?? screen));
    else this.pinch(before, [...this.fingers.values()]);
  }

  /** It takes the place of the default tool's marquee, and of any drag where nothing can be edited. */
  private beginsPan({ down }: Contact, screen: Point): boolean {
    const { tool, defaultTool, isReadOnly } = this.canvas.domain;
    if (tool.spec !== defaultTool || (tool.report.gesture !== 'marquee' && !isReadOnly))
      return false;
    return distance(down.screen, screen) > TOUCH_DRAG_THRESHOLD;
  }

  private loss(input: LossInput): boolean {
    const { type, pointerId, isTouch } = input;
    if (type === 'pointerLeave') {
      // A finger leaves whenever it lifts, even between the two taps of a connection.
      const isBusy = this.canvas.domain.tool.report.state !== 'initial';
      return !(isTouch && isBusy) && this.forward(input);
    }
    this.fingers.delete(pointerId);
    if (isTouch && this.contact?.down.pointerId !== pointerId) return false;
    this.endContact();
    return this.forward(input);
  }

  private press(down: PointerInput): void {
    const { domain, selection } = this.canvas;
    this.canvas.isCoarse = down.isTouch ?? false;
    this.contact = {
      down,
      selectedBefore: selection.parts,
      isHeldBack: domain.tool.report.state === 'connecting',
      cancelLongPress: this.awaitLongPress(),
      isTap: true,
    };
    this.forward(this.contact.isHeldBack ? { ...down, type: 'pointerMove' } : down);
  }

  private follow(input: PointerInput): void {
    const { contact } = this;
    if (contact && distance(contact.down.screen, input.screen) > TOUCH_DRAG_THRESHOLD) {
      contact.isTap = false;
    }
    if (!contact || input.type !== 'pointerUp') return void this.forward(input);
    this.endContact();
    const { tool } = this.canvas.domain;
    const isTap = contact.isTap && tool.report.state === 'pressed' && 'doubleClick' in tool.spec;
    if (contact.isHeldBack) this.forward({ ...input, type: 'pointerDown', isPressed: true });
    this.forward(input);
    if (isTap) this.tap(input);
    else this.lastTap = undefined;
  }

  private tap({ screen, modifiers, time = this.canvas.domain.clock.now() }: PointerInput): void {
    const { lastTap } = this;
    const isSecond =
      lastTap !== undefined &&
      time - lastTap.time <= DOUBLE_TAP_PAUSE &&
      distance(lastTap.screen, screen) <= DOUBLE_TAP_REACH;
    this.lastTap = isSecond ? undefined : { screen, time };
    if (isSecond) this.forward({ type: 'doubleClick', screen, modifiers });
  }

  /** On a busy page, moves that would make it a drag can be waiting for the next frame. */
  private awaitLongPress(): Cancel {
    const { clock } = this.canvas.domain;
    let cancel = clock.after(LONG_PRESS, () => (cancel = clock.nextFrame(() => this.longPress())));
    return () => cancel();
  }

  private longPress(): void {
    const { contact, canvas } = this;
    const { tool } = canvas.domain;
    if (!contact?.isTap || tool.report.state !== 'pressed' || !tool.spec.contextMenu) return;
    const { screen, modifiers } = contact.down;
    this.endContact();
    this.fingers.clear();
    tool.reset();
    if (this.forward({ type: 'contextMenu', screen, modifiers })) canvas.menuRequested.emit(screen);
  }

  private forgetFingers(): void {
    this.takeBack();
    this.fingers.clear();
  }

  /** The first touch was not meant for the tool after all. */
  private takeBack(): void {
    const { contact, canvas } = this;
    this.endContact();
    this.lastTap = undefined;
    if (!contact || contact.isHeldBack) return;
    canvas.domain.tool.reset();
    canvas.selection.set(
      contact.selectedBefore.filter((part) => part.isActive && part.isSelectable),
    );
  }

  private endContact(): void {
    this.contact?.cancelLongPress();
    this.contact = undefined;
  }

  /** What lies between the first two fingers stays between them. */
  private pinch([a, b]: readonly Point[], [c, d]: readonly Point[]): void {
    if (!a || !b || !c || !d) return;
    const { viewport } = this.canvas;
    const held = viewport.fromScreen(interpolate(a, b, 0.5));
    const stretch = Math.max(distance(c, d), 1) / Math.max(distance(a, b), 1);
    const zoom = viewport.allowed(viewport.zoom * stretch);
    viewport.set({ ...subtract(interpolate(c, d, 0.5), scale(held, zoom)), zoom });
  }
}
