import {
  ancestorsOf,
  find,
  type Change,
  type ElementRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { isMerelyImplied } from '@armature/uml/editing';
import { isA } from '@armature/uml/model';
import {
  allTypesIn,
  isMember,
  isType,
  membersOf,
  readingOf,
  sourceOf,
  urlOf,
} from '../mirror/marks';
import { shapeOf } from '../mirror/model-shapes';
import { fingerprintOf } from '../mirror/shapes';

/** Whether it is a type or a member in the model that follows the source, or is to join that. */
export function isDeclaration(model: ModelReader, element: ElementRecord): boolean {
  if (urlOf(element) !== undefined) return true;
  const owner = find(model, 'element', element.parent);
  if (!element.name || !owner) return false;
  if (isMember(model, element)) return isDeclaration(model, owner);
  if (!isType(element) || isMerelyImplied(model, element)) return false;
  if (!isA(owner, 'Package')) return isType(owner) && isDeclaration(model, owner);
  return ancestorsOf(model, element.id).includes(sourceOf(model)?.parent ?? '');
}

export function isMoved(member: ElementRecord): boolean {
  const { order = member.order } = readingOf(member);
  return order !== member.order;
}

function isEdited(model: ModelReader, element: ElementRecord): boolean {
  if (!isDeclaration(model, element)) return false;
  return (
    isMoved(element) || readingOf(element).fingerprint !== fingerprintOf(shapeOf(model, element))
  );
}

/** The declarations that differ from what the source last said, at a cost that follows the changes. */
export class Edited {
  private readonly found = new Set<RecordId>();
  private readonly suspects = new Set<RecordId>();

  constructor(private readonly model: ModelReader) {}

  get ids(): RecordId[] {
    for (const id of this.suspects) {
      const element = find(this.model, 'element', id);
      if (element && isEdited(this.model, element)) this.found.add(id);
      else this.found.delete(id);
    }
    this.suspects.clear();
    return [...this.found];
  }

  /** For a document that may have come with edits. */
  suspectAll(): void {
    for (const type of allTypesIn(this.model)) this.suspect(type);
  }

  /** Gives whether any of the changes is to an element. */
  note(changes: readonly Change[]): boolean {
    let isConcerned = false;
    for (const { before, after } of changes) {
      for (const record of [before, after]) {
        if (record?.kind !== 'element') continue;
        isConcerned = true;
        this.suspects.add(record.id);
        if (record.source !== undefined) this.suspects.add(record.source);
        this.suspectAround(record);
      }
      // One that enters or leaves the model takes its members along.
      if (before && after?.kind === 'element' && before.parent !== after.parent)
        this.suspect(after);
    }
    return isConcerned;
  }

  private suspect({ id }: ElementRecord): void {
    this.suspects.add(id);
    for (const member of membersOf(this.model, id)) this.suspects.add(member.id);
  }

  /** A parameter, a bound or a default is a part of the declaration round it. */
  private suspectAround(part: ElementRecord): void {
    let at: ElementRecord | undefined = part;
    while (at && !isType(at) && !isMember(this.model, at))
      at = find(this.model, 'element', at.parent);
    if (at) this.suspects.add(at.id);
  }
}
