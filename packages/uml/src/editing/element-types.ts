import { elementAdvice, elementTypes, type Extension, type MetamodelType } from '@armature/api';
import { APPLICATION, METACLASSES, typeIdOf, type Metaclass } from '../model';
import { tableRows } from '../properties/table';
import { dependents } from './dependents';
import { explorerFacts } from './explorer-rows';
import { ICONS } from './icons';
import { ownership } from './ownership';
import { relationships } from './relationships';
import { SPECIALIZATIONS } from './specializations';
import { applicationVersioning, elementVersioning } from './versioning';
import { titleOf } from './words';

/** These mean nothing outside the behaviour that they are drawn in. */
const COPIED_ON: Readonly<Record<string, readonly string[] | undefined>> = {
  Vertex: ['state'],
  Region: ['state'],
  ActivityNode: ['activity'],
  ActivityGroup: ['activity'],
};

function typeFor({ name, supertypes, lineage }: Metaclass): MetamodelType {
  return {
    id: typeIdOf(name),
    name: titleOf(name),
    describedAs: name,
    icon: ICONS[[...lineage].findLast((one) => ICONS[one]) ?? ''],
    supertypes: supertypes.map(typeIdOf),
    ...explorerFacts(name),
    ...(name === 'Element' && {
      isShownOnce: true,
      hasName: false,
      tableRows,
      versioning: elementVersioning,
    }),
    ...(COPIED_ON[name] && { copiedOn: COPIED_ON[name] }),
    ...(name === 'NamedElement' && { hasName: true }),
    // Each part of its classifier's type shows it.
    ...(name === 'Port' && { isShownOnce: false }),
  };
}

/** An element type for each metaclass, and the rules that every edit of one obeys. */
export const metaclassTypes: Extension = [
  elementTypes.of(...[...METACLASSES.values()].map(typeFor), ...SPECIALIZATIONS, {
    id: APPLICATION,
    name: 'Stereotype Application',
    describedAs: false,
    hasRow: () => false,
    versioning: applicationVersioning,
  }),
  elementAdvice.of(ownership, relationships, dependents),
];
