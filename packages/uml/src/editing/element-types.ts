import { elementTypes, type Extension, type MetamodelType } from '@armature/api';
import { APPLICATION, METACLASSES, typeIdOf } from '../model';

/** `InterfaceRealization` gives `Interface Realization`. */
export function titleOf(metaclass: string): string {
  return metaclass.replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' ');
}

const ofMetaclasses = [...METACLASSES.values()].map(({ name, supertypes }): MetamodelType => ({
  id: typeIdOf(name),
  name: titleOf(name),
  supertypes: supertypes.map(typeIdOf),
}));

export const metaclassTypes: Extension = elementTypes.of(...ofMetaclasses, {
  id: APPLICATION,
  name: 'Stereotype Application',
});
