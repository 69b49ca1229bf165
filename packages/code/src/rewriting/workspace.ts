import { Resolver } from '../names/resolver';
import type { Sources } from '../names/sources';
import type { TextEdits } from '../names/text-edits';
import type { Project } from '../renaming/binder';
import type { FileOutline, MemberOutline, Span } from '../syntax/outline';
import type { SourceParser } from '../syntax/parser';
import type { FeatureType } from './dialect';
import { dialects } from './dialects';
import { habitsOf, type Habits } from './habits';
import type { Declared } from './members';
import { Source, type Site } from './source';
import { Refusal, type TextEdit } from './text-edits';
import { WorkingFile } from './working-file';

/** The files that a commit starts from. */
export interface Codebase extends Sources {
  readonly parser: SourceParser;
  /** Of the present text, even if that has errors, and with no regard to other files. */
  parsedOf(path: string): FileOutline | undefined;
  /** The files that declare, or that own a member with, this signature. */
  pathsDeclaring(signature: string): readonly string[];
}

type MemberOf<Type extends FeatureType> = Extract<MemberOutline, { feature: Type }>;

export interface Found<Member extends MemberOutline = MemberOutline> extends Declared {
  readonly file: WorkingFile;
  readonly member: Member;
}

/** A project's files as a commit's edits have left them so far. */
export class Workspace implements Sources {
  readonly files: WorkingFile[] = [];
  readonly resolver = new Resolver(this);
  private readonly habits = new Map<WorkingFile, Habits>();

  constructor(readonly base: Codebase) {}

  /** As renaming reads it. */
  get project(): Project {
    return { sources: this, resolver: this.resolver, parser: this.base.parser };
  }

  paths(): readonly string[] {
    const paths = new Set(this.base.paths());
    for (const { origin } of this.files) if (origin !== undefined) paths.delete(origin);
    for (const { path, isDeleted } of this.files) if (!isDeleted) paths.add(path);
    return [...paths].sort();
  }

  textOf(path: string): string | undefined {
    return this.fileAt(path)?.text ?? (this.isOpened(path) ? undefined : this.base.textOf(path));
  }

  outlineOf(path: string): FileOutline | undefined {
    return (
      this.fileAt(path)?.outline ?? (this.isOpened(path) ? undefined : this.base.parsedOf(path))
    );
  }

  /** Makes the declarations of the file that is now at a path known by their ids. */
  open(path: string): WorkingFile {
    const opened = this.fileAt(path);
    if (opened) return opened;
    const [text, outline] = [this.textOf(path), this.outlineOf(path)];
    if (text === undefined || !outline) throw new Refusal(`${path} cannot be read.`);
    const file = new WorkingFile(this.base.parser, path, text, outline, this.base.outlineOf(path));
    this.files.push(file);
    return file;
  }

  /** Opens a file by the path that it had at the start, unless it is open. */
  openOrigin(path: string): void {
    if (!this.isOpened(path)) this.open(path);
  }

  create(path: string, text: string, habits: Habits): WorkingFile {
    const { parser } = this.base;
    const file = new WorkingFile(parser, undefined, text, parser.outline(path, text));
    this.files.push(file);
    this.habits.set(file, habits);
    this.resolver.forget([path]);
    return file;
  }

  /** Takes new paths by present ones. */
  move(moves: ReadonlyMap<string, string>): void {
    for (const [path, destination] of moves) this.open(path).moveTo(destination);
    this.resolver.forget([...moves].flat());
  }

  delete(file: WorkingFile): void {
    file.isDeleted = true;
    this.resolver.forget([file.path]);
  }

  /** Nothing if it has not been inserted yet, or has been removed. */
  lookUp(id: string): Found | undefined {
    for (const file of this.files) {
      const declared = !file.isDeleted && file.declarationOf(id);
      if (declared) return { ...declared, file };
    }
    return undefined;
  }

  find<Type extends FeatureType = FeatureType>(id: string, type?: Type): Found<MemberOf<Type>> {
    const found = this.lookUp(id);
    if (!found || (type && found.member.feature !== type))
      throw new Refusal('It is no longer there.');
    return found as Found<MemberOf<Type>>;
  }

  /** The ids of those in a declaration's file whose names pass a test. */
  idsWhere(id: string, test: (name: Span) => boolean): string[] {
    const declarations = this.find(id).file.declarations();
    return declarations.filter(({ member }) => test(member.name)).map((each) => each.id);
  }

  read<Result>(file: WorkingFile, read: (source: Source) => Result): Result {
    file.assertParsed();
    const dialect = dialects[file.outline.language];
    const habits = this.habits.get(file) ?? habitsOf(file.text, dialect.unit);
    this.habits.set(file, habits);
    return this.base.parser.withTree(file.path, file.text, (root) =>
      read(new Source(file.outline, root, dialect, habits)),
    );
  }

  /** Makes the edits that a function asks for at a declaration. */
  change<Type extends FeatureType>(
    id: string,
    type: Type | undefined,
    editsAt: (site: Site<MemberOf<Type>>) => readonly TextEdit[],
    arrivals?: readonly string[],
  ): void {
    const { file, member, owners } = this.find(id, type);
    this.apply(
      file,
      this.read(file, (source) => editsAt({ source, member, owners })),
      arrivals,
    );
  }

  apply(file: WorkingFile, edits: readonly TextEdit[], arrivals?: readonly string[]): void {
    file.apply(edits, arrivals);
    this.resolver.forget([file.path]);
  }

  applyAll(edits: TextEdits): void {
    for (const [path, own] of edits) this.apply(this.open(path), own);
  }

  /** Nothing unless it has been opened. */
  fileAt(path: string): WorkingFile | undefined {
    return this.files.findLast((file) => file.path === path && !file.isDeleted);
  }

  private isOpened(path: string): boolean {
    return this.files.some(({ origin }) => origin === path);
  }
}
