import { CommitError, violation } from '../messages';
import type { Repository } from '../resources/repository';
import type { ResourceChange } from '../resources/store';

/** Gathers what several features want written, for a format in which their edits interact. */
export interface Writer {
  /** Called once, after the last feature has had its turn. */
  finish(): void;
}

/** The resources as a commit would leave them. Nothing here reaches the store. */
export class Draft {
  private readonly changed = new Map<string, ResourceChange>();
  private readonly writers = new Map<unknown, Writer>();

  constructor(private readonly repository: Repository) {}

  textOf(reference: string): string | undefined {
    return this.changeOf(reference).after;
  }

  /** Creates the resource if need be. No text deletes it. */
  write(reference: string, text: string | undefined, movedFrom?: string): void {
    const change = { ...this.changeOf(reference), after: text };
    this.changed.set(reference, movedFrom === undefined ? change : { ...change, movedFrom });
  }

  /** Has the resource written, even if its text is as it was. */
  flag(reference: string): void {
    this.changed.set(reference, this.changeOf(reference));
  }

  /** The one writer that `create` makes for this draft. */
  writer<Kind extends Writer>(create: (draft: Draft) => Kind): Kind {
    const writer = (this.writers.get(create) as Kind | undefined) ?? create(this);
    this.writers.set(create, writer);
    return writer;
  }

  /** @internal One change for each resource. */
  finish(): ResourceChange[] {
    for (const writer of this.writers.values()) writer.finish();
    this.assertCurrent([...this.changed.keys()]);
    return [...this.changed.values()].filter(
      ({ before, after }) => (before ?? after) !== undefined,
    );
  }

  /** @internal Throws if features have read any of these, and it has changed since. */
  assertCurrent(references: readonly string[]): void {
    const outdated = references.filter((one) => this.repository.adapter(one).isOutdated);
    if (outdated.length === 0) return;
    throw new CommitError(
      outdated.map((one) => violation(`${one} has changed since it was read.`)),
    );
  }

  private changeOf(reference: string): ResourceChange {
    const change = this.changed.get(reference);
    if (change) return change;
    const text = this.repository.adapter(reference).resource?.text;
    return { reference, before: text, after: text };
  }
}
