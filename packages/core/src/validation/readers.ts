import { referredBy, type ElementRecord, type RecordId } from '@armature/model';
import type { ElementReader } from './validator';

type Question = keyof ElementReader;
const QUESTIONS: readonly Question[] = ['get', 'ownedBy', 'elementsOfType', 'referrersOf'];

/** The key of the top level, which has no id. */
const TOP = '';

/** Most things are read by one reader only, which then needs no set. */
type Entry<Reader> = Reader | Set<Reader>;

/**
 * Who has read what of a model. A reader is forgotten only when it is told of a change, so it may
 * be told once of something that it no longer reads.
 */
export class Readers<Reader extends RecordId | object> {
  /** Reads through this are noted, while `track` runs. */
  readonly model: ElementReader;

  private readonly byQuestion = new Map(
    QUESTIONS.map((question) => [question, new Map<string, Entry<Reader>>()]),
  );
  /** Those that have read too much for it to be kept, and so hear of every change. */
  private readonly ofEverything = new Set<Reader>();
  private current: { readonly reader: Reader; allowance: number } | undefined;

  constructor(source: ElementReader) {
    this.model = {
      get: (id) => source.get(this.note('get', id)),
      ownedBy: (parent) => source.ownedBy(this.note('ownedBy', parent)),
      elementsOfType: (type) => source.elementsOfType(this.note('elementsOfType', type)),
      referrersOf: (id) => source.referrersOf(this.note('referrersOf', id)),
    };
  }

  /** Notes what `work` reads, up to `allowance` things. Calls may nest. */
  track<Result>(reader: Reader, allowance: number, work: () => Result): Result {
    const outer = this.current;
    this.current = { reader, allowance };
    try {
      return work();
    } finally {
      this.current = outer;
    }
  }

  /** Gives, and forgets, those that would now get another answer because of this record. */
  *takeFor(element: ElementRecord): Generator<Reader> {
    yield* this.take('get', element.id);
    yield* this.take('ownedBy', element.parent ?? TOP);
    yield* this.take('elementsOfType', element.type);
    for (const id of referredBy(element)) yield* this.take('referrersOf', id);
    const wide = [...this.ofEverything];
    this.ofEverything.clear();
    yield* wide;
  }

  private take(question: Question, key: string): Iterable<Reader> {
    const entries = this.byQuestion.get(question);
    const entry = entries?.get(key);
    entries?.delete(key);
    if (entry === undefined) return [];
    return entry instanceof Set ? entry : [entry];
  }

  private note<Key extends string | undefined>(question: Question, key: Key): Key {
    const { current } = this;
    const entries = this.byQuestion.get(question);
    if (!current || !entries || current.allowance < 0) return key;
    const { reader } = current;
    const entry = entries.get(key ?? TOP);
    if (entry === reader || (entry instanceof Set && entry.has(reader))) return key;

    if (--current.allowance < 0) this.ofEverything.add(reader);
    else if (entry instanceof Set) entry.add(reader);
    else entries.set(key ?? TOP, entry === undefined ? reader : new Set([entry, reader]));
    return key;
  }
}
