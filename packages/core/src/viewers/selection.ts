import { Emitter } from '@armature/model';
import type { EditPart, SelectionState } from '../parts/edit-part';

function requireSelectable(part: EditPart): void {
  if (!part.isSelectable) throw new Error('This part cannot be selected.');
}

/** A viewer's selected parts, in the order of their selection, and its explicit focus. */
export class Selection {
  /** Fires once for each operation that changes something. */
  readonly changed = new Emitter();
  /** Fires for each `set` and `clear`, even one that changes nothing. */
  readonly replaced = new Emitter();
  /** A new array after every change. Its last member is the primary. */
  parts: readonly EditPart[] = [];
  /** The part given the focus explicitly, if any. */
  focus: EditPart | undefined;

  private members = new Set<EditPart>();
  private nextFocus: EditPart | undefined;
  private depth = 0;
  private haveMembersChanged = false;

  get primary(): EditPart | undefined {
    return this.parts.at(-1);
  }

  has(part: EditPart): boolean {
    return this.members.has(part);
  }

  set(parts: readonly EditPart[]): void {
    parts.forEach(requireSelectable);
    this.batch(() => {
      const members = new Set(parts);
      // Of a part that is given twice, the last place counts.
      const isRepeating = members.size < parts.length;
      this.members = isRepeating ? new Set([...new Set(parts.toReversed())].reverse()) : members;
      this.haveMembersChanged = true;
      this.nextFocus = undefined;
    });
    this.replaced.emit();
  }

  /** Adds a part, or moves it to the end, and so makes it the primary. */
  append(part: EditPart): void {
    requireSelectable(part);
    this.batch(() => {
      this.members.delete(part);
      this.members.add(part);
      this.haveMembersChanged = true;
    });
  }

  deselect(part: EditPart): void {
    this.batch(() => this.drop(part));
  }

  toggle(part: EditPart): void {
    if (this.has(part)) this.deselect(part);
    else this.append(part);
  }

  clear(): void {
    this.set([]);
  }

  setFocus(part: EditPart | undefined): void {
    if (part) requireSelectable(part);
    this.batch(() => (this.nextFocus = part));
  }

  /** Lets go of a part that is leaving the viewer. */
  forget(part: EditPart): void {
    if (!this.members.has(part) && this.nextFocus !== part) return;
    part.setSelected('none', false);
    this.batch(() => {
      this.drop(part);
      if (this.nextFocus === part) this.nextFocus = undefined;
    });
  }

  /** Makes several operations count as one. */
  batch(operations: () => void): void {
    this.depth++;
    try {
      operations();
    } finally {
      if (--this.depth === 0) this.publish();
    }
  }

  private drop(part: EditPart): void {
    if (this.members.delete(part)) this.haveMembersChanged = true;
  }

  private publish(): void {
    const [oldParts, oldFocus] = [this.parts, this.focus];
    const parts = this.haveMembersChanged ? [...this.members] : oldParts;
    this.haveMembersChanged = false;
    const isSame =
      parts === oldParts ||
      (parts.length === oldParts.length && parts.every((part, index) => part === oldParts[index]));
    if (isSame && oldFocus === this.nextFocus) return;

    this.parts = parts;
    this.focus = this.nextFocus;
    for (const concerned of [oldParts, parts, [oldFocus, this.focus]]) {
      concerned.forEach((part) => part?.setSelected(this.stateOf(part), part === this.focus));
    }
    this.changed.emit();
  }

  private stateOf(part: EditPart): SelectionState {
    if (part === this.primary) return 'primary';
    return this.has(part) ? 'selected' : 'none';
  }
}
