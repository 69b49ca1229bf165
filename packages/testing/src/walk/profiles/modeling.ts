import { NodePart, assistantProviders, subtreeOf } from '@armature/core';
import type { HeadlessEditor } from '../../headless';
import { modeler, show, threeClassifiers } from '../../kernel/elements/language';
import { elementMoves } from '../moves/document';
import type { Profile } from '../types';

const assistants = assistantProviders.of({
  id: 'classes',
  when: { elementTypes: ['class', 'package'] },
  popupTypes: ({ element }) => [element?.type === 'class' ? 'operation' : 'class'],
  relationships: () => ['uses', 'refers'],
  farEnds: () => ['class', 'interface'],
  relatedBy: () => ['uses', 'refers'],
});

function withPackage(): HeadlessEditor {
  const user = threeClassifiers(assistants);
  show(user, 'p', 'package', 400, 300);
  return user.choose('new refers').drag('i', { x: 460, y: 115 });
}

function* packagesShowTheirChildren({ canvas, domain }: HeadlessEditor): Iterable<string> {
  for (const part of canvas.registry.all) {
    if (!(part instanceof NodePart) || part.model.type !== 'package') continue;
    if (part.isCollapsed || part.isHidden) continue;
    const within = [...subtreeOf(part)].map((one) => one instanceof NodePart && one.model.element);
    for (const child of domain.store.ownedBy(part.model.element)) {
      if (child.kind !== 'element' || child.source !== undefined) continue;
      if (!within.includes(child.id))
        yield `the package ${part.id} does not show its ${child.type}`;
    }
  }
}

/** A language as an extension would declare it, with ports and canonical containers. */
export const modelingProfile: Profile = {
  name: 'modeling',
  editor: () => modeler(assistants),
  starts: [withPackage],
  shapes: ['new class', 'new class', 'new package', 'new port', 'container', 'rectangle'],
  lines: ['new refers', 'new refers', 'new uses', 'new realizes', 'connector'],
  container: 'new package',
  texts: ['Order', 'Item', 'A long name for so small a shape', ''],
  moves: elementMoves,
  rules: [packagesShowTheirChildren],
};
