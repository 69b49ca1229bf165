import type { Algorithm } from '@armature/layout';
import { InputError } from '@armature/model';
import { partOf, type HostRequest } from './requests';

const ALGORITHMS = new Map<string, Algorithm>([
  ['mxCompactTreeLayout', 'tree'],
  ['mxRadialTreeLayout', 'tree'],
  ['mxFastOrganicLayout', 'force'],
  ['mxCircleLayout', 'force'],
]);
/** draw.io names the side where the first layer lies. */
const DIRECTIONS = new Map<string | undefined, Algorithm>([
  ['west', 'right'],
  ['east', 'left'],
  ['south', 'up'],
]);

/** Ours that is nearest to the last of the request's layouts that has a counterpart. */
export function algorithmFor(request: HostRequest): Algorithm {
  for (const step of (request.list('layouts') ?? []).map(partOf).toReversed()) {
    const name = step.text('layout') ?? '';
    if (name === 'mxHierarchicalLayout')
      return DIRECTIONS.get(step.part('config').text('orientation')) ?? 'down';
    const algorithm = ALGORITHMS.get(name);
    if (algorithm) return algorithm;
  }
  const known = ['mxHierarchicalLayout', ...ALGORITHMS.keys()].join(', ');
  throw new InputError(`None of these layouts can be run. Those that can are: ${known}.`);
}
