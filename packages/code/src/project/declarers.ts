import { languageOf } from '../syntax/languages';
import { detached } from '../syntax/node';
import type { SourceFiles } from './files';

const GAP = String.raw`(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*[\r\n])+`;
const DECLARATION = new RegExp(
  String.raw`\b(?:class|interface|enum|record)(?=${GAP}([^\s{<(/]+))`,
  'g',
);

/**
 * Which Java files may declare a type of some simple name, told from their text without parsing.
 * It never misses one, and names too many where a comment or a nested type has the words.
 */
export class Declarers {
  private readonly pathsByName = new Map<string, Set<string>>();
  private readonly namesByPath = new Map<string, readonly string[]>();
  /** Nothing until the first question, when every file is searched. */
  private stale: Set<string> | undefined;

  constructor(private readonly files: SourceFiles) {}

  /** Sorted. */
  of(name: string): string[] {
    this.catchUp();
    return [...(this.pathsByName.get(name) ?? [])].sort();
  }

  forget(paths: readonly string[]): void {
    for (const path of paths) this.stale?.add(path);
  }

  private catchUp(): void {
    this.stale ??= new Set(this.files.codePaths());
    for (const path of this.stale) if (languageOf(path) === 'java') this.search(path);
    this.stale.clear();
  }

  /** Former names are kept while the file is there, since its last good outline may have them. */
  private search(path: string): void {
    const former = this.namesByPath.get(path) ?? [];
    if (!this.files.has(path)) {
      for (const name of former) this.pathsByName.get(name)?.delete(path);
      this.namesByPath.delete(path);
      return;
    }
    const text = this.files.get(path)?.text ?? '';
    const found = Array.from(text.matchAll(DECLARATION), ([, name = '']) => detached(name));
    for (const name of found)
      this.pathsByName.set(name, (this.pathsByName.get(name) ?? new Set<string>()).add(path));
    this.namesByPath.set(path, [...new Set([...former, ...found])]);
  }
}
