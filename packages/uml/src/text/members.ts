// Attributes and operations as text: as they are shown, and as they are typed.

import type { ElementRecord } from '@armature/api';
import { elementOf, elementsOf, flagOf, isA, stereotypesOn, textOf, type Reader } from '../model';
import { VISIBILITIES, quote, spelled } from './syntax';
import { boundsOf, boundsText, oneLine, valueText } from './values';

/** Shown text leaves out what its font says. Typed text has all that can be read back. */
export type Form = 'shown' | 'brief' | 'typed';

/** A brief view leaves out the stereotypes and the flags in braces of its members and ends. */
export function formIn(whole: { readonly brief?: boolean } | undefined): Form {
  return whole?.brief ? 'brief' : 'shown';
}

/** Each word that can stand in braces, with the flag that it sets and the value that it gives. */
export type Modifiers = Readonly<Record<string, readonly [flag: string, value: boolean]>>;

export const COLLECTION_MODIFIERS: Modifiers = {
  ordered: ['isOrdered', true],
  nonunique: ['isUnique', false],
};

export const ATTRIBUTE_MODIFIERS: Modifiers = {
  static: ['isStatic', true],
  readOnly: ['isReadOnly', true],
  id: ['isID', true],
  union: ['isDerivedUnion', true],
  ...COLLECTION_MODIFIERS,
};

/** The words that go before another property's name, with the reference that each sets. */
export const REFERRING_MODIFIERS: Readonly<Record<string, string>> = {
  subsets: 'subsettedProperty',
  redefines: 'redefinedProperty',
};

export const OPERATION_MODIFIERS: Modifiers = {
  static: ['isStatic', true],
  abstract: ['isAbstract', true],
  query: ['isQuery', true],
};

const SHOWN_BY_FONT = new Set(['static', 'abstract']);
const LONGEST_SHOWN_VALUE = 48;
/** In letters. A brief row that would be longer gives up its details, and at last its end. */
const LONGEST_BRIEF_ROW = 56;

export function abridged(text: string, most: number): string {
  const letters = Array.from(oneLine(text));
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : letters.join('');
}

function joined(...parts: readonly string[]): string {
  return parts.filter((part) => part !== '').join(' ');
}

/** Such as `«interface, Service»`, or nothing. */
export function keywordsText(model: Reader, element: ElementRecord, keyword?: string): string {
  const words = [keyword, ...stereotypesOn(model, element).map(({ name }) => name)].filter(Boolean);
  return words.length > 0 ? `«${[...new Set(words)].join(', ')}»` : '';
}

function flagWords(
  model: Reader,
  element: ElementRecord | undefined,
  modifiers: Modifiers,
  form: Form,
): string[] {
  return Object.entries(form === 'brief' ? {} : modifiers)
    .filter(([word]) => form === 'typed' || !SHOWN_BY_FONT.has(word))
    .filter(([, [flag, value]]) => element && flagOf(model, element, flag) === value)
    .map(([word]) => word);
}

/** Such as `subsets items`. */
function referringWords(model: Reader, property: ElementRecord, form: Form): string[] {
  return Object.entries(REFERRING_MODIFIERS).flatMap(([word, reference]) =>
    elementsOf(model, property, reference)
      .filter(({ name }) => name)
      .map((other) => `${word} ${nameText(other, form)}`),
  );
}

function braced(...lists: readonly (readonly string[])[]): string {
  const words = lists.flat();
  return words.length > 0 ? `{${words.join(', ')}}` : '';
}

export function nameText({ name = '' }: ElementRecord, form: Form): string {
  return form === 'typed' ? spelled(name) : oneLine(name);
}

/** With its stereotypes, its visibility, and the slash of a derived one. */
function markedName(model: Reader, element: ElementRecord, form: Form): string {
  const visibility = element.attributes?.['visibility'];
  const [sign = ''] = Object.entries(VISIBILITIES).find(([, word]) => word === visibility) ?? [];
  const slash = flagOf(model, element, 'isDerived') ? '/' : '';
  const keywords = form === 'shown' ? keywordsText(model, element) : '';
  return joined(keywords, sign, slash + nameText(element, form));
}

