// Any value of a property or of a stereotype's attribute, as the text of a field and from it.

import {
  resourceOf,
  type AttributeValue,
  type ElementRecord,
  type ModelReader,
} from '@armature/api';
import { titleOf, withArticle } from '../editing/words';
import { METACLASSES, isA, metaclassOf, textOf, typeIdOf, type Reader, type Value } from '../model';
import { SyntaxFault, commaSeparated, quote, unquote } from '../text/syntax';
import { valueText } from '../text/values';

const MOST_LISTED = 30;
const MOST_SUGGESTED = 500;

function valueAsText(model: Reader, value: Value): string {
  if (typeof value !== 'object') return value === Infinity ? '*' : String(value);
  return (
    (isA(value, 'ValueSpecification') ? valueText(model, value) : value.name) ||
    `(${titleOf(metaclassOf(value)?.name ?? '')})`
  );
}

/** Several are parted by commas, and one that has a comma itself is quoted. */
export function valuesAsText(
  model: Reader,
  values: readonly Value[],
  isMany: boolean,
  isEditable = true,
): string {
  const shown = isEditable ? values : values.slice(0, MOST_LISTED);
  const texts = shown.map((value) => valueAsText(model, value));
  const items =
    isMany && isEditable
      ? texts.map((text) => (/[,"([{<\n]/.test(text) ? quote(text) : text))
      : texts;
  return (
    items.join(', ') +
    (shown.length < values.length ? `, and ${values.length - shown.length} more` : '')
  );
}

function itemsIn(text: string, isMany: boolean): string[] {
  if (isMany) return commaSeparated(text).map((item) => unquote(item) ?? item);
  return text.trim() === '' ? [] : [text];
}

function datumFrom(
  text: string,
  type: string | undefined,
  literals: readonly string[] | undefined,
): string | number | boolean {
  const word = text.trim();
  const expect = (isRight: boolean, what: string): void => {
    if (!isRight) throw new SyntaxFault(`Enter ${what}.`);
  };
  if (literals) expect(literals.includes(word), `one of: ${literals.join(', ')}`);
  else if (type === 'Boolean') expect(word === 'true' || word === 'false', 'true or false');
  else if (type === 'Integer') expect(/^-?\d{1,15}$/.test(word), 'a whole number');
  else if (type === 'UnlimitedNatural') expect(/^(\d{1,15}|\*)$/.test(word), 'a whole number or *');
  else if (type === 'Real') expect(Number.isFinite(Number(word)), 'a number');
  else return text;
  if (literals || word === '*') return word;
  return type === 'Boolean' ? word === 'true' : Number(word);
}

/** `type` is the name of a primitive type. Any other holds text. */
export function dataFrom(
  text: string,
  isMany: boolean,
  type: string | undefined,
  literals?: readonly string[],
): AttributeValue | undefined {
  const data = itemsIn(text, isMany).map((item) => datumFrom(item, type, literals));
  return isMany && data.length > 0 ? data : data[0];
}

/** Those that have names, the document's own first. */
export function instancesOf(model: ModelReader, metaclass: string): ElementRecord[] {
  const all = [...METACLASSES.values()]
    .filter((one) => one.conformsTo(metaclass))
    .flatMap(({ name }) => model.elementsOfType(typeIdOf(name)))
    .filter(({ name }) => name);
  return [
    ...all.filter(({ id }) => !resourceOf(model, id)),
    ...all.filter(({ id }) => resourceOf(model, id)),
  ];
}

export function namesOf(elements: readonly ElementRecord[]): string[] {
  return elements.slice(0, MOST_SUGGESTED).map(({ name = '' }) => name);
}

/** A name keeps meaning the element that is there. Any other must fit one candidate, if need be qualified. */
export function elementsFrom(
  model: Reader,
  text: string,
  isMany: boolean,
  present: readonly ElementRecord[],
  candidates: readonly ElementRecord[],
  kind: string,
): ElementRecord[] {
  const spare = [...present];
  return itemsIn(text, isMany).map((item) => {
    const name = item.trim();
    const at = spare.findIndex((one) => valueAsText(model, one) === name);
    const fits = (one: ElementRecord): boolean =>
      one.name === name ||
      (name.endsWith(`::${one.name}`) &&
        `::${textOf(model, one, 'qualifiedName')}`.endsWith(`::${name}`));
    const [found, other] = at >= 0 ? spare.splice(at, 1) : candidates.filter(fits);
    if (!found) throw new SyntaxFault(`There is not ${withArticle(kind)} named “${name}”.`);
    if (other)
      throw new SyntaxFault(
        `Several have that name. Qualify it, as in ${textOf(model, found, 'qualifiedName')}.`,
      );
    return found;
  });
}
