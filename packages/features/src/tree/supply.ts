import type { ChildSource, FeatureFactory, Finding } from '../factories/factories';
import { Dependencies } from '../resources/dependencies';

/** The children of one type that one factory finds, kept until what they come from changes. */
export class Supply {
  private found: readonly Finding[] | undefined;
  private readonly dependencies: Dependencies;

  constructor(
    readonly factory: FeatureFactory,
    readonly source: ChildSource,
    react: () => void,
  ) {
    this.dependencies = new Dependencies({ changed: () => this.invalidate(), react });
  }

  get isStale(): boolean {
    return !this.found;
  }

  findings(): readonly Finding[] {
    if (!this.found) this.register();
    return (this.found ??= this.source.find());
  }

  register(): void {
    this.dependencies.replace(this.source.dependencies?.() ?? []);
  }

  unregister(): void {
    this.dependencies.replace([]);
  }

  invalidate(): void {
    this.found = undefined;
  }
}
