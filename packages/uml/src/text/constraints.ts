// Constraints and comments, as text and from it.

import { destroy, type Edit, type ElementRecord } from '@armature/api';
import { add, newElement, rename, setData, setPart } from '../editing/writing';
import { elementOf, elementsOf, isA, textOf, valuesOf, type Reader } from '../model';
import { oneLine, valueText } from './values';

/** Of several bodies, the one in OCL counts. */
function bodyIndexOf(model: Reader, specification: ElementRecord): number {
  const isOcl = (language: unknown): boolean =>
    typeof language === 'string' && /^ocl/i.test(language);
  return Math.max(valuesOf(model, specification, 'language').findIndex(isOcl), 0);
}

export function expressionOf(model: Reader, constraint: ElementRecord): string {
  const specification = elementOf(model, constraint, 'specification');
  if (!specification) return '';
  if (isA(specification, 'LiteralString')) return textOf(model, specification, 'value') ?? '';
  const body = valuesOf(model, specification, 'body')[bodyIndexOf(model, specification)];
  return (typeof body === 'string' ? body : valueText(model, specification)).replaceAll('\r', '');
}

export function languageOf(model: Reader, constraint: ElementRecord): string {
  const specification = elementOf(model, constraint, 'specification');
  const language =
    specification && valuesOf(model, specification, 'language')[bodyIndexOf(model, specification)];
  return typeof language === 'string' ? language : '';
}

/** Changes the body or the language that counts. A constraint that is written here is in OCL. */
export function specificationEdits(
  model: Reader,
  constraint: ElementRecord,
  list: 'body' | 'language',
  text: string,
): Edit[] {
  const specification = elementOf(model, constraint, 'specification');
  if (!specification || !isA(specification, 'OpaqueExpression')) {
    const attributes = {
      language: ['OCL'],
      body: [expressionOf(model, constraint)],
      [list]: [text],
    };
    return setPart(model, constraint, 'specification', {
      metaclass: 'OpaqueExpression',
      fields: { attributes },
    });
  }
  const texts = valuesOf(model, specification, list).filter((one) => typeof one === 'string');
  return setData(specification, list, texts.toSpliced(bodyIndexOf(model, specification), 1, text));
}

/** Such as `positive: self.total > 0`. */
export function constraintText(model: Reader, constraint: ElementRecord): string {
  return (constraint.name ? `${constraint.name}: ` : '') + expressionOf(model, constraint);
}

export function constraintEdits(text: string, constraint: ElementRecord, model: Reader): Edit[] {
  const isBraced = constraintText(model, constraint).trim().startsWith('{');
  const bare = isBraced
    ? text.trim()
    : text
        .trim()
        .replace(/^\{(.*)\}$/s, '$1')
        .trim();
  const keepsName = constraint.name !== undefined && bare.startsWith(`${constraint.name}:`);
  const [, word] = /^(?:inv\s+)?(?!let\s)([\p{L}\p{N}_ -]+):(?!:)/u.exec(bare) ?? [];
  const name = keepsName ? constraint.name : word?.trim();
  const start = keepsName
    ? (name?.length ?? 0) + 1
    : word === undefined
      ? 0
      : bare.indexOf(':') + 1;
  const expression = bare.slice(start).trim();
  const isSame = expression === expressionOf(model, constraint).trim();
  return [
    ...rename(constraint, name === 'inv' ? undefined : name),
    ...(isSame ? [] : specificationEdits(model, constraint, 'body', expression)),
  ];
}

/** The first of an element's own comments that is about nothing else, and is on no diagram. */
function documentingComment(model: Reader, element: ElementRecord): ElementRecord | undefined {
  return elementsOf(model, element, 'ownedComment').find(
    (comment) =>
      elementsOf(model, comment, 'annotatedElement').every(({ id }) => id === element.id) &&
      !model.referrersOf(comment.id).some(({ kind }) => kind === 'node'),
  );
}

export function documentationOf(model: Reader, element: ElementRecord): string | undefined {
  const comment = documentingComment(model, element);
  return comment && textOf(model, comment, 'body');
}

export function documentationEdits(model: Reader, element: ElementRecord, text: string): Edit[] {
  const comment = documentingComment(model, element);
  if (text.trim() === '') return comment ? [destroy(comment.id)] : [];
  if (comment) return setData(comment, 'body', text);
  return [
    add(
      newElement('Comment', element, {
        attributes: { body: text },
        references: { annotatedElement: [element.id] },
      }),
    ),
  ];
}

/** On one line: its expression or, with none, its name. */
export function conditionText(model: Reader, constraint: ElementRecord | undefined): string {
  return constraint ? oneLine(expressionOf(model, constraint) || (constraint.name ?? '')) : '';
}