/** `List<String>` can be typed as it is. */
export function typeNameText({ name = '' }: ElementRecord, form: Form): string {
  const isBare = name === oneLine(name) && /^[^:=,;"()[\]{}<>]*(<[^:="()[\]{}<>]*>)?$/.test(name);
  const isPlain = form !== 'typed' || isBare;
  return isPlain ? oneLine(name) : quote(name);
}

/** Such as `: Item[0..*]`. A multiplicity of 1 goes without saying. */
function typeText(model: Reader, element: ElementRecord, form: Form): string {
  const type = elementOf(model, element, 'type');
  const bounds = boundsText(boundsOf(model, element));
  const isSaid = bounds !== '' && (bounds !== '1' || form === 'typed');
  return (type?.name ? `: ${typeNameText(type, form)}` : '') + (isSaid ? `[${bounds}]` : '');
}

function defaultText(model: Reader, element: ElementRecord, form: Form): string {
  const text = oneLine(valueText(model, elementOf(model, element, 'defaultValue')));
  return text && `= ${form !== 'typed' ? abridged(text, LONGEST_SHOWN_VALUE) : text}`;
}

function isTooLong(text: string, form: Form): boolean {
  return form === 'brief' && text.length > LONGEST_BRIEF_ROW;
}

export function attributeText(model: Reader, attribute: ElementRecord, form: Form): string {
  const declared = markedName(model, attribute, form) + typeText(model, attribute, form);
  const whole = joined(
    declared,
    defaultText(model, attribute, form),
    braced(
      flagWords(model, attribute, ATTRIBUTE_MODIFIERS, form),
      referringWords(model, attribute, form),
    ),
  );
  return isTooLong(whole, form) ? abridged(declared, LONGEST_BRIEF_ROW) : whole;
}

export function parameterText(model: Reader, parameter: ElementRecord, form: Form): string {
  const direction = textOf(model, parameter, 'direction') ?? 'in';
  return joined(
    direction === 'in' ? '' : direction,
    nameText(parameter, form) + typeText(model, parameter, form),
    defaultText(model, parameter, form),
    form === 'typed' ? braced(flagWords(model, parameter, COLLECTION_MODIFIERS, form)) : '',
  );
}

/** The parameters that go between the parentheses, and the result. */
export function parametersOf(
  model: Reader,
  operation: ElementRecord,
): [ElementRecord[], ElementRecord | undefined] {
  const all = elementsOf(model, operation, 'ownedParameter');
  const isResult = (one: ElementRecord): boolean => textOf(model, one, 'direction') === 'return';
  return [all.filter((one) => !isResult(one)), all.find(isResult)];
}

export function operationText(model: Reader, operation: ElementRecord, form: Form): string {
  const [parameters, result] = parametersOf(model, operation);
  if (!operation.name && parameters.length === 0 && !result) return '';
  const listed = parameters.map((one) => parameterText(model, one, form)).join(', ');
  const type = result && elementOf(model, result, 'type') ? typeText(model, result, form) : '';
  const withList = (list: string): string =>
    joined(
      form !== 'typed' && isA(operation, 'Reception') ? '«signal»' : '',
      `${markedName(model, operation, form)}(${list})${type}`,
      braced(
        flagWords(model, operation, OPERATION_MODIFIERS, form),
        type ? flagWords(model, result, COLLECTION_MODIFIERS, form) : [],
      ),
    );
  const whole = withList(listed);
  if (!isTooLong(whole, form)) return whole;
  const names = parameters.map((one) => nameText(one, form));
  return abridged(withList(names.join(', ')), LONGEST_BRIEF_ROW);
}

/** The role at one end of an association. There is no room beside a line for what it subsets. */
export function roleText(model: Reader, end: ElementRecord, form: Form): string {
  const modifiers = braced(
    flagWords(model, end, ATTRIBUTE_MODIFIERS, form),
    form === 'typed' ? referringWords(model, end, form) : [],
  );
  return joined(end.name ? markedName(model, end, form) : '', modifiers);
}
