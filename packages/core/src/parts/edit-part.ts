import {
  Emitter,
  type DocumentRecord,
  type Listener,
  type RecordId,
  type Unsubscribe,
} from '@armature/model';
import { compound, type Command } from '../commands/command';
import type { EditDomain } from '../editor/domain';
import type { FeedbackSide } from '../viewers/feedback';
import type { Viewer } from '../viewers/viewer';
import type { Capability } from './capability';
import type { EditPolicy } from './policy';
import { PolicyPlan } from './policy-plan';
import { PolicyTable, type PolicySlot } from './policy-table';
import { planChildren, type ChildChange } from './reconcile';
import type { Request } from './requests';

export type SelectionState = 'none' | 'selected' | 'primary';

export type PartEvent =
  | {
      readonly type: 'childAdded' | 'removingChild';
      readonly child: EditPart;
      readonly index: number;
    }
  | { readonly type: 'activated' | 'deactivated' | 'selectionChanged' };

const NONE: readonly never[] = [];
let partCount = 0;

/**
 * Ties one record to one visual in one viewer. A diagram has a part for every view, so a part
 * allocates nothing until it needs it, and leaves listening to the store to its viewer.
 */
export abstract class EditPart<
  Model extends DocumentRecord | undefined = DocumentRecord | undefined,
