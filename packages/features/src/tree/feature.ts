import { Listeners, type Unsubscribe } from '../listeners';
import type { Message } from '../messages';
import type { FeatureModel } from '../model';
import { featureUrl } from '../url';
import type { Behavior, Blueprint } from './behavior';
import { ChildSet } from './child-set';
import { isSameValue } from './equality';
import { Mirror } from './mirror';

export interface FeatureEvent {
  readonly feature: Feature;
  /** Without one, anything may have changed. */
  readonly property?: string;
  /** An edit to a managed property may have neither. */
  readonly before?: unknown;
  readonly after?: unknown;
}

const editsLost: Message = {
  kind: 'conflict',
  text: 'Its source changed, and replaced the edits that had not been committed.',
};

/** A live, editable mirror of something in a resource. Edits collect here until a commit. */
export class Feature {
  readonly signature: string | undefined;
  readonly behavior: Behavior;
  /** @internal */
  readonly mirror: Mirror;
  private readonly listeners = new Listeners<FeatureEvent>();
  private childSet: ChildSet | undefined;
  private flags = { isNew: false, isModified: false, isMarked: false, isReleased: false };
  private hasLostEdits = false;

  /** @internal Only a model and its child sets make features. */
  constructor(
    readonly model: FeatureModel,
    readonly parent: Feature | undefined,
    readonly type: string,
    blueprint: Blueprint,
    isNew = false,
  ) {
    this.signature = blueprint.signature;
    this.behavior = blueprint.behavior;
    this.flags.isNew = isNew;
    const owner = {
      emit: (event: FeatureEvent) => this.listeners.emit(event),
      resourceChanged: () => this.yieldToResource(),
      react: () => this.refreshIfActive(),
    };
    this.mirror = new Mirror(this, owner, blueprint.values);
  }

  get url(): string {
    return featureUrl(this.type, this.signature);
  }

  get displayType(): string {
    return this.behavior.displayType ?? this.type;
  }

  get children(): ChildSet {
    return (this.childSet ??= new ChildSet(
      this,
      (type, blueprint, isNew) => new Feature(this.model, this, type, blueprint, isNew),
    ));
  }

  get isNew(): boolean {
    return this.flags.isNew;
  }

  get isModified(): boolean {
    return this.flags.isModified;
  }

  get isMarkedForDeletion(): boolean {
    return this.flags.isMarked;
  }

  /** Whether it has left the tree, after which it emits nothing and takes no edit. */
  get isReleased(): boolean {
    return this.flags.isReleased;
  }

  /** An active feature follows its resources at once, and a passive one when it is next read. */
  get isActive(): boolean {
    return !this.listeners.isEmpty;
  }

  get canDelete(): boolean {
    return !this.isReleased && (this.behavior.canDelete?.(this) ?? true);
  }

  canChange(property: string): boolean {
    return !this.isReleased && (this.behavior.canChange?.(this, property) ?? true);
  }

  /** Whether a property has been edited since it was last read. */
  isEdited(property: string): boolean {
    return this.mirror.isEdited(property);
  }

  get(property: string): unknown {
    return this.mirror.get(property);
  }

  /** Throws if the property cannot change. No resource is touched. */
  set(property: string, after: unknown): void {
    const before = this.prepareEdit(property);
    if (!isSameValue(before, after)) this.edit(property, after, { before, after });
  }

  /** Says that a managed property's value has been changed in place. */
  touch(property: string): void {
    if (!this.mirror.managed.includes(property)) throw new Error(`${property} is not managed.`);
    this.edit(property, this.prepareEdit(property), {});
  }

  /** Throws if it cannot be deleted. It stays in the tree until the commit. */
  markForDeletion(): void {
    this.model.pending.assertOpen();
    if (!this.isInTree() || !this.canDelete) throw new Error(`${String(this)} cannot be deleted.`);
    if (this.flags.isMarked) return;
    this.mirror.register();
    this.flags.isMarked = true;
    this.model.pending.report({ kind: 'deleted', feature: this });
    this.parent?.children.announce({ kind: 'deleted', feature: this });
  }

  /** Discards its edits and its mark, so that it is read again. */
  invalidate(): void {
    this.dropEdits();
    this.refreshIfActive();
  }

  subscribe(listener: (event: FeatureEvent) => void): Unsubscribe {
    if (!this.isReleased) this.mirror.register();
    return this.listeners.add(listener);
  }

  /** With no kind, all of them. */
  messages(kind?: string): Message[] {
    const own = this.isReleased ? [] : (this.behavior.messages?.(this) ?? []);
    const all = this.hasLostEdits ? [editsLost, ...own] : own;
    return all.filter((message) => kind === undefined || message.kind === kind);
  }

  /** Whether its source is still there. Asking reparses the stale child sets above it. */
  isInTree(): boolean {
    if (!this.isReleased && this.parent?.isInTree()) this.parent.children.refresh();
    return !this.isReleased;
  }

  toString(): string {
    return this.signature === undefined ? this.type : `${this.type} ${this.signature}`;
  }

  /** @internal After a commit that has inserted it. */
  adopt(): void {
    this.flags.isNew = false;
    this.mirror.adopt();
  }

  /** @internal */
  dropEdits(): void {
    this.flags.isModified = this.flags.isMarked = false;
    if (!this.isNew) this.model.pending.forget(this);
    this.mirror.invalidate();
  }

  /** @internal */
  release(): void {
    this.flags = { isNew: false, isModified: false, isMarked: false, isReleased: true };
    this.listeners.clear();
    this.mirror.unregister();
    this.childSet?.release();
    this.model.pending.forget(this);
    this.model.index.remove(this);
  }

  /** Gives the value that an edit would replace. */
  private prepareEdit(property: string): unknown {
    this.model.pending.assertOpen();
    const value = this.get(property);
    if (this.canChange(property)) return value;
    throw new Error(`The ${property} of ${String(this)} cannot be changed.`);
  }

  private edit(property: string, value: unknown, told: Partial<FeatureEvent>): void {
    this.mirror.edit(property, value);
    if (this.flags.isMarked) return;
    this.flags.isModified = true;
    this.hasLostEdits = false;
    this.listeners.emit({ feature: this, property, ...told });
    this.model.pending.report({ kind: 'changed', feature: this, property });
    this.behavior.changed?.(this, property);
  }

  private yieldToResource(): void {
    if (this.isNew) return;
    this.hasLostEdits ||= this.flags.isModified || this.flags.isMarked;
    this.dropEdits();
  }

  private refreshIfActive(): void {
    if (this.isActive) this.mirror.refresh();
  }
}
