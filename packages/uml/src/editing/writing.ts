// The edits that give a property of any element its values.

import {
  create,
  destroy,
  mirroring,
  randomId,
  set,
  type AttributeValue,
  type Edit,
  type ElementFields,
  type ElementRecord,
  type RecordId,
} from '@armature/api';
import {
  OWNED_AS,
  elementsOf,
  metaclassNamed,
  metaclassOf,
  ownedAsFor,
  stockRecordsFor,
  typeIdOf,
  type Reader,
} from '../model';

/** An element that is yet to be made. `property` is that of the owner which is to hold it. */
export function newElement(
  metaclass: string,
  owner: ElementRecord | undefined,
  fields: ElementFields = {},
  property?: string,
): ElementRecord {
  const [outer, inner] = [metaclassOf(owner), metaclassNamed(metaclass)];
  const ownedAs = outer && inner && property ? ownedAsFor(outer, inner, property) : undefined;
  return {
    id: randomId(),
    kind: 'element',
    type: typeIdOf(metaclass),
    parent: owner?.id,
    order: '',
    ...fields,
    ...(ownedAs && { attributes: { ...fields.attributes, [OWNED_AS]: ownedAs } }),
  };
}

/** Makes a new element. Without an order key it goes after its siblings. */
export function add(element: ElementRecord): Edit {
  return create({ ...element, order: element.order || undefined });
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export function rename(element: ElementRecord, name: string | undefined): Edit[] {
  return (name ?? '') === (element.name ?? '')
    ? []
    : [set(element.id, { name: name || undefined })];
}

/** For a property that holds data. A value that is the default is not stored. */
export function setData(
  element: ElementRecord,
  name: string,
  value: AttributeValue | undefined,
): Edit[] {
  const usual = metaclassOf(element)?.properties.get(name)?.default;
  if (isSame(value ?? usual, element.attributes?.[name] ?? usual)) return [];
  return [set(element.id, { attributes: { [name]: value === usual ? undefined : value } })];
}

function store(element: ElementRecord, name: string, ids: readonly RecordId[]): Edit[] {
  if (isSame(ids, element.references?.[name] ?? [])) return [];
  return [set(element.id, { references: { [name]: ids.length > 0 ? ids : undefined } })];
}

/** For a property that refers to elements, whichever side of it is the stored one. */
export function setReferences(
  model: Reader,
  element: ElementRecord,
  name: string,
  values: readonly ElementRecord[],
): Edit[] {
  const { storage, opposite } = metaclassOf(element)?.properties.get(name) ?? {};
  const ids = values.map(({ id }) => id);
  if (storage !== 'inverse' || !opposite) return store(element, name, ids);

  const others = (holder: ElementRecord): RecordId[] =>
    (holder.references?.[opposite.name] ?? []).filter((id) => id !== element.id);
  const former = elementsOf(model, element, name);
  const leaving = former.filter(({ id }) => !ids.includes(id));
  const joining = values.filter(({ id }) => !former.some((one) => one.id === id));
  return [
    ...leaving.flatMap((one) => store(one, opposite.name, others(one))),
    ...joining.flatMap((one) =>
      store(one, opposite.name, [...(opposite.isMany ? others(one) : []), element.id]),
    ),
  ];
}

/** For a composite property with one value. The old value is kept, and changed, if it is of that kind. */
export function setPart(
  model: Reader,
  owner: ElementRecord,
  property: string,
  part: { readonly metaclass: string; readonly fields: ElementFields } | undefined,
): Edit[] {
  const [old] = elementsOf(model, owner, property);
  if (part && old?.type === typeIdOf(part.metaclass)) return [set(old.id, part.fields)];
  return [
    ...(old ? [destroy(old.id)] : []),
    ...(part ? [add(newElement(part.metaclass, owner, part.fields, property))] : []),
  ];
}

/** Gives the document those of these primitive types and metaclasses that it lacks. */
export function bringIn(
  model: Pick<Reader, 'get'>,
  ids: readonly (RecordId | undefined)[],
): Edit[] {
  const lacking = new Set(ids.flatMap(stockRecordsFor).filter(({ id }) => !model.get(id)));
  return [...lacking].map((record) => mirroring(create(record)));
}