> {
  /** Whatever the viewer shows for this part. The kernel never looks inside. */
  abstract readonly visual: object;
  readonly accessibilityId: number = ++partCount;

  parent: EditPart | undefined;
  /** Set while the part is attached. */
  viewer: Viewer | undefined;
  isActive = false;
  selectionState: SelectionState = 'none';
  hasFocus = false;

  private childList: EditPart[] | undefined;
  private policyTable = PolicyTable.empty;
  private events: Emitter<PartEvent> | undefined;

  constructor(
    readonly domain: EditDomain,
    /** The record as of the last refresh. A view has the label here that its element gives it. */
    public model: Model,
  ) {}

  get modelId(): RecordId | undefined {
    return this.model?.id;
  }

  get root(): EditPart | undefined {
    return this.viewer?.root;
  }

  get children(): readonly EditPart[] {
    return this.childList ?? NONE;
  }

  get isSelectable(): boolean {
    return true;
  }

  /** The ids of records, other than its own, whose changes refresh this part. */
  get extraKeys(): readonly RecordId[] {
    return NONE;
  }

  subscribe(listener: Listener<PartEvent>): Unsubscribe {
    return (this.events ??= new Emitter()).subscribe(listener);
  }

  /** For the viewer's selection, which is the only caller. */
  setSelected(state: SelectionState, hasFocus: boolean): void {
    if (state === this.selectionState && hasFocus === this.hasFocus) return;
    this.selectionState = state;
    this.hasFocus = hasFocus;
    this.events?.emit({ type: 'selectionChanged' });
  }

  // Life cycle

  addChild(child: EditPart, index = this.children.length): void {
    this.insertChild(child, index);
    child.parent = this;
    this.insertChildVisual?.(child, index);
    if (this.viewer) child.attach(this.viewer);
    if (this.isActive) {
      this.policyTable.watchers.forEach((policy) => policy.childAdded?.(child, this));
      child.activate();
    }
    this.events?.emit({ type: 'childAdded', child, index });
  }

  removeChild(child: EditPart): void {
    const index = this.children.lastIndexOf(child);
    if (index < 0) return;
    this.events?.emit({ type: 'removingChild', child, index });
    if (child.isActive) child.deactivate();
    child.detach();
    this.removeChildVisual?.(child);
    child.parent = undefined;
    if (index === this.children.length - 1) this.childList?.pop();
    else this.childList?.splice(index, 1);
  }

  attach(viewer: Viewer): void {
    this.viewer = viewer;
    viewer.registry.register(this);
    this.installPolicies();
    this.childList?.forEach((child) => child.attach(viewer));
    this.refresh();
  }

  detach(): void {
    this.viewer?.selection.forget(this);
    this.childList?.forEach((child) => child.detach());
    this.viewer?.registry.unregister(this);
    this.viewer = undefined;
  }

  activate(): void {
    this.isActive = true;
    this.policyTable.watchers.forEach((policy) => policy.activate?.(this));
    this.childList?.forEach((child) => child.activate());
    this.events?.emit({ type: 'activated' });
  }

  deactivate(): void {
    this.childList?.forEach((child) => child.deactivate());
    this.policies.forEach((slot) => this.deactivatePolicy(slot));
    this.isActive = false;
    this.events?.emit({ type: 'deactivated' });
    this.events = undefined;
  }

  // Following the model

  /** Whether this part can go on showing the record, or must make way for a new part. */
  canShow(record: DocumentRecord): record is NonNullable<Model> {
    const { model } = this;
    return record.id === model?.id && record.kind === model.kind && record.type === model.type;
  }

  refresh(): void {
    this.refreshVisual();
    this.reconcileChildren();
    this.refreshConnections?.();
  }

  /** A refresh that leaves the list of children alone. */
  modelChanged(): void {
    this.refreshVisual();
    this.refreshConnections?.();
  }

  /** Makes the children match the model's. With `changes`, only those can differ. */
  reconcileChildren(changes?: readonly ChildChange[]): void {
    const wanted = this.modelChildren();
    if (wanted.length === 0 && this.children.length === 0) return;
    if (this.viewer?.unfilled) return void this.viewer.unfilled.push(this);
    const { kept, placements, stale } = planChildren(this, wanted, changes);

    this.childList = kept;
    placements.forEach(({ record, index, survivor }) => {
      if (survivor) this.insertChild(survivor, index);
      else this.addChild(this.createChild(record), index);
    });
    for (const child of stale) kept.push(child);
    this.childrenReordered?.();
    // From the end, where removal is cheapest.
    for (const child of stale.toReversed()) this.removeChild(child);
  }

  /** Gives a part that was attached without its children all of them. It yields after each. */
  *filling(): Generator<void> {
    for (const record of this.modelChildren()) {
      this.addChild(this.createChild(record));
      yield;
    }
    this.childrenReordered?.();
  }

  protected modelChildren(): readonly DocumentRecord[] {
    return NONE;
  }

  protected createChild(record: DocumentRecord): EditPart {
    if (!this.viewer) throw new Error('A detached part cannot make children.');
    return this.viewer.createPart(record, this);
  }

  /** Subclasses extend this to bring their visual up to date. */
  protected refreshVisual(): void {
    const record = this.model && this.domain.store.get(this.model.id);
    if (record && this.canShow(record)) this.model = record;
  }

  protected refreshConnections?(): void;
  protected insertChildVisual?(child: EditPart, index: number): void;
  protected removeChildVisual?(child: EditPart): void;
  protected childrenReordered?(): void;

  private insertChild(child: EditPart, index: number): void {
    const list = (this.childList ??= []);
    if (index === list.length) list.push(child);
    else list.splice(index, 0, child);
  }

  // Policies

  get policies(): readonly PolicySlot[] {
    return this.policyTable.slots;
  }

  policy(role: string): EditPolicy | undefined {
    return this.policyTable.get(role);
  }

  /** Replaces the role's policy in place. Without a policy it reserves the role's position. */
  installPolicy(role: string, policy?: EditPolicy): void {
    const old = this.isActive && this.policy(role);
    if (old) this.deactivatePolicy({ role, policy: old });
    this.policyTable = this.policyTable.with(role, policy);
    if (this.isActive) policy?.activate?.(this);
  }

  removePolicy(role: string): void {
    if (this.policy(role)) this.installPolicy(role);
  }

  /** Called before the part is activated. */
  protected installPolicies(): void {
    let plan: PolicyPlan | undefined = PolicyPlan.for(this, this.policyTable);
    for (; plan; plan = plan.next(this)) this.policyTable = plan.table;
  }

  private deactivatePolicy({ role, policy }: PolicySlot): void {
    const feedback = this.viewer?.feedback;
    if (feedback?.isShownBy(this)) feedback.erase(this, (slot) => slot.role === role);
    policy.deactivate?.(this);
  }

  // Requests

  understands(request: Request): boolean {
    return this.policies.some(({ policy }) => policy.understands?.(request, this));
  }

  targetFor(request: Request): EditPart | undefined {
    for (const { policy } of this.policies) {
      const target = policy.target?.(request, this);
      if (target) return target;
    }
    return request.kind === 'select' && this.isSelectable ? this : undefined;
  }

  commandFor(request: Request): Command | undefined {
    const opinions: Command[] = [];
    this.policies.forEach(({ policy }) => {
      const opinion = policy.command?.(request, this);
      if (opinion) opinions.push(opinion);
    });
    return opinions.length > 1 ? compound(opinions) : opinions[0];
  }

  perform(request: Request): void {
    for (const { policy } of this.policies) policy.perform?.(request, this);
  }

  capability<Service>(_key: Capability<Service>): Service | undefined {
    return undefined;
  }

  /** Showing the same kind of request again replaces what it showed before. */
  showFeedback(side: FeedbackSide, request: Request): void {
    if (!this.isActive) return;
    for (const { role, policy } of this.policies) {
      const items = policy[`${side}Feedback`]?.(request, this);
      this.viewer?.feedback.show(this, { role, side, kind: request.kind }, items);
    }
  }

  eraseFeedback(side: FeedbackSide, { kind }: Request): void {
    this.viewer?.feedback.erase(this, (slot) => slot.side === side && slot.kind === kind);
  }
}
