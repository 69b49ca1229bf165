import {
  MERGED_FIELDS,
  isPlainObject,
  sameValue,
  type ChangeSet,
  type DocumentRecord,
} from '@armature/model';

/** What the editor works out by itself after any edit, and so is nobody's work. */
const UPKEEP = new Set(['route']);

function fieldsOf(record: DocumentRecord | undefined): Map<string, unknown> {
  const fields = new Map<string, unknown>();
  for (const [name, value] of Object.entries(record ?? {})) {
    const isMerged = MERGED_FIELDS.some((field) => field === name) && isPlainObject(value);
    if (!isMerged) fields.set(name, value);
    else for (const [key, inner] of Object.entries(value)) fields.set(`${name}.${key}`, inner);
  }
  return fields;
}

interface Writing {
  readonly author: number;
  /** What the field held before this author's run of edits. */
  readonly replaced: unknown;
}

/** Knows whose edit each field's value is, and so whether an undo has taken back another's. */
export class Authorship {
  readonly complaints: string[] = [];

  private readonly writings = new Map<string, Writing[]>();

  note(author: number, { origin, changes }: ChangeSet): void {
    for (const { id, before, after } of changes) {
      const [old, now] = [fieldsOf(before), fieldsOf(after)];
      for (const field of new Set([...old.keys(), ...now.keys()])) {
        if (UPKEEP.has(field) || sameValue(old.get(field), now.get(field))) continue;
        const writings = this.writings.get(`${id} ${field}`) ?? [];
        this.writings.set(`${id} ${field}`, writings);
        const last = writings.at(-1);
        if (last?.author === author) {
          // An author who is back where they began has no edit here any more.
          if (sameValue(last.replaced, now.get(field))) writings.pop();
          continue;
        }
        if (last && origin !== 'command') {
          this.complaints.push(`${origin} took back the other's ${field} of ${id}`);
        }
        writings.push({ author, replaced: old.get(field) });
      }
    }
  }
}
