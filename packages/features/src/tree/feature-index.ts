import type { FeatureModel } from '../model';
import { parseFeatureUrl } from '../url';
import type { Feature } from './feature';

/** The living features by URL, and the search for those that have not been made yet. */
export class FeatureIndex {
  private readonly features = new Map<string, Feature>();

  constructor(private readonly model: FeatureModel) {}

  /** Parses nothing, so the feature's source may have gone. */
  get(url: string): Feature | undefined {
    return this.features.get(url);
  }

  add(feature: Feature): void {
    this.features.set(feature.url, feature);
  }

  remove(feature: Feature): void {
    if (this.features.get(feature.url) === feature) this.features.delete(feature.url);
  }

  find(url: string): Feature | undefined {
    const address = parseFeatureUrl(url);
    if (!address) return undefined;
    const known = this.get(url);
    if (known?.isInTree()) return known;

    const parents = this.model.configuration.parentsOf(address);
    if (!parents) return this.search(this.model.root, url);
    for (const parent of parents) {
      this.find(parent)?.children.refresh();
      if (this.features.has(url)) break;
    }
    return this.get(url);
  }

  private search(parent: Feature, url: string): Feature | undefined {
    for (const child of parent.children.list()) {
      const found = this.get(url) ?? this.search(child, url);
      if (found) return found;
    }
    return undefined;
  }
}
