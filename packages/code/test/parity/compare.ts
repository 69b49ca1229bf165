import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { languageOf } from '../../src/syntax/parser';
import { installedSources } from '../compilers';
import { parser } from '../parser';
import { javaOutlineLines, javacLines } from './java';
import { typeScriptLines, typeScriptOutlineLines } from './typescript';

export { jdkSourceArchive, unpackJavaBase } from './java';
export { installedSources };

export function sourcesUnder(directory) {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && languageOf(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
}

/** The lines that are left when each of `others` has cancelled one that equals it. */
function without(lines, others) {
  const counts = new Map();
  for (const line of others) counts.set(line, (counts.get(line) ?? 0) + 1);
  return lines.filter((line) => counts.set(line, (counts.get(line) ?? 0) - 1).get(line) < 0);
}

/** Compares the outlines of files with what their language's own parser finds in them. */
export function compare(paths) {
  const javaPaths = paths.filter((path) => languageOf(path) === 'java');
  const theirs = javaPaths.length > 0 ? [javacLines(javaPaths)] : [];
  const [ours, problems] = [[], []];
  for (const path of paths) {
    const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
    const outline = parser.outline(path, text);
    const isJava = outline.language === 'java';
    if (outline.problem)
      problems.push(`${path}:${outline.problem.line}: ${outline.problem.message}`);
    if (!isJava) theirs.push(typeScriptLines(path, text));
    ours.push(isJava ? javaOutlineLines(outline) : typeScriptOutlineLines(outline));
  }

  const [expected, found] = [theirs.flat(), ours.flat()];
  const count = (sort) => expected.filter((line) => line.startsWith(`${sort} `)).length;
  return {
    counts: {
      files: paths.length,
      types: count('type'),
      fields: count('field'),
      accessors: count('accessor'),
      methods: count('method'),
    },
    faults: { problems, missing: without(expected, found), extra: without(found, expected) },
  };
}
