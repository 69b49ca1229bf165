import type { TargetFinder } from './gesture';

/** The target named by the topmost part under the pointer that names any. */
export const findTargetUnderPointer: TargetFinder = (viewer, point, request, options) => {
  const part = viewer.partAt(point, {
    exclude: options.exclude,
    condition: (candidate) =>
      options.condition?.(candidate) !== false && candidate.targetFor(request) !== undefined,
  });
  return part?.targetFor(request);
};
