import {
  Emitter,
  Store,
  messageOf,
  performEdits,
  refusalOf,
  type Advice,
  type Change,
  type ChangeSet,
  type Edit,
  type RecordId,
  type Unsubscribe,
} from '@armature/model';
import { isRoomy } from '../arranging/group-type';
import type { Command } from '../commands/command';
import type { ExecuteOptions } from '../commands/history';
import { CommandStack, type Outcome, type StackOptions } from '../commands/stack';
import { DiagramViewer } from '../diagram/diagram-viewer';
import { Notation } from '../diagram/notation';
import { Derivations } from '../elements/derivations';
import { titleOf } from '../elements/presentation';
import { TypeRegistry } from '../elements/registry';
import { resourceGuard } from '../elements/resources';
import { SemanticAdvice } from '../elements/semantic-advice';
import { viewEditAdvice } from '../elements/view-advice';
import { viewAdvice, viewRules } from '../elements/view-rules';
import { Configuration } from '../extension/configuration';
import { DocumentFollower } from '../extension/document-extensions';
import { Facet, type Extension } from '../extension/facet';
import { Faults } from '../extension/faults';
import { Providers } from '../extension/providers';
import type { TextMeasurer } from '../figures/text-measurer';
import { borderAdvice } from '../structure/border-items';
import { systemClock, type Clock } from '../timing/clock';
import { HeldInput } from '../timing/held-input';
import { Cancelled, LongWork, type Pause } from '../timing/long-work';
import type { ToolSpec } from '../tools/gesture';
import type { Input, KeyInput } from '../tools/input';
import { Navigation } from '../tools/navigation';
import { selectionTool } from '../tools/selection-tool';
import { Tool } from '../tools/tool';
import { Touches } from '../tools/touch';
import type { Viewer } from '../viewers/viewer';
import { DirectEdit } from './direct-edit';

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
  /** What conditions and client contexts know this editor by. It is `armature` by default. */
  readonly editorId?: string | undefined;
  readonly measurer: TextMeasurer;
  readonly clock?: Clock;
  readonly isReadOnly?: boolean;
  /** Without it, long work runs in one go. */
  readonly pause?: Pause;
}

/** Something to tell the user. */
export interface Notice {
  readonly tone: 'refusal' | 'error' | 'info';
  readonly message: string;
  readonly details?: readonly string[] | undefined;
}

export const READ_ONLY_REFUSAL = 'This diagram is read-only.';

/** One document, one command stack and one active tool, shared by any number of viewers. */
export class EditDomain {
  readonly store = new Store();
  readonly stack: CommandStack;
  readonly editorId: string;
  readonly config: Configuration;
  readonly faults: Faults;
  readonly types: TypeRegistry;
  readonly providers: Providers;
  readonly derivations = new Derivations(this);
  readonly follower = new DocumentFollower(this);
  readonly notation: Notation;
  readonly clock: Clock;
  readonly work: LongWork;
  readonly directEdit = new DirectEdit(this);
  /** Change it through the editor, which has the viewers and panels follow. */
  isReadOnly: boolean;
  readonly defaultTool: ToolSpec;

  readonly notices = new Emitter<Notice>();
  /** Fires when the tool is switched, and when its state, proposal or cursor changes. */
  readonly toolChanged = new Emitter();
  /** How a policy, which knows no editor, asks for another diagram to be opened. */
  readonly diagramWanted = new Emitter<RecordId>();

  advice: readonly Advice[] = [];
  tool: Tool;
  /** Gets the keys that the tool does not use, and returns whether it used them. */
  keyHandler: ((input: KeyInput) => boolean) | undefined;
  isApplyingChanges = false;

  private readonly navigation = new Navigation((tap) => {
    if (this.tool.report.state === 'initial') this.keyHandler?.(tap);
  });
  private readonly heldInput: HeldInput;
  private readonly ownAdvice: readonly Advice[];
  private readonly viewers = new Set<Viewer>();
  private readonly touches = new WeakMap<Viewer, Touches>();

