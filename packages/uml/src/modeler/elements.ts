import { destroy, set, type AttributeValue, type Edit, type ElementRecord } from '@armature/api';
import { kindOf } from '../editing/relationship-kinds';
import { add, bringIn, newElement, rename, setData, setReferences } from '../editing/writing';
import {
  ENUMERATIONS,
  METAMODEL,
  PRIMITIVES,
  containmentsFor,
  metaclassOf,
  stockRecordsFor,
  valuesOf,
  type MetaProperty,
  type Reader,
} from '../model';
import { attributeEdits, operationEdits } from '../text/member-edits';
import { isSignature } from '../text/syntax';
import type { ModelerHost } from './host';
import { idOf, requireMetaclass, resolve, type ElementRef } from './references';

/** A literal of an enumeration is its name, and an unlimited number is `Infinity`. */
export type PropertyValue = ElementRecord | string | number | boolean;

type Given = ElementRef | number | boolean;

/** By the names of UML's properties. A reference takes elements or their ids, and `undefined` unsets. */
export type PropertyValues = Readonly<Record<string, Given | readonly Given[] | undefined>>;

/** Each change is one undo step, and meets the same rules as the user's. A refusal is thrown. */
export interface ElementHelper {
  /** An element as it is now. Nothing if the open document has none with that id. */
  get(element: ElementRef): ElementRecord | undefined;
  /** The values of any property, derived ones too, as a list even if there can be only one. */
  values(element: ElementRef, property: string): PropertyValue[];
  /** One of `Boolean`, `Integer`, `Real`, `String` and `UnlimitedNatural`, to give as a `type`. */
  primitiveType(name: string): ElementRef;
  /** Such as `Class`, to give as the target of an `Extension`. */
  metaclass(name: string): ElementRef;
  /** `property` is that of the owner which is to hold it, where several could. */
  create(
    metaclass: string,
    owner: ElementRef,
    values?: PropertyValues,
    property?: string,
  ): ElementRecord;
  /** Makes an attribute or an operation from its notation, such as `- items: Item[0..*]`. */
  addMember(classifier: ElementRef, notation: string): ElementRecord;
  /** Makes a relationship just as drawing it does: an association gets its ends, for one. */
  relate(
    metaclass: string,
    source: ElementRef,
    target: ElementRef,
    values?: PropertyValues,
  ): ElementRecord;
  set(element: ElementRef, values: PropertyValues): ElementRecord;
  move(element: ElementRef, owner: ElementRef): ElementRecord;
  /** With what it owns, its relationships and its views. */
  destroy(element: ElementRef): void;
}

function propertyOf(element: ElementRecord, name: string): MetaProperty {
  const metaclass = metaclassOf(element);
  const property = metaclass?.properties.get(name);
  if (!property) throw new Error(`${metaclass?.name} has no property "${name}".`);
  return property;
}

function isOfDataType(type: string, value: string | number | boolean): boolean {
  if (type === 'Boolean') return typeof value === 'boolean';
  if (type === 'Real') return Number.isFinite(value);
  if (type === 'Integer') return Number.isSafeInteger(value);
  if (type === 'UnlimitedNatural') return Number.isSafeInteger(value) && Number(value) >= 0;
  return typeof value === 'string' && (ENUMERATIONS.get(type)?.includes(value) ?? true);
}

function datumFor({ name, type }: MetaProperty, given: Given): string | number | boolean {
  if (type === 'UnlimitedNatural' && (given === Infinity || given === '*')) return '*';
  if (typeof given !== 'object' && isOfDataType(type, given)) return given;
  throw new Error(
    `The property "${name}" needs a value of the type ${type}, not ${JSON.stringify(given)}.`,
  );
}

/** The document may be yet to get a primitive type or a metaclass. */
function resolveOrStock(model: Reader, ref: ElementRef): ElementRecord {
  return stockRecordsFor(idOf(ref)).at(-1) ?? resolve(model, ref);
}

function referredFor(model: Reader, { name, type }: MetaProperty, given: Given): ElementRecord {
  const ref = typeof given === 'object' ? given : String(given);
  const element = resolveOrStock(model, ref);
  if (metaclassOf(element)?.conformsTo(type)) return element;
  throw new Error(
    `The property "${name}" needs a value of the type ${type}, not ${metaclassOf(element)?.name}.`,
  );
}

