import type { FeatureValues, ParameterValue } from '../../service/edits';
import type { MethodOutline, ParameterOutline, TypeOutline } from '../../syntax/outline';
import type { Dialect, FeatureType, Home, Typed } from '../dialect';
import { hasModifier, textsOf } from '../members';
import {
  bodyText,
  changeIntroduced,
  codeEnd,
  heritage,
  inOrder,
  typeName,
  words,
} from '../phrases';
import { block } from '../snippet';
import type { Source } from '../source';
import { deletion, Refusal, replacement, type TextEdit } from '../text-edits';
import { erased, javaRules, parameterType } from './rules';

const STUB = 'throw new UnsupportedOperationException();';

const ZEROES = new Map([
  ['boolean', 'false'],
  ['char', "'\\0'"],
  ['byte', '(byte) 0'],
  ['short', '(short) 0'],
  ['int', '0'],
  ['long', '0L'],
  ['float', '0f'],
  ['double', '0d'],
]);

const zeroOf = (type = ''): string => ZEROES.get(type) ?? 'null';

const modifierText = (feature: FeatureType, modifiers: readonly string[] = []): string =>
  inOrder(modifiers, javaRules.modifiersFor(feature)).join(' ');

/** Without those that the owner does not allow. */
function modifiersIn({ kind }: TypeOutline, feature: FeatureType, values: FeatureValues): string[] {
  const barred = javaRules.modifiersBarredIn(kind, feature);
  return (values.modifiers ?? []).filter((modifier) => !barred.includes(modifier));
}

const parameterText = (parameter: ParameterValue): string =>
  `${parameterType(parameter)} ${parameter.name}`;

const methodsOf = ({ members }: TypeOutline): MethodOutline[] =>
  members.filter((member) => member.feature === 'method');

/** Placeholders for the shortest of some constructors. Nothing if one needs no arguments. */
function argumentsFor(constructors: readonly (readonly ParameterOutline[])[]): string | undefined {
  const [shortest = [], rival] = constructors
    .map((parameters) => parameters.filter(({ isRest }) => !isRest))
    .sort((a, b) => a.length - b.length);
  if (shortest.length === 0) return undefined;
  const needsCast = (type = ''): boolean => rival?.length === shortest.length && !ZEROES.has(type);
  return shortest
    .map(({ type }) => (needsCast(type?.text) ? `(${type?.text}) null` : zeroOf(type?.text)))
    .join(', ');
}

function constantText({ name = '', initializer }: FeatureValues, { source, owner }: Home): string {
  const methods = methodsOf(owner);
  const constructors = methods.filter(({ kind }) => kind === 'constructor');
  const passed = initializer || argumentsFor(constructors.map(({ parameters }) => parameters));
  const overrides = methods
    .filter((method) => hasModifier(method, 'abstract'))
    .map((method) => {
      const from = method.modifiers.at(-1)?.to ?? method.span.from;
      const head = source.slice({ from, to: codeEnd(source, method.span) }).trim();
      const modifiers = textsOf(method.modifiers).filter((modifier) => modifier !== 'abstract');
      return `@Override\n${words(...modifiers, head, block(STUB, source.habits))}`;
    });
  const body = overrides.length > 0 && block(overrides.join('\n\n'), source.habits);
  return words(passed ? `${name}(${passed})` : name, body);
}

/** The least that compiles: a call of another constructor, and a throw if fields are left unset. */
function constructorStatements({ parameters = [] }: FeatureValues, home: Home): string {
  const fields = home.owner.members.filter((member) => member.feature === 'field');
  if (home.owner.kind === 'record') {
    const components = fields.filter(({ kind }) => kind === 'component');
    const types = components.map(({ name, type }) => ({ name: name.text, type: type?.text }));
    if (erased(types) === erased(parameters)) return STUB;
    const cast = ({ type = '' }: ParameterValue): string =>
      ZEROES.get(type) ?? `(${type.replace('...', '[]')}) null`;
    return `this(${types.map(cast).join(', ')});`;
  }
  const passed = argumentsFor(home.superConstructors);
  const leavesFinal = fields.some(
    (field) => hasModifier(field, 'final') && !hasModifier(field, 'static') && !field.initializer,
  );
  return [passed && `super(${passed});`, leavesFinal && STUB].filter((line) => line).join('\n');
}

