import type { Budget } from './budget';
import type { Body, ClassType, Metamodel } from './types/metamodel';
import { Collection, weightOf, type ModelObject, type Value } from './values/values';

/** The state of one evaluation, during which the model does not change. */
export class Evaluation {
  private readonly extents = new Map<ClassType, Collection>();
  private readonly answers = new Map<Body, Map<ModelObject, Value>>();

  constructor(
    private readonly metamodel: Metamodel,
    readonly budget: Budget,
  ) {}

  /** The host is asked once for each property of an object, however often a loop comes back to it. */
  read(body: Exclude<Body, string>, self: ModelObject): Value {
    let answers = this.answers.get(body);
    if (!answers) this.answers.set(body, (answers = new Map()));
    const known = answers.get(self);
    if (known !== undefined) return known;
    const value = body(self);
    this.budget.spend(weightOf(value));
    answers.set(self, value);
    return value;
  }

  instances(type: ClassType): Collection {
    const known = this.extents.get(type);
    if (known) return known;
    const extent = new Collection('Set', [...this.metamodel.instances(type)]);
    this.budget.spend(extent.items.length);
    this.extents.set(type, extent);
    return extent;
  }
}
