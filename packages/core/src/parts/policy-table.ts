import type { EditPolicy } from './policy';

export interface PolicySlot {
  readonly role: string;
  readonly policy: EditPolicy;
}

/** Stands for "no policy" as the key of a weak map. */
const VACANT: EditPolicy = {};

/** Policies by role. Tables are immutable, and parts that install the same policies share one. */
export class PolicyTable {
  static readonly empty = new PolicyTable(new Map());

  /** The filled slots, in the order that their roles were first installed. */
  readonly slots: readonly PolicySlot[];
  /** Those of the slots' policies that want to hear of a part's life. Few do. */
  readonly watchers: readonly EditPolicy[];
  private readonly successors = new Map<string, WeakMap<EditPolicy, PolicyTable>>();

  private constructor(private readonly byRole: ReadonlyMap<string, EditPolicy | undefined>) {
    this.slots = [...byRole].flatMap(([role, policy]) => (policy ? [{ role, policy }] : []));
    this.watchers = this.slots
      .map(({ policy }) => policy)
      .filter((policy) => 'activate' in policy || 'childAdded' in policy);
  }

  get(role: string): EditPolicy | undefined {
    return this.byRole.get(role);
  }

  with(role: string, policy: EditPolicy | undefined): PolicyTable {
    let forRole = this.successors.get(role);
    if (!forRole) this.successors.set(role, (forRole = new WeakMap()));
    let successor = forRole.get(policy ?? VACANT);
    if (!successor) {
      successor = new PolicyTable(new Map(this.byRole).set(role, policy));
      forRole.set(policy ?? VACANT, successor);
    }
    return successor;
  }
}
