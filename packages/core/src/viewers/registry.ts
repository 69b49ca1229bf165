import type { RecordId } from '@armature/model';
import type { EditPart } from '../parts/edit-part';

const NONE: readonly never[] = [];

interface Lookups {
  readonly visuals: Map<object, EditPart>;
  readonly accessibilityIds: Map<number, EditPart>;
}

/** Finds a viewer's attached parts. */
export class PartRegistry {
  private readonly models = new Map<RecordId, EditPart>();
  /** Those with no record, and those whose record has got a newer part. */
  private readonly others = new Set<EditPart>();
  private readonly watchers = new Map<RecordId, Set<EditPart>>();
  private readonly watchedKeys = new Map<EditPart, readonly RecordId[]>();
  /** Made when first asked for, since few viewers ever need them. */
  private cachedLookups: Lookups | undefined;

  get all(): Iterable<EditPart> {
    return [...this.others, ...this.models.values()];
  }

  get hasExtraKeys(): boolean {
    return this.watchers.size > 0;
  }

  byModel(id: RecordId | undefined): EditPart | undefined {
    return id === undefined ? undefined : this.models.get(id);
  }

  byVisual(visual: object): EditPart | undefined {
    return this.lookups.visuals.get(visual);
  }

  byAccessibilityId(id: number): EditPart | undefined {
    return this.lookups.accessibilityIds.get(id);
  }

  /** The parts that have this among their extra keys. */
  byKey(key: RecordId): readonly EditPart[] {
    const parts = this.watchers.get(key);
    return parts ? [...parts] : NONE;
  }

  register(part: EditPart): void {
    const { modelId } = part;
    const displaced = modelId === undefined ? part : this.models.get(modelId);
    if (displaced) this.others.add(displaced);
    if (modelId !== undefined) this.models.set(modelId, part);
    this.cachedLookups?.visuals.set(part.visual, part);
    this.cachedLookups?.accessibilityIds.set(part.accessibilityId, part);
    this.setExtraKeys(part, part.extraKeys);
  }

  unregister(part: EditPart): void {
    if (!this.others.delete(part) && part.modelId !== undefined) this.models.delete(part.modelId);
    this.cachedLookups?.visuals.delete(part.visual);
    this.cachedLookups?.accessibilityIds.delete(part.accessibilityId);
    this.setExtraKeys(part, NONE);
  }

  setExtraKeys(part: EditPart, keys: readonly RecordId[]): void {
    if (keys.length === 0 && this.watchedKeys.size === 0) return;
    const known = this.watchedKeys.get(part) ?? NONE;
    if (known.length === keys.length && known.every((key, index) => key === keys[index])) return;
    for (const key of known) {
      const parts = this.watchers.get(key);
      parts?.delete(part);
      if (parts?.size === 0) this.watchers.delete(key);
    }
    if (keys.length > 0) this.watchedKeys.set(part, keys);
    else this.watchedKeys.delete(part);
    for (const key of keys) this.watchers.set(key, (this.watchers.get(key) ?? new Set()).add(part));
  }

  private get lookups(): Lookups {
    return (this.cachedLookups ??= {
      visuals: new Map(Array.from(this.all, (part) => [part.visual, part])),
      accessibilityIds: new Map(Array.from(this.all, (part) => [part.accessibilityId, part])),
    });
  }
}
