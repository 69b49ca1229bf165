import type { FeatureValues, ParameterValue } from '../../service/edits';
import type { Dialect, FeatureType, Home } from '../dialect';
import { hasModifier, isListed } from '../members';
import { bodyText, heritage, inOrder, typeName, words } from '../phrases';
import type { Source } from '../source';
import { annotate, changeField, changeParameter, isAmbient, needsValue } from './annotations';
import { typeScriptRules } from './rules';

type Surroundings = Pick<Home, 'source' | 'owner'>;

/** Without those that the owner, or a name such as `#secret`, does not allow. */
function modifierText(
  feature: FeatureType,
  { name = '', modifiers = [] }: FeatureValues,
  { owner }: Surroundings,
): string {
  const barred = [
    ...typeScriptRules.modifiersBarredIn(owner.kind, feature),
    ...(name.startsWith('#') ? ['public', 'protected', 'private'] : []),
  ];
  const allowed = modifiers.filter((modifier) => !barred.includes(modifier));
  return inOrder(allowed, typeScriptRules.modifiersFor(feature)).join(' ');
}

function parameterText({ name, type, initializer, isOptional, isRest }: ParameterValue): string {
  const annotation = type || (!initializer && (isRest ? 'unknown[]' : 'unknown'));
  const head = `${isRest ? '...' : ''}${name}${isOptional && !initializer && !isRest ? '?' : ''}`;
  return words(annotation ? `${head}: ${annotation}` : head, initializer && `= ${initializer}`);
}

function stub({ habits: { quote, semicolon } }: Source): string {
  return `throw new Error(${quote}Not implemented${quote})${semicolon}`;
}

function terminator({ source, owner }: Surroundings): string {
  const endings = owner.members
    .filter((member) => member.feature !== 'class' && !isListed(member))
    .filter((member) => !(member.feature === 'method' && member.body) && member.kind !== 'accessor')
    .map(({ span }) => ({ span, sign: /[;,]$/.exec(source.slice(span))?.[0] ?? '' }))
    // The last member on a line goes without, whatever the habit.
    .filter(({ span, sign }) => sign !== '' || source.startsLine(span.from));
  return endings[0]?.sign ?? source.habits.semicolon;
}

function needsBody(modifiers: readonly string[], { source, owner }: Surroundings): boolean {
  return owner.kind === 'class' && !modifiers.includes('abstract') && !isAmbient(source, owner);
}

function constructorStatements(home: Home): string {
  if (home.owner.extended.length === 0) return '';
  const [parameters = []] = home.superConstructors;
  const passed = parameters
    .filter(({ isOptional, isRest, initializer }) => !isOptional && !isRest && !initializer)
    .map(() => 'undefined as never');
  return `super(${passed.join(', ')})${home.source.habits.semicolon}`;
}

export const typeScript: Dialect = {
  language: 'typescript',
  rules: typeScriptRules,
  unit: '  ',
  parameterText,
  stub,
  needsBody,
  terminator,
  changeField,
  changeParameter,
  changeReturnType: annotate,

  typeText(values, source, owner) {
    const { kind = 'class', modifiers = ['export'] } = values;
    // What a namespace does not export cannot be named from its type.
    const all = owner ? [...modifiers, 'export'] : modifiers;
    const keywords = inOrder(all, typeScriptRules.modifiersFor('class'));
    return kind === 'alias'
      ? words(...keywords, 'type', typeName(values), `= {}${source.habits.semicolon}`)
      : words(...keywords, kind, typeName(values), heritage(values), '{}');
  },

  fieldText(values, home) {
    const { kind, name = '', modifiers = [], isOptional } = values;
    const { source, owner } = home;
    if (kind === 'constant') {
      // After a text, a constant cannot count on.
      const isText = owner.members.some(
        (member) => member.feature === 'field' && /^['"`]/.test(member.initializer?.text ?? ''),
      );
      const { quote } = source.habits;
      const value = values.initializer || (isText && quote + name + quote);
      return words(name, value && `= ${value}`);
    }
    const initializer = owner.kind === 'class' && values.initializer;
    const type = values.type || (!initializer && 'unknown');
    const isAsserted = !initializer && needsValue(modifiers, source, owner);
    const head = name + (isOptional ? '?' : isAsserted ? '!' : '');
    const declaration = words(
      modifierText('field', values, home),
      type ? `${head}: ${type}` : head,
      initializer && `= ${initializer}`,
    );
    return declaration + terminator(home);
  },

  methodText(values, home) {
    const { kind, name = '', modifiers = [], parameters = [], body } = values;
    const isConstructor = kind === 'constructor';
    const list = `(${parameters.map(parameterText).join(', ')})`;
    const result = values.returnType || (modifiers.includes('async') ? 'Promise<void>' : 'void');
    const isInferred = !values.returnType && !!body;
    const head = words(
      modifierText('method', values, home),
      isConstructor ? `constructor${list}` : name + list + (isInferred ? '' : `: ${result}`),
    );
    if (!needsBody(modifiers, home)) return head + terminator(home);
    const statements = body ?? (isConstructor ? constructorStatements(home) : stub(home.source));
    return `${head} ${bodyText(statements, home.source)}`;
  },

  groupOf(member, owner) {
    if (member.feature !== 'method' || owner?.kind !== 'class') return [member];
    return owner.members.filter(
      (other) =>
        other.feature === 'method' &&
        other.name.text === member.name.text &&
        hasModifier(other, 'static') === hasModifier(member, 'static'),
    );
  },
};
