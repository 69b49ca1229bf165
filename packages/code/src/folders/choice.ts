// Which of a folder's files count. Every kind of folder chooses by these rules.

import ignore, { type Ignore } from 'ignore';

export const IGNORE_FILE = '.gitignore';
/** A larger file is generated or is no source, and is named as unreadable. */
export const MOST_FILE_BYTES = 8 * 1024 * 1024;
export const TOO_LARGE = `It is larger than ${MOST_FILE_BYTES / 1024 / 1024} MB.`;

const CODE = /\.(?:java|tsx?|[mc]ts)$/i;
const SETTINGS = /(?:^|\/)(?:package|tsconfig[^/]*)\.json$/;

/** The part of a path up to and with its last `/`. The top folder is `''`. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** Where a path leads from a file's folder. Nothing if that is outside the top folder. */
export function pathFrom(file: string, path: string): string | undefined {
  if (/^(?:\/|[a-z]:)/i.test(path)) return undefined;
  const steps = file.split('/').slice(0, -1);
  for (const step of path.split('/').filter((name) => name !== '.' && name !== '')) {
    if (step !== '..') steps.push(step);
    else if (steps.pop() === undefined) return undefined;
  }
  return steps.join('/');
}

/** Whether a file or a folder of this name is looked at. That rules out `..` too. */
export function isVisibleName(name: string): boolean {
  return name !== 'node_modules' && /^[^.\\\0][^\\\0]*$/.test(name);
}

/** Java or TypeScript, as against a file that says how imports resolve. */
export function isCode(path: string): boolean {
  return CODE.test(path);
}

/** Whether a path counts, unless it is ignored. No such path leads out of its folder. */
export function mayBeSource(path: string): boolean {
  return (isCode(path) || SETTINGS.test(path)) && path.split('/').every(isVisibleName);
}

/** Whether a copy of a folder needs the file: it may be source, or may say what is. */
export function isWorthKeeping(path: string): boolean {
  const folder = folderOf(path);
  if (path !== folder + IGNORE_FILE) return mayBeSource(path);
  return folder.split('/').slice(0, -1).every(isVisibleName);
}

/** Restates a line of the ignore file in `folder` as it would be written in the top folder. */
function fromTop(line: string, folder: string): string {
  const negation = line.startsWith('!') ? '!' : '';
  const pattern = line.slice(negation.length);
  const isAnchored = pattern.trimEnd().slice(0, -1).includes('/');
  const place = folder.replaceAll(/[\\*?[\]]/g, '\\$&');
  return `${negation}/${place}${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}

/** What the ignore files of a folder, and of those above it, say. */
export class IgnoreRules {
  static readonly NONE = new IgnoreRules(undefined, '');

  /** `base` leads from the top folder of the patterns to the one that paths start from. */
  private constructor(
    private readonly patterns: Ignore | undefined,
    private readonly base: string,
  ) {}

  /** Adds the ignore file of a folder, which ends in `/` or is `''`. Later ones prevail. */
  with(folder: string, text: string | undefined): IgnoreRules {
    if (text === undefined) return this;
    const place = this.base + folder;
    const lines = text
      .replace(/^\uFEFF/, '')
      .split(/\r?\n/)
      .filter((line) => !/^(?:#|!?\/?\s*$)/.test(line))
      .map((line) => (place === '' ? line : fromTop(line, place)));
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true });
    return new IgnoreRules(patterns.add(this.patterns ?? []).add(lines), this.base);
  }

  /** The same rules, for paths that start from that folder. */
  within(folder: string): IgnoreRules {
    return new IgnoreRules(this.patterns, this.base + folder);
  }

  /** A folder's path ends in `/`. */
  ignores(path: string): boolean {
    return this.patterns?.ignores(this.base + path) ?? false;
  }
}

/** Those of the paths that count, sorted. `ignoreFileIn` gives the text of a folder's, if any. */
export function chooseSources(
  paths: Iterable<string>,
  ignoreFileIn: (folder: string) => string | undefined,
): string[] {
  const known = new Map<string, IgnoreRules>();

  function rulesIn(folder: string): IgnoreRules {
    let rules = known.get(folder);
    if (!rules) {
      const above = folder === '' ? IgnoreRules.NONE : rulesIn(folderOf(folder.slice(0, -1)));
      rules = above.with(folder, ignoreFileIn(folder));
      known.set(folder, rules);
    }
    return rules;
  }

  const counts = (path: string): boolean =>
    mayBeSource(path) && !rulesIn(folderOf(path)).ignores(path);
  return [...paths].filter(counts).sort();
}
