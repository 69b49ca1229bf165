import type { Path, Point, Rect } from '@armature/geometry';
import { Emitter, type Fields, type RecordId } from '@armature/model';
import type { Figure } from '../figures/figure';
import type { Cargo } from '../scene/cargo';

/** What a mark means. The canvas chooses its colour and keeps its line thin at any zoom. */
export type MarkTone =
  'hover' | 'selection' | 'focus' | 'lineFocus' | 'target' | 'band' | 'guide' | 'snap';

/** What a gesture shows, as data in diagram coordinates. It is never hit and never saved. */
export type Feedback =
  | {
      readonly kind: 'mark';
      readonly tone: MarkTone;
      readonly path: Path;
      /** Left untouched, so that a label there stays readable. */
      readonly gap?: Rect | undefined;
    }
  /** A connection point. It keeps its size on the screen at any zoom. */
  | { readonly kind: 'port'; readonly point: Point; readonly isActive: boolean }
  /** A small number, such as a distance, centred on its point. It too keeps its size. */
  | { readonly kind: 'measure'; readonly point: Point; readonly text: string }
  /** A faint picture of something that does not exist yet. */
  | { readonly kind: 'ghost'; readonly figure: Figure; readonly origin: Point }
  | Preview
  | Carry;

/** Shows a record as if it had these fields. Its children and connections follow. */
export interface Preview {
  readonly kind: 'preview';
  readonly id: RecordId;
  readonly fields: Fields;
  /** Keeps the view at its own depth. By default it is lifted above the rest of the diagram. */
  readonly inPlace?: boolean;
}

/** Shows many parts moved as one piece, at a cost that does not grow with their number. */
export interface Carry {
  readonly kind: 'carry';
  readonly cargo: Cargo;
  readonly delta: Point;
  /** A copy is shown as a ghost, and leaves the originals where they are. */
  readonly isCopy: boolean;
}

export type FeedbackSide = 'source' | 'target';

export interface FeedbackSlot {
  readonly role: string;
  readonly side: FeedbackSide;
  readonly kind: string;
}

interface Shown extends FeedbackSlot {
  readonly items: readonly Feedback[];
}

/** All the feedback that one viewer shows, by the part or tool that owns it. */
export class FeedbackLayer {
  readonly changed = new Emitter();
  readonly previewChanged = new Emitter<RecordId>();

  /** The one among the items, if there is one. */
  carry: Carry | undefined;

  private readonly byOwner = new Map<object, Shown[]>();
  private readonly previews = new Map<RecordId, Preview>();

  get items(): Feedback[] {
    return [...this.byOwner.values()].flatMap((shown) => shown.flatMap(({ items }) => items));
  }

  get hasPreviews(): boolean {
    return this.previews.size > 0;
  }

  previewOf(id: RecordId): Preview | undefined {
    return this.hasPreviews ? this.previews.get(id) : undefined;
  }

  isShownBy(owner: object): boolean {
    return this.byOwner.size > 0 && this.byOwner.has(owner);
  }

  /** Replaces whatever the owner shows in this slot. */
  show(owner: object, slot: FeedbackSlot, items: readonly Feedback[] = []): void {
    const { role, side, kind } = slot;
    const isReplaced = (old: FeedbackSlot): boolean =>
      old.role === role && old.side === side && old.kind === kind;
    if (items.length === 0) return this.erase(owner, isReplaced);
    this.remove(owner, isReplaced);
    this.byOwner.set(owner, [...(this.byOwner.get(owner) ?? []), { ...slot, items }]);
    for (const item of items) {
      if (item.kind === 'carry') this.carry = item;
      if (item.kind !== 'preview') continue;
      this.previews.set(item.id, item);
      this.previewChanged.emit(item.id);
    }
    this.changed.emit();
  }

  erase(owner: object, matches: (slot: FeedbackSlot) => boolean = () => true): void {
    if (this.remove(owner, matches)) this.changed.emit();
  }

  private remove(owner: object, matches: (slot: FeedbackSlot) => boolean): boolean {
    const shown = this.byOwner.get(owner);
    if (!shown?.some(matches)) return false;
    const remaining = shown.filter((slot) => !matches(slot));
    if (remaining.length > 0) this.byOwner.set(owner, remaining);
    else this.byOwner.delete(owner);
    for (const item of shown.filter(matches).flatMap(({ items }) => items)) {
      if (item === this.carry) this.carry = undefined;
      if (item.kind !== 'preview' || this.previews.get(item.id) !== item) continue;
      this.previews.delete(item.id);
      this.previewChanged.emit(item.id);
    }
    return true;
  }
}

export function mark(tone: MarkTone, path: Path, gap?: Rect): Feedback {
  return gap ? { kind: 'mark', tone, path, gap } : { kind: 'mark', tone, path };
}

export function preview(id: RecordId, fields: Fields): Preview {
  return { kind: 'preview', id, fields };
}
