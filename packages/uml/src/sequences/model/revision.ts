// Changes to elements that are gathered first, so that each element is made or set only once.

import {
  destroy,
  find,
  set,
  type Edit,
  type ElementFields,
  type ElementRecord,
  type RecordId,
} from '@armature/api';
import { add } from '../../editing/writing';
import type { Reader } from '../../model';

function merged(first: ElementFields, second: ElementFields): ElementFields {
  const both = { ...first, ...second };
  return {
    ...both,
    ...(both.attributes && { attributes: { ...first.attributes, ...second.attributes } }),
    ...(both.references && { references: { ...first.references, ...second.references } }),
  };
}

function isPresent(value: unknown): boolean {
  return value !== undefined && JSON.stringify(value) !== '{}';
}

function entriesWhere<Value extends object>(
  object: Value,
  isKept: (value: unknown, key: string) => boolean,
): Value {
  const entries = Object.entries(object).filter(([key, value]) => isKept(value, key));
  return Object.fromEntries(entries) as Value;
}

function withoutBlanks(element: ElementRecord): ElementRecord {
  const attributes = entriesWhere(element.attributes ?? {}, isPresent);
  const references = entriesWhere(element.references ?? {}, isPresent);
  return entriesWhere({ ...element, attributes, references }, isPresent);
}

function differing<Value extends object>(wanted: Value, present: object = {}): Value {
  const values = new Map<string, unknown>(Object.entries(present));
  return entriesWhere(
    wanted,
    (value, key) => JSON.stringify(value) !== JSON.stringify(values.get(key)),
  );
}

function changesTo(element: ElementRecord, fields: ElementFields): ElementFields {
  const { attributes = {}, references = {}, ...rest } = fields;
  const lists = {
    attributes: differing(attributes, element.attributes),
    references: differing(references, element.references),
  };
  return {
    ...differing(rest, element),
    ...entriesWhere(lists, (list) => Object.keys(list ?? {}).length > 0),
  };
}

export class Revision {
  private readonly made = new Map<RecordId, ElementRecord>();
  private readonly changed = new Map<RecordId, ElementFields>();
  private readonly dropped = new Set<RecordId>();

  constructor(private readonly model: Reader) {}

  /** Each after its owner. */
  get newElements(): ElementRecord[] {
    return [...this.made.values()].map(withoutBlanks);
  }

  /** What is kept leaves what goes, and lets go of it, before that is destroyed. */
  get edits(): Edit[] {
    const settings = [...this.changed].flatMap(([id, fields]) => {
      const element = find(this.model, 'element', id);
      const changes = element ? changesTo(element, fields) : {};
      return Object.keys(changes).length > 0 ? [set(id, changes)] : [];
    });
    return [...this.newElements.map(add), ...settings, ...[...this.dropped].map(destroy)];
  }

  /** As it is stored, or as it is to be made. */
  get(id: RecordId | undefined): ElementRecord | undefined {
    return this.made.get(id ?? '') ?? find(this.model, 'element', id);
  }

  isNew(id: RecordId): boolean {
    return this.made.has(id);
  }

  add(elements: readonly ElementRecord[]): void {
    for (const element of elements) {
      // Fields may have been set ahead of it.
      const early = this.changed.get(element.id) ?? {};
      this.changed.delete(element.id);
      this.made.set(element.id, { ...element, ...merged(element, early) });
    }
  }

  set(id: RecordId, fields: ElementFields): void {
    const made = this.made.get(id);
    if (made) this.made.set(id, { ...made, ...merged(made, fields) });
    else this.changed.set(id, merged(this.changed.get(id) ?? {}, fields));
  }

  drop(id: RecordId): void {
    this.dropped.add(id);
  }
}
