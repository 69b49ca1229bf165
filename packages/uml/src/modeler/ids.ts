import { clientContexts, dataVersions, typeBindings, type Extension } from '@armature/api';
import { typeIdOf } from '../model';

/** What extensions know UML's contributions by. None of these will change. */
export const UML_IDS = {
  /** The id of a metaclass's element type: `uml.Class` for `Class`. */
  elementType: (metaclass: string): string => typeIdOf(metaclass),
  /** All of UML's element types and advice are bound to it. It is in force in every editor. */
  clientContext: 'uml',
  propertyContributor: 'armature',
  categories: { core: 'Core' },
  tabs: {
    general: 'general',
    stereotypes: 'stereotypes',
    documentation: 'documentation',
    appearance: 'appearance',
    advanced: 'advanced',
  },
  diagramTypes: {
    class: 'class',
    package: 'package',
    object: 'object',
    profile: 'profile',
    freeform: 'freeform',
  },
  templates: { model: 'uml.model', profile: 'uml.profile' },
} as const;

export const identity: Extension = [
  clientContexts.of({ id: UML_IDS.clientContext }),
  typeBindings.of({ context: UML_IDS.clientContext, pattern: /^uml\./ }),
  dataVersions.of({
    id: 'uml',
    name: 'UML',
    version: 1,
    claims: (type) => type.startsWith('uml.'),
  }),
];
