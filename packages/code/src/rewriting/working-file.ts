import { featureUrl } from '@armature/features';
import type { FileOutline } from '../syntax/outline';
import type { SourceParser } from '../syntax/parser';
import { declaredIn, type Declared } from './members';
import { applyEdits, mapName, offsetBefore, ordered, Refusal, type TextEdit } from './text-edits';

type Identified = Declared & { readonly id: string };

/**
 * A file as a commit's edits have left it so far. It is parsed again after each, so edits compose
 * however they overlap. A declaration keeps its id, the URL or the key that it came with, because
 * the place of its name is followed through every edit.
 */
export class WorkingFile {
  isDeleted = false;
  /** By where their names start. */
  private ids: Map<number, string>;
  /** Of the present outline, once it has been asked for. */
  private indexed: ReadonlyMap<string, Identified> | undefined;
  private readonly history: (readonly TextEdit[])[] = [];

  constructor(
    private readonly parser: SourceParser,
    /** The path that it has in the folder. A new file has none. */
    readonly origin: string | undefined,
    public text: string,
    public outline: FileOutline,
    /** The outline with the signatures that the project knows it by. */
    known: FileOutline = outline,
  ) {
    this.ids = new Map(
      declaredIn(outline.problem ? [] : known.types).map(({ member }) => [
        member.name.from,
        featureUrl(member.feature, member.signature),
      ]),
    );
  }

  get path(): string {
    return this.outline.path;
  }

  declarations(): Identified[] {
    return [...this.byId.values()];
  }

  declarationOf(id: string): Identified | undefined {
    return this.byId.get(id);
  }

  private get byId(): ReadonlyMap<string, Identified> {
    return (this.indexed ??= new Map(
      declaredIn(this.outline.types).flatMap((declared) => {
        const id = this.ids.get(declared.member.name.from);
        return id === undefined ? [] : [[id, { ...declared, id }] as const];
      }),
    ));
  }

  moveTo(path: string): void {
    this.outline = this.parser.outline(path, this.text);
    this.indexed = undefined;
  }

  /** `arrivals` are the ids of the declarations in the inserted text, in order. */
  apply(unordered: readonly TextEdit[], arrivals: readonly string[] = []): void {
    const edits = ordered(
      unordered.filter(({ from, to, text }) => this.text.slice(from, to) !== text),
    );
    if (edits.length === 0) return;
    this.assertParsed();

    const text = applyEdits(this.text, edits);
    const outline = this.parser.outline(this.path, text);
    if (outline.problem) {
      const { line, message } = outline.problem;
      throw new Refusal(`${this.path} would no longer parse, at line ${line}. ${message}`);
    }

    const ids = new Map<number, string>();
    for (const { member, id } of this.declarations()) {
      const at = arrivals.includes(id) ? undefined : mapName(member.name, edits);
      if (at !== undefined) ids.set(at, id);
    }
    const starts = declaredIn(outline.types).map(({ member }) => member.name.from);
    const unknown = starts.filter((at) => !ids.has(at));
    if (unknown.length !== arrivals.length || starts.length !== ids.size + arrivals.length) {
      throw new Refusal(`${this.path} would not declare what is meant.`);
    }
    unknown.forEach((at, index) => ids.set(at, arrivals[index] ?? ''));

    this.text = text;
    this.outline = outline;
    this.ids = ids;
    this.indexed = undefined;
    this.history.push(edits);
  }

  /** Where an offset was before any edit. One in inserted text was where that has been inserted. */
  originOf(offset: number): number {
    return this.history.reduceRight(offsetBefore, offset);
  }

  assertParsed(): void {
    const { problem } = this.outline;
    if (problem) throw new Refusal(unparsed(this.path, problem.line));
  }
}

export function unparsed(path: string, line: number | undefined): string {
  const fault = line === undefined ? 'cannot be read' : `has a syntax error at line ${line}`;
  return `${path} ${fault}, and cannot be changed until that is mended.`;
}
