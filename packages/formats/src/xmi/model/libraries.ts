// The libraries that come with tools, and so are never beside a model.

import { METAMODEL, PRIMITIVES } from '@armature/uml/model';
import type { RecordId } from '@armature/model';
import { decoded, type Address } from '../files/paths';

const UML_TYPES =
  /(?:^|\/)(?:UML2?PrimitiveTypes\.library\.uml2?|PrimitiveTypes\.xmi)$|\/uml2\/[\d.]+\/Types$/;
const UML_METAMODEL =
  /(?:^|\/)UML2?\.metamodel\.uml2?$|\/uml2\/[\d.]+\/UML$|omg\.org\/spec\/UML\/[\d.]+\/?(?:(?:uml|Superstructure|Infrastructure)\.(?:xmi|xml|cmof))?$/i;
/** Enterprise Architect puts the name in the path. */
const NAME_AS_PATH = /omg\.org\/spec\/UML\/[\d.]+\/(\w+)$/;
const MAGICDRAW_LIBRARY = /(?:^|\/)UML_Standard_Profile\.(?:xml|mdzip|mdxml)(?:\.zip)?$/;
const OTHER_LIBRARY =
  /^pathmap:\/\/(?:UML2?_(?:LIBRARIES|PROFILES|METAMODELS|MSL_PROFILES)|GENMYMODEL_LIBRARIES)\/|omg\.org\/spec\/UML\/[\d.]+\/StandardProfile|\/uml2\/.*\/(?:Standard|Ecore|L[23])\b|\/emf\/2002\/Ecore$/;

/** Eclipse UML2 1.x gave its libraries' elements opaque ids, which all have the same ending. */
const OPAQUE_ID = /^_(\w{6})86Edi[\w-]{11}$/;
const OPAQUE_NAMES = new Map(
  Object.entries({
    EfRZoK: '',
    m8qbA6: '',
    IXfBUK: 'Boolean',
    IXlH8K: 'Integer',
    IXlH8a: 'String',
    IXlH8q: 'UnlimitedNatural',
    TBfF4K: 'boolean',
    TBfF4a: 'byte',
    TBlMgK: 'char',
    TBlMga: 'double',
    TBlMgq: 'float',
    TBlMg6: 'int',
    TBrTIK: 'long',
    TBrTIa: 'short',
    OQomAq: 'EBoolean',
    OQusoa: 'EByte',
    OQ0zQK: 'EChar',
    OQ0zQq: 'EDate',
    OQ654K: 'EDouble',
    OQ654q: 'EEList',
    OQ6546: 'EEnumerator',
    ORBAgq: 'EFloat',
    ORBAhK: 'EInt',
    ORHHIa: 'EJavaClass',
    ORHHIq: 'EJavaObject',
    ORHHI6: 'ELong',
    ORNNwK: 'EMap',
    ORNNwa: 'EResource',
    ORNNw6: 'EShort',
    ORTUYa: 'EString',
    ORTUYq: 'ETreeIterator',
  }),
);
const ROOT_FRAGMENTS = new Set(['', '_0', '/']);

export function isLibrary(uri: string): boolean {
  return [UML_TYPES, UML_METAMODEL, NAME_AS_PATH, MAGICDRAW_LIBRARY, OTHER_LIBRARY].some(
    (pattern) => pattern.test(uri),
  );
}

/** The name that a fragment gives away: empty for a file's root, and nothing for an opaque id. */
export function nameIn(fragment: string): string | undefined {
  if (ROOT_FRAGMENTS.has(fragment)) return '';
  // Rational's tools put the qualified name between question marks.
  const path = /\?(.*)\?$/.exec(fragment)?.[1] ?? (fragment.startsWith('/') ? fragment : undefined);
  const last = path?.split('/').at(-1);
  if (last !== undefined) return last.startsWith('@') ? undefined : decoded(last);
  const opaque = OPAQUE_ID.exec(fragment);
  if (opaque) return OPAQUE_NAMES.get(opaque[1] ?? '');
  return /^(?:[A-Za-z]+\d{0,2}-)*([A-Za-z]+\d{0,2})$/.exec(fragment)?.[1];
}

/** The stock record that an address means. `stated` is the name that the referrer gives it. */
export function stockIdFor({ uri, fragment }: Address, stated?: string): RecordId | undefined {
  const isMetamodel = UML_METAMODEL.test(uri);
  const named = isMetamodel ? undefined : NAME_AS_PATH.exec(uri)?.[1];
  const isTypes = UML_TYPES.test(uri);
  if (!isTypes && !isMetamodel && !named && !MAGICDRAW_LIBRARY.test(uri)) return undefined;
  const name = named ?? stated ?? nameIn(fragment);
  if (name === undefined) return undefined;
  if (name === '' && (isTypes || isMetamodel)) return isTypes ? PRIMITIVES.root : METAMODEL.root;
  return PRIMITIVES.idOf(name) ?? (isTypes ? undefined : METAMODEL.idOf(name));
}
