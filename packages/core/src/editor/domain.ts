import {
  Emitter,
  Store,
  messageOf,
  performEdits,
  portion,
  refusalOf,
  type Advice,
  type Change,
  type ChangeSet,
  type Edit,
  type Steps,
  type Unsubscribe,
} from '@armature/model';
import { command as commandOf, type Command } from '../commands/command';
import {
  CommandStack,
  type ExecuteOptions,
  type Outcome,
  type StackOptions,
} from '../commands/stack';
import { DiagramViewer } from '../diagram/diagram-viewer';
import { Notation } from '../diagram/notation';
import { Configuration, Facet, type Extension } from '../extension/facet';
import type { TextMeasurer } from '../figures/text-measurer';
import { systemClock, type Clock } from '../tools/clock';
import type { ToolSpec } from '../tools/gesture';
import type { Input, KeyInput } from '../tools/input';
import { Navigation } from '../tools/navigation';
import { selectionTool } from '../tools/selection-tool';
import { Tool } from '../tools/tool';
import { Touches } from '../tools/touch';
import type { Viewer } from '../viewers/viewer';
import { DirectEdit } from './direct-edit';
import { LongWork, type Pause } from './long-work';

/** Advice joins every edit, in the order of its precedence. */
export const advice = new Facet<Advice>('advice');

/** Each becomes a `FollowUp` of the stack. They run by precedence, before lines are routed. */
export const followUps = new Facet<
  (changes: readonly Change[], domain: EditDomain) => Command | undefined
>('follow-ups');

/** The first of these replaces the selection tool as the default. */
export const defaultTools = new Facet<ToolSpec>('default tool');

export interface DomainOptions extends StackOptions {
  readonly extensions: Extension;
  readonly measurer: TextMeasurer;
  readonly clock?: Clock;
  readonly isReadOnly?: boolean;
  /** Without it, long work runs in one go. */
  readonly pause?: Pause;
}

/** Something to tell the user. */
export interface Notice {
  readonly tone: 'refusal' | 'error';
  readonly message: string;
}

const EDITS_PER_MEMBER = 500;

export const READ_ONLY_REFUSAL = 'This diagram is read-only.';

/** One document, one command stack and one active tool, shared by any number of viewers. */
export class EditDomain {
  readonly store = new Store();
  readonly stack: CommandStack;
  readonly config: Configuration;
  readonly notation: Notation;
  readonly clock: Clock;
  readonly work: LongWork;
  readonly directEdit = new DirectEdit(this);
  readonly isReadOnly: boolean;
  readonly defaultTool: ToolSpec;

  readonly notices = new Emitter<Notice>();
  /** Fires when the tool is switched, and when its state, proposal or cursor changes. */
  readonly toolChanged = new Emitter();

  tool: Tool;
  /** Gets the keys that the tool does not use, and returns whether it used them. */
  keyHandler: ((input: KeyInput) => boolean) | undefined;
  isApplyingChanges = false;

  private readonly navigation = new Navigation((tap) => {
    if (this.tool.report.state === 'initial') this.keyHandler?.(tap);
  });
  private readonly viewers = new Set<Viewer>();
  private readonly touches = new WeakMap<Viewer, Touches>();

  constructor(options: DomainOptions) {
    this.config = new Configuration(options.extensions);
    this.notation = new Notation(this.config, options.measurer);
    this.clock = options.clock ?? systemClock;
    this.isReadOnly = options.isReadOnly ?? false;
    this.work = new LongWork(this.clock, options.pause);
    this.stack = new CommandStack(this.store, options, () => this.work.isPaused);
    this.defaultTool = this.config.all(defaultTools)[0] ?? selectionTool();
    this.tool = new Tool(this.defaultTool, this);

    for (const followUp of this.config.all(followUps)) {
      this.stack.followUps.add((changes) => followUp(changes, this));
    }
    this.store.subscribe((changeSet) => this.distribute(changeSet));
    this.stack.failures.subscribe((error) => this.report(error));
    this.stack.events.subscribe(({ phase, operation }) => {
      // Saving changes nothing that a gesture stands on, and an autosave can come at any time.
      if (phase === 'before' && operation !== 'markSaved') this.tool.interrupt();
    });
  }

  get cursor(): string | undefined {
    return this.navigation.cursor ?? this.tool.report.cursor;
  }

  get canvases(): DiagramViewer[] {
    return [...this.viewers].filter((viewer) => viewer instanceof DiagramViewer);
  }

  addViewer(viewer: Viewer): Unsubscribe {
    this.viewers.add(viewer);
    if (viewer instanceof DiagramViewer) {
      this.touches.set(viewer, new Touches(viewer, (input) => this.route(viewer, input)));
    }
    return () => this.viewers.delete(viewer);
  }

  /** With no tool given, returns to the default one. */
  setTool(spec: ToolSpec = this.defaultTool): void {
    this.tool.deactivate();
    this.tool = new Tool(spec, this);
    this.toolChanged.emit();
  }

