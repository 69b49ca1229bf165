import { documentTemplates, randomId, type DocumentTemplate, type Extension } from '@armature/api';
import { typeIdOf } from '../model';

const FIRST = 'a0';

/** A root with one empty diagram in it. */
function rootTemplate(metaclass: string, diagramType: string): DocumentTemplate {
  const kind = metaclass.toLowerCase();
  return {
    id: `uml.${kind}`,
    name: `UML ${kind}`,
    records() {
      const root = randomId();
      return [
        { id: root, kind: 'element', type: typeIdOf(metaclass), name: metaclass, order: FIRST },
        {
          id: randomId(),
          kind: 'diagram',
          type: diagramType,
          name: 'Main',
          parent: root,
          order: FIRST,
        },
      ];
    },
  };
}

export const stockTemplates: Extension = documentTemplates.of(
  rootTemplate('Model', 'class'),
  rootTemplate('Profile', 'profile'),
);
