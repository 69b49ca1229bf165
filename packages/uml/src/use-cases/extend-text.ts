// An extend as text: the extension points that it goes into, and then `[its condition]`.

import { destroy, type Completions, type Edit, type ElementRecord } from '@armature/api';
import { add, newElement, rename, setReferences } from '../editing/writing';
import { elementOf, elementsOf, type Reader } from '../model';
import { conditionText } from '../text/constraints';
import { SyntaxFault, commaSeparated, quote, unquote } from '../text/syntax';
import { completionsFor } from '../text/type-names';
import { oneLine } from '../text/values';

function pointsOfBase(model: Reader, extend: ElementRecord): ElementRecord[] {
  const base = elementOf(model, extend, 'extendedCase');
  return base ? elementsOf(model, base, 'extensionPoint') : [];
}

function spelledPoint({ name = '' }: ElementRecord): string {
  return /[,"()[\]{}<>]|^\s|\s$|^$/.test(name) ? quote(name) : name;
}

export function locationsText(model: Reader, extend: ElementRecord): string {
  return elementsOf(model, extend, 'extensionLocation').map(spelledPoint).join(', ');
}

export function extendConditionText(model: Reader, extend: ElementRecord): string {
  return conditionText(model, elementOf(model, extend, 'condition'));
}

/** A condition is plain words, unless it is given a language. */
export function conditionEdits(text: string, extend: ElementRecord, model: Reader): Edit[] {
  if (oneLine(text) === extendConditionText(model, extend)) return [];
  const old = elementsOf(model, extend, 'condition').map(({ id }) => destroy(id));
  if (text.trim() === '') return old;
  const condition = newElement('Constraint', extend, {}, 'condition');
  const attributes = { body: [text.trim()], language: ['English'] };
  const specification = newElement('OpaqueExpression', condition, { attributes }, 'specification');
  return [...old, add(condition), add(specification)];
}

/** A name that is new makes an extension point, or renames one that only this extend has just left. */
export function locationsEdits(text: string, extend: ElementRecord, model: Reader): Edit[] {
  if (text.trim() === locationsText(model, extend)) return [];
  const names = [...new Set(commaSeparated(text).map((one) => unquote(one) ?? one))];
  if (names.length === 0) throw new SyntaxFault('Name the extension point that it goes into.');
  const points = pointsOfBase(model, extend);
  const spare = elementsOf(model, extend, 'extensionLocation')
    .filter(({ name = '' }) => !names.includes(name))
    .filter(({ id }) =>
      model.referrersOf(id).every((one) => one.kind !== 'element' || one.id === extend.id),
    );
  const base = elementOf(model, extend, 'extendedCase');
  const edits: Edit[] = [];
  const locations = names.map((name) => {
    const known = points.find((one) => (one.name ?? '') === name) ?? spare.shift();
    const point = known ?? newElement('ExtensionPoint', base, { name });
    edits.push(...(known ? rename(known, name) : [add(point)]));
    return point;
  });
  return [...edits, ...setReferences(model, extend, 'extensionLocation', locations)];
}

export function extendText(model: Reader, extend: ElementRecord): string {
  const condition = extendConditionText(model, extend);
  return [locationsText(model, extend), condition && `[${condition}]`].filter(Boolean).join(' ');
}

/** With only a condition, it stays at the points where it is. */
export function extendEdits(text: string, extend: ElementRecord, model: Reader): Edit[] {
  const [, points = '', rest = ''] =
    /^((?:"(?:[^"\\]|\\.)*"|[^[{])*)(.*)$/s.exec(text.trim()) ?? [];
  if (rest !== '' && !/^(\[.*\]|\{.*\})$/s.test(rest))
    throw new SyntaxFault('The condition goes last, in brackets: payment [by card].');
  return [
    ...(points.trim() === '' ? [] : locationsEdits(points, extend, model)),
    ...conditionEdits(rest.slice(1, -1), extend, model),
  ];
}

export function completePoint(
  text: string,
  caret: number,
  extend: ElementRecord,
  model: Reader,
): Completions | undefined {
  const before = text.slice(0, caret);
  if (/[[{"]/.test(before)) return undefined;
  return completionsFor(before.slice(before.lastIndexOf(',') + 1).trimStart(), caret, (isWanted) =>
    pointsOfBase(model, extend)
      .filter(({ name }) => name && isWanted(name))
      .map((point) => ({ text: spelledPoint(point) })),
  );
}
