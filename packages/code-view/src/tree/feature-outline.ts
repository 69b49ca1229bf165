import type { FeatureRow } from '@armature/code/service';
import { Emitter } from '@armature/model';

/** A row that is shown, and where it stands in the tree. */
export interface OutlineRow {
  readonly feature: FeatureRow;
  readonly parent: OutlineRow | undefined;
  /** From 1, as `position` is. */
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
  readonly isExpanded: boolean;
}

/** The tree of features as a list of rows. It asks only for the children of what is expanded. */
export class FeatureOutline {
  readonly changed = new Emitter();
  rows: readonly OutlineRow[] = [];
  /** Only the top rows whose labels have all of its words are shown. */
  filter = '';
  /** The URL of the row that the keys act on. */
  active: string | undefined;

  /** By the parent's URL, and for the root by `undefined`. */
  private children = new Map<string | undefined, readonly FeatureRow[]>();
  private readonly expanded = new Set<string>();
  private refreshes = 0;

  constructor(private readonly childrenOf: (url?: string) => Promise<FeatureRow[]>) {}

  get activeRow(): OutlineRow | undefined {
    return this.rows.find(({ feature }) => feature.url === this.active);
  }

  activate(url: string): void {
    this.active = url;
    this.changed.emit();
  }

  setFilter(filter: string): void {
    this.filter = filter;
    this.layOut();
  }

  async setExpanded(url: string, isExpanded: boolean): Promise<void> {
    if (isExpanded) this.expanded.add(url);
    else this.expanded.delete(url);
    if (isExpanded) await this.fetch(url, () => this.children);
    this.layOut();
  }

  /** Fetches again all that is shown. */
  async refresh(): Promise<void> {
    const refresh = ++this.refreshes;
    const fresh: typeof this.children = new Map();
    await this.fetch(undefined, () => fresh);
    if (refresh !== this.refreshes) return;
    // A row that was expanded meanwhile has been fetched since.
    this.children = new Map([...this.children, ...fresh]);
    this.layOut();
  }

  private async fetch(url: string | undefined, into: () => typeof this.children): Promise<void> {
    const features = await this.childrenOf(url);
    into().set(url, features);
    const expanded = features.filter((feature) => this.expanded.has(feature.url));
    await Promise.all(expanded.map((feature) => this.fetch(feature.url, into)));
  }

  private layOut(): void {
    const rows: OutlineRow[] = [];
    const add = (features: readonly FeatureRow[], parent: OutlineRow | undefined): void => {
      for (const [index, feature] of features.entries()) {
        const isExpanded = feature.hasChildren && this.expanded.has(feature.url);
        const level = (parent?.level ?? 0) + 1;
        const row = {
          feature,
          parent,
          level,
          position: index + 1,
          siblings: features.length,
          isExpanded,
        };
        rows.push(row);
        if (isExpanded) add(this.children.get(feature.url) ?? [], row);
      }
    };
    const words = this.filter.toLowerCase().split(/\s+/);
    const matches = ({ label }: FeatureRow): boolean =>
      words.every((word) => label.toLowerCase().includes(word));
    add(this.children.get(undefined)?.filter(matches) ?? [], undefined);
    this.rows = rows;
    this.changed.emit();
  }
}
