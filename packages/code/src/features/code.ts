import type { Draft, Feature } from '@armature/features';
import type { Rules } from '../rewriting/dialect';
import { dialects } from '../rewriting/dialects';
import type { PlannedFile } from '../rewriting/new-files';
import type { Rewrite } from '../rewriting/rewrite';
import type { Codebase } from '../rewriting/workspace';
import type { FileProblem } from '../service/facts';
import { languageOf } from '../syntax/languages';
import type { LanguageName } from '../syntax/outline';

/** What source features are read from. */
export interface CodeReader extends Codebase {
  /** The text that `outlineOf` outlines, which is an earlier one if the file no longer parses. */
  outlinedTextOf(path: string): string | undefined;
  problemOf(path: string): FileProblem | undefined;
}

/** All that source features share. */
export interface Code {
  readonly reader: CodeReader;
  rewriteOf(draft: Draft): Rewrite;
}

export function fileOf(feature: Feature): Feature {
  return feature.type === 'file' || !feature.parent ? feature : fileOf(feature.parent);
}

export const plannedOf = (file: Feature): PlannedFile | undefined =>
  file.isNew ? (file.get('planned') as PlannedFile | undefined) : undefined;

export function languageOfFeature(feature: Feature): LanguageName {
  const file = fileOf(feature);
  return plannedOf(file)?.language ?? languageOf(file.signature ?? '') ?? 'java';
}

export const rulesOf = (feature: Feature): Rules => dialects[languageOfFeature(feature)].rules;

/** The rewrite of a commit, with the file of a feature made known to it. */
export function rewriteFor(code: Code, draft: Draft, ...features: readonly Feature[]): Rewrite {
  const rewrite = code.rewriteOf(draft);
  for (const { url, signature } of features.map(fileOf)) {
    if (signature !== undefined) rewrite.open(url, signature);
  }
  return rewrite;
}
