// Imported models hold things that UML does not allow, and EMF refuses a file that has one.

import {
  stepThrough,
  type ElementRecord,
  type ModelReader,
  type RecordId,
  type Steps,
} from '@armature/model';
import {
  containmentOf,
  metaclassOf,
  ownedElementsOf,
  type MetaProperty,
} from '@armature/uml/model';

export interface Misfits {
  /** Those that are abstract, in an owner that cannot hold them, or one too many. */
  readonly own: ReadonlySet<RecordId>;
  /** With all that they hold. */
  readonly within: ReadonlySet<RecordId>;
}

/** `elements` has each before what it owns. */
export function* findingMisfits(
  model: ModelReader,
  elements: readonly ElementRecord[],
): Steps<Misfits> {
  const [own, within] = [new Set<RecordId>(), new Set<RecordId>()];
  yield* stepThrough(elements, (owner) => {
    const filled = new Set<MetaProperty>();
    for (const child of ownedElementsOf(model, owner)) {
      const property = containmentOf(owner, child);
      if (!property || filled.has(property) || metaclassOf(child)?.isAbstract) own.add(child.id);
      else if (!property.isMany) filled.add(property);
      if (own.has(child.id) || within.has(owner.id)) within.add(child.id);
    }
  });
  return { own, within };
}
