// UML's kinds of diagram, and the package that one puts its new elements in.

import {
  ancestorsOf,
  create,
  find,
  set,
  type DiagramType,
  type Edit,
  type ElementRecord,
  type ModelReader,
} from '@armature/api';
import { ICONS } from '../editing/icons';
import { add, newElement } from '../editing/writing';
import { isA, ownedElementsOf, ownersOf, rootPackageOf } from '../model';

/** A type of diagram that a package or a classifier owns. `pictured` is the metaclass of its icon. */
export function diagramType(
  id: string,
  name: string,
  pictured: string,
  rootKind = 'Model',
): DiagramType {
  // A profile diagram belongs in a profile, and any other in whatever is not one.
  const wantsProfile = rootKind === 'Profile';
  return {
    id,
    name,
    icon: ICONS[pictured],
    edits({ diagram, element }, model) {
      const isChosen = diagram.parent !== undefined;
      const around = element ? [element, ...ownersOf(model, element)] : [];
      const canOwn = (one: ElementRecord): boolean =>
        isA(one, 'Package') || (isChosen && isA(one, 'Classifier'));
      const isInProfile = around.some((one) => isA(one, 'Profile'));
      const near = isChosen || isInProfile === wantsProfile ? around.find(canOwn) : undefined;
      const root = ownedElementsOf(model).find(
        (one) => isA(one, 'Package') && isA(one, 'Profile') === wantsProfile,
      );
      const owner = near ?? root ?? newElement(rootKind, undefined, { name: rootKind });
      return [
        ...(model.get(owner.id) ? [] : [add(owner)]),
        create({ ...diagram, parent: owner.id }),
      ];
    },
  };
}

export const DIAGRAM_TYPES: readonly DiagramType[] = [
  diagramType('class', 'Class diagram', 'Class'),
  diagramType('package', 'Package diagram', 'Package'),
  diagramType('object', 'Object diagram', 'InstanceSpecification'),
  diagramType('profile', 'Profile diagram', 'Profile', 'Profile'),
];

/** A diagram that no element owns joins the root, or a new one, when it gets its first UML shape. */
export function withRoot(edit: Edit, model: ModelReader): Edit[] | undefined {
  if (edit.kind !== 'create' || edit.record.kind !== 'node' || edit.record.element)
    return undefined;
  const { parent } = edit.record;
  const diagram = [parent, ...ancestorsOf(model, parent)]
    .map((id) => find(model, 'diagram', id))
    .find(Boolean);
  if (!diagram || diagram.parent !== undefined) return undefined;
  const root = rootPackageOf(model) ?? newElement('Model', undefined, { name: 'Model' });
  return [
    ...(model.get(root.id) ? [] : [add(root)]),
    set(diagram.id, { parent: root.id, order: diagram.order }),
    edit,
  ];
}
