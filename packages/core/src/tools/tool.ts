import { subtract, type Point } from '@armature/geometry';
import { canExecute, type Command } from '../commands/command';
import type { EditDomain } from '../editor/domain';
import type { EditPart } from '../parts/edit-part';
import type { Request } from '../parts/requests';
import type { Viewer } from '../viewers/viewer';
import { AutoScroller } from './auto-scroll';
import type { Cancel } from './clock';
import type { Drag, Gesture, Pointer, Proposal, ToolSpec } from './gesture';
import type { ClickInput, Input, KeyInput, Modifiers, PointerInput } from './input';
import { Presenter } from './presenter';
import { findTargetUnderPointer } from './targeting';

/** In screen pixels, on either axis. */
const DRAG_THRESHOLD = 5;
const TOUCH_DRAG_THRESHOLD = 10;
const HOVER_DELAY = 400;

interface Whereabouts {
  readonly viewer: Viewer;
  readonly screen: Point;
  readonly modifiers: Modifiers;
}

interface Press {
  readonly gesture: Gesture;
  readonly viewer: Viewer;
  readonly screen: Point;
  readonly origin: Point;
}

type ToolState =
  | { readonly name: 'initial' }
  | { readonly name: 'pressed' | 'dragging' | 'connecting'; readonly press: Press }
  /** The gesture is over, and waits for the user to answer its prompt. */
  | { readonly name: 'prompting' }
  /** Cancelled, with a button still down. */
  | { readonly name: 'invalid' }
  | { readonly name: 'done' };

export interface ToolReport {
  readonly name: string;
  readonly state: ToolState['name'];
  readonly gesture: string | undefined;
  readonly request: Request | undefined;
  readonly command: Command | undefined;
  readonly target: EditPart | undefined;
  readonly cursor: string | undefined;
  readonly isHovering: boolean;
}

/** The state machine that turns input into proposals, and the last proposal into a command. */
export class Tool {
  private state: ToolState = { name: 'initial' };
  private whereabouts: Whereabouts | undefined;
  private proposal: Proposal | undefined;
  private lock: { readonly target: EditPart | undefined } | undefined;
  private hovered: EditPart | undefined;
  private cancelHoverTimer: Cancel | undefined;
  private readonly presenter = new Presenter();
  private readonly scroller: AutoScroller;

  constructor(
    readonly spec: ToolSpec,
    private readonly domain: EditDomain,
  ) {
    this.scroller = new AutoScroller(domain.clock, spec.autoScrollRate, () => this.update());
  }

  get report(): ToolReport {
    return {
      name: this.spec.name,
      state: this.state.name,
      gesture: this.press?.gesture.name,
      request: this.proposal?.request,
      command: this.proposal?.command,
      target: this.proposal?.target,
      cursor: this.cursor,
      isHovering: this.hovered !== undefined,
    };
  }

  /** Returns whether the tool used the input. */
  handle(viewer: Viewer, input: Input): boolean {
    const isElsewhere = this.press !== undefined && this.press.viewer !== viewer;
    if (isElsewhere || this.state.name === 'prompting') return false;
    switch (input.type) {
      case 'pointerDown':
      case 'pointerMove':
      case 'pointerUp':
        this.whereabouts = { viewer, screen: input.screen, modifiers: input.modifiers };
        this[input.type](viewer, input);
        return true;
      case 'keyDown':
      case 'keyUp':
        return this.key(viewer, input);
      case 'doubleClick':
      case 'contextMenu':
        return this.click(viewer, input);
      case 'pointerLeave':
        if (!this.press) this.whereabouts = undefined;
        this.update();
        return true;
      case 'pointerCancel':
        if (this.state.name !== 'initial') this.finish();
        return true;
      case 'blur':
        if (this.press) this.interrupt();
        return true;
      case 'wheel':
        return false;
    }
  }

