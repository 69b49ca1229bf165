// From drafts to records.

import {
  orderBetween,
  stepThrough,
  portion,
  type AttributeValue,
  type ElementRecord,
  type RecordId,
  type Steps,
} from '@armature/model';
import {
  OWNED_AS,
  endsOf,
  isA,
  ownedAsFor,
  stockRecordsFor,
  typeIdOf,
  type Reader,
} from '@armature/uml/model';
import { FORMAT } from '../kept';
import type { Draft } from './draft';
import type { ModelFiles } from './model-files';

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

const JOINING = [
  'Relationship',
  'Transition',
  'ActivityEdge',
  'InstanceSpecification',
  'Connector',
];

const orders = [orderBetween()];

export function orderAt(index: number): string {
  while (orders.length <= index) orders.push(orderBetween(orders.at(-1)));
  return orders[index] ?? '';
}

function attributesOf({
  values,
  owner,
  metaclass,
  heldBy,
}: Draft): Record<string, AttributeValue> | undefined {
  const ownedAs =
    owner?.metaclass && metaclass && heldBy && ownedAsFor(owner.metaclass, metaclass, heldBy);
  if (!ownedAs && !values?.size) return undefined;
  return Object.fromEntries([
    ...(ownedAs ? [[OWNED_AS, ownedAs] as const] : []),
    ...(values ?? []),
  ]);
}

function recordOf(draft: Draft, order: string): ElementRecord {
  const { id, kind, name, owner, references, sourceId, kept } = draft;
  const type = typeof kind === 'string' ? kind : typeIdOf(kind.name);
  const record: Mutable<ElementRecord> = { id, kind: 'element', type, order };
  const attributes = attributesOf(draft);
  if (owner) record.parent = owner.id;
  if (name !== undefined) record.name = name;
  if (attributes) record.attributes = attributes;
  if (references) {
    record.references = Object.fromEntries(
      [...references].map(([key, targets]) => [key, [...targets].map((target) => target.id)]),
    );
  }
  if (sourceId !== undefined || kept) {
    record.imported = {
      format: FORMAT,
      ...(sourceId !== undefined && { id: sourceId }),
      ...(kept && { attributes: { ...kept } }),
    };
  }
  return record;
}

/** Enough of a model for `endsOf`, which follows no reference backward. */
class Tree implements Reader {
  readonly records = new Map<RecordId, Mutable<ElementRecord>>();
  private readonly children = new Map<RecordId | undefined, ElementRecord[]>();

  add(record: ElementRecord): void {
    if (this.records.has(record.id)) return;
    this.records.set(record.id, record);
    const siblings = this.children.get(record.parent);
    if (siblings) siblings.push(record);
    else this.children.set(record.parent, [record]);
  }

  get(id: RecordId): ElementRecord | undefined {
    return this.records.get(id);
  }

  ownedBy(parent?: RecordId): readonly ElementRecord[] {
    return this.children.get(parent) ?? [];
  }

  referrersOf(): readonly ElementRecord[] {
    return [];
  }
}

export function* recordsOf({ main, standIns }: ModelFiles): Steps<ElementRecord[]> {
  const tree = new Tree();
  const tops = [...main.roots, ...standIns.resources.values()];
  const queue = tops.map((draft, index): [Draft, number] => [draft, index]);
  for (const [done, [draft, index]] of queue.entries()) {
    tree.add(recordOf(draft, orderAt(index)));
    draft.owned().forEach((child, place) => queue.push([child, place]));
    if (done % 1000 === 0) yield 0.7 * Math.min(1, done / main.drafts.length);
  }
  for (const id of standIns.stock.keys())
    stockRecordsFor(id).forEach((record) => tree.add({ ...record }));

  const records = [...tree.records.values()];
  const stamp = (record: Mutable<ElementRecord>): void => {
    if (JOINING.some((kind) => isA(record, kind))) Object.assign(record, endsOf(tree, record));
  };
  yield* portion(stepThrough(records, stamp), 0.7, 1);
  return records;
}
