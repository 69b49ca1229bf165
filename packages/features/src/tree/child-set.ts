import type { FeatureConstructor, Finding } from '../factories/factories';
import { Listeners, type Unsubscribe } from '../listeners';
import { featureUrl } from '../url';
import type { Blueprint, Properties } from './behavior';
import type { Feature } from './feature';
import { Supply } from './supply';

/** A `deleted` child has been marked by an edit, and a `removed` one has left the tree. */
export type ChildEvent =
  | { readonly kind: 'inserted' | 'deleted' | 'removed'; readonly feature: Feature }
  | { readonly kind: 'reordered' };

interface Candidate extends Finding {
  readonly type: string;
}

/** A feature's children: what its factories find, merged, and then those that were constructed. */
export class ChildSet {
  private readonly supplies: readonly Supply[];
  private readonly listeners = new Listeners<ChildEvent>();
  private parsed: readonly Feature[] = [];
  private constructed: readonly Feature[] = [];
  /** Features elsewhere with URLs that were also found here. If one goes, ours takes its place. */
  private rivals: readonly Feature[] = [];
  private isParsing = false;

  /** @internal */
  constructor(
    readonly parent: Feature,
    private readonly create: (type: string, blueprint: Blueprint, isNew: boolean) => Feature,
  ) {
    this.supplies = parent.model.configuration
      .sourcesFor(parent)
      .map(({ factory, source }) => new Supply(factory, source, () => this.refreshIfActive()));
  }

  get isActive(): boolean {
    return !this.listeners.isEmpty;
  }

  /** With no type, all of them. */
  list(type?: string): Feature[] {
    if (this.parent.isInTree()) this.refresh();
    const all = [...this.parsed, ...this.constructed];
    return type === undefined ? all : all.filter((child) => child.type === type);
  }

  subscribe(listener: (event: ChildEvent) => void): Unsubscribe {
    if (!this.parent.isReleased) for (const supply of this.supplies) supply.register();
    return this.listeners.add(listener);
  }

  /** With no type, those for every type of child. */
  constructors(type?: string): FeatureConstructor[] {
    const sources = this.supplies.map(({ source }) => source);
    const types = type === undefined ? new Set(sources.map((source) => source.type)) : [type];
    return [...types].flatMap((childType) => {
      const builtIn = sources
        .filter((source) => source.type === childType)
        .flatMap((source) => source.constructors ?? []);
      return this.parent.model.configuration.constructorsFor(this.parent, childType, builtIn);
    });
  }

  defaultConstructor(type: string): FeatureConstructor | undefined {
    const { configuration } = this.parent.model;
    return this.constructors(type).find((one) => configuration.mayBeDefault(this.parent, one));
  }

  /** Makes a child that is new until it is committed. Throws if its signature is taken. */
  add(featureConstructor: FeatureConstructor, values: Properties = {}): Feature {
    const { parent } = this;
    const { model } = parent;
    model.pending.assertOpen();
    if (!parent.isInTree()) throw new Error(`${String(parent)} is no longer there.`);

    const blueprint = featureConstructor.construct(parent, values);
    const feature = this.create(featureConstructor.type, blueprint, true);
    if (feature.signature !== undefined) {
      if (model.find(feature.url)) throw new Error(`There is already a ${String(feature)}.`);
      model.index.add(feature);
    }
    this.constructed = [...this.constructed, feature];
    model.pending.report({ kind: 'inserted', feature });
    this.announce({ kind: 'inserted', feature });
    return feature;
  }

  /** For when the children depend on something that no adapter follows. */
  invalidate(): void {
    for (const supply of this.supplies) supply.invalidate();
    this.refreshIfActive();
  }

  /** @internal */
  refresh(): void {
    const isStale =
      this.supplies.some((supply) => supply.isStale) || this.rivals.some((one) => one.isReleased);
    if (!isStale || this.isParsing || this.parent.isNew || this.parent.isReleased) return;

    const former = this.parsed;
    this.isParsing = true;
    try {
      this.parsed = this.featuresFor(this.candidates());
    } finally {
      this.isParsing = false;
    }
    this.announceDifference(former, this.parsed);
  }

  /** @internal */
  announce(event: ChildEvent): void {
    this.listeners.emit(event);
  }

  /** @internal A committed child stays if the next parse finds its signature. */
  adopt(child: Feature): void {
    this.constructed = this.constructed.filter((other) => other !== child);
    this.parsed = [...this.parsed, child];
    child.adopt();
    for (const supply of this.supplies) supply.invalidate();
  }

  /** @internal */
  remove(child: Feature): void {
    this.constructed = this.constructed.filter((other) => other !== child);
    this.parsed = this.parsed.filter((other) => other !== child);
    if (!child.isNew) for (const supply of this.supplies) supply.invalidate();
    child.release();
    this.announce({ kind: 'removed', feature: child });
  }

  /** @internal */
  release(): void {
    this.listeners.clear();
    for (const supply of this.supplies) supply.unregister();
    for (const child of [...this.parsed, ...this.constructed]) child.release();
    this.parsed = this.constructed = this.rivals = [];
  }

  private refreshIfActive(): void {
    if (this.isActive) this.list();
  }

  /** By URL and in order. Of two factories that find one feature, the first supplies it. */
  private candidates(): Map<string, Candidate> {
    const { configuration } = this.parent.model;
    const found = new Map<string, Candidate>();
    for (const supply of this.supplies) {
      const { type } = supply.source;
      for (const finding of supply.findings()) {
        const url = featureUrl(type, finding.signature);
        if (found.has(url) || !configuration.mayRecognise(this.parent, url, supply.factory)) {
          continue;
        }
        found.set(url, { ...finding, type });
      }
    }
    return new Map([...found].sort(([, a], [, b]) => (a.position ?? 0) - (b.position ?? 0)));
  }

  private featuresFor(candidates: ReadonlyMap<string, Candidate>): Feature[] {
    const { parent } = this;
    const { index } = parent.model;
    const features: Feature[] = [];
    const rivals: Feature[] = [];
    for (const [url, { type, signature, behavior }] of candidates) {
      const holder = index.get(url);
      if (holder?.parent === parent && !holder.isNew) {
        features.push(holder);
      } else if (holder?.isInTree()) {
        rivals.push(holder);
      } else {
        const feature = this.create(type, { signature, behavior: behavior() }, false);
        index.add(feature);
        features.push(feature);
      }
    }
    this.rivals = rivals;
    return features;
  }

  private announceDifference(former: readonly Feature[], now: readonly Feature[]): void {
    const [had, has] = [new Set(former), new Set(now)];
    const removed = former.filter((feature) => !has.has(feature));
    for (const feature of removed) feature.release();

    for (const feature of removed) this.announce({ kind: 'removed', feature });
    for (const feature of now) if (!had.has(feature)) this.announce({ kind: 'inserted', feature });
    const survivors = former.filter((feature) => has.has(feature));
    if (now.filter((feature) => had.has(feature)).some((one, at) => one !== survivors[at])) {
      this.announce({ kind: 'reordered' });
    }
  }
}