function settingOf(
  model: Reader,
  element: ElementRecord,
  name: string,
  value: PropertyValues[string],
): Edit[] {
  const property = propertyOf(element, name);
  const list = [value ?? []].flat();
  if (list.length > 1 && !property.isMany)
    throw new Error(`The property "${name}" has only one value.`);
  if (property.storage === 'reference' || property.storage === 'inverse') {
    return setReferences(
      model,
      element,
      name,
      list.map((one) => referredFor(model, property, one)),
    );
  }
  if (property.storage !== 'name' && property.storage !== 'attribute') {
    throw new Error(
      `The property "${name}" cannot be set: it is derived, or follows from what owns what.`,
    );
  }
  const data = list.map((one) => datumFor(property, one));
  if (property.storage === 'name') return rename(element, data[0]?.toString());
  const stored: AttributeValue | undefined = property.isMany && data.length > 0 ? data : data[0];
  return setData(element, name, stored);
}

/** The primitive types that the values name come first. */
function settingsOf(model: Reader, element: ElementRecord, values: PropertyValues = {}): Edit[] {
  const entries = Object.entries(values);
  const referred = entries
    .filter(([name]) => propertyOf(element, name).storage === 'reference')
    .flatMap(([, value]) => [value ?? []].flat())
    .map((one) => (typeof one === 'object' ? one.id : String(one)));
  return [
    ...bringIn(model, referred),
    ...entries.flatMap(([name, value]) => settingOf(model, element, name, value)),
  ];
}

export function elementHelper(host: ModelerHost): ElementHelper {
  const { model } = host.handle;

  function edited(label: string, element: ElementRecord, edits: readonly Edit[]): ElementRecord {
    host.edit(label, edits);
    return resolve(model, element);
  }

  return {
    get(ref) {
      const record = model.get(idOf(ref));
      return record?.kind === 'element' ? record : undefined;
    },
    values(ref, name) {
      const element = resolve(model, ref);
      return [...valuesOf(model, element, propertyOf(element, name))];
    },
    primitiveType(name) {
      const id = PRIMITIVES.idOf(name);
      if (id === undefined) throw new Error(`UML has no primitive type "${name}".`);
      return { id };
    },
    metaclass: (name) => ({ id: METAMODEL.idOf(requireMetaclass(name).name) ?? name }),
    create(metaclass, ref, values, property) {
      const [inner, owner] = [requireMetaclass(metaclass), resolve(model, ref)];
      const outer = metaclassOf(owner);
      const holds = outer && containmentsFor(outer, inner).some(({ name }) => name === property);
      if (property !== undefined && !holds) {
        throw new Error(
          `${outer?.name} has no property "${property}" that can own this ${metaclass}.`,
        );
      }
      const element = newElement(metaclass, owner, {}, property);
      return edited(`Add ${metaclass}`, element, [
        add(element),
        ...settingsOf(model, element, values),
      ]);
    },
    addMember(ref, notation) {
      const isOperation = isSignature(notation);
      const member = newElement(isOperation ? 'Operation' : 'Property', resolve(model, ref));
      const edits = (isOperation ? operationEdits : attributeEdits)(notation, member, model);
      if (typeof edits === 'string') throw new Error(edits);
      return edited('Add member', member, [add(member), ...edits]);
    },
    relate(metaclass, from, to, values) {
      const ends = { source: resolve(model, from).id, target: resolveOrStock(model, to).id };
      const element = newElement(requireMetaclass(metaclass).name, undefined, ends);
      if (!kindOf(element))
        throw new Error(`${metaclass} is not a relationship between two elements.`);
      return edited(`Add ${metaclass}`, element, [
        ...bringIn(model, [ends.target]),
        add(element),
        ...settingsOf(model, element, values),
      ]);
    },
    set(ref, values) {
      const element = resolve(model, ref);
      return edited('Change', element, settingsOf(model, element, values));
    },
    move(ref, owner) {
      const element = resolve(model, ref);
      return edited('Move', element, [set(element.id, { parent: resolve(model, owner).id })]);
    },
    destroy: (ref) => host.edit('Delete from model', [destroy(resolve(model, ref).id)]),
  };
}
