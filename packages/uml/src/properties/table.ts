// A field for any property of any metaclass, from the metamodel's table.

import type { ElementRecord, FieldSpec } from '@armature/api';
import { rename, setData, setReferences } from '../editing/writing';
import {
  ENUMERATIONS,
  PROPERTIES,
  elementsOf,
  metaclassOf,
  valuesOf,
  type MetaProperty,
} from '../model';
import { orReason } from '../text/syntax';
import { dataFrom, elementsFrom, instancesOf, namesOf, valuesAsText } from './values';

function controlOf({
  type,
  isMany,
  default: usual,
}: MetaProperty): Pick<FieldSpec, 'control' | 'choices'> {
  const literals = ENUMERATIONS.get(type);
  if (isMany) return {};
  if (literals)
    return {
      control: 'choice',
      choices: () => (usual === undefined ? ['', ...literals] : literals),
    };
  return type === 'Boolean' ? { control: 'flag' } : {};
}

function writerOf(property: MetaProperty): Pick<FieldSpec, 'write' | 'choices'> {
  const { name, type, isMany, storage, isDerived } = property;
  if (storage === 'name') return { write: (element, text) => rename(element, text.trim()) };
  if (storage === 'attribute') {
    return {
      write: (element, text) =>
        orReason(() =>
          setData(element, name, dataFrom(text, isMany, type, ENUMERATIONS.get(type))),
        ),
    };
  }
  // Who the ends of an association are is settled by drawing it.
  const isEnds = property.id === 'Association-memberEnd' || property.id === 'Property-association';
  if (isDerived || isEnds || (storage !== 'reference' && storage !== 'inverse')) return {};
  return {
    choices: (_, model) => namesOf(instancesOf(model, type)),
    write: (element, text, model) =>
      orReason(() => {
        const values = elementsFrom(
          model,
          text,
          isMany,
          elementsOf(model, element, name),
          instancesOf(model, type),
          type,
        );
        if (values.length < property.lower) return `“${name}” cannot be left empty.`;
        return setReferences(model, element, name, values);
      }),
  };
}

function fieldFor(property: MetaProperty, label = property.name): FieldSpec {
  const writer = writerOf(property);
  return {
    id: property.name,
    label,
    ...controlOf(property),
    ...writer,
    read: (element, model) =>
      valuesAsText(model, valuesOf(model, element, property.name), property.isMany, !!writer.write),
  };
}

/** These would only repeat the tree of the explorer, at a cost that follows its size. */
const UNLISTED = new Set([
  'member',
  'ownedMember',
  'ownedElement',
  'importedMember',
  'inheritedMember',
]);

/** What can be changed, and then what follows from that, each in the order of the alphabet. */
export function tableRows(element: ElementRecord): FieldSpec[] {
  const fields = [...(metaclassOf(element)?.properties.values() ?? [])]
    .filter(({ name }) => !UNLISTED.has(name))
    .map((property) => fieldFor(property))
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
  return [
    ...fields.filter(({ write }) => write),
    ...fields
      .filter(({ write }) => !write)
      .map((field) => ({ ...field, group: 'Owned and derived' })),
  ];
}

/** The field of a property, such as `Transition-kind`, as the Advanced tab has it. */
export function plainField(id: string, label: string): FieldSpec[] {
  const property = PROPERTIES.get(id);
  return property ? [fieldFor(property, label)] : [];
}
