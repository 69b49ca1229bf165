import {
  NodePart,
  Role,
  advice,
  dataVersions,
  elementAdvice,
  elementTypes,
  followUps,
  namedExtension,
  providePolicy,
  withPrecedence,
  type EditPolicy,
  type Extension,
} from '@armature/core';
import { find } from '@armature/model';
import { isA } from '@armature/uml/model';
import { isMap } from '../diagrams/ids';
import { SOURCE } from '../mirror/marks';
import { renameDiagrams } from './diagram-names';
import { chooseRows, dropAssociations, makeFields } from './fields';
import { limits, removals } from './rules';

const openingPolicy: EditPolicy<NodePart> = {
  perform({ kind }, { model: { link }, domain }) {
    if (kind !== 'open' || !link || !('diagram' in link)) return;
    if (find(domain.store, 'diagram', link.diagram)) domain.diagramWanted.emit(link.diagram);
  },
};

function isDoorway({ model, domain }: NodePart): boolean {
  if (model.link === undefined) return false;
  const diagram = find(domain.store, 'diagram', model.parent);
  if (diagram && isMap(diagram)) return true;
  return model.qualified === true && isA(domain.store.get(model.element ?? ''), 'Package');
}

/** What a document that is tied to source needs, whether or not the source is at hand. */
export const code: Extension = namedExtension('Source code', [
  elementTypes.of({
    id: SOURCE,
    name: 'Source',
    describedAs: false,
    hasRow: () => false,
    versioning: {
      isIncidental: (_, attribute) => attribute !== undefined && attribute !== 'folder',
    },
  }),
  dataVersions.of({
    id: 'code',
    name: 'Source code',
    version: 1,
    claims: (type) => type === SOURCE,
  }),
  advice.of(removals),
  elementAdvice.of(limits),
  followUps.of(makeFields, dropAssociations, renameDiagrams),
  // After the kernel has made the rows, and before it measures them.
  withPrecedence('lowest', followUps.of(chooseRows)),
  // A shape of an overview or a map is opened by a double click, and is not renamed.
  providePolicy(Role.directEdit, NodePart, openingPolicy, isDoorway),
]);
