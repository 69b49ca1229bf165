import {
  RESOURCE,
  find,
  resourceOf,
  type Change,
  type ElementRecord,
  type RecordId,
} from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { Problems, type Problem } from './problems';
import { Readers } from './readers';
import {
  elementsOnly,
  validators,
  type ElementReader,
  type Finding,
  type ValidationContext,
  type Validator,
} from './validator';

/** A check that reads more than this is simply repeated after every edit. */
const MOST_NOTED_READS = 1000;

/** What `shared` has computed, and the elements whose checks have used it. */
interface Shared {
  readonly compute: (model: ElementReader) => unknown;
  readonly users: Set<RecordId>;
  value: unknown;
}

function problemOf(finding: Finding, checked: ElementRecord, validator: Validator): Problem {
  const { message, element = checked.id } = finding;
  if (typeof message !== 'string') throw new Error('a finding needs a message');
  const severity = finding.severity === 'warning' ? 'warning' : 'error';
  return { element, severity, message, rule: validator.id };
}

/**
 * Checks a document an element at a time, and after a change only the elements whose checks read
 * what has changed. It is for one document and one list of validators.
 */
export class Checker {
  readonly problems = new Problems();

  private readonly validators: readonly Validator[];
  private readonly readers: Readers<RecordId | Shared>;
  private readonly shared = new Map<Shared['compute'], Shared>();
  private readonly staleShared = new Set<Shared>();
  /** The last comes first, and so what an edit has touched comes before the rest of the document. */
  private readonly queue: RecordId[] = [];
  private readonly queued = new Set<RecordId>();
  /** The elements, not yet checked at all, whose contents are not yet in the queue either. */
  private readonly unvisited: (RecordId | undefined)[] = [undefined];

  constructor(private readonly domain: Pick<EditDomain, 'store' | 'config' | 'faults'>) {
    this.validators = domain.config.distinct(validators);
    this.readers = new Readers(elementsOnly(domain.store));
  }

  /** To be told of every change before the next `step`. */
  follow({ id, before, after }: Change): void {
    for (const record of [before, after]) {
      if (record?.kind !== 'element') continue;
      for (const reader of this.readers.takeFor(record)) {
        if (typeof reader === 'string') this.enqueue(reader);
        else this.staleShared.add(reader);
      }
      this.enqueue(id);
    }
    // It may have left the part of the tree that the first pass has yet to reach.
    const hasMoved = before && after && before.parent !== after.parent;
    if (hasMoved && after.kind === 'element' && this.unvisited.length > 0) this.unvisited.push(id);
  }

  /** Does a little of what is owed. Returns false if nothing was. */
  step(): boolean {
    for (const stale of this.staleShared) this.refresh(stale);
    const changed = this.queue.pop();
    if (changed !== undefined) {
      this.queued.delete(changed);
      this.check(changed);
      return true;
    }
    if (this.unvisited.length === 0) return false;
    const id = this.unvisited.pop();
    if (id !== undefined) this.check(id);
    for (const child of this.domain.store.ownedBy(id).toReversed()) {
      if (child.kind === 'element' && child.type !== RESOURCE) this.unvisited.push(child.id);
    }
    return true;
  }

  private enqueue(id: RecordId): void {
    if (!this.queued.has(id)) this.queue.push(id);
    this.queued.add(id);
  }

  private check(id: RecordId): void {
    const { store, faults } = this.domain;
    const element = find(store, 'element', id);
    if (!element || resourceOf(store, id)) return this.problems.replace(id, []);

    const context: ValidationContext = {
      model: this.readers.model,
      shared: (compute) => this.sharedValue(compute, id),
    };
    const found: Problem[] = [];
    this.readers.track(id, MOST_NOTED_READS, () => {
      for (const validator of this.validators) {
        try {
          const findings = validator.check(element, context);
          findings?.forEach((finding) => found.push(problemOf(finding, element, validator)));
        } catch (error) {
          faults.reportThrow(validator, `the validator “${validator.id}”`, error);
        }
      }
    });
    this.problems.replace(id, found);
  }

  private sharedValue<Value>(compute: (model: ElementReader) => Value, user: RecordId): Value {
    let shared = this.shared.get(compute);
    if (!shared) {
      shared = { compute, users: new Set(), value: undefined };
      shared.value = this.compute(shared);
      this.shared.set(compute, shared);
    }
    shared.users.add(user);
    // Only `compute` can have made the value under its key.
    return shared.value as Value;
  }

  private compute(shared: Shared): unknown {
    return this.readers.track(shared, Infinity, () => shared.compute(this.readers.model));
  }

  /** Its users are left alone if it comes out the same. */
  private refresh(shared: Shared): void {
    this.staleShared.delete(shared);
    try {
      const before = shared.value;
      shared.value = this.compute(shared);
      if (Object.is(before, shared.value)) return;
    } catch {
      // It will throw again for its first user, and be reported as that validator's fault.
      this.shared.delete(shared.compute);
    }
    for (const user of shared.users) this.enqueue(user);
    shared.users.clear();
  }
}

/** All the problems of the open document, found in one go. */
export function validateDocument(domain: EditDomain): readonly Problem[] {
  const checker = new Checker(domain);
  while (checker.step());
  return checker.problems.all;
}
