import type { CodeReader } from '../features/code';
import type { FileProblem } from '../service/facts';
import { languageOf } from '../syntax/languages';
import type { FileOutline, MemberOutline, TypeOutline } from '../syntax/outline';
import type { SourceParser } from '../syntax/parser';
import { unnumbered } from '../syntax/signatures';
import { Declarers } from './declarers';
import type { SourceFiles } from './files';

interface Parsed {
  readonly text: string;
  readonly outline: FileOutline;
}

const TYPESCRIPT_PATH = /^(.*?\.(?:[cm]?ts|tsx))#/is;

/** A declaration and all within it, with `former` at the start of their signatures replaced. */
function signedAs<Member extends MemberOutline>(
  member: Member,
  former: string,
  now: string,
): Member {
  const signature = now + member.signature.slice(former.length);
  if (member.feature !== 'class') return { ...member, signature };
  return {
    ...member,
    signature,
    members: member.members.map((each) => signedAs(each, former, now)),
  };
}

/** Each file's outline, parsed when it is first asked for. */
export class Outlines implements CodeReader {
  private readonly current = new Map<string, Parsed>();
  private readonly lastGood = new Map<string, Parsed>();
  /** With signatures that are unique in the project. */
  private readonly published = new Map<string, FileOutline>();
  private readonly declarers: Declarers;

  constructor(
    private readonly files: SourceFiles,
    readonly parser: SourceParser,
  ) {
    this.declarers = new Declarers(files);
  }

  paths(): readonly string[] {
    return this.files.paths();
  }

  textOf(path: string): string | undefined {
    return this.files.get(path)?.text;
  }

  isParsed(path: string): boolean {
    return this.current.has(path);
  }

  parsedOf(path: string): FileOutline | undefined {
    return this.parse(path)?.outline;
  }

  outlinedTextOf(path: string): string | undefined {
    return this.best(path)?.text;
  }

  outlineOf(path: string): FileOutline | undefined {
    const outline = this.published.get(path) ?? this.withUniqueSignatures(path);
    if (outline) this.published.set(path, outline);
    return outline;
  }

  problemOf(path: string): FileProblem | undefined {
    const failure = this.files.failureOf(path);
    if (failure !== undefined) return { path, line: undefined, message: failure };
    const problem = this.parsedOf(path)?.problem;
    return problem && { path, ...problem };
  }

  pathsDeclaring(signature: string): string[] {
    const [, path] = TYPESCRIPT_PATH.exec(signature) ?? [];
    if (path !== undefined) return this.files.has(path) ? [path] : [];

    // Any step may be the type at the top of the file, and those before it are then the package.
    const steps = (signature.split('//')[0] ?? '').split('.');
    for (let count = steps.length; count > 0; count--) {
      const top = steps.slice(0, count).join('.');
      const paths = this.rivalsFor(unnumbered(top)).filter((each) =>
        this.outlineOf(each)?.types.some((type) => type.signature === top),
      );
      if (paths.length > 0) return paths;
    }
    return [];
  }

  /** To be told of files that have changed. Gives the others whose signatures change with them. */
  forget(paths: readonly string[]): string[] {
    const known = paths.filter((path) => languageOf(path) === 'java');
    const before = known.flatMap(
      (path) =>
        this.lastGood.get(path)?.outline.types ?? this.current.get(path)?.outline.types ?? [],
    );
    for (const path of paths) {
      this.current.delete(path);
      if (!this.files.has(path)) this.lastGood.delete(path);
    }
    this.declarers.forget(paths);

    const former = new Map(paths.map((path) => [path, this.published.get(path)]));
    for (const path of paths) this.published.delete(path);
    if (this.published.size === 0) return [];
    const after = known.flatMap((path) => this.best(path)?.outline.types ?? []);
    const rivals = new Set(
      [...before, ...after].flatMap(({ signature }) => this.rivalsFor(unnumbered(signature))),
    );
    return [...rivals].filter((path) => !former.has(path) && this.renumber(path));
  }

  private renumber(path: string): boolean {
    const former = this.published.get(path);
    const now = former && this.withUniqueSignatures(path);
    if (!now || now.types.every((type, at) => type.signature === former.types[at]?.signature))
      return false;
    this.published.set(path, now);
    return true;
  }

  private parse(path: string): Parsed | undefined {
    const text = this.textOf(path);
    if (text === undefined || !languageOf(path)) return undefined;
    const parsed = this.current.get(path) ?? { text, outline: this.parser.outline(path, text) };
    this.current.set(path, parsed);
    if (!parsed.outline.problem) this.lastGood.set(path, parsed);
    return parsed;
  }

  /** A file that has never parsed gives what could be made out. */
  private best(path: string): Parsed | undefined {
    const parsed = this.parse(path);
    return this.lastGood.get(path) ?? parsed;
  }

  /** The Java files that may declare a type with a qualified name, told without parsing. */
  private rivalsFor(qualified: string): string[] {
    const steps = qualified.split('.');
    const statement = new RegExp(
      String.raw`\bpackage\b[^;]*?${steps.slice(0, -1).map(escaped).join('[^;]*?')}(?![\w.])`,
    );
    return this.declarers
      .of(steps.at(-1) ?? '')
      .filter(
        (path) =>
          this.isParsed(path) ||
          this.lastGood.has(path) ||
          steps.length === 1 ||
          statement.test(this.textOf(path) ?? ''),
      );
  }

  /** A Java type that files earlier by path declare too is numbered on from theirs. */
  private withUniqueSignatures(path: string): FileOutline | undefined {
    const outline = this.best(path)?.outline;
    if (outline?.language !== 'java') return outline;

    const types = outline.types.map((type): TypeOutline => {
      const name = unnumbered(type.signature);
      const earlier = this.rivalsFor(name)
        .filter((other) => other < path)
        .flatMap((other) => this.best(other)?.outline.types ?? [])
        .filter(({ signature }) => unnumbered(signature) === name);
      if (earlier.length === 0) return type;
      const ordinal = Number(type.signature.slice(name.length + 1) || 1);
      return signedAs(type, type.signature, `${name}~${earlier.length + ordinal}`);
    });
    return types.every((type, at) => type === outline.types[at]) ? outline : { ...outline, types };
  }
}

const escaped = (step: string): string =>
  step.replaceAll(/[^\p{L}\p{N}_]/gu, (sign) => `\\${sign}`);
