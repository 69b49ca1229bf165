// Which diagram shows what: a few types to each, and overviews of the packages that lead to those.

import {
  find,
  orderBetween,
  type ElementRecord,
  type ModelReader,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { isA, ownersOf } from '@armature/uml/model';
import { childrenOf, packageOf } from '../mirror/marks';
import { follows, pathOfPackage } from '../mirror/packages';
import { bulkOf, clustersOf } from './clusters';
import { classDiagramId, mapId, overviewId } from './ids';
import { numbered } from './naming';
import {
  addRoughDiagram,
  addRoughShapes,
  nodesOn,
  roughDiagramsIn,
  type RoughShape,
} from './rough';

/** A package whose types are no bulkier than `whole` has one diagram, and any other one for each `part`. */
const BULK = { whole: 21, part: 14 };
const TYPES = { mostAdded: 4, mostAfterAdding: 20 };
const MOST_PACKAGES = 20;
/** A package with this many diagrams gets a map of them. */
const LEAST_MAPPED = 3;

/** Shapes for the diagrams that have been drawn already. */
type Additions = Map<RecordId, RoughShape[]>;

/** Those that were made for it, and not the user's own. */
function classDiagramsOf(model: ModelReader, home: ElementRecord): RecordId[] {
  const owned = model.ownedBy(home.id).filter(({ kind }) => kind === 'diagram');
  // Some may have been deleted from between the others.
  const made = new Set(
    Array.from({ length: 2 * owned.length }, (_, index) => classDiagramId(home.id, index)),
  );
  return owned.map(({ id }) => id).filter((id) => made.has(id));
}

function subpackagesOf(model: ModelReader, home: ElementRecord): ElementRecord[] {
  return childrenOf(model, home.id).filter((child) => follows(child) && isA(child, 'Package'));
}

export class Planner {
  readonly additions: Additions = new Map();
  private readonly names: Set<string>;

  constructor(
    private readonly tx: Transaction,
    private readonly root: ElementRecord,
  ) {
    this.names = new Set(tx.diagrams().map(({ name }) => name));
  }

  /** Finds or makes a diagram for each of these types that none of its package's shows. */
  place(ids: readonly RecordId[]): void {
    const { tx } = this;
    const byPackage = new Map<RecordId, ElementRecord[]>();
    for (const type of ids.flatMap((id) => find(tx, 'element', id) ?? [])) {
      const home = packageOf(tx, type)?.id ?? '';
      const isShown = tx
        .referrersOf(type.id)
        .some((view) => view.kind === 'node' && tx.get(view.parent)?.parent === home);
      if (!isShown) byPackage.set(home, [...(byPackage.get(home) ?? []), type]);
    }
    const homes = [...byPackage.keys()].flatMap((id) => find(tx, 'element', id) ?? []);
    const newcomers = homes.filter((home) => classDiagramsOf(tx, home).length === 0);
    for (const home of homes) this.placeIn(home, byPackage.get(home.id) ?? []);
    if (newcomers.length > 0) this.leadTo(newcomers);
  }

  private add(diagram: RecordId, shapes: readonly RoughShape[]): void {
    if (roughDiagramsIn(this.tx).includes(diagram)) addRoughShapes(this.tx, diagram, shapes);
    else this.additions.set(diagram, [...(this.additions.get(diagram) ?? []), ...shapes]);
  }

  private placeIn(home: ElementRecord, types: readonly ElementRecord[]): void {
    const { tx } = this;
    const shapesOf = (some: readonly ElementRecord[]): RoughShape[] =>
      some.map((element) => ({ element }));
    const present = classDiagramsOf(tx, home);
    const roomy = present.filter(
      (id) => nodesOn(tx, id).length + types.length <= TYPES.mostAfterAdding,
    );
    const [best] = roomy.toSorted(
      (a, b) => this.tiesBetween(b, types) - this.tiesBetween(a, types),
    );
    if (best !== undefined && (types.length <= TYPES.mostAdded || present.length === 1))
      return this.add(best, shapesOf(types));

    const parts = bulkOf(tx, types) <= BULK.whole ? [types] : clustersOf(tx, types, BULK.part);
    let index = 0;
    const planned = parts.map((part) => {
      while (tx.get(classDiagramId(home.id, index))) index++;
      return { id: classDiagramId(home.id, index++), part, hub: this.hubOf(part) };
    });
    if (present.length === 0 && parts.length >= LEAST_MAPPED) {
      const id = mapId(home.id);
      const map = { id, type: 'class', name: this.nameFor(home, ''), parent: home.id };
      if (!tx.get(id)) addRoughDiagram(tx, map, []);
    }
    for (const { id, part, hub } of planned) {
      const name = this.nameFor(home, present.length + parts.length > 1 ? `: ${hub?.name}` : '');
      addRoughDiagram(tx, { id, type: 'class', name, parent: home.id }, shapesOf(part));
      if (hub && tx.get(mapId(home.id)))
        this.add(mapId(home.id), [{ element: hub, link: { diagram: id } }]);
    }
  }

  private tiesBetween(diagram: RecordId, types: readonly ElementRecord[]): number {
    const shown = new Set(nodesOn(this.tx, diagram).map(({ element }) => element));
    const isTie = (one: ReturnType<ModelReader['get']>): boolean =>
      one?.kind === 'element' &&
      one.source !== undefined &&
      (shown.has(one.source) || shown.has(one.target));
    return types.filter(
      ({ id, parent }) => shown.has(parent) || this.tx.referrersOf(id).some(isTie),
    ).length;
  }

  /** The one with the most members and uses, and if possible not a nested one. */
  private hubOf(types: readonly ElementRecord[]): ElementRecord | undefined {
    const weightOf = ({ id }: ElementRecord): number =>
      this.tx.referrersOf(id).length + this.tx.ownedBy(id).length;
    const outermost = types.filter(({ parent }) => isA(this.tx.get(parent ?? ''), 'Package'));
    const candidates = outermost.length > 0 ? outermost : types;
    return candidates.toSorted((a, b) => weightOf(b) - weightOf(a))[0];
  }

  /** With as few of the packages round it as tell it from the others. */
  private nameFor(home: ElementRecord, suffix: string): string {
    const path = pathOfPackage(this.tx, home);
    const tails =
      path.length > 0
        ? path.map((_, count) => path.slice(-count - 1).join('.'))
        : [home.name ?? ''];
    const stem =
      tails.map((tail) => tail + suffix).find((one) => !this.names.has(one)) ??
      `${tails.at(-1)}${suffix}`;
    const name = numbered(stem, this.names);
    this.names.add(name);
    return name;
  }

  /** Gives packages that have just got their first diagram a shape on an overview. */
  private leadTo(newcomers: readonly ElementRecord[]): void {
    const { tx } = this;
    const overviewAbove = (home: ElementRecord): RecordId | undefined =>
      [home, ...ownersOf(tx, home)].map(({ id }) => overviewId(id)).find((id) => tx.get(id));
    const top = this.commonPackage();
    if (!newcomers.every(overviewAbove) && this.entriesOf(top).length > 1)
      return this.addOverview(top, true);
    for (const home of newcomers) {
      const overview = overviewAbove(home);
      const isShown =
        overview !== undefined && nodesOn(tx, overview).some(({ element }) => element === home.id);
      if (overview !== undefined && !isShown) this.add(overview, [this.shapeOfPackage(home)]);
    }
  }

  /** The innermost that holds all the types. */
  private commonPackage(): ElementRecord {
    for (let home = this.root; ;) {
      const [only, second] = subpackagesOf(this.tx, home);
      if (!only || second || this.hasTypes(home)) return home;
      home = only;
    }
  }

  private hasTypes(home: ElementRecord): boolean {
    return classDiagramsOf(this.tx, home).length > 0;
  }

  private shapeOfPackage(element: ElementRecord): RoughShape {
    const diagram = this.tx.get(mapId(element.id))?.id ?? classDiagramsOf(this.tx, element)[0];
    return { element, link: diagram === undefined ? undefined : { diagram } };
  }

  /** Packages are opened out, the smallest first, for as long as there is room. Those left are groups. */
  private entriesOf(
    home: ElementRecord,
  ): { readonly home: ElementRecord; readonly isGroup: boolean }[] {
    const contentsOf = (outer: ElementRecord): ReturnType<Planner['entriesOf']> => [
      ...(this.hasTypes(outer) ? [{ home: outer, isGroup: false }] : []),
      ...subpackagesOf(this.tx, outer).map((inner) => ({
        home: inner,
        isGroup: subpackagesOf(this.tx, inner).length > 0,
      })),
    ];
    let entries = contentsOf(home);
    for (;;) {
      const [next] = entries
        .filter(({ isGroup }) => isGroup)
        .map((group) => ({ group, contents: contentsOf(group.home) }))
        .sort((a, b) => a.contents.length - b.contents.length);
      const fits =
        next &&
        (next.contents.length <= 1 || entries.length - 1 + next.contents.length <= MOST_PACKAGES);
      if (!fits) return entries;
      entries = entries.flatMap((entry) => (entry === next.group ? next.contents : entry));
    }
  }

  private addOverview(home: ElementRecord, isFirst: boolean): void {
    const { tx } = this;
    if (tx.get(overviewId(home.id))) return;
    const entries = this.entriesOf(home);
    for (const group of entries.filter(({ isGroup }) => isGroup))
      this.addOverview(group.home, false);
    const shapes = entries.map((entry) =>
      entry.isGroup
        ? { element: entry.home, link: { diagram: overviewId(entry.home.id) } }
        : this.shapeOfPackage(entry.home),
    );
    const name =
      isFirst && !this.names.has('Packages') ? 'Packages' : this.nameFor(home, ' packages');
    this.names.add(name);
    // The first diagram is the one that opens.
    const order = isFirst ? orderBetween(undefined, tx.diagrams()[0]?.order) : undefined;
    addRoughDiagram(
      tx,
      { id: overviewId(home.id), type: 'package', name, parent: home.id, order },
      shapes,
    );
  }
}
