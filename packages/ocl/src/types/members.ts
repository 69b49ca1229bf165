import { lineage } from './conformance';
import type { ClassType, Operation } from './metamodel';

/** A property or an operation, and the class that declares it. */
export interface Member extends Operation {
  readonly owner: ClassType;
  readonly isOperation: boolean;
}

/** Tells apart the members of a class. A property has no `arity`. */
export function memberKey(name: string, arity?: number): string {
  return `${arity ?? ''}:${name}`;
}

const declared = new WeakMap<ClassType, readonly Member[]>();
const tables = new WeakMap<ClassType, ReadonlyMap<string, Member>>();

function ownMembers(owner: ClassType): readonly Member[] {
  const members = declared.get(owner) ?? [
    ...owner.properties.map((each) => ({ ...each, parameters: [], owner, isOperation: false })),
    ...owner.operations.map((each) => ({ ...each, owner, isOperation: true })),
  ];
  declared.set(owner, members);
  return members;
}

/** Own and inherited members by key, without those that are overridden. */
export function membersOf(type: ClassType): ReadonlyMap<string, Member> {
  const known = tables.get(type);
  if (known) return known;

  const table = new Map<string, Member>();
  for (const member of [...lineage(type)].flatMap(ownMembers)) {
    const key = memberKey(member.name, member.isOperation ? member.parameters.length : undefined);
    if (!table.has(key)) table.set(key, member);
  }
  tables.set(type, table);
  return table;
}
