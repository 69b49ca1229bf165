// Brings a model up to date with its source, and leaves alone the edits that are pending.

import {
  find,
  withFields,
  type ElementRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { isA, typeIdOf } from '@armature/uml/model';
import { pathKey, type KnownSource } from './known-source';
import {
  FEATURE,
  FILE,
  READ,
  UNREAD,
  allTypesIn,
  classUrlOf,
  packageOf,
  readingOf,
  removalsIn,
  setRemoval,
  textAt,
  urlOf,
} from './marks';
import { matchTypes, type DeclaredType } from './matching';
import { followMembers } from './members';
import { shapeOf } from './model-shapes';
import { dropUnusedTypes } from './outside-types';
import { Packages, dropEmptyPackages, pathOfPackage, setDependencies } from './packages';
import { freeId, remove } from './parts';
import type { Novelties } from './relating';
import { fingerprintOf } from './shapes';
import { metaclassFor, shapeOfType } from './source-shapes';
import { Writer, changeMetaclass } from './writing';

const TYPES_PER_STAGE = 100;

export interface FollowOptions {
  readonly root: RecordId;
  /** The files to look at. By default all, and then a type whose file is not known has gone. */
  readonly paths?: ReadonlySet<string> | undefined;
  /** The elements that differ from what the source last said, or that it has never had. */
  readonly edited: readonly RecordId[];
  /** Whether the source is to win over pending edits, as after they are applied or discarded. */
  readonly overrides?: boolean;
  /** Without that: those of the edited elements that it is to win over. */
  readonly reverted?: readonly RecordId[] | undefined;
}

/** A part of the work that leaves a sound document. */
export type Stage = (tx: Transaction) => void;

export class Following {
  readonly novelties: Novelties = { types: [], relationships: [] };
  /** The names of the elements whose pending edits an outside change has replaced. */
  readonly replaced: string[] = [];

  private readonly packages: Packages;
  private readonly declared: DeclaredType[];
  private readonly ids = new Map<string, RecordId>();
  private readonly formerUrls = new Map<RecordId, string | undefined>();
  private readonly skipped = new Set<DeclaredType>();
  private readonly gone = new Set<ElementRecord>();
  /** Those that types have come to, changed in or left. */
  private readonly touchedPackages = new Set<RecordId | undefined>();
  private removals = new Map<string, RecordId>();

  constructor(
    private readonly source: KnownSource,
    private readonly options: FollowOptions,
  ) {
    this.packages = new Packages(options.root);
    this.declared = [...(options.paths ?? source.files.keys())]
      .sort()
      .flatMap((path) => source.files.get(path) ?? []);
  }

  /** They must run in their order, in one transaction or in several. */
  get stages(): Stage[] {
    const filling: Stage[] = [];
    for (let start = 0; start < this.declared.length; start += TYPES_PER_STAGE) {
      const some = this.declared.slice(start, start + TYPES_PER_STAGE);
      filling.push((tx) => some.forEach((one) => this.fill(tx, one)));
    }
    return [(tx) => this.placeTypes(tx), ...filling, (tx) => this.tidy(tx)];
  }

  private readonly idOf = (url: string): RecordId | undefined =>
    this.ids.get(url) ?? this.removals.get(url);

  /** Gives every type an element, so that members can refer to any. */
  private placeTypes(tx: Transaction): void {
    const { paths, overrides, edited } = this.options;
    if (!overrides) this.removals = removalsIn(tx);
    // What a file that does not parse seems to lack may only have been swallowed by the fault.
    const broken = new Set(this.source.problems.map(({ path }) => path));
    const frozen = new Set<string | undefined>();
    for (const type of allTypesIn(tx)) {
      const [url, path = ''] = [urlOf(type), textAt(type, FILE)];
      if (url === undefined) continue;
      if (broken.has(path)) frozen.add(path);
      const hasGone = !broken.has(path) && (paths?.has(path) ?? true) && !this.source.typeAt(url);
      if (hasGone) this.gone.add(type);
      else this.ids.set(url, type.id);
    }
    for (const one of this.declared) {
      const isInSkipped = one.outer !== undefined && this.skipped.has(one.outer);
      if (frozen.has(one.path) || isInSkipped || this.removals.has(one.facts.url))
        this.skipped.add(one);
    }

    const wanted = this.declared.filter((one) => !this.skipped.has(one));
    const pairs = matchTypes(
      tx,
      wanted.filter(({ facts }) => !this.ids.has(facts.url)),
      this.gone,
    );
    const drawn = edited
      .flatMap((id) => find(tx, 'element', id) ?? [])
      .filter((one) => isA(one, 'Classifier') && !urlOf(one));
    for (const one of wanted) {
      const parent = this.ownerFor(tx, one);
      const present =
        find(tx, 'element', this.ids.get(one.facts.url)) ??
        pairs.get(one) ??
        drawn.find(
          (type) =>
            type.parent === parent && type.name === one.facts.name && !this.formerUrls.has(type.id),
        );
      this.place(tx, one, parent, present);
    }
    for (const type of overrides ? drawn : [])
      if (!this.formerUrls.has(type.id)) this.gone.add(type);
  }

  /** In UML only a class or an interface holds other types. */
  private ownerFor(tx: Transaction, { facts, outer }: DeclaredType): RecordId {
    if (!outer) return this.packages.at(tx, facts.packagePath);
    const canHold = ['Class', 'Interface'].includes(metaclassFor(outer.facts));
    return (canHold && this.ids.get(outer.facts.url)) || this.ownerFor(tx, outer);
  }

  private place(
    tx: Transaction,
    { facts, path }: DeclaredType,
    parent: RecordId,
    present: ElementRecord | undefined,
  ): void {
    const [id, metaclass] = [present?.id ?? freeId(tx, facts.url), metaclassFor(facts)];
    const attributes = { [FEATURE]: facts.url, [FILE]: path };
    this.ids.set(facts.url, id);
    this.formerUrls.set(id, urlOf(present));
    this.touchedPackages.add(this.packages.at(tx, facts.packagePath));
    if (!present) {
      tx.create({
        id,
        kind: 'element',
        type: typeIdOf(metaclass),
        parent,
        name: facts.name,
        attributes,
      });
      this.novelties.types.push(id);
      return;
    }
    if (present.parent !== parent) {
      this.touchedPackages.add(packageOf(tx, present)?.id);
      this.novelties.types.push(id);
    }
    tx.set(id, { parent, attributes });
    if (present.type !== typeIdOf(metaclass)) changeMetaclass(tx, present, metaclass);
  }

  private fill(tx: Transaction, declared: DeclaredType): void {
    const { facts } = declared;
    let type = find(tx, 'element', this.ids.get(facts.url));
    if (!type || this.skipped.has(declared)) return;
    const writer = new Writer(tx, this.novelties);
    const isBehind = (element: ElementRecord, fingerprint: string): boolean =>
      this.isBehind(tx, element, fingerprint);
    const shape = shapeOfType(facts, this.idOf);
    const fingerprint = fingerprintOf(shape);
    if (isBehind(type, fingerprint)) {
      writer.type(type, shape);
      tx.set(type.id, { attributes: { [READ]: fingerprint } });
      type = withFields(type, { name: shape.name });
    }
    const { edited, overrides = false } = this.options;
    const { idOf, removals } = this;
    const moved = edited.filter((id) => !isA(tx.get(id), 'Classifier'));
    followMembers(type, facts, this.formerUrls.get(type.id), {
      tx,
      writer,
      idOf,
      removals,
      moved,
      overrides,
      isBehind,
    });
  }

  private isBehind(tx: Transaction, element: ElementRecord, fingerprint: string): boolean {
    const { edited, overrides, reverted } = this.options;
    const read = readingOf(element).fingerprint;
    if (read === UNREAD || reverted?.includes(element.id)) return true;
    const isEdited = edited.includes(element.id);
    if (read === fingerprint) return isEdited && overrides === true;
    if (
      isEdited &&
      !overrides &&
      ![read, fingerprint].includes(fingerprintOf(shapeOf(tx, element)))
    ) {
      this.replaced.push(element.name ?? '');
    }
    return true;
  }

  private tidy(tx: Transaction): void {
    const { root, edited, overrides } = this.options;
    this.settleStrays(tx);
    for (const type of this.gone) {
      if (!tx.get(type.id)) continue;
      this.touchedPackages.add(packageOf(tx, type)?.id);
      const isEdited = (id: RecordId): boolean => id === type.id || tx.get(id)?.parent === type.id;
      if (!overrides && edited.some(isEdited)) this.replaced.push(type.name ?? '');
      remove(tx, type);
    }
    for (const url of removalsIn(tx).keys()) {
      const declared = this.source.typeAt(url);
      const isKept = declared ? !overrides || this.skipped.has(declared) : false;
      if (!isKept || !this.source.has(url)) setRemoval(tx, url, undefined);
    }
    this.followDependencies(tx);
    dropEmptyPackages(tx, this.touchedPackages);
    dropUnusedTypes(tx, root);
  }

  /** A member that the user has moved goes with the type that it came from, and outlives the other. */
  private settleStrays(tx: Transaction): void {
    const gone = new Map([...this.gone].map((type) => [type.id, urlOf(type)]));
    const goneUrls = new Set(gone.values());
    for (const member of this.options.edited.flatMap((id) => find(tx, 'element', id) ?? [])) {
      const [url, owner = ''] = [urlOf(member), member.parent];
      if (url === undefined || classUrlOf(url) === url) continue;
      const home = this.ids.get(classUrlOf(url));
      if (goneUrls.has(classUrlOf(url)) && !gone.has(owner)) remove(tx, member);
      else if (gone.has(owner) && home)
        tx.set(member.id, { parent: home, order: readingOf(member).order });
      else continue;
      this.replaced.push(member.name ?? '');
    }
  }

  private followDependencies(tx: Transaction): void {
    const homes = [...this.touchedPackages].flatMap((id) => find(tx, 'element', id) ?? []);
    const byPath = new Map(homes.map((home) => [pathKey(pathOfPackage(tx, home)), home]));
    for (const [path, others] of this.source.dependenciesOf(new Set(byPath.keys()))) {
      const suppliers = [...others].map((other) =>
        this.packages.at(tx, other.split('\n').filter(Boolean)),
      );
      this.novelties.relationships.push(
        ...setDependencies(tx, byPath.get(path)?.id ?? '', new Set(suppliers)),
      );
    }
  }
}
