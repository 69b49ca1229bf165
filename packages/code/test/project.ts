import { Resolver } from '../src/names/resolver';
import { applyEdits } from '../src/names/text-edits';
import { languageOf } from '../src/syntax/parser';
import { parser } from './parser';

/** A project in memory, from texts by path. */
export function projectOf(files: Record<string, string>) {
  const texts = new Map(Object.entries(files));
  const outlines = new Map();
  const sources = {
    paths: () => [...texts.keys()].sort(),
    textOf: (path) => texts.get(path),
    outlineOf(path) {
      if (!texts.has(path) || !languageOf(path)) return undefined;
      if (!outlines.has(path)) outlines.set(path, parser.outline(path, texts.get(path)));
      return outlines.get(path);
    },
  };
  const resolver = new Resolver(sources);

  return {
    sources,
    resolver,
    parser,
    /** With no text, the file is deleted. */
    write(path, text?) {
      if (text === undefined) texts.delete(path);
      else texts.set(path, text);
      outlines.delete(path);
      resolver.forget([path]);
    },
    /** All the texts, as they would be. */
    after({ edits, moves = new Map() }) {
      return Object.fromEntries(
        [...texts].map(([path, text]) => [
          moves.get(path) ?? path,
          applyEdits(text, edits.get(path) ?? []),
        ]),
      );
    },
  };
}
