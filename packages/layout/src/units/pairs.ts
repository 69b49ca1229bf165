import type { Tie } from './ties';
import type { Unit } from './units';

/** A tie as one level of the nesting sees it: between the two siblings that hold its ends. */
export interface Pair {
  readonly tie: Tie;
  readonly source: Unit;
  readonly target: Unit;
}

function lineageOf(unit: Unit | undefined): Unit[] {
  return unit ? [...lineageOf(unit.parent), unit] : [];
}

/** By the container that they are in. A tie from a container to its own contents makes none. */
export function pairsByLevel(ties: readonly Tie[]): Map<Unit | undefined, Pair[]> {
  const levels = new Map<Unit | undefined, Pair[]>();
  for (const tie of ties) {
    const [from, to] = [lineageOf(tie.source), lineageOf(tie.target)];
    const depth = from.findIndex((unit, at) => unit !== to[at]);
    const [source, target] = [from[depth], to[depth]];
    if (!source || !target) continue;
    const pairs = levels.get(source.parent) ?? [];
    pairs.push({ tie, source, target });
    levels.set(source.parent, pairs);
  }
  return levels;
}

export function isDirect({ tie, source, target }: Pair): boolean {
  return tie.source === source && tie.target === target;
}

/** A tree that spans one connected set of units. Each branch runs from parent to child. */
export interface Tree {
  readonly units: readonly Unit[];
  readonly branches: readonly Pair[];
}

/** Breadth first from each root. Arrows may run either way: up a class tree, or down a chart. */
export function spanningTrees(units: readonly Unit[], pairs: readonly Pair[]): Tree[] {
  const countOf = (end: 'source' | 'target'): number =>
    new Set(pairs.map((pair) => pair[end])).size;
  const turned = ({ tie, source, target }: Pair): Pair => ({ tie, source: target, target: source });
  const downward = countOf('source') > countOf('target') ? pairs.map(turned) : pairs;
  const leaving = new Map<Unit, Pair[]>(units.map((unit) => [unit, []]));
  const arriving = new Map<Unit, Pair[]>(units.map((unit) => [unit, []]));
  for (const pair of downward) {
    leaving.get(pair.source)?.push(pair);
    arriving.get(pair.target)?.push(pair);
  }

  const seen = new Set<Unit>();
  function grow(root: Unit): Tree {
    const tree = { units: [root], branches: Array<Pair>() };
    // A branch goes against the arrows only to reach what nothing else does.
    const [waiting, against]: [Pair[], Pair[]] = [[], []];
    const visit = (unit: Unit): void => {
      seen.add(unit);
      waiting.push(...(leaving.get(unit) ?? []));
      against.push(...(arriving.get(unit) ?? []).map(turned));
    };
    visit(root);
    for (let branch; (branch = waiting.shift() ?? against.shift());) {
      if (seen.has(branch.target)) continue;
      tree.units.push(branch.target);
      tree.branches.push(branch);
      visit(branch.target);
    }
    return tree;
  }

  const hasParent = (unit: Unit): number => Math.min(arriving.get(unit)?.length ?? 0, 1);
  return units
    .toSorted((a, b) => hasParent(a) - hasParent(b))
    .flatMap((root) => (seen.has(root) ? [] : grow(root)));
}
