import { CommitError, type Problem } from '../messages';
import type { FeatureModel } from '../model';
import type { ResourceChange } from '../resources/store';
import type { Feature } from '../tree/feature';
import { Draft } from './draft';

/** One attempt to commit a model's pending edits. Only `settle` changes any feature. */
export class Commit {
  /** Those that have something to write, parents first. */
  private readonly features: readonly Feature[];

  constructor(private readonly model: FeatureModel) {
    this.features = model.pending
      .list()
      .filter((feature) => feature.isInTree() && !(feature.isNew && feature.isMarkedForDeletion))
      .map((feature) => ({ feature, ancestors: ancestorsOf(feature) }))
      .filter(({ ancestors }) => !ancestors.some((one) => one.isMarkedForDeletion))
      .sort((a, b) => a.ancestors.length - b.ancestors.length)
      .map(({ feature }) => feature);
  }

  validate(): Problem[] {
    return this.features
      .filter((feature) => !feature.isMarkedForDeletion)
      .flatMap((feature) =>
        (feature.behavior.validate?.(feature) ?? []).map((message) => ({ ...message, feature })),
      );
  }

  /** What would be written. Throws a `CommitError` if anything stands in the way. */
  draft(): ResourceChange[] {
    const problems = this.validate();
    if (problems.length > 0) throw new CommitError(problems);

    const draft = new Draft(this.model.repository);
    for (const feature of this.features) {
      const references = feature.mirror.register().map((adapter) => adapter.reference);
      draft.assertCurrent(references);
      writeInto(draft, feature);
      for (const reference of references) draft.flag(reference);
    }
    return draft.finish();
  }

  /** After the write: nothing is pending any more, and what was deleted has left the tree. */
  settle(): void {
    const written = new Set(this.features);
    const pending = this.model.pending.list();
    const deleted = this.features.filter((feature) => feature.isMarkedForDeletion);
    for (const feature of deleted) feature.parent?.children.remove(feature);

    for (const feature of pending) {
      if (feature.isReleased) continue;
      if (feature.isNew) {
        // Without a signature it has no identity to keep, and parsing makes its successor.
        const stays = written.has(feature) && feature.signature !== undefined;
        if (stays) feature.parent?.children.adopt(feature);
        else feature.parent?.children.remove(feature);
      }
      if (!feature.isReleased) feature.dropEdits();
    }
  }
}

function writeInto(draft: Draft, feature: Feature): void {
  const { behavior, mirror } = feature;
  if (feature.isNew) {
    behavior.insert?.(feature, draft);
  } else if (feature.isMarkedForDeletion) {
    mirror.withoutEdits(() => behavior.delete?.(feature, draft));
  } else {
    behavior.apply?.(feature, draft);
    for (const property of mirror.managed) {
      if (mirror.isEdited(property)) behavior.applyManaged?.(feature, property, draft);
    }
  }
}

/** As they will be after the commit. Moves that form a ring are left for validation to refuse. */
function ancestorsOf(feature: Feature): Feature[] {
  const ancestors = new Set<Feature>();
  let parent = parentAfterCommit(feature);
  while (parent && !ancestors.has(parent)) {
    ancestors.add(parent);
    parent = parentAfterCommit(parent);
  }
  return [...ancestors];
}

function parentAfterCommit(feature: Feature): Feature | undefined {
  if (feature.isMarkedForDeletion) return feature.parent;
  return feature.behavior.destination?.(feature) ?? feature.parent;
}
