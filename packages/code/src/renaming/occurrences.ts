import type { Scope } from '../names/sources';
import type { Doubt } from '../service/edits';
import { languageOf } from '../syntax/languages';
import { detached, type SyntaxNode } from '../syntax/node';
import type { FileOutline, LanguageName, Span } from '../syntax/outline';
import { UNKNOWN, type Binder, type Denotation, type Project } from './binder';
import { linkAt } from './doc-links';
import { JavaBinder } from './java/binder';
import { TypeScriptBinder } from './typescript/binder';
import { Typing } from './typing';

/** A place where a name is written. It holds no node, so it outlives its tree. */
export interface Occurrence extends Span {
  readonly path: string;
  readonly denotation: Denotation;
  /** What the other name that was asked about would stand for here. */
  readonly rival?: Denotation | undefined;
  /** A shorthand is a key and a variable in one: in an object, or in a pattern. */
  readonly form: 'name' | 'link' | 'shorthand' | 'pattern';
}

export const escaped = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');

const FORMS = new Map<string, Occurrence['form']>([
  ['shorthand_property_identifier', 'shorthand'],
  ['shorthand_property_identifier_pattern', 'pattern'],
]);

interface Search {
  readonly language: LanguageName;
  readonly name: string;
  readonly rival?: string;
}

class FileSearch {
  private readonly binder: Binder;

  constructor(
    private readonly file: FileOutline,
    private readonly root: SyntaxNode,
    private readonly typing: Typing,
    { sources }: Project,
  ) {
    this.binder =
      file.language === 'java'
        ? new JavaBinder(file, typing)
        : new TypeScriptBinder(file, typing, sources);
  }

  at(span: Span, { name, rival }: Search): Occurrence | undefined {
    const node = this.root.at(span.from);
    const place = { ...span, path: this.file.path };
    if (node.children.length > 0 || !node.parent) {
      const denotation = linkAt(
        this.root.source,
        span,
        this.scopeOfComment(node, span),
        this.typing,
      );
      return denotation && { ...place, denotation, form: 'link' };
    }
    if (node.type === 'string_fragment') {
      // Reflection, and TypeScript's keys.
      const isKey = node.parent.type === 'string' && node.text === name;
      const isWhole =
        node.text === name || (/^[\w$.]+$/.test(node.text) && node.text.endsWith(`.${name}`));
      const denotation = isKey ? this.denote(node.parent) : UNKNOWN;
      return isWhole ? { ...place, denotation, form: 'name' } : undefined;
    }
    if (!node.type.includes('identifier') || node.text !== name) return undefined;

    const denotation = this.denote(node);
    const hasRival = rival !== undefined && denotation.depth !== undefined;
    return {
      ...place,
      denotation,
      rival: hasRival ? this.denote(node, rival) : undefined,
      form: FORMS.get(node.type) ?? 'name',
    };
  }

  private denote(node: SyntaxNode, name?: string): Denotation {
    try {
      return this.binder.denote(node, name);
    } catch (error) {
      // A chain of thousands of calls or operators overflows the stack.
      if (error instanceof RangeError) return UNKNOWN;
      throw error;
    }
  }

  /** A comment sees what the declaration after it sees. */
  private scopeOfComment(holder: SyntaxNode, { to }: Span): Scope {
    return this.binder.scopeAt(holder.children.find(({ from }) => from >= to) ?? holder);
  }
}

/** Parses only the files whose text holds the name. In one that has errors, nothing is certain. */
export function occurrencesOf(project: Project, search: Search): Occurrence[] {
  const { sources, resolver, parser } = project;
  const { name, language } = search;
  const typing = new Typing(resolver);
  const word = new RegExp(
    String.raw`(?<![\p{ID_Continue}$])${escaped(name)}(?![\p{ID_Continue}$])`,
    'gu',
  );

  return sources.paths().flatMap((path) => {
    if (languageOf(path) !== language) return [];
    const text = sources.textOf(path);
    if (!text?.includes(name)) return [];
    const spans = Array.from(text.matchAll(word), ({ index }) => ({
      from: index,
      to: index + name.length,
    }));
    if (spans.length === 0) return [];

    const file = sources.outlineOf(path);
    return parser.withTree(path, text, (root): Occurrence[] => {
      if (!file || root.hasError)
        return spans.map((span) => ({ ...span, path, denotation: UNKNOWN, form: 'name' }));
      const inFile = new FileSearch(file, root, typing, project);
      return spans.flatMap((span) => inFile.at(span, search) ?? []);
    });
  });
}

export function doubtAt(
  { path, from, to }: Pick<Occurrence, 'path' | 'from' | 'to'>,
  { sources }: Pick<Project, 'sources'>,
): Doubt {
  const text = sources.textOf(path) ?? '';
  const lines = text.slice(0, from).split(/\r\n?|\n/);
  const [rest = ''] = /^.*/.exec(text.slice(from)) ?? [];
  const lineText = detached(((lines.at(-1) ?? '') + rest).trim());
  return { path, from, to, line: lines.length, name: text.slice(from, to), lineText };
}
