import { canExecute, type Command } from '../commands/command';
import { DiagramViewer } from '../diagram/diagram-viewer';
import type { EditDomain } from '../editor/domain';
import { executeLong } from '../timing/long-edits';
import type { Viewer } from '../viewers/viewer';
import { AutoScroller } from './auto-scroll';
import type { Gesture, Pointer, Proposal, ToolSpec, VirtualPointer } from './gesture';
import { Hover } from './hover';
import type { ClickInput, Input, KeyInput, Modifiers, PointerInput } from './input';
import { Presenter } from './presenter';
import {
  awaitsRelease,
  cursorOf,
  dragOf,
  passesThreshold,
  pressOf,
  proposalOf,
  type ToolReport,
  type ToolState,
} from './tool-state';
import { pointerAt, type TargetLock, type Whereabouts } from './whereabouts';

export type { ToolReport };

/** The state machine that turns input into proposals, and the last proposal into a command. */
export class Tool {
  private state: ToolState = { name: 'initial' };
  private whereabouts: Whereabouts | undefined;
  private proposal: Proposal | undefined;
  private lock: TargetLock | undefined;
  private readonly hover: Hover;
  private readonly presenter = new Presenter();
  private readonly scroller: AutoScroller;

  constructor(
    readonly spec: ToolSpec,
    private readonly domain: EditDomain,
  ) {
    this.hover = new Hover(domain.clock, () => this.update());
    this.scroller = new AutoScroller(domain.clock, spec.autoScrollRate, () => this.update());
  }

  get report(): ToolReport {
    return {
      name: this.spec.name,
      state: this.state.name,
      gesture: pressOf(this.state)?.gesture.name,
      request: this.proposal?.request,
      command: this.proposal?.command,
      target: this.proposal?.target,
      cursor: cursorOf(this.state, this.spec, this.proposal),
      isHovering: this.hover.isActive,
      virtualPoint: this.whereabouts?.spot?.point,
    };
  }

  /** Returns whether the tool used the input. */
  handle(viewer: Viewer, input: Input): boolean {
    const press = pressOf(this.state);
    const isElsewhere = press !== undefined && press.viewer !== viewer;
    if (isElsewhere || this.state.name === 'prompting') return false;
    switch (input.type) {
      case 'pointerDown':
      case 'pointerMove':
      case 'pointerUp':
        this.pointer(viewer, input);
        return true;
      case 'keyDown':
      case 'keyUp':
        return this.key(viewer, input);
      case 'doubleClick':
      case 'contextMenu':
        return this.click(viewer, input);
      case 'pointerLeave':
        this.pointerLeave();
        return true;
      case 'pointerCancel':
        if (this.state.name !== 'initial') this.finish();
        return true;
      case 'blur':
        if (press) this.interrupt();
        return true;
      case 'wheel':
        return false;
    }
  }

  /** Whether it aims at that place and finds nothing to do there, nor anything to refuse. */
  isIdleAt(viewer: Viewer, { screen, modifiers }: PointerInput): boolean {
    if (!this.spec.aim || pressOf(this.state)) return false;
    return this.spec.aim(this.pointerAt({ viewer, screen, modifiers }))?.command === undefined;
  }

  /** Abandons any gesture, because the ground under it is about to change. */
  interrupt(): void {
    const { name } = this.state;
    if (name === 'done' || name === 'invalid') return;
    this.enter({ name: name === 'pressed' || name === 'dragging' ? 'invalid' : 'initial' });
  }

