// How Eclipse UML2's files differ from OMG's.

import { PROPERTIES, type MetaProperty } from '@armature/uml/model';

export interface Dialect {
  readonly namespace: string;
  /** EMF refuses a file with anything that its metamodel has no place for. */
  readonly isEclipse: boolean;
  readonly primitiveTypes: string;
  readonly metamodel: string;
}

export const XMI_NAMESPACE = 'http://www.omg.org/spec/XMI/20131001';

export const DIALECTS = {
  uml: {
    namespace: 'http://www.eclipse.org/uml2/5.0.0/UML',
    isEclipse: true,
    primitiveTypes: 'pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml',
    metamodel: 'pathmap://UML_METAMODELS/UML.metamodel.uml',
  },
  xmi: {
    namespace: 'http://www.omg.org/spec/UML/20131001',
    isEclipse: false,
    primitiveTypes: 'http://www.omg.org/spec/UML/20131001/PrimitiveTypes.xmi',
    metamodel: 'http://www.omg.org/spec/UML/20131001/UML.xmi',
  },
} as const satisfies Record<string, Dialect>;

/** In Eclipse, a subset of one of these only refers to what that one owns. */
const WIDE_HOLDERS = ['ownedRule', 'elementImport', 'packageImport'].flatMap(
  (name) => PROPERTIES.get(`Namespace-${name}`) ?? [],
);

/** The tag of the children that a property holds. */
export function tagFor(property: MetaProperty, { isEclipse }: Dialect): string {
  const wider = isEclipse ? WIDE_HOLDERS.find((holder) => property.isWithin(holder)) : undefined;
  return (wider ?? property).name;
}

/** Eclipse's activity owns by `ownedNode` and `ownedGroup`, tags them as OMG does, and lists them too. */
export function isListed({ id }: MetaProperty, { isEclipse }: Dialect): boolean {
  return isEclipse && (id === 'Activity-node' || id === 'Activity-group');
}
