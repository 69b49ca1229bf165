import { sameValue, type Steps } from '@armature/model';
import type { Resolver } from '../names/resolver';
import type { Sources } from '../names/sources';
import { languageOf } from '../syntax/languages';
import type { FileOutline, TypeOutline } from '../syntax/outline';
import { factsOfFile } from './declarations';
import type { TypeFacts } from './facts';

/** The share of finding all the facts that parsing takes. */
const PARSING_SHARE = 0.9;

type FactsByPath = Map<string, readonly TypeFacts[]>;

function allTypesIn(types: readonly TypeOutline[] = []): TypeOutline[] {
  return types.flatMap((type) => [
    type,
    ...allTypesIn(type.members.filter((member) => member.feature === 'class')),
  ]);
}

/** All of a file that names in other files can depend on. */
function surfaceOf(file: FileOutline | undefined): string {
  if (!file) return '';
  const types = allTypesIn(file.types).map(({ signature, modifiers, extended, implemented }) => [
    signature,
    ...[...modifiers, ...extended, ...implemented].map(({ text }) => text),
  ]);
  const passedOn = file.language === 'java' ? [] : [...file.imports, ...file.reexports];
  const links = passedOn.map(({ module, name, localName }) => [module.text, name, localName]);
  return JSON.stringify([types, links, [...file.exports]]);
}

/** Finds a project's facts, and after a change those that differ. It parses no file twice. */
export class FactFinder {
  private readonly facts: FactsByPath = new Map();
  private readonly outlines = new Map<string, FileOutline | undefined>();

  constructor(private readonly project: Sources & { readonly resolver: Resolver }) {}

  *finding(): Steps<FactsByPath> {
    const paths = this.project.paths().filter(languageOf);
    for (const [index, path] of paths.entries()) {
      this.outlines.set(path, this.project.outlineOf(path));
      yield (PARSING_SHARE * index) / paths.length;
    }
    for (const [index, path] of paths.entries()) {
      this.refresh(path);
      yield PARSING_SHARE + ((1 - PARSING_SHARE) * index) / paths.length;
    }
    return new Map(this.facts);
  }

  /** Those of the changed files, and of any other in which a name has come to mean something else. */
  after(changed: readonly string[]): FactsByPath {
    const names = new Set<string>();
    let areModulesChanged = changed.some((path) => !languageOf(path));
    for (const path of changed.filter(languageOf)) {
      const [before, now] = [this.outlines.get(path), this.project.outlineOf(path)];
      this.outlines.set(path, now);
      if (surfaceOf(before) === surfaceOf(now)) continue;
      if (languageOf(path) !== 'java') areModulesChanged = true;
      else
        for (const { name } of allTypesIn([...(before?.types ?? []), ...(now?.types ?? [])]))
          names.add(name.text);
    }

    const found: FactsByPath = new Map();
    for (const path of changed.filter(languageOf)) {
      this.refresh(path);
      // One that is there but cannot be read has not lost its types.
      if (this.facts.has(path) || !this.project.paths().includes(path))
        found.set(path, this.facts.get(path) ?? []);
    }
    const mention =
      names.size > 0 && new RegExp([...names].map((name) => name.replaceAll('$', '\\$')).join('|'));
    for (const [path, former] of this.facts) {
      const isConcerned =
        languageOf(path) === 'java'
          ? mention && mention.test(this.project.textOf(path) ?? '')
          : areModulesChanged;
      if (!isConcerned || found.has(path)) continue;
      const now = this.refresh(path);
      if (!sameValue(former, now)) found.set(path, now ?? []);
    }
    return found;
  }

  private refresh(path: string): readonly TypeFacts[] | undefined {
    const outline = this.project.outlineOf(path);
    if (outline) this.facts.set(path, factsOfFile(outline, this.project.resolver));
    else this.facts.delete(path);
    return this.facts.get(path);
  }
}
