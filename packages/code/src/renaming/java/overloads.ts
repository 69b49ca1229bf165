import { hasModifier } from '../../names/java-names';
import { typeOf } from '../../names/sources';
import { ARRAY, instanceOf, typeKey, type Member, type Typed, type Typing } from '../typing';

/** Each widens to those after it, but for `char`, which nothing widens to. */
export const NUMBERS = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];

const BOXED = new Map(
  [...NUMBERS, 'boolean'].map((name) => [
    { int: 'Integer', char: 'Character' }[name] ?? name.charAt(0).toUpperCase() + name.slice(1),
    name,
  ]),
);
const OF_VALUES = /^(?:Object|Comparable|Serializable|Number|CharSequence|Constable|ConstantDesc)$/;

export const unboxed = ({ name }: Typed): string => BOXED.get(name) ?? name;
const isPrimitive = ({ name }: Typed): boolean => name === 'boolean' || NUMBERS.includes(name);
const isValue = (type: Typed): boolean =>
  isPrimitive(type) || BOXED.has(type.name) || type.name === 'String';

function isSame(one: Typed | undefined, other: Typed | undefined): boolean {
  if (!one || one.name !== other?.name) return false;
  if (one.name === ARRAY) return isSame(one.arguments[0], other.arguments[0]);
  return (one.scope && typeKey(one.scope)) === (other.scope && typeKey(other.scope));
}

function parametersOf(member: Member, typing: Typing): (Typed | undefined)[] {
  const { outline } = member;
  return outline.feature === 'method'
    ? outline.parameters.map(({ type }) => typing.within(member, type))
    : [];
}

/** Whether two methods, as members of one type, have the same parameters. */
export function haveSameParameters(one: Member, other: Member, typing: Typing): boolean {
  const erased = (member: Member): Member => ({ ...member, instance: instanceOf(member.owner) });
  // In `new Visitor<>() { … }` the type arguments are inferred, so they may be anything.
  const isInferred = [one, other].some(({ owner }) =>
    typeOf(owner)?.extended[0]?.text.endsWith('<>'),
  );
  const match = (a: Typed | undefined, b: Typed | undefined): boolean =>
    isSame(a, b) || (isInferred && (a?.isBound === true || b?.isBound === true));
  const agree = (a: Member, b: Member): boolean => {
    const [ours, theirs] = [parametersOf(a, typing), parametersOf(b, typing)];
    return ours.length === theirs.length && ours.every((type, index) => match(type, theirs[index]));
  };
  return agree(one, other) || agree(erased(one), erased(other));
}

/** A method that can be overridden, or a record's component, which has such a method. */
export function isVirtual({ outline }: Member): boolean {
  if (outline.feature === 'field') return outline.kind === 'component';
  return !hasModifier(outline, 'static') && !hasModifier(outline, 'private');
}

type Fit = 'yes' | 'boxed' | 'perhaps' | 'no';

function primitiveFit(given: string, wanted: string): boolean {
  const [from, to] = [NUMBERS.indexOf(given), NUMBERS.indexOf(wanted)];
  return given === wanted || (from >= 0 && from < to && wanted !== 'char');
}

function fit(given: Typed | undefined, wanted: Typed | undefined, typing: Typing): Fit {
  if (!given || !wanted) return 'perhaps';
  if (isSame(given, wanted)) return given.isBound && !wanted.isBound ? 'perhaps' : 'yes';
  if (given.isBound) return 'perhaps';
  if (given.name === 'null') return isPrimitive(wanted) ? 'no' : 'yes';
  if (isPrimitive(wanted)) {
    if (!primitiveFit(unboxed(given), wanted.name)) return 'no';
    return isPrimitive(given) ? 'yes' : 'boxed';
  }
  if (isPrimitive(given))
    return unboxed(wanted) === given.name || OF_VALUES.test(wanted.name) ? 'boxed' : 'no';
  if (wanted.name === 'Object') return 'yes';
  if (given.name === ARRAY && wanted.name === ARRAY) {
    const elements = [given.arguments[0], wanted.arguments[0]] as const;
    return elements.some((each) => each && isPrimitive(each)) ? 'no' : fit(...elements, typing);
  }
  const lineage = typing.lineage(given);
  if (lineage.some((each) => isSame(each, wanted))) return 'yes';
  if (wanted.name === ARRAY || isValue(wanted)) return 'no';
  if (isValue(given) || given.name === ARRAY) return OF_VALUES.test(wanted.name) ? 'perhaps' : 'no';
  const hasHiddenSupertypes = lineage.some(
    ({ scope }) => !scope || /enum|record/.test(typeOf(scope)?.kind ?? ''),
  );
  return hasHiddenSupertypes && !wanted.scope ? 'perhaps' : 'no';
}

const hasRest = ({ outline }: Member): boolean =>
  outline.feature === 'method' && outline.parameters.at(-1)?.isRest === true;

export function takes(member: Member, count: number): boolean {
  const own = member.outline.feature === 'method' ? member.outline.parameters.length : 0;
  return hasRest(member) ? count >= own - 1 : count === own;
}

/** The overloads that a call may mean. One is dropped only if it is certain not to be chosen. */
export function narrowOverloads(
  methods: readonly Member[],
  given: readonly (Typed | undefined)[],
  typing: Typing,
): Member[] {
  const trials = methods.map((method) => {
    const wanted = parametersOf(method, typing);
    const fitsOf = (types: typeof wanted): Fit[] =>
      given.map((type, index) => fit(type, types[index], typing));
    const direct: Fit[] = wanted.length === given.length ? fitsOf(wanted) : ['no'];
    const spread = given.map((_, index) =>
      index < wanted.length - 1 ? wanted[index] : wanted.at(-1)?.arguments[0],
    );
    const isSpread = hasRest(method) && direct.includes('no');
    const fits = isSpread ? fitsOf(spread) : direct;
    // Java tries the methods that need no boxing, then those that do, then varargs.
    const phase = isSpread ? 3 : fits.includes('boxed') ? 2 : 1;
    return { method, wanted: isSpread ? spread : wanted, fits, phase };
  });
  const possible = trials.filter(({ fits }) => !fits.includes('no'));
  const certain = possible.filter(({ fits }) => !fits.includes('perhaps'));

  type Trial = (typeof trials)[number];
  const isNarrower = (one: Trial, other: Trial): boolean =>
    one.wanted.every(
      (type, index) =>
        isSame(type, given[index]) || fit(type, other.wanted[index], typing) === 'yes',
    ) && !one.wanted.every((type, index) => isSame(type, other.wanted[index]));
  const isBeaten = (trial: Trial): boolean =>
    certain.some(
      (rival) =>
        rival.phase < trial.phase ||
        (rival.phase === trial.phase && isNarrower(rival, trial) && !isNarrower(trial, rival)),
    );
  return possible.filter((trial) => !isBeaten(trial)).map(({ method }) => method);
}
