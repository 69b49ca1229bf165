// Instances and their slots, as text and from it.

import {
  destroy,
  resourceOf,
  type Completions,
  type Edit,
  type ElementRecord,
  type ModelReader,
} from '@armature/api';
import { add, newElement, rename, setReferences } from '../editing/writing';
import { elementOf, elementsOf, lineageOf, ownerOf, typeIdOf, type Reader } from '../model';
import { nameText, typeNameText, type Form } from './members';
import { SyntaxFault, commaSeparated, cut, parseName, spelled, unquote } from './syntax';
import { TypeFinder, completionsFor } from './type-names';
import { oneLine, valueFrom, valueText } from './values';

/** Such as `anna: Customer`. */
export function instanceText(model: Reader, instance: ElementRecord, form: Form): string {
  const classifiers = elementsOf(model, instance, 'classifier').filter(({ name }) => name);
  const types = classifiers.map((one) => typeNameText(one, form)).join(', ');
  return nameText(instance, form) + (types && `: ${types}`);
}

export function instanceEdits(text: string, instance: ElementRecord, model: ModelReader): Edit[] {
  const [name, listed = ''] = cut(text, ':');
  const present = elementsOf(model, instance, 'classifier');
  const types = new TypeFinder(model, instance);
  const named = commaSeparated(listed)
    .map((one) => unquote(one) ?? one)
    .map((one) =>
      types.find(
        one,
        present.find((type) => type.name === one),
        'Class',
      ),
    );
  const classifiers = [...present.filter((type) => !type.name), ...named];
  return [
    ...types.edits,
    ...rename(instance, parseName(name)),
    ...setReferences(model, instance, 'classifier', classifiers),
  ];
}

function valuesText(model: Reader, slot: ElementRecord): string {
  return elementsOf(model, slot, 'value')
    .map((one) => oneLine(valueText(model, one)))
    .join(', ');
}

/** Such as `name = "Anna"`. */
export function slotText(model: Reader, slot: ElementRecord, form: Form): string {
  const feature = elementOf(model, slot, 'definingFeature');
  const values = valuesText(model, slot);
  return (feature ? nameText(feature, form) : '') + (values && ` = ${values}`);
}

function classifiersFor(model: Reader, slot: ElementRecord): ElementRecord[] {
  const instance = ownerOf(model, slot);
  return instance ? elementsOf(model, instance, 'classifier') : [];
}

function featuresFor(model: Reader, slot: ElementRecord): ElementRecord[] {
  return classifiersFor(model, slot)
    .flatMap((classifier) => lineageOf(model, classifier))
    .flatMap((classifier) => elementsOf(model, classifier, 'attribute'));
}

/** The literals, or the instances, that a value of this type can be. */
function instancesOf(model: ModelReader, type: ElementRecord | undefined): ElementRecord[] {
  if (!type) return [];
  const conforms = (instance: ElementRecord): boolean =>
    elementsOf(model, instance, 'classifier').some((one) =>
      lineageOf(model, one).some(({ id }) => id === type.id),
    );
  return [
    ...elementsOf(model, type, 'ownedLiteral'),
    ...model.elementsOfType(typeIdOf('InstanceSpecification')).filter(conforms),
  ];
}

/** A class that is on no diagram, as one that an instance has named, learns its attributes from slots. */
function featureToAdd(model: ModelReader, slot: ElementRecord, name: string): ElementRecord {
  const [classifier] = classifiersFor(model, slot);
  if (!classifier)
    throw new SyntaxFault('Give the instance a class first, as in “anna: Customer”.');
  const isDrawn = model.referrersOf(classifier.id).some(({ kind }) => kind === 'node');
  if (name === '' || isDrawn || resourceOf(model, classifier.id)) {
    throw new SyntaxFault(`“${classifier.name ?? ''}” has no attribute “${name}”.`);
  }
  return newElement('Property', classifier, { name }, 'ownedAttribute');
}

export function slotEdits(text: string, slot: ElementRecord, model: ModelReader): Edit[] {
  const [declared, listed = ''] = cut(text, '=');
  const name = parseName(cut(declared, ':')[0]);
  const candidates = [elementOf(model, slot, 'definingFeature'), ...featuresFor(model, slot)];
  const known = candidates.find((one) => one?.name === name);
  const feature = known ?? featureToAdd(model, slot, name);
  const type = elementOf(model, feature, 'type');
  const instances = instancesOf(model, type);
  const values = commaSeparated(listed).map((one) => valueFrom(one, type, instances));
  const replacing = [
    ...elementsOf(model, slot, 'value').map(({ id }) => destroy(id)),
    ...values.map(({ metaclass, fields }) => add(newElement(metaclass, slot, fields, 'value'))),
  ];
  return [
    ...(known ? [] : [add(feature)]),
    ...setReferences(model, slot, 'definingFeature', [feature]),
    ...(listed === valuesText(model, slot) ? [] : replacing),
  ];
}

/** Attributes before the equals sign, and literals and instances after it. */
export function completeSlot(
  text: string,
  caret: number,
  slot: ElementRecord,
  model: ModelReader,
): Completions | undefined {
  const [, name, word = ''] =
    /^\s*(?:([^="]*?)\s*=(?:[^"]*,)?\s*)?([\p{L}\p{N}_]*)$/u.exec(text.slice(0, caret)) ?? [];
  if (name === undefined && word === '') return undefined;
  const features = featuresFor(model, slot);
  const type = elementOf(
    model,
    features.find((one) => one.name === name),
    'type',
  );
  return completionsFor(word, caret, (isWanted) =>
    (name === undefined ? features : instancesOf(model, type))
      .filter((one) => one.name && isWanted(one.name))
      .map((one) => ({ text: spelled(one.name), detail: elementOf(model, one, 'type')?.name })),
  );
}
