import { languageOf } from '../syntax/languages';
import type { FileOutline } from '../syntax/outline';
import { unnumbered } from '../syntax/signatures';
import { nearest } from './paths';
import type { Scope, Sources } from './sources';

/** Java's top-level types by their qualified names. It reads again only the files that change. */
export class JavaIndex {
  private readonly types = new Map<string, readonly Scope[]>();
  private readonly files = new Map<string, FileOutline>();
  /** Nothing until the first question, when every file is read. */
  private stale: Set<string> | undefined;

  constructor(private readonly sources: Sources) {}

  forget(paths: readonly string[]): void {
    for (const path of paths) this.stale?.add(path);
  }

  /** Of several with one name, as in the modules of one build, the nearest to a path. */
  find(qualifiedName: string, near: string): Scope | undefined {
    this.catchUp();
    const found = this.types.get(qualifiedName);
    return found && nearest(found, near, ({ file }) => file.path);
  }

  private catchUp(): void {
    this.stale ??= new Set(this.sources.paths());
    if (this.stale.size === 0) return;
    for (const path of this.stale) if (languageOf(path) === 'java') this.read(path);
    this.stale.clear();
  }

  private read(path: string): void {
    for (const { signature } of this.files.get(path)?.types ?? []) {
      const name = unnumbered(signature);
      const others = this.types.get(name)?.filter(({ file }) => file.path !== path) ?? [];
      if (others.length > 0) this.types.set(name, others);
      else this.types.delete(name);
    }
    this.files.delete(path);

    const file = this.sources.outlineOf(path);
    if (!file) return;
    this.files.set(path, file);
    for (const type of file.types) {
      const name = unnumbered(type.signature);
      this.types.set(name, [...(this.types.get(name) ?? []), { file, types: [type] }]);
    }
  }
}
