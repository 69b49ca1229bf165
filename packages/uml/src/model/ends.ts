// A relationship's record restates its ends as `source` and `target`, which is all that the editor
// knows of them. UML's own properties are the truth.

import type { ElementRecord, RecordId } from '@armature/api';
import { elementOf, elementsOf } from './reading';
import { isA, ownerOf, type Reader } from './stored-form';

export interface Pair<End> {
  readonly source: End;
  readonly target: End;
}

/**
 * The member ends of a binary association. Each has as its type what the line touches at that end.
 * The first is the target, except that an extension always starts at its stereotype.
 */
export function memberEndsOf(
  model: Reader,
  association: ElementRecord,
): Pair<ElementRecord> | undefined {
  const [first, second, third] = elementsOf(model, association, 'memberEnd');
  if (!first || !second || third) return undefined;
  return isA(first, 'ExtensionEnd')
    ? { source: first, target: second }
    : { source: second, target: first };
}

function sole(elements: readonly ElementRecord[]): ElementRecord | undefined {
  return elements.length === 1 ? elements[0] : undefined;
}

/** A link's slot for one end of its association holds the instance at that end. */
function linkedInstances(
  model: Reader,
  link: ElementRecord,
): Partial<Pair<ElementRecord | undefined>> {
  const association = elementsOf(model, link, 'classifier').find((one) => isA(one, 'Association'));
  const ends = association && memberEndsOf(model, association);
  const slots = ends ? elementsOf(model, link, 'slot') : [];
  const instanceAt = (end: ElementRecord | undefined): ElementRecord | undefined => {
    const slot = slots.find((one) => elementOf(model, one, 'definingFeature')?.id === end?.id);
    return elementOf(model, elementOf(model, slot, 'value'), 'instance');
  };
  return { source: instanceAt(ends?.source), target: instanceAt(ends?.target) };
}

function related(model: Reader, element: ElementRecord): Partial<Pair<ElementRecord | undefined>> {
  if (isA(element, 'Association')) {
    const ends = memberEndsOf(model, element);
    return {
      source: elementOf(model, ends?.source, 'type'),
      target: elementOf(model, ends?.target, 'type'),
    };
  }
  if (isA(element, 'InstanceSpecification')) return linkedInstances(model, element);
  if (isA(element, 'Connector')) {
    const [source, target, third] = elementsOf(model, element, 'end').map((end) =>
      elementOf(model, end, 'role'),
    );
    return third ? {} : { source, target };
  }
  if (!['DirectedRelationship', 'Transition', 'ActivityEdge'].some((kind) => isA(element, kind)))
    return {};
  const source = sole(elementsOf(model, element, 'source'));
  const target = sole(elementsOf(model, element, 'target'));
  // A deployment's client is its node, but it is drawn toward that.
  if (isA(element, 'Deployment') && !isA(source, 'Artifact'))
    return { source: target, target: source };
  return {
    source,
    target: target && isA(element, 'TemplateBinding') ? ownerOf(model, target) : target,
  };
}

/** What its record's ends must be. Nothing unless it joins exactly two elements other than itself. */
export function endsOf(model: Reader, element: ElementRecord): Pair<RecordId> | undefined {
  const { source, target } = related(model, element);
  if (!source || !target || source.id === element.id || target.id === element.id) return undefined;
  return { source: source.id, target: target.id };
}
