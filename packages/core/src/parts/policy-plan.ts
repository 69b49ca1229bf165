import type { EditPart } from './edit-part';
import { policyProviders, type PolicyProvider } from './policy';
import type { PolicyTable } from './policy-table';

/**
 * The providers' offers to the parts of one class, as a tree of questions. All that does not
 * depend on the part itself is worked out once, since a diagram may have very many.
 */
export class PolicyPlan {
  private static readonly plans = new WeakMap<
    readonly PolicyProvider[],
    Map<unknown, WeakMap<PolicyTable, PolicyPlan>>
  >();

  /** With every policy that is certain by now. */
  readonly table: PolicyTable;

  /** The first of these has a condition. */
  private readonly providers: readonly PolicyProvider[];
  private ifMet: PolicyPlan | undefined;
  private ifUnmet: PolicyPlan | undefined;

  private constructor(start: PolicyTable, providers: readonly PolicyProvider[]) {
    let table = start;
    const asked = providers.findIndex(({ role, policy, condition }) => {
      if (table.get(role)) return false;
      if (!condition) table = table.with(role, policy);
      return condition !== undefined;
    });
    this.table = table;
    this.providers = asked < 0 ? [] : providers.slice(asked);
  }

  /** For a part that has the policies of `table` already. */
  static for(part: EditPart, table: PolicyTable): PolicyPlan {
    const all = part.domain.config.all(policyProviders);
    let byClass = PolicyPlan.plans.get(all);
    if (!byClass) PolicyPlan.plans.set(all, (byClass = new Map()));
    let byTable = byClass.get(part.constructor);
    if (!byTable) byClass.set(part.constructor, (byTable = new WeakMap()));
    let plan = byTable.get(table);
    if (!plan) {
      const offers = all.filter(({ hostClass }) => part instanceof hostClass);
      byTable.set(table, (plan = new PolicyPlan(table, offers)));
    }
    return plan;
  }

  /** Asks the next condition about the part. Nothing if none is left. */
  next(part: EditPart): PolicyPlan | undefined {
    const { table, providers } = this;
    const provider = providers[0];
    if (!provider) return undefined;
    if (!provider.condition?.(part))
      return (this.ifUnmet ??= new PolicyPlan(table, providers.slice(1)));
    return (this.ifMet ??= new PolicyPlan(
      table.with(provider.role, provider.policy),
      providers.slice(1),
    ));
  }
}
