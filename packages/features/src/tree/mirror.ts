import type { ResourceAdapter } from '../resources/adapters';
import { Dependencies } from '../resources/dependencies';
import type { Properties, Resources } from './behavior';
import { isSameValue } from './equality';
import type { Feature, FeatureEvent } from './feature';

interface MirrorOwner {
  emit(event: FeatureEvent): void;
  resourceChanged(): void;
  react(): void;
}

/** One feature's values: it reads them when they are needed, and knows which have been edited. */
export class Mirror {
  private values: Map<string, unknown>;
  private edited = new Set<string>();
  private freshness: 'unread' | 'stale' | 'fresh' = 'unread';
  private isReading = false;
  private isSilent = false;
  private readonly dependencies: Dependencies;

  constructor(
    private readonly feature: Feature,
    private readonly owner: MirrorOwner,
    private readonly initial: Properties = {},
  ) {
    this.values = new Map(Object.entries(initial));
    this.dependencies = new Dependencies({ changed: owner.resourceChanged, react: owner.react });
  }

  get names(): string[] {
    return [...new Set([...this.values.keys(), ...this.managed])];
  }

  get managed(): readonly string[] {
    return this.feature.behavior.managed ?? [];
  }

  /** Whether it has the value, which for a managed property means that it has been parsed. */
  has(property: string): boolean {
    return this.values.has(property);
  }

  isEdited(property: string): boolean {
    return this.edited.has(property);
  }

  get(property: string): unknown {
    this.refresh();
    const { feature } = this;
    const isParsable = !feature.isNew && !feature.isReleased && this.managed.includes(property);
    if (isParsable && !this.values.has(property)) {
      const value = feature.behavior.readManaged?.(feature, property, fetch(this.register()));
      this.values.set(property, value);
    }
    return this.values.get(property);
  }

  edit(property: string, value: unknown): void {
    this.values.set(property, value);
    this.edited.add(property);
  }

  /** Registers with the resources that the feature depends on, and with no others. */
  register(): ResourceAdapter[] {
    const { behavior, model } = this.feature;
    const references = behavior.references?.(this.feature) ?? [];
    const adapters = references.map((reference) => model.repository.adapter(reference));
    this.dependencies.replace(adapters);
    return adapters;
  }

  unregister(): void {
    this.dependencies.replace([]);
  }

  /** Drops the edits. The values stay until the next refresh, which tells of those that differ. */
  invalidate(): void {
    this.edited = new Set();
    if (this.feature.isNew) this.replaceValues(this.initial, false);
    else if (this.freshness === 'fresh') this.freshness = 'stale';
  }

  /** Makes stale the values of a feature that was constructed, as if they had been read. */
  adopt(): void {
    this.freshness = 'stale';
  }

  refresh(): void {
    const { feature } = this;
    if (this.freshness === 'fresh' || this.isReading || feature.isNew) return;
    if (feature.isMarkedForDeletion && !this.isSilent) return;
    if (!feature.isInTree()) return;

    const isFirst = this.freshness === 'unread';
    this.isReading = true;
    try {
      const { behavior, signature } = feature;
      const resources = fetch(this.register());
      const derived = signature === undefined ? {} : (behavior.derive?.(signature) ?? {});
      // `read` may ask for what the signature carries.
      const former = this.values;
      this.values = new Map([...former, ...Object.entries(derived)]);
      const read = behavior.read?.(feature, resources);
      this.values = former;
      this.freshness = 'fresh';
      this.replaceValues({ ...derived, ...read }, isFirst || this.isSilent);
    } finally {
      this.isReading = false;
    }
  }

  /** Runs `work` with the values that the resources have. The edits are back afterwards. */
  withoutEdits(work: () => void): void {
    const { values, edited, freshness } = this;
    this.isSilent = true;
    try {
      if (edited.size > 0) {
        this.invalidate();
        this.refresh();
      }
      work();
    } finally {
      this.isSilent = false;
      this.values = values;
      this.edited = edited;
      this.freshness = freshness;
    }
  }

  private replaceValues(properties: Properties, isSilent: boolean): void {
    const former = this.values;
    const values = new Map(Object.entries(properties));
    this.values = values;
    if (isSilent) return;

    for (const property of new Set([...values.keys(), ...former.keys()])) {
      const [before, after] = [former.get(property), values.get(property)];
      if (this.managed.includes(property) || isSameValue(before, after)) continue;
      this.owner.emit({ feature: this.feature, property, before, after });
    }
    if (this.managed.length > 0) this.owner.emit({ feature: this.feature });
  }
}

function fetch(adapters: readonly ResourceAdapter[]): Resources {
  return adapters.map((adapter) => adapter.resource);
}
