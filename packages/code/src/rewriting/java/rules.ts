import { RESERVED, RESERVED_FOR_TYPES } from '../../syntax/reserved';
import type { ParameterValue } from '../../service/edits';
import type { Rules } from '../dialect';

const IDENTIFIER = /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*$/u;

const VISIBILITY = ['public', 'protected', 'private'];
const MODIFIERS = {
  class: [...VISIBILITY, 'abstract', 'static', 'final', 'sealed', 'non-sealed', 'strictfp'],
  field: [...VISIBILITY, 'static', 'final', 'transient', 'volatile'],
  method: [
    ...VISIBILITY,
    'abstract',
    'default',
    'static',
    'final',
    'synchronized',
    'native',
    'strictfp',
  ],
};

const TYPE_KINDS = ['class', 'interface', 'enum', 'record', 'annotation'] as const;
const MEMBER_KINDS: Readonly<Record<string, readonly string[]>> = {
  class: ['field', 'method', 'constructor'],
  interface: ['field', 'method'],
  enum: ['constant', 'field', 'method', 'constructor'],
  record: ['field', 'component', 'method', 'constructor'],
  annotation: ['field', 'method'],
};

const PROPERTIES: Readonly<Record<string, readonly string[]>> = {
  class: ['name', 'modifiers', 'superclass', 'interfaces'],
  interface: ['name', 'modifiers', 'interfaces'],
  enum: ['name', 'modifiers', 'interfaces'],
  record: ['name', 'modifiers', 'interfaces'],
  annotation: ['name', 'modifiers'],
  field: ['name', 'modifiers', 'type', 'initializer'],
  constant: ['name'],
  component: ['name', 'type'],
  method: ['name', 'modifiers', 'returnType', 'parameters', 'body'],
  constructor: ['modifiers', 'parameters', 'body'],
};

/** As it is written, so that of a rest parameter ends in `...`. */
export function parameterType({ type, isRest }: ParameterValue): string {
  const written = type || 'Object';
  return isRest && !written.endsWith('...') ? `${written.replace(/\[\]$/, '')}...` : written;
}

/** Overloads must differ by more than type arguments. */
export function erased(parameters: readonly ParameterValue[] = []): string {
  const erase = (type: string): string =>
    type
      .replace(/<.*>/s, '')
      .replace('...', '[]')
      .replaceAll(/\s|\bjava\.lang\./g, '');
  return parameters.map((parameter) => erase(parameterType(parameter))).join();
}

export const javaRules: Rules = {
  title: 'Java',
  hasOverloading: true,
  allowsShadowing: false,
  typeKinds: TYPE_KINDS,
  modifiersFor: (feature) => MODIFIERS[feature],
  memberKindsOf: (owner) => [...(MEMBER_KINDS[owner] ?? []), ...TYPE_KINDS],
  propertiesOf: (kind) => PROPERTIES[kind] ?? [],

  modifiersBarredIn(owner, feature) {
    if (owner !== 'interface' && owner !== 'annotation') return ['default'];
    return feature === 'field'
      ? ['protected', 'private', 'transient', 'volatile']
      : ['protected', 'final', 'synchronized', 'native'];
  },

  faultOfName(name, role) {
    if (!IDENTIFIER.test(name)) return 'is not a legal name';
    const isReserved =
      RESERVED.java.has(name) || (role === 'class' && RESERVED_FOR_TYPES.java.has(name));
    return isReserved ? 'is a reserved word' : undefined;
  },

  clash({ feature, values }, other) {
    if (feature !== other.feature) return false;
    if (feature !== 'method') return values.name === other.values.name;
    const isSameName =
      values.kind === other.values.kind &&
      (values.kind === 'constructor' || values.name === other.values.name);
    return isSameName && erased(values.parameters) === erased(other.values.parameters);
  },
};
