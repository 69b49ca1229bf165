import type { Resource, ResourceChange, ResourceStore } from './store';

/** Resources in memory. A reference's type is its extension, and a qualifier is how it starts. */
export class MemoryStore implements ResourceStore {
  private readonly resources = new Map<string, Resource>();
  private clock = 0;

  constructor(texts: Readonly<Record<string, string>> = {}) {
    for (const [reference, text] of Object.entries(texts)) this.put(reference, text);
  }

  /** An outside change, which a model notices at its next reparse. No text deletes. */
  put(reference: string, text: string | undefined): void {
    if (text === undefined) this.resources.delete(reference);
    else this.resources.set(reference, { text, timestamp: ++this.clock });
  }

  read(reference: string): Resource | undefined {
    return this.resources.get(reference);
  }

  list(type: string, qualifier: string): string[] {
    return [...this.resources.keys()]
      .filter((reference) => reference.startsWith(qualifier) && reference.endsWith(`.${type}`))
      .sort();
  }

  async write(changes: readonly ResourceChange[]): Promise<void> {
    const outdated = changes.find(({ reference, before }) => this.read(reference)?.text !== before);
    if (outdated) throw new Error(`${outdated.reference} has changed since it was read.`);
    for (const { reference, after } of changes) this.put(reference, after);
  }
}
