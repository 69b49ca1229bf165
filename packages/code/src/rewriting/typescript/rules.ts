import { RESERVED, RESERVED_FOR_TYPES } from '../../syntax/reserved';
import type { Identity, Rules } from '../dialect';

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

const VISIBILITY = ['public', 'protected', 'private'];
const MODIFIERS = {
  class: ['export', 'default', 'declare', 'abstract', 'const'],
  field: [...VISIBILITY, 'declare', 'static', 'abstract', 'override', 'readonly', 'accessor'],
  method: [...VISIBILITY, 'static', 'abstract', 'override', 'async'],
};

const TYPE_KINDS = ['class', 'interface', 'enum', 'alias'] as const;
const MEMBER_KINDS: Readonly<Record<string, readonly string[]>> = {
  class: ['field', 'accessor', 'parameter', 'method', 'constructor'],
  interface: ['field', 'accessor', 'method'],
  alias: ['field', 'accessor', 'method'],
  enum: ['constant'],
};

const PROPERTIES: Readonly<Record<string, readonly string[]>> = {
  class: ['name', 'modifiers', 'superclass', 'interfaces'],
  interface: ['name', 'modifiers', 'interfaces'],
  enum: ['name', 'modifiers'],
  alias: ['name', 'modifiers'],
  field: ['name', 'modifiers', 'type', 'initializer', 'isOptional'],
  parameter: ['name', 'modifiers', 'type', 'initializer', 'isOptional'],
  accessor: ['name', 'modifiers', 'type'],
  constant: ['name', 'initializer'],
  method: ['name', 'modifiers', 'returnType', 'parameters', 'body'],
  constructor: ['modifiers', 'parameters', 'body'],
};

const nameOf = ({ values }: Identity): string =>
  values.kind === 'constructor'
    ? 'constructor'
    : `${values.modifiers?.includes('static') ?? false} ${values.name}`;

const parameterTypes = ({ values }: Identity): string =>
  (values.parameters ?? []).map(({ type }) => (type || 'any').replaceAll(/\s/g, '')).join();

export const typeScriptRules: Rules = {
  title: 'TypeScript',
  hasOverloading: false,
  allowsShadowing: true,
  typeKinds: TYPE_KINDS,
  modifiersFor: (feature) => MODIFIERS[feature],
  memberKindsOf: (owner) => [...(MEMBER_KINDS[owner] ?? []), ...TYPE_KINDS],
  propertiesOf: (kind) => PROPERTIES[kind] ?? [],

  modifiersBarredIn: (owner, feature) =>
    owner === 'class' ? [] : MODIFIERS[feature].filter((modifier) => modifier !== 'readonly'),

  faultOfName(name, role) {
    const isMember = role === 'field' || role === 'method';
    if (!IDENTIFIER.test(isMember ? name.replace(/^#/, '') : name)) return 'is not a legal name';
    const isReserved = isMember
      ? /^#?constructor$/.test(name)
      : RESERVED.typescript.has(name) ||
        (role === 'class' && RESERVED_FOR_TYPES.typescript.has(name));
    return isReserved ? 'is a reserved word' : undefined;
  },

  clash(one, other, owner) {
    if ((one.feature === 'class') !== (other.feature === 'class')) return false;
    if (nameOf(one) !== nameOf(other)) return false;
    // A class has one implementation of a name, where an interface may have many signatures.
    const mayOverload = owner !== 'class' && one.feature === 'method' && other.feature === 'method';
    return !mayOverload || parameterTypes(one) === parameterTypes(other);
  },
};
