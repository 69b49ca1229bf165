/** One state of a resource, such as a file. */
export interface Resource {
  readonly text: string;
  /** Differs after every write, even one that leaves the text as it was. */
  readonly timestamp: number;
}

export interface ResourceChange {
  readonly reference: string;
  /** The resource that the text comes from, which has a change of its own. */
  readonly movedFrom?: string | undefined;
  /** A new resource has no `before`, and a deleted one no `after`. */
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** Where a repository's resources are kept. Reading is synchronous, so a slow store reads ahead. */
export interface ResourceStore {
  read(reference: string): Resource | undefined;
  /** The references that match, in a stable order. */
  list(type: string, qualifier: string): readonly string[];
  /** All or nothing. It rejects if any resource is not as `before` has it. */
  write(changes: readonly ResourceChange[]): Promise<void>;
}