  /** Abandons any gesture, because the ground under it is about to change. */
  interrupt(): void {
    const { name } = this.state;
    if (name === 'done' || name === 'invalid') return;
    this.enter({ name: name === 'pressed' || name === 'dragging' ? 'invalid' : 'initial' });
  }

  deactivate(): void {
    this.enter({ name: 'done' });
  }

  /** Panning and zooming move the diagram under the pointer, which counts as a pointer move. */
  viewerMoved(viewer: Viewer): void {
    if (this.whereabouts?.viewer === viewer) this.update();
  }

  lockTarget(): void {
    this.lock = { target: this.proposal?.target };
  }

  unlockTarget(): void {
    this.lock = undefined;
    this.update();
  }

  private get press(): Press | undefined {
    return 'press' in this.state ? this.state.press : undefined;
  }

  private get cursor(): string | undefined {
    const { state, spec, proposal } = this;
    if (state.name === 'done') return undefined;
    const own = proposal?.cursor ?? this.press?.gesture.cursor ?? spec.cursor ?? 'default';
    const wantsCommand = proposal?.request !== undefined && proposal.request.kind !== 'select';
    const isViable = proposal?.command !== undefined && proposal.command.refusal === undefined;
    const isDisabled = state.name === 'invalid' || (wantsCommand && !isViable);
    return isDisabled ? (spec.disabledCursor ?? 'not-allowed') : own;
  }

  private pointerDown(viewer: Viewer, input: PointerInput): void {
    const { name } = this.state;
    if (input.button !== 'primary') {
      if (name !== 'initial' || !this.spec.contextMenu) this.enter({ name: 'invalid' });
      return;
    }
    if (name === 'connecting') {
      this.update();
      return this.commit();
    }
    // A second finger.
    if (this.press) return this.enter({ name: 'invalid' });

    this.enter({ name: 'initial' });
    const pointer = this.pointerAt({ viewer, ...input });
    const gesture = this.spec.press(pointer);
    if (!gesture) return this.enter({ name: 'invalid' });
    const press = { gesture, viewer, screen: input.screen, origin: pointer.point };
    this.state = { name: 'pressed', press };
    this.update();
    if (gesture.locksTarget) this.lockTarget();
  }

  private pointerMove(viewer: Viewer, { screen, isPressed, isTouch }: PointerInput): void {
    const { state } = this;
    const awaitsRelease = ['pressed', 'dragging', 'invalid'].includes(state.name);
    // The release happened where it could not be seen: in another window, say.
    if (awaitsRelease && !isPressed) return this.finish();

    if (state.name === 'pressed') {
      const { x, y } = subtract(screen, state.press.screen);
      const threshold = isTouch ? TOUCH_DRAG_THRESHOLD : DRAG_THRESHOLD;
      if (Math.max(Math.abs(x), Math.abs(y)) > threshold)
        this.state = { ...state, name: 'dragging' };
    }
    this.update();
    if (this.state.name === 'initial') this.awaitHover();
    else if (this.press && this.state.name !== 'pressed') this.scroller.follow(viewer, screen);
  }

  private pointerUp(viewer: Viewer, input: PointerInput): void {
    if (this.state.name === 'invalid' && !input.isPressed) return this.finish();
    if (input.button !== 'primary') return;
    this.update();
    const { state } = this;
    if (state.name === 'dragging') return this.commit();
    if (state.name !== 'pressed') return;
    if (state.press.gesture.awaitsSecondClick) {
      this.state = { ...state, name: 'connecting' };
      return;
    }
    state.press.gesture.clicked?.(this.dragAt(state.press, { viewer, ...input }));
    this.commit();
  }

  private key(viewer: Viewer, { type, key, modifiers }: KeyInput): boolean {
    this.endHover();
    if (type === 'keyDown' && key === 'Escape') {
      const wasIdle = this.state.name === 'initial';
      this.interrupt();
      if (this.spec !== this.domain.defaultTool) this.domain.setTool();
      else if (wasIdle) viewer.selection.clear();
      return true;
    }
    this.whereabouts &&= { ...this.whereabouts, modifiers };
    this.update();
    return false;
  }

