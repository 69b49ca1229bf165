import { set, type AttributeValue, type ElementRecord, type RecordId } from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { formatAttribute, parseAttribute } from './attribute-text';
import type { FieldSpec } from './fields';
import { elementNameOf, typeNameOf } from './names';
import { nameSection } from './stock';

/** The keys that all the elements have. */
function sharedKeys(
  [first, ...others]: readonly ElementRecord[],
  mapOf: (element: ElementRecord) => object | undefined,
): string[] {
  let keys = Object.keys((first && mapOf(first)) ?? {});
  for (const other of others) {
    if (keys.length === 0) break;
    const map = mapOf(other) ?? {};
    keys = keys.filter((key) => Object.hasOwn(map, key));
  }
  return keys;
}

function attributesOf(
  { types }: EditDomain,
  { type, attributes }: ElementRecord,
): Record<string, AttributeValue | undefined> {
  return { ...types.defaultsOf(type), ...attributes };
}

function attributeRow(domain: EditDomain, key: string): FieldSpec {
  return {
    id: `attribute ${key}`,
    label: key,
    read: (element) => formatAttribute(attributesOf(domain, element)[key]),
    write(element, text) {
      const parsed = parseAttribute(text, attributesOf(domain, element)[key] ?? '');
      if ('refusal' in parsed) return parsed.refusal;
      return [set(element.id, { attributes: { [key]: parsed.value } })];
    },
  };
}

/** A row for each property that the elements have in common. */
export function tableRowsOf(domain: EditDomain, elements: readonly ElementRecord[]): FieldSpec[] {
  function nameOf(id: RecordId | undefined): string | undefined {
    const record = id === undefined ? undefined : domain.store.get(id);
    if (record?.kind === 'element') return elementNameOf(domain, record);
    return record ? domain.notation.nameOf(record, domain.store) : id;
  }
  const shown = (label: string, read: FieldSpec['read']): FieldSpec => ({ id: label, label, read });
  const referenceRow = (key: string): FieldSpec => ({
    id: `reference ${key}`,
    label: key,
    read: ({ references }) => references?.[key]?.map((id) => nameOf(id) ?? id),
  });
  const areRelationships = elements.every(({ source, target }) => (source ?? target) !== undefined);
  const ends = [
    shown('Source', ({ source }) => nameOf(source)),
    shown('Target', ({ target }) => nameOf(target)),
  ];
  const attributes = sharedKeys(elements, (element) => attributesOf(domain, element));
  return [
    nameSection,
    ...attributes.map((key) => attributeRow(domain, key)),
    shown('Type', (element) => typeNameOf(domain, element)),
    shown('Owner', ({ parent }) => nameOf(parent)),
    ...(areRelationships ? ends : []),
    ...sharedKeys(elements, ({ references }) => references).map(referenceRow),
    shown('Id', ({ id }) => id),
  ];
}