function needsBody(modifiers: readonly string[], { owner }: Pick<Home, 'owner'>): boolean {
  const hasAny = (...any: string[]): boolean => any.some((one) => modifiers.includes(one));
  if (owner.kind === 'interface') return hasAny('default', 'static', 'private');
  return owner.kind !== 'annotation' && !hasAny('abstract', 'native');
}

/** Brackets after the name, as in `int counts[]`, are part of the type that is replaced. */
function retype(source: Source, { type, end }: Typed, text: string): TextEdit[] {
  if (text === '') throw new Refusal('A declaration in Java needs a type.');
  if (!type || type.text === text) return [];
  const brackets = source.match(/(?:\s*\[\s*\])*/y, end) ?? '';
  return [replacement(type, text), deletion(end, end + brackets.length)];
}

export const java: Dialect = {
  language: 'java',
  rules: javaRules,
  unit: '    ',
  parameterText,
  needsBody,
  stub: () => STUB,
  terminator: () => ';',
  groupOf: (member) => [member],
  changeReturnType: retype,

  typeText(values, source, owner) {
    const isNamesake = !owner && `/${source.outline.path}`.endsWith(`/${values.name}.java`);
    const { kind = 'class', modifiers = isNamesake ? ['public'] : [] } = values;
    return words(
      modifierText('class', modifiers),
      kind === 'annotation' ? '@interface' : kind,
      typeName(values) + (kind === 'record' ? '()' : ''),
      heritage(values),
      '{\n}',
    );
  },

  fieldText(values, home) {
    const { kind, name } = values;
    const modifiers = modifiersIn(home.owner, 'field', values);
    const type = values.type || 'Object';
    if (kind === 'constant') return constantText(values, home);
    const owner = home.owner.kind;
    if (owner === 'record' && !modifiers.includes('static')) return words(type, name);

    const needsValue =
      modifiers.includes('final') || owner === 'interface' || owner === 'annotation';
    const initializer = values.initializer || (needsValue && zeroOf(type));
    return `${words(modifierText('field', modifiers), type, name, initializer && `= ${initializer}`)};`;
  },

  methodText(values, home) {
    const { kind, name = '', parameters = [], body } = values;
    const { source, owner } = home;
    const isConstructor = kind === 'constructor';
    const given = modifiersIn(owner, 'method', values);
    const isDefault = owner.kind === 'interface' && !!body && !needsBody(given, home);
    const modifiers = (isDefault ? [...given, 'default'] : given).filter(
      // An enum's constructors are private, and may not say otherwise.
      (modifier) => !(isConstructor && owner.kind === 'enum' && modifier !== 'private'),
    );
    const head = words(
      modifierText('method', modifiers),
      !isConstructor && (values.returnType || (owner.kind === 'annotation' ? 'String' : 'void')),
      `${isConstructor ? owner.name.text : name}(${parameters.map(parameterText).join(', ')})`,
    );
    if (!needsBody(modifiers, home)) return `${head};`;
    const statements = body ?? (isConstructor ? constructorStatements(values, home) : STUB);
    return `${head} ${bodyText(statements, source)}`;
  },

  changeField({ source, member }, { type, initializer }) {
    const end = codeEnd(source, member.declarator ?? member.span);
    return [
      ...(type === undefined ? [] : retype(source, { ...member, end: member.name.to }, type)),
      ...(initializer === undefined
        ? []
        : changeIntroduced(source, { piece: member.initializer, sign: ' =', end }, initializer)),
    ];
  },

  changeParameter(source, { type, name }, value) {
    return retype(source, { type, end: name.to }, parameterType(value));
  },
};