  /** Abandons any gesture whose release the tool will not hear of, and is ready for the next. */
  reset(): void {
    this.whereabouts = undefined;
    this.enter({ name: 'initial' });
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

  private pointer(viewer: Viewer, input: PointerInput): void {
    const { type, button, screen, modifiers } = input;
    if (this.state.name === 'keyboardDrag' && type !== 'pointerDown') return;
    const here = (this.whereabouts = { viewer, screen, modifiers });
    if (type === 'pointerMove') return this.pointerMove(viewer, input);
    if (type === 'pointerUp') {
      if (this.state.name === 'invalid' ? !input.isPressed : button === 'primary')
        this.release(here);
    } else if (button === 'primary') {
      this.press(here);
    } else if (this.state.name !== 'initial' || !this.spec.contextMenu) {
      this.enter({ name: 'invalid' });
    }
  }

  private press(here: Whereabouts): void {
    if (this.state.name === 'connecting') {
      this.update();
      return this.commit();
    }
    // A second pointer.
    if (pressOf(this.state)) return this.enter({ name: 'invalid' });
    this.begin('pressed', here, (pointer) => this.spec.press(pointer));
  }

  private begin(
    name: 'pressed' | 'keyboardDrag',
    here: Whereabouts,
    track: (pointer: Pointer) => Gesture | undefined,
  ): void {
    this.enter({ name: 'initial' });
    const pointer = this.pointerAt(here);
    const gesture = track(pointer);
    if (!gesture) return this.enter({ name: 'invalid' });
    const press = { gesture, viewer: here.viewer, screen: here.screen, origin: pointer.point };
    this.state = { name, press };
    this.update();
    if (gesture.locksTarget) this.lockTarget();
  }

  private pointerMove(viewer: Viewer, input: PointerInput): void {
    const { state } = this;
    // The release happened where it could not be seen: in another window, say.
    if (awaitsRelease(state) && !input.isPressed) return this.finish();
    if (state.name === 'pressed' && passesThreshold(state.press, input)) {
      this.state = { ...state, name: 'dragging' };
    }
    this.update();
    const { name } = this.state;
    if (name === 'initial' && this.spec.hoverRequest) this.hover.restart();
    if (name !== 'dragging' && name !== 'connecting') return;
    if (!pressOf(this.state)?.gesture.holdsViewStill) this.scroller.follow(viewer, input.screen);
  }

  /** A drag goes on outside the viewer. With no button down, nothing more will be heard. */
  private pointerLeave(): void {
    if (awaitsRelease(this.state) || this.whereabouts?.spot) return;
    this.whereabouts = undefined;
    this.scroller.stop();
    this.update();
  }

  private release(here: Whereabouts): void {
    if (this.state.name === 'invalid') return this.finish();
    this.update();
    const { state } = this;
    if (state.name === 'dragging' || state.name === 'keyboardDrag') return this.commit();
    if (state.name !== 'pressed') return;
    if (state.press.gesture.awaitsSecondClick) {
      this.state = { ...state, name: 'connecting' };
      return this.domain.toolChanged.emit();
    }
    state.press.gesture.clicked?.(dragOf(state.press, this.pointerAt(here)));
    this.commit();
  }

  private key(viewer: Viewer, input: KeyInput): boolean {
    const { type, key, modifiers } = input;
    this.hover.end();
    const takesKey =
      type === 'keyDown' && viewer instanceof DiagramViewer && !awaitsRelease(this.state);
    if (takesKey && this.spec.keyDown?.(input, this.virtualPointer(viewer, modifiers))) return true;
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

  private virtualPointer(canvas: DiagramViewer, modifiers: Modifiers): VirtualPointer {
    return {
      canvas,
      spot: this.whereabouts?.spot,
      isDragging: this.state.name === 'keyboardDrag',
      moveTo: (spot) => {
        const screen = canvas.viewport.toScreen(spot.point);
        this.whereabouts = { viewer: canvas, screen, spot, modifiers };
        this.scroller.stop();
        this.update();
      },
      grab: (track) => this.whereabouts && this.begin('keyboardDrag', this.whereabouts, track),
      click: () => {
        const here = this.whereabouts;
        if (here && this.state.name !== 'keyboardDrag') this.press(here);
        if (here && this.state.name !== 'initial') this.release(here);
      },
    };
  }

  private click(viewer: Viewer, input: ClickInput): boolean {
    if (this.state.name !== 'initial' || !this.spec[input.type]) return false;
    this.enter({ name: 'initial' });
    this.spec[input.type]?.(this.pointerAt({ viewer, ...input }));
    return true;
  }

  /** Asks for a new proposal and shows it. */
  private update(): void {
    const { state, spec, whereabouts } = this;
    const press = pressOf(state);
    if (state.name !== 'initial' && !press) return;
    if (press && this.proposal?.sources?.some((part) => !part.isActive)) return this.interrupt();

    const pointer = whereabouts && this.pointerAt(whereabouts);
    this.proposal = pointer && proposalOf(state, spec, pointer);
    this.hover.retarget(this.proposal?.target);
    const hoverRequest = pointer && this.hover.isActive ? spec.hoverRequest?.(pointer) : undefined;
    this.presenter.show(pointer?.viewer, this.proposal, hoverRequest);
    this.domain.toolChanged.emit();
  }

  private commit(): void {
    const exact = this.proposal?.exact?.();
    if (exact?.command && !exact.done && !exact.confirm) return this.carryOutLong(exact.command);
    const proposal = exact ?? this.proposal ?? {};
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

  private carryOutLong(command: Command): void {
    const { domain } = this;
    this.enter({ name: 'done' });
    executeLong(domain, 'Moving', command);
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
    if (this.state.name === 'keyboardDrag') this.whereabouts = undefined;
    this.state = state;
    this.proposal = undefined;
    this.lock = undefined;
    this.hover.end();
    this.scroller.stop();
    this.presenter.erase();
    this.domain.toolChanged.emit();
  }

  private pointerAt(whereabouts: Whereabouts): Pointer {
    return pointerAt(whereabouts, this.spec.findTarget, this.lock);
  }
}
