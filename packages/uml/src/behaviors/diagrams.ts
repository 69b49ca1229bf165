// The diagrams that show one behaviour each, and are owned by it.

import { create, type DiagramType, type Edit, type ElementRecord } from '@armature/api';
import { ICONS } from '../editing/icons';
import { freeName } from '../editing/ownership';
import { add, newElement, setReferences } from '../editing/writing';
import { elementOf, isA, ownedElementsOf, ownersOf, type Reader } from '../model';

/** The behaviour of this kind that an element is, or is a part of. */
export function behaviorAround(
  model: Reader,
  element: ElementRecord | undefined,
  metaclass = 'Behavior',
): ElementRecord | undefined {
  return element && [element, ...ownersOf(model, element)].find((one) => isA(one, metaclass));
}

/** The classifier whose features a behaviour's parts can name. */
export function contextOf(model: Reader, part: ElementRecord): ElementRecord | undefined {
  const classifiers = ownersOf(model, part).filter((one) => isA(one, 'BehavioredClassifier'));
  return classifiers.find((one) => !isA(one, 'Behavior')) ?? classifiers[0];
}

/** A class's first state machine is its life cycle. */
function adoption(model: Reader, owner: ElementRecord, behavior: ElementRecord): Edit[] {
  const isLifeCycle =
    isA(behavior, 'StateMachine') &&
    isA(owner, 'BehavioredClassifier') &&
    !elementOf(model, owner, 'classifierBehavior');
  return isLifeCycle ? setReferences(model, owner, 'classifierBehavior', [behavior]) : [];
}

/** It shows the behaviour that it is added to. Anywhere else it gets a new one. */
export function behaviorDiagram(id: string, name: string, metaclass: string): DiagramType {
  return {
    id,
    name,
    icon: ICONS[metaclass],
    edits({ diagram, element }, model) {
      const isChosen = diagram.parent !== undefined;
      const known = isChosen ? behaviorAround(model, element) : undefined;
      if (known && isA(known, metaclass)) return [create({ ...diagram, parent: known.id })];

      const around = element ? [element, ...ownersOf(model, element)] : [];
      const isPackage = (one: ElementRecord): boolean =>
        isA(one, 'Package') && !isA(one, 'Profile');
      const owner =
        around.find((one) => isPackage(one) || (isChosen && isA(one, 'BehavioredClassifier'))) ??
        ownedElementsOf(model).find(isPackage) ??
        newElement('Model', undefined, { name: 'Model' });
      const isMethod =
        element?.parent === owner.id && isA(element, 'Operation') && !isA(owner, 'Package');
      const behavior = newElement(
        metaclass,
        owner,
        {
          name: (isMethod && element.name) || freeName(model, owner.id, metaclass, 1),
          ...(isMethod && { references: { specification: [element.id] } }),
        },
        isA(owner, 'Package') ? 'packagedElement' : 'ownedBehavior',
      );
      return [
        ...(model.get(owner.id) ? [] : [add(owner)]),
        add(behavior),
        ...(isMethod ? [] : adoption(model, owner, behavior)),
        create({ ...diagram, parent: behavior.id }),
      ];
    },
  };
}
