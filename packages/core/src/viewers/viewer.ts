import type { Point } from '@armature/geometry';
import {
  Emitter,
  portion,
  referredBy,
  stepThrough,
  type Change,
  type DocumentRecord,
  type RecordId,
  type Steps,
  type Unsubscribe,
} from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { referrersKey } from '../elements/presentation';
import { EditPart } from '../parts/edit-part';
import type { ChildChange } from '../parts/reconcile';
import { FeedbackLayer } from './feedback';
import { PartRegistry } from './registry';
import { Selection } from './selection';

const PARTS_PER_STEP = 200;

export interface HitOptions {
  /** Passed over, together with their descendants. */
  readonly exclude?: ReadonlySet<object> | undefined;
  /** The search goes on past a part that fails this. */
  readonly condition?: (part: EditPart) => boolean;
}

export function isExcluded(part: EditPart, visuals: HitOptions['exclude']): boolean {
  for (let at: EditPart | undefined = part; at && visuals; at = at.parent) {
    if (visuals.has(at.visual)) return true;
  }
  return false;
}

/** The changed records, and the lists of children and of referrers that hold changed elements or lines. */
function keysTouchedBy(changes: readonly Change[]): Set<RecordId> {
  const keys = new Set<RecordId>();
  for (const { id, before, after } of changes) {
    keys.add(id);
    const [old, now] = [before, after].map((one) => (one?.kind === 'edge' ? one : undefined));
    if (old?.source !== now?.source || old?.target !== now?.target) {
      for (const end of [old?.source, old?.target, now?.source, now?.target])
        keys.add(referrersKey(end ?? ''));
    }
    if ((after ?? before)?.kind !== 'element') continue;
    for (const element of [before, after].filter((one) => one?.kind === 'element')) {
      if (element.parent !== undefined) keys.add(element.parent);
      for (const referred of referredBy(element)) keys.add(referrersKey(referred));
    }
  }
  return keys;
}

/** Permanent. It has no record, and holds the viewer's one contents part. */
class RootPart extends EditPart<undefined> {
  readonly visual = {};

  override get isSelectable(): boolean {
    return false;
  }

  override reconcileChildren(): void {
    // Only `Viewer.setContents` changes the root's child.
  }
}

/** Shows one tree of parts, and keeps it in step with the store. */
export abstract class Viewer {
  readonly registry = new PartRegistry();
  readonly selection = new Selection();
  readonly feedback = new FeedbackLayer();
  readonly contentsChanged = new Emitter();
  /** Asks for the context menu, at a point in the viewer's own pixels, where no click did. */
  readonly menuRequested = new Emitter<Point>();
  readonly root: EditPart;
  /** While the viewer is being filled in steps: the parts that have yet to get their children. */
  unfilled: EditPart[] | undefined;

  private readonly leaveDomain: Unsubscribe;

  constructor(readonly domain: EditDomain) {
    this.root = new RootPart(domain, undefined);
    this.root.attach(this);
    this.root.activate();
    this.leaveDomain = domain.addViewer(this);
  }

  abstract createPart(record: DocumentRecord, parent: EditPart): EditPart;
  /** From the viewer's own pixels to the coordinates of its requests. */
  abstract fromScreen(screen: Point): Point;
  /** The topmost part at a point in request coordinates; failing that, the contents. */
  abstract partAt(point: Point, options?: HitOptions): EditPart | undefined;
  abstract reveal(part: EditPart): void;

  get contents(): EditPart | undefined {
    return this.root.children[0];
  }

  get focusPart(): EditPart | undefined {
    return this.selection.focus ?? this.selection.primary ?? this.contents;
  }

  /** What observers such as the properties panel show: the selection, or else the contents. */
  get subjects(): readonly EditPart[] {
    const { parts } = this.selection;
    return parts.length > 0 ? parts : this.root.children;
  }

  setContents(id: RecordId | undefined): void {
    const record = id === undefined ? undefined : this.domain.store.get(id);
    this.selection.batch(() => {
      if (this.contents) this.root.removeChild(this.contents);
      if (record) this.root.addChild(this.createPart(record, this.root));
    });
    this.contentsChanged.emit();
  }

