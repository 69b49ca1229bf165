import { CommitError, violation, type Feature } from '@armature/features';
import type { FeatureValues } from '../service/edits';
import type { Addition, Position } from './additions';
import type { Wanted } from './needs';
import type { PlannedFile } from './new-files';
import { Refusal } from './text-edits';

/** What one feature wants of a commit. Its `id` is its URL, or the key of a new one. */
export type Request = { readonly feature: Feature; readonly id: string } & (
  | { readonly does: 'change'; readonly values: FeatureValues }
  | { readonly does: 'add'; readonly addition: Addition; readonly position: Position }
  | { readonly does: 'move'; readonly position: Position }
  | { readonly does: 'import'; readonly needs: readonly Wanted[] }
  | { readonly does: 'remove' }
  | { readonly does: 'createFile'; readonly planned: PlannedFile }
  | { readonly does: 'removeFile' }
);

export type RequestTo<Kind extends Request['does']> = Extract<Request, { does: Kind }>;

/** Runs some work, and gives a refusal of it to a feature. */
export function blaming<Result>(feature: Feature | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new CommitError([violation(error.message, feature)]) : error;
  }
}
