import type { ElementRecord } from '@armature/model';
import { elementOf, elementsOf, isA, textOf, type Reader } from '@armature/uml/model';

function isPart(model: Reader, end: ElementRecord): boolean {
  return (textOf(model, end, 'aggregation') ?? 'none') !== 'none';
}

/**
 * A line with no arrow says nothing of navigation, yet must not vanish from the source. A whole
 * then knows its parts, and two peers know each other. An association class links its ends itself.
 */
function isImplied(
  model: Reader,
  association: ElementRecord,
  near: ElementRecord,
  far: ElementRecord,
): boolean {
  const hasArrow =
    [near, far].some(({ parent }) => parent !== association.id) ||
    elementsOf(model, association, 'navigableOwnedEnd').length > 0;
  if (hasArrow || isA(association, 'Class') || isPart(model, near)) return false;
  const target = elementOf(model, far, 'type');
  const hasSource = ['Class', 'Interface', 'DataType'].some((kind) => isA(target, kind));
  return hasSource && isA(elementOf(model, near, 'type'), 'Class');
}

/** The ends that associations own, and that can be reached from a classifier. */
export function farEndsOf(model: Reader, classifier: ElementRecord): ElementRecord[] {
  return model.referrersOf(classifier.id).flatMap((near) => {
    const isEnd = near.kind === 'element' && isA(near, 'Property');
    if (!isEnd || elementOf(model, near, 'type') !== classifier) return [];
    const association = elementOf(model, near, 'association');
    const ends = association ? elementsOf(model, association, 'memberEnd') : [];
    const far = ends.find((end) => end !== near);
    if (!association || !far || ends.length !== 2) return [];
    const isNavigable = elementsOf(model, association, 'navigableOwnedEnd').includes(far);
    return isNavigable || isImplied(model, association, near, far) ? [far] : [];
  });
}