  /** Takes the contents' children away bit by bit, which leaves `setContents` little to undo. */
  *emptying(): Steps {
    const { contents } = this;
    if (!contents) return;
    this.selection.clear();
    yield* stepThrough(contents.children.toReversed(), (child) => contents.removeChild(child));
  }

  /** As `setContents`, for a diagram so large that the page must be able to pause. */
  *settingContents(id: RecordId): Steps {
    const record = this.domain.store.get(id);
    yield* portion(this.emptying(), 0, 0.1);
    if (this.contents) this.root.removeChild(this.contents);
    const unfilled: EditPart[] = (this.unfilled = []);
    try {
      if (record) this.root.addChild(this.createPart(record, this.root));
      let count = 0;
      // The list grows while it is walked.
      for (const part of unfilled) {
        for (const _ of part.filling()) {
          if (++count % PARTS_PER_STEP === 0) yield 0.1 + (0.9 * count) / this.domain.store.size;
        }
      }
    } finally {
      this.unfilled = undefined;
    }
    this.contentsChanged.emit();
  }

  /** The selectable parts that this viewer has for these records. */
  selectableParts(ids: readonly (RecordId | undefined)[]): EditPart[] {
    return ids.flatMap((id) => this.registry.byModel(id) ?? []).filter((part) => part.isSelectable);
  }

  /** Hands each change to the parts that it concerns, and to no others. */
  applyChanges(changes: readonly Change[]): void {
    const contentsId = this.contents?.modelId;
    if (contentsId !== undefined && !this.domain.store.get(contentsId)) {
      this.setContents(undefined);
      return;
    }
    const selected = this.selection.parts;
    this.selection.batch(() => {
      for (const [parent, children] of this.restructuredParents(changes)) {
        // Contents with no record of their own stand for the document's top level.
        const part = parent === contentsId ? this.contents : this.registry.byModel(parent);
        if (part?.isActive) part.reconcileChildren(children);
      }
      // The part of a new record has only just had its first refresh.
      changes.forEach(({ id, before }) => before && this.refreshPart(this.registry.byModel(id)));
      if (this.registry.hasExtraKeys) this.refreshWatchers(keysTouchedBy(changes));
      // A record that has moved to another parent has a new part, and should stay selected.
      if (selected.some((part) => !part.viewer || !part.isSelectable)) {
        this.selection.set(this.selectableParts(selected.map((part) => part.modelId)));
      }
      if (this.selection.focus?.isSelectable === false) this.selection.setFocus(undefined);
    });
  }

  /** Refreshes the parts that have any of these among their extra keys. */
  refreshWatchers(keys: Iterable<RecordId>): void {
    const parts = new Set([...keys].flatMap((key) => this.registry.byKey(key)));
    for (const part of parts) this.refreshPart(part);
  }

  dispose(): void {
    this.setContents(undefined);
    this.root.deactivate();
    this.root.detach();
    this.leaveDomain();
  }

  /** For each parent, the children that came, went, changed places or need another part. */
  private restructuredParents(
    changes: readonly Change[],
  ): Map<RecordId | undefined, ChildChange[]> {
    const parents = new Map<RecordId | undefined, ChildChange[]>();
    const note = (parent: RecordId | undefined, change: ChildChange): void => {
      if (!parents.get(parent)?.push(change)) parents.set(parent, [change]);
    };
    changes.forEach(({ id, before, after }) => {
      const part = before && this.registry.byModel(id);
      const staysInParent = before && after && after.parent === before.parent;
      if (staysInParent && after.order === before.order && part?.canShow(after) !== false) return;
      const change = { id, part };
      if (after) note(after.parent, change);
      if (before && !staysInParent) note(before.parent, change);
    });
    return parents;
  }

  private refreshPart(part: EditPart | undefined): void {
    if (!part?.isActive) return;
    part.modelChanged();
    this.registry.setExtraKeys(part, part.extraKeys);
  }
}
