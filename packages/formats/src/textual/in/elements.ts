import {
  derivedId,
  orderBetween,
  withoutUndefined,
  type ElementRecord,
  type RecordId,
} from '@armature/model';
import { IMPLIED, newElement } from '@armature/uml/editing';
import { PRIMITIVES, stockRecordsFor } from '@armature/uml/model';

type ElementFields = Parameters<typeof newElement>[2];

const BOUNDS = /^(?:(\d{1,9}) ?\.{2,3} ?)?(\d{1,9}|[*nNmM])$/;

export interface Bounds {
  readonly lower: number;
  readonly upper: number | '*';
}

/** Nothing if the text is no multiplicity. `n` and `m` stand for `*`. */
export function boundsIn(text: string): Bounds | undefined {
  const [, first, last] = BOUNDS.exec(text) ?? [];
  if (last === undefined) return undefined;
  const upper = /\d/.test(last) ? Number(last) : '*';
  const lower = Number(first ?? (upper === '*' ? 0 : upper));
  return upper !== '*' && lower > upper ? undefined : { lower, upper };
}

/** The elements of a new UML model. An id is derived from the element's place in it. */
export class Elements {
  readonly root: ElementRecord;
  private readonly all = new Map<RecordId, ElementRecord>();
  private readonly lastOrders = new Map<RecordId | undefined, string>();
  private readonly types = new Map<string, RecordId>();

  constructor(
    private readonly seed: string,
    name: string,
  ) {
    this.root = this.add('Model', undefined, { name });
  }

  get records(): ElementRecord[] {
    return [...this.all.values()];
  }

  add(
    metaclass: string,
    owner: ElementRecord | undefined,
    fields: ElementFields = {},
    property?: string,
  ): ElementRecord {
    const order = orderBetween(this.lastOrders.get(owner?.id));
    this.lastOrders.set(owner?.id, order);
    const made = newElement(metaclass, owner, fields, property);
    const attributes = withoutUndefined(made.attributes ?? {});
    const element = withoutUndefined({
      ...made,
      id: derivedId(owner?.id ?? this.seed, 'element', order),
      order,
      name: made.name || undefined,
      attributes: Object.keys(attributes).length > 0 ? attributes : undefined,
    });
    this.all.set(element.id, element);
    return element;
  }

  refer({ id }: ElementRecord, property: string, ids: readonly RecordId[]): void {
    const element = this.all.get(id);
    if (element && ids.length > 0)
      this.all.set(id, { ...element, references: { ...element.references, [property]: ids } });
  }

  bound(element: ElementRecord, bounds: Bounds | undefined): void {
    if (!bounds) return;
    this.add('LiteralInteger', element, { attributes: { value: bounds.lower } }, 'lowerValue');
    const upper = { attributes: { value: bounds.upper } };
    this.add('LiteralUnlimitedNatural', element, upper, 'upperValue');
  }

  /** The first classifier of a name is the one that members mean by it. */
  offerAsType({ id, name = '' }: ElementRecord): void {
    if (!this.types.has(name)) this.types.set(name, id);
  }

  /** An unknown name implies a type, as it does when it is typed in the editor. */
  typeNamed(name: string): RecordId {
    const known = this.types.get(name);
    if (known) return known;
    const primitive = PRIMITIVES.idOf(name);
    for (const record of stockRecordsFor(primitive)) this.all.set(record.id, record);
    const metaclass = /^\p{Ll}/u.test(name) ? 'PrimitiveType' : 'DataType';
    const id =
      primitive ?? this.add(metaclass, this.root, { name, attributes: { [IMPLIED]: true } }).id;
    this.types.set(name, id);
    return id;
  }
}
