import {
  sameValue,
  type Change,
  type DocumentRecord,
  type ElementRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { expecting } from '../extension/answers';

/** Values that follow from elements, as signals do from wiring. They are neither saved nor undone. */
export interface Derivation<Value> {
  readonly id: string;
  /** Element types. It is computed again after any change to an element of one of them. */
  readonly inputs: readonly string[];
  /** Gives each element its value, as plain data. `previous` is empty in a document just opened. */
  compute(
    elements: readonly ElementRecord[],
    previous: ReadonlyMap<RecordId, Value>,
    model: ModelReader,
  ): ReadonlyMap<RecordId, Value>;
}

interface Result {
  /** The contribution that first asked for it, which answers for it if it throws. */
  readonly culprit: unknown;
  readonly elements: Map<RecordId, ElementRecord>;
  values: ReadonlyMap<RecordId, unknown>;
}

/** Keeps up to date the derivations that have been asked for in the open document. */
export class Derivations {
  private readonly results = new Map<Derivation<unknown>, Result>();

  constructor(private readonly domain: EditDomain) {}

  valueOf<Value>(derivation: Derivation<Value>, id: RecordId, asker: unknown): Value | undefined {
    let result = this.results.get(derivation);
    if (!result) {
      const inputs = this.domain.store.records().filter((record) => this.feeds(derivation, record));
      const elements = new Map(inputs.map((element) => [element.id, element]));
      this.results.set(derivation, (result = { culprit: asker, elements, values: new Map() }));
      this.compute(derivation, result);
    }
    // Only this derivation can have made these values.
    return result.values.get(id) as Value | undefined;
  }

  /** Returns the elements whose values are now other than they were. */
  update(changes: readonly Change[]): RecordId[] {
    return [...this.results].flatMap(([derivation, result]) => {
      let isStale = false;
      for (const { id, after } of changes) {
        const feeds = this.feeds(derivation, after);
        if (feeds) result.elements.set(id, after);
        if (feeds || result.elements.delete(id)) isStale = true;
      }
      if (!isStale) return [];
      const { values: former, elements } = result;
      this.compute(derivation, result);
      return [...elements.keys()].filter((id) => !sameValue(former.get(id), result.values.get(id)));
    });
  }

  clear(): void {
    this.results.clear();
  }

  private feeds(
    { inputs }: Derivation<unknown>,
    record: DocumentRecord | undefined,
  ): record is ElementRecord {
    const { types, store } = this.domain;
    return record?.kind === 'element' && inputs.some((id) => types.isOfType(record, id, store));
  }

  private compute(derivation: Derivation<unknown>, result: Result): void {
    const { faults, store } = this.domain;
    const compute = (): Result['values'] | undefined =>
      expecting(
        'a Map',
        derivation.compute([...result.elements.values()], result.values, store),
        (values) => values instanceof Map,
      );
    result.values =
      faults.guard(result.culprit, `the derivation “${derivation.id}”`, compute) ?? new Map();
  }
}
