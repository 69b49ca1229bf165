// Template parameters and their bindings, as text and from it.

import { destroy, set, type Edit, type ElementRecord, type ModelReader } from '@armature/api';
import { add, newElement, rename, setReferences } from '../editing/writing';
import { elementOf, elementsOf, isA, type Reader } from '../model';
import { typeNameText } from './members';
import { SyntaxFault, commaSeparated, cut, cutBrackets, parseName, spelled } from './syntax';
import { TypeFinder } from './type-names';
import { valueFrom, valueText } from './values';

function parameterName(model: Reader, parameter: ElementRecord | undefined): string {
  return elementOf(model, parameter, 'parameteredElement')?.name ?? '';
}

/** What follows the colon: the classifier that a type must conform to, or the type of a value. */
function boundOf(model: Reader, parameter: ElementRecord): ElementRecord | undefined {
  const subject = elementOf(model, parameter, 'parameteredElement');
  return elementOf(model, parameter, 'constrainingClassifier') ?? elementOf(model, subject, 'type');
}

/** Such as `K: Comparable, V`. */
export function templateText(
  model: Reader,
  signature: ElementRecord | undefined,
  hasBounds = true,
): string {
  const parameters = signature ? elementsOf(model, signature, 'parameter') : [];
  return parameters
    .map((parameter) => {
      const bound = hasBounds && boundOf(model, parameter);
      return (
        spelled(parameterName(model, parameter)) +
        (bound ? `: ${typeNameText(bound, 'typed')}` : '')
      );
    })
    .join(', ');
}

/** Gives a classifier these parameters. With none it is a template no more. */
export function templateEdits(text: string, template: ElementRecord, model: ModelReader): Edit[] {
  const present = elementOf(model, template, 'ownedTemplateSignature');
  const declared = commaSeparated(text).map((item) => cut(item, ':'));
  if (text.trim() === templateText(model, present).trim()) return [];
  if (declared.length === 0) return present ? [destroy(present.id)] : [];

  const signature = present ?? newElement('RedefinableTemplateSignature', template);
  const old = elementsOf(model, signature, 'parameter');
  const names = declared.map(([name]) => parseName(name));
  const spare = new Set(old.filter((one) => !names.includes(parameterName(model, one))));
  const types = new TypeFinder(model, template);
  const edits: Edit[] = present ? [] : [add(signature)];

  const parameters = declared.map(([, boundName], index) => {
    const name = names[index] ?? '';
    if (name === '' || names.indexOf(name) < index)
      throw new SyntaxFault('Each template parameter needs a name of its own.');
    const inPlace = old[index];
    const kept =
      old.find((one) => parameterName(model, one) === name) ??
      (inPlace && spare.delete(inPlace) ? inPlace : undefined);
    const parameter = kept ?? newElement('ClassifierTemplateParameter', signature);
    const subject =
      elementOf(model, kept, 'parameteredElement') ??
      newElement('Class', parameter, {}, 'ownedParameteredElement');
    if (!kept) edits.push(add(parameter));
    if (!model.get(subject.id)) edits.push(add(subject));
    const bound = boundName ? [types.find(boundName, kept && boundOf(model, kept))] : [];
    const [holder, property] = isA(subject, 'TypedElement')
      ? [subject, 'type']
      : [parameter, 'constrainingClassifier'];
    edits.push(...rename(subject, name), ...setReferences(model, holder, property, bound));
    return parameter;
  });
  return [
    ...types.edits,
    ...edits,
    set(signature.id, { references: { parameter: parameters.map(({ id }) => id) } }),
    ...[...spare].filter(({ parent }) => parent === signature.id).map(({ id }) => destroy(id)),
  ];
}

/** Such as `T -> String, N -> 3`. */
export function bindingText(model: Reader, binding: ElementRecord): string {
  return elementsOf(model, binding, 'parameterSubstitution')
    .map((substitution) => {
      const actual = elementOf(model, substitution, 'actual');
      const text = isA(actual, 'ValueSpecification')
        ? valueText(model, actual)
        : (actual?.name ?? '');
      return `${parameterName(model, elementOf(model, substitution, 'formal'))} -> ${text}`;
    })
    .join(', ');
}

/** An argument with no arrow goes to the parameter in its place. */
export function bindingEdits(text: string, binding: ElementRecord, model: ModelReader): Edit[] {
  const signature = elementOf(model, binding, 'signature');
  const formals = signature ? elementsOf(model, signature, 'parameter') : [];
  const plain = text.trim().replaceAll('->', '→');
  const [before, enclosed] = cutBrackets(plain, '<');
  const types = new TypeFinder(model, binding);
  const additions = commaSeparated(before === '' ? (enclosed ?? '') : plain).flatMap(
    (item, index) => {
      const [first, second] = cut(item, '→');
      const formal =
        second === undefined
          ? formals[index]
          : formals.find((one) => parameterName(model, one) === first);
      if (!formal || second === '')
        throw new SyntaxFault(`The template’s parameters are: ${templateText(model, signature)}.`);
      const actual = second ?? first;
      const substitution = newElement('TemplateParameterSubstitution', binding, {
        references: { formal: [formal.id] },
      });
      const { metaclass, fields } = valueFrom(actual, undefined, []);
      const literal =
        metaclass.startsWith('Literal') &&
        newElement(metaclass, substitution, fields, 'ownedActual');
      const { id } = literal || types.find(actual);
      return [
        add({ ...substitution, references: { ...substitution.references, actual: [id] } }),
        ...(literal ? [add(literal)] : []),
      ];
    },
  );
  const old = elementsOf(model, binding, 'parameterSubstitution');
  return [...types.edits, ...additions, ...old.map(({ id }) => destroy(id))];
}
