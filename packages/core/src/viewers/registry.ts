import { sameValue, type RecordId } from '@armature/model';
import type { EditPart } from '../parts/edit-part';

/** Finds a viewer's attached parts. */
export class PartRegistry {
  private readonly models = new Map<RecordId, EditPart>();
  private readonly visuals = new Map<object, EditPart>();
  private readonly accessibilityIds = new Map<number, EditPart>();
  private readonly watchers = new Map<RecordId, Set<EditPart>>();
  private readonly watchedKeys = new Map<EditPart, readonly RecordId[]>();

  get all(): Iterable<EditPart> {
    return this.visuals.values();
  }

  byModel(id: RecordId | undefined): EditPart | undefined {
    return id === undefined ? undefined : this.models.get(id);
  }

  byVisual(visual: object): EditPart | undefined {
    return this.visuals.get(visual);
  }

  byAccessibilityId(id: number): EditPart | undefined {
    return this.accessibilityIds.get(id);
  }

  /** The parts that have this among their extra keys. */
  byKey(key: RecordId): Iterable<EditPart> {
    return this.watchers.get(key) ?? [];
  }

  register(part: EditPart): void {
    if (part.modelId !== undefined) this.models.set(part.modelId, part);
    this.visuals.set(part.visual, part);
    this.accessibilityIds.set(part.accessibilityId, part);
    this.setExtraKeys(part, part.extraKeys);
  }

  unregister(part: EditPart): void {
    // After a move to another parent, the record's new part may already have taken this entry.
    if (part.modelId !== undefined && this.models.get(part.modelId) === part) {
      this.models.delete(part.modelId);
    }
    this.visuals.delete(part.visual);
    this.accessibilityIds.delete(part.accessibilityId);
    this.setExtraKeys(part, []);
  }

  setExtraKeys(part: EditPart, keys: readonly RecordId[]): void {
    const known = this.watchedKeys.get(part) ?? [];
    if (sameValue(known, keys)) return;
    for (const key of known) {
      const parts = this.watchers.get(key);
      parts?.delete(part);
      if (parts?.size === 0) this.watchers.delete(key);
    }
    if (keys.length > 0) this.watchedKeys.set(part, keys);
    else this.watchedKeys.delete(part);
    for (const key of keys) this.watchers.set(key, (this.watchers.get(key) ?? new Set()).add(part));
  }
}