  constructor(options: DomainOptions) {
    this.config = new Configuration(options.extensions);
    this.editorId = options.editorId ?? 'armature';
    this.faults = new Faults(this.config);
    this.types = new TypeRegistry(this.config, this.faults, this.editorId);
    this.providers = new Providers(this.config, this.faults, (element, type) =>
      this.types.isOfType(element, type, this.store),
    );
    this.notation = new Notation(this.config, options.measurer, {
      faults: this.faults,
      titleOf: (view) => titleOf(this, view),
    });
    this.ownAdvice = [viewEditAdvice(this), new SemanticAdvice(this), borderAdvice(this)];
    this.clock = options.clock ?? systemClock;
    this.isReadOnly = options.isReadOnly ?? false;
    this.work = new LongWork(this.clock, options.pause);
    this.heldInput = new HeldInput(
      this.work,
      (viewer, input) => this.touches.get(viewer)?.handle(input) ?? this.route(viewer, input),
    );
    this.stack = new CommandStack(
      this.store,
      options,
      () => this.work.isPaused,
      (node) => isRoomy(node, this.notation),
    );
    this.defaultTool = this.config.all(defaultTools)[0] ?? selectionTool();
    this.tool = new Tool(this.defaultTool, this);

    this.config.changed.subscribe(() => this.reconfigure());
    this.reconfigure();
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
    if ('isComposing' in input && input.isComposing) return false;
    return this.heldInput.pass(viewer, input);
  }

  /** The command that makes these edits, with all advice. Its refusal is the first veto. */
  edit(label: string, edits: readonly Edit[]): Command {
    return {
      label,
      refusal: this.isReadOnly ? READ_ONLY_REFUSAL : refusalOf(edits, this.store, this.advice),
      execute: (tx) => performEdits(edits, tx, this.advice),
    };
  }

  /** Runs a command on the stack, and tells the user if it is refused. */
  execute(command: Command | undefined, options?: ExecuteOptions): Outcome {
    const outcome = this.stack.execute(this.permitted(command), options);
    if (outcome.status === 'ignored') this.announceRefusal(outcome.refusal);
    return outcome;
  }

  /** The command, refused if the document is read-only. */
  permitted(command: Command | undefined): Command | undefined {
    return command && this.isReadOnly ? { ...command, refusal: READ_ONLY_REFUSAL } : command;
  }

  announceRefusal(message: string | undefined): void {
    if (message !== undefined) this.notices.emit({ tone: 'refusal', message });
  }

  report(error: unknown): void {
    if (error instanceof Cancelled) return;
    this.notices.emit({ tone: 'error', message: messageOf(error) });
  }

  private route(viewer: Viewer, input: Input): boolean {
    const isUsed = this.deliver(viewer, input);
    if (viewer instanceof DiagramViewer) viewer.assistants.observe(input);
    return isUsed;
  }

  private deliver(viewer: Viewer, input: Input): boolean {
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
    if (input.type === 'pointerDown' && !(viewer instanceof DiagramViewer)) {
      // A tool that stays chosen, as those for lines do, must not leave the trees dead.
      const isInTheWay = this.tool.spec !== this.defaultTool && this.tool.isIdleAt(viewer, input);
      if (isInTheWay) this.setTool();
    }
    if (this.tool.handle(viewer, input)) return true;
    // Space counts as a key only when it has been tapped, which is known at its release.
    return input.type === 'keyDown' && input.key !== ' ' && (this.keyHandler?.(input) ?? false);
  }

  private reconfigure(): void {
    const { config } = this;
    const ofViews = config.all(viewAdvice).length > 0 ? [viewRules(this)] : [];
    this.advice = [resourceGuard, ...ofViews, ...this.ownAdvice, ...config.all(advice)];
    this.stack.followUps.leading = config
      .all(followUps)
      .map((followUp) => (changes) => followUp(changes, this));
    this.follower.catchUp();
  }

  private distribute(changeSet: ChangeSet): void {
    const { origin, changes } = changeSet;
    if (origin === 'outside' || origin === 'load') this.tool.interrupt();
    if (origin === 'load') this.derivations.clear();
    this.isApplyingChanges = true;
    try {
      this.follower.follow(changeSet);
      const rederived = this.derivations.update(changes);
      for (const viewer of this.viewers) {
        if (origin === 'load') viewer.setContents(undefined);
        else viewer.applyChanges(changes);
        viewer.refreshWatchers(rederived);
      }
    } finally {
      this.isApplyingChanges = false;
    }
  }
}
