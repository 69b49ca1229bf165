// EMF's other way to name an element: by a path such as `//Shop/Order` or `/0/@packagedElement.2`.

import { decoded } from '../files/paths';
import type { Draft } from './draft';
import type { Unit } from './unit';

const segmentsByOwner = new WeakMap<Draft, Map<string, Draft>>();

function segmentsOf(owner: Draft): Map<string, Draft> {
  let segments = segmentsByOwner.get(owner);
  if (segments) return segments;
  segmentsByOwner.set(owner, (segments = new Map()));
  const counts = new Map<string, number>();
  for (const child of owner.children) {
    for (const key of [child.name, child.source && `@${child.source.name}`]) {
      if (!key) continue;
      const index = counts.get(key) ?? 0;
      counts.set(key, index + 1);
      segments.set(index === 0 ? key : `${key}.${index}`, child);
      if (index === 0 && key.startsWith('@')) segments.set(`${key}.0`, child);
    }
  }
  return segments;
}

function atPath({ roots }: Unit, path: string): Draft | undefined {
  const [, root = '', ...segments] = path.split('/');
  let at = roots[Number(root)];
  for (const segment of segments) at &&= segmentsOf(at).get(decoded(segment));
  return at;
}

/** The element of a file that a fragment names. */
export function draftAt(unit: Unit, fragment: string): Draft | undefined {
  const found = unit.byId.get(fragment);
  if (found) return found;
  const bare = fragment.replace(/\?.*\?$/, '');
  if (bare === '' || bare.startsWith('/')) return atPath(unit, bare) ?? unit.byId.get(bare);
  return unit.byId.get(bare) ?? unit.byId.get(decoded(bare));
}
