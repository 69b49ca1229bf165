// Which property of its owner an element is held by.

import { metaclassNamed, type Metaclass } from './metaclass';
import type { MetaProperty } from './property';

interface Containments {
  /** The most fitting first. */
  readonly all: readonly MetaProperty[];
  readonly usual: MetaProperty | undefined;
}

/** By owner, and then by child. */
const known = new Map<Metaclass, Map<Metaclass, Containments>>();

function isNarrower(one: MetaProperty, other: MetaProperty): boolean {
  return one.type !== other.type && metaclassNamed(one.type)?.conformsTo(other.type) === true;
}

function workOut(owner: Metaclass, child: Metaclass): Containments {
  const fitting = [...owner.properties.values()].filter(
    ({ storage, type }) => storage === 'children' && child.conformsTo(type),
  );
  const narrowest = fitting.filter((one) => !fitting.some((other) => isNarrower(other, one)));
  const usual = narrowest.find((one) => narrowest.every((other) => other.isWithin(one)));
  return { all: [...new Set([...(usual ? [usual] : []), ...narrowest, ...fitting])], usual };
}

function containments(owner: Metaclass, child: Metaclass): Containments {
  let ofOwner = known.get(owner);
  if (!ofOwner) known.set(owner, (ofOwner = new Map()));
  let found = ofOwner.get(child);
  if (!found) ofOwner.set(child, (found = workOut(owner, child)));
  return found;
}

/** The properties by which the one could own the other, the most fitting first. */
export function containmentsFor(owner: Metaclass, child: Metaclass): readonly MetaProperty[] {
  return containments(owner, child).all;
}

/**
 * The property that goes without saying: of those with the narrowest type, the one that the rest
 * are subsets of. Saved files depend on this rule.
 */
export function usualContainment(owner: Metaclass, child: Metaclass): MetaProperty | undefined {
  return containments(owner, child).usual;
}
