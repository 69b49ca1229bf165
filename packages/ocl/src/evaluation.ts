import type { Budget } from './budget';
import type { ClassType, Metamodel } from './types/metamodel';
import { Collection } from './values/values';

/** The state of one evaluation, during which the model does not change. */
export class Evaluation {
  private readonly extents = new Map<ClassType, Collection>();

  constructor(
    private readonly metamodel: Metamodel,
    readonly budget: Budget,
  ) {}

  instances(type: ClassType): Collection {
    const known = this.extents.get(type);
    if (known) return known;
    const extent = new Collection('Set', [...this.metamodel.instances(type)]);
    this.budget.spend(extent.items.length);
    this.extents.set(type, extent);
    return extent;
  }
}
