import {
  diagramTypes,
  documentTemplates,
  lazyExtensions,
  paletteProviders,
  withPrecedence,
  type Extension,
} from '@armature/core';

const DIAGRAM_TYPES = [
  { id: 'class', name: 'Class diagram' },
  { id: 'package', name: 'Package diagram' },
  { id: 'object', name: 'Object diagram' },
  { id: 'profile', name: 'Profile diagram' },
  { id: 'sequence', name: 'Sequence diagram' },
  { id: 'state', name: 'State machine diagram' },
  { id: 'activity', name: 'Activity diagram' },
  { id: 'useCase', name: 'Use case diagram' },
  { id: 'component', name: 'Component diagram' },
  { id: 'compositeStructure', name: 'Composite structure diagram' },
  { id: 'deployment', name: 'Deployment diagram' },
];

/** What the palette's search finds UML by. */
const CONTENTS =
  'Class, interface, enumeration, data type, package, object, association, aggregation, ' +
  'composition, generalization, realization, dependency, constraint, stereotype';

/** The ways to UML from an editor that has not loaded it. They yield to one that is given it. */
const standIn = withPrecedence('lowest', [
  diagramTypes.of(...DIAGRAM_TYPES.map((type) => ({ ...type, icon: 'diagrams' }))),
  documentTemplates.of(
    { id: 'uml.model', name: 'UML model' },
    { id: 'uml.profile', name: 'UML profile' },
  ),
  paletteProviders.of({
    id: 'uml',
    entries: [{ kind: 'drawer', id: 'uml', label: 'UML', description: CONTENTS }],
  }),
]);

/** `loadParts` fetches what only a page has use for. */
export function lazyUml(loadParts?: () => Promise<Extension>): Extension {
  return lazyExtensions.of({
    id: 'uml',
    name: 'UML',
    claims: (type, kind) =>
      kind === 'diagram' ? DIAGRAM_TYPES.some(({ id }) => id === type) : type.startsWith('uml.'),
    async load() {
      const [{ uml }, parts = []] = await Promise.all([import('@armature/uml'), loadParts?.()]);
      return [uml, parts];
    },
    standIn,
  });
}
