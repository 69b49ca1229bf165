import type { Feature } from './tree/feature';

export interface Message {
  /** Such as `violation` of a constraint, or `conflict` with an outside change. */
  readonly kind: string;
  readonly text: string;
  /** In the resource, from 1. */
  readonly line?: number | undefined;
}

/** A reason why a commit cannot be made. */
export interface Problem extends Message {
  readonly feature?: Feature | undefined;
}

/** Cancels a commit. Nothing has been written, and the edits are still pending. */
export class CommitError extends Error {
  override readonly name = 'CommitError';

  constructor(readonly messages: readonly Problem[]) {
    super(messages.map(({ text }) => text).join('\n'));
  }
}

export function violation(text: string, feature?: Feature): Problem {
  return { kind: 'violation', text, feature };
}
