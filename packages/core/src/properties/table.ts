import { set, type AttributeValue, type ElementRecord, type RecordId } from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { elementNameOf, endNameOf, typeNameOf } from '../elements/names';
import type { MetamodelType } from '../elements/types';
import { formatAttribute, parseAttribute } from './attribute-text';
import { sharedFields } from './fields';
import { nameSection } from './stock';
import type { FieldSpec } from './types';

type AttributeMap = NonNullable<ElementRecord['attributes']>;

/** A key may be any text, such as `constructor`. */
function ownValue<Value>(
  map: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined {
  return map && Object.hasOwn(map, key) ? map[key] : undefined;
}

/** Reads attributes, with their types' defaults for those that are unset. */
class Attributes {
  private readonly defaults = new Map<string, AttributeMap>();

  constructor(private readonly domain: EditDomain) {}

  keysOf(element: ElementRecord): string[] {
    return Object.keys({ ...this.defaultsOf(element), ...element.attributes });
  }

  get(element: ElementRecord, key: string): AttributeValue | undefined {
    return ownValue(element.attributes, key) ?? ownValue(this.defaultsOf(element), key);
  }

  private defaultsOf({ type }: ElementRecord): AttributeMap {
    let defaults = this.defaults.get(type);
    if (!defaults) this.defaults.set(type, (defaults = this.domain.types.defaultsOf(type) ?? {}));
    return defaults;
  }
}

function attributeRows(domain: EditDomain, elements: readonly ElementRecord[]): FieldSpec[] {
  const attributes = new Attributes(domain);
  const keys = elements[0] ? attributes.keysOf(elements[0]) : [];
  return keys
    .filter((key) => elements.every((element) => attributes.get(element, key) !== undefined))
    .map((key) => ({
      id: `attribute ${key}`,
      label: key,
      read: (element) => formatAttribute(attributes.get(element, key)),
      write(element, text) {
        const parsed = parseAttribute(text, attributes.get(element, key) ?? '');
        if ('refusal' in parsed) return parsed.refusal;
        return [set(element.id, { attributes: { [key]: parsed.value } })];
      },
    }));
}

/** A row for each property that the elements have in common. */
export function tableRowsOf(domain: EditDomain, elements: readonly ElementRecord[]): FieldSpec[] {
  function nameOf(id: RecordId | undefined, naming = elementNameOf): string | undefined {
    const record = id === undefined ? undefined : domain.store.get(id);
    if (record?.kind === 'element') return naming(domain, record);
    return record ? domain.notation.nameOf(record, domain.store) : id;
  }
  const shown = (label: string, read: FieldSpec['read']): FieldSpec => ({ id: label, label, read });
  const referenceRow = (key: string): FieldSpec => ({
    id: `reference ${key}`,
    label: key,
    read: ({ references }) => references?.[key]?.map((id) => nameOf(id) ?? id),
  });
  const typeRow = shown('Type', (element) => typeNameOf(domain, element));
  const idRow = shown('Id', ({ id }) => id);
  const listerOf = ({ type }: ElementRecord): MetamodelType | undefined =>
    domain.types.inherited(type, 'tableRows');
  if (elements.every(listerOf)) {
    const rowsOf = (element: ElementRecord): readonly FieldSpec[] => {
      const type = listerOf(element);
      return (
        domain.faults.guard(type, `the table of “${type?.id}”`, () =>
          type?.tableRows?.(element, domain.store),
        ) ?? []
      );
    };
    return [typeRow, ...sharedFields(elements, rowsOf), idRow];
  }
  const areRelationships = elements.every(({ source, target }) => (source ?? target) !== undefined);
  const ends = [
    shown('Source', ({ source }) => nameOf(source, endNameOf)),
    shown('Target', ({ target }) => nameOf(target, endNameOf)),
  ];
  const referenceKeys = Object.keys(elements[0]?.references ?? {}).filter((key) =>
    elements.every(({ references }) => ownValue(references, key)),
  );
  return [
    nameSection,
    ...attributeRows(domain, elements),
    typeRow,
    shown('Owner', ({ parent }) => nameOf(parent)),
    ...(areRelationships ? ends : []),
    ...referenceKeys.map(referenceRow),
    idRow,
  ];
}