  /** Routes a viewer's input. Returns whether anything used it. */
  dispatch(viewer: Viewer, input: Input): boolean {
    // A release still has to be heard, or its key or button would seem to be held.
    const isRelease = input.type === 'keyUp' || input.type === 'pointerUp' || input.type === 'blur';
    if (this.work.isPaused && !isRelease) return true;
    if ('isComposing' in input && input.isComposing) return false;
    return this.touches.get(viewer)?.handle(input) ?? this.route(viewer, input);
  }

  /** The command that makes these edits, with all advice. Its refusal is the first veto. */
  edit(label: string, edits: readonly Edit[]): Command {
    const allAdvice = this.config.all(advice);
    return {
      label,
      refusal: this.isReadOnly ? READ_ONLY_REFUSAL : refusalOf(edits, this.store, allAdvice),
      execute: (tx) => performEdits(edits, tx, allAdvice),
    };
  }

  /** As `edit`, for edits that each leave a sound document, so that the command can pause. */
  longEdit(label: string, edits: readonly Edit[]): Command {
    const allAdvice = this.config.all(advice);
    const members = Array.from(
      { length: Math.ceil(edits.length / EDITS_PER_MEMBER) },
      (_, index) => {
        const some = edits.slice(index * EDITS_PER_MEMBER, (index + 1) * EDITS_PER_MEMBER);
        return commandOf(label, (tx) => performEdits(some, tx, allAdvice));
      },
    );
    return { ...this.edit(label, edits), members };
  }

  /** Runs a command on the stack, and tells the user if it is refused. */
  execute(command: Command | undefined, options?: ExecuteOptions): Outcome {
    return this.announced(this.stack.execute(this.allowed(command), options));
  }

  /**
   * As `execute`, for a command that may take long to make or to run. `title` is what its progress
   * is called. If it turns out to be quick, it has been executed by the time this returns.
   */
  executeLong(
    title: string,
    making: Command | Steps<Command | undefined>,
    options?: ExecuteOptions,
  ): Promise<Outcome> {
    return this.runLong(title, this.makingAndExecuting(making, options));
  }

  /** Runs an operation of the stack as long work. */
  runLong(title: string, operation: Steps<Outcome>): Promise<Outcome> {
    return this.work.run(title, this.withCanvasesFollowing(operation));
  }

  announceRefusal(message: string | undefined): void {
    if (message !== undefined) this.notices.emit({ tone: 'refusal', message });
  }

  report(error: unknown): void {
    this.notices.emit({ tone: 'error', message: messageOf(error) });
  }

  private allowed(command: Command | undefined): Command | undefined {
    return command && this.isReadOnly ? { ...command, refusal: READ_ONLY_REFUSAL } : command;
  }

  private announced(outcome: Outcome): Outcome {
    if (outcome.status === 'ignored') this.announceRefusal(outcome.refusal);
    return outcome;
  }

  private *makingAndExecuting(
    making: Command | Steps<Command | undefined>,
    options: ExecuteOptions | undefined,
  ): Steps<Outcome> {
    const command = this.allowed('execute' in making ? making : yield* portion(making, 0, 0.2));
    return this.announced(yield* portion(this.stack.executing(command, options), 0.2, 1));
  }

  private *withCanvasesFollowing(operation: Steps<Outcome>): Steps<Outcome> {
    const outcome = yield* portion(operation, 0, 0.8);
    for (const { scene } of this.work.canPause ? this.canvases : []) {
      if (scene.isFarBehind) yield* portion(scene.settling(), 0.8, 1);
    }
    return outcome;
  }

  private route(viewer: Viewer, input: Input): boolean {
    if (input.type === 'pointerDown') this.directEdit.close();
    if (input.type === 'keyDown') this.directEdit.forgetPendingOpen();
    if (viewer instanceof DiagramViewer && this.navigation.handle(viewer.viewport, input)) {
      // The tool hears no moves during a pan, and would light up whatever passes its last place.
      if (input.type === 'pointerDown' && this.tool.report.state === 'initial') {
        this.tool.handle(viewer, { type: 'pointerLeave' });
      }
      this.toolChanged.emit();
      return true;
    }
    if (this.tool.handle(viewer, input)) return true;
    // Space counts as a key only when it has been tapped, which is known at its release.
    return input.type === 'keyDown' && input.key !== ' ' && (this.keyHandler?.(input) ?? false);
  }

  private distribute({ origin, changes }: ChangeSet): void {
    if (origin === 'outside' || origin === 'load') this.tool.interrupt();
    this.isApplyingChanges = true;
    try {
      for (const viewer of this.viewers) {
        if (origin === 'load') viewer.setContents(undefined);
        else viewer.applyChanges(changes);
      }
    } finally {
      this.isApplyingChanges = false;
    }
  }
}