  private click(viewer: Viewer, input: ClickInput): boolean {
    if (this.state.name !== 'initial' || !this.spec[input.type]) return false;
    this.enter({ name: 'initial' });
    this.spec[input.type]?.(this.pointerAt({ viewer, ...input }));
    return true;
  }

  /** Asks for a new proposal and shows it. */
  private update(): void {
    const { state, whereabouts } = this;
    if (state.name !== 'initial' && !('press' in state)) return;
    if (this.press && this.proposal?.sources?.some((part) => !part.isActive))
      return this.interrupt();

    if (!whereabouts) this.proposal = undefined;
    else if (state.name === 'initial') this.proposal = this.spec.aim?.(this.pointerAt(whereabouts));
    else {
      const step = state.name === 'pressed' ? 'pressed' : 'dragged';
      this.proposal = state.press.gesture[step]?.(this.dragAt(state.press, whereabouts));
    }

    if (this.hovered !== this.proposal?.target) this.hovered = undefined;
    const hoverRequest =
      this.hovered && whereabouts && this.spec.hoverRequest?.(this.pointerAt(whereabouts));
    this.presenter.show(whereabouts?.viewer, this.proposal, hoverRequest);
    this.domain.toolChanged.emit();
  }

  private commit(): void {
    const proposal = this.proposal ?? {};
    if (!proposal.confirm || !canExecute(proposal.command)) return this.carryOut(proposal);
    const prompting: ToolState = { name: 'prompting' };
    this.enter(prompting);
    const conclude = (isConfirmed: boolean): void => {
      if (this.state === prompting) this.carryOut(isConfirmed ? proposal : {});
    };
    proposal.confirm().then(conclude, (error: unknown) => {
      conclude(false);
      this.domain.report(error);
    });
  }

  private carryOut({ request, command, done }: Proposal): void {
    // Being done also exempts the tool from the interruption that its own command causes.
    this.enter({ name: 'done' });
    const outcome = this.domain.execute(command);
    if (outcome.status === 'done') done?.(outcome.changes);
    else if (!request && !command) done?.([]);
    this.finish();
  }

  private finish(): void {
    if (this.domain.tool !== this) return;
    const unloads = this.spec.unloadWhenFinished !== false && this.spec !== this.domain.defaultTool;
    if (unloads) this.domain.setTool();
    else this.enter({ name: 'initial' });
  }

  /** Enters a state that shows nothing and remembers nothing of the gesture before it. */
  private enter(state: ToolState): void {
    this.state = state;
    this.proposal = undefined;
    this.lock = undefined;
    this.endHover();
    this.scroller.stop();
    this.presenter.erase();
    this.domain.toolChanged.emit();
  }

  private awaitHover(): void {
    this.cancelHoverTimer?.();
    if (!this.spec.hoverRequest || !this.proposal?.target) return;
    this.cancelHoverTimer = this.domain.clock.after(HOVER_DELAY, () => {
      this.hovered = this.proposal?.target;
      this.update();
    });
  }

  private endHover(): void {
    this.cancelHoverTimer?.();
    this.hovered = undefined;
  }

  private pointerAt({ viewer, screen, modifiers }: Whereabouts): Pointer {
    const point = viewer.fromScreen(screen);
    const find = this.spec.findTarget ?? findTargetUnderPointer;
    return {
      viewer,
      point,
      modifiers,
      findTarget: (request, options = {}) =>
        this.lock ? this.lock.target : find(viewer, point, request, options),
    };
  }

  private dragAt({ origin }: Press, whereabouts: Whereabouts): Drag {
    const pointer = this.pointerAt(whereabouts);
    const { x, y } = subtract(pointer.point, origin);
    return { ...pointer, origin, delta: { x: Math.round(x), y: Math.round(y) } };
  }
}
