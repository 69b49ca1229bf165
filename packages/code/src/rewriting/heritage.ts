import type { Piece, TypeOutline } from '../syntax/outline';
import type { Site, Source } from './source';
import { deletion, insertion, replacement, type TextEdit } from './text-edits';

/** Rewrites only the stretch of a list in which it differs from what is wanted. */
function changeList(types: readonly Piece[], wanted: readonly string[]): TextEdit[] {
  const shorter = Math.min(types.length, wanted.length);
  let start = 0;
  while (start < shorter && types[start]?.text === wanted[start]) start++;
  let end = 0;
  while (start + end < shorter && types.at(-1 - end)?.text === wanted.at(-1 - end)) end++;

  const [before, after] = [types[start - 1], types[types.length - end]];
  const gone = types.slice(start, types.length - end);
  const text = wanted.slice(start, wanted.length - end).join(', ');
  const [first, last] = [gone[0], gone.at(-1)];
  if (first && last) {
    if (text !== '') return [replacement({ from: first.from, to: last.to }, text)];
    return [after ? deletion(first.from, after.from) : deletion(before?.to ?? first.from, last.to)];
  }
  if (text === '') return [];
  return before ? [insertion(before.to, `, ${text}`)] : [insertion(after?.from ?? 0, `${text}, `)];
}

function changeClause(
  source: Source,
  clause: { readonly keyword: string; readonly types: readonly Piece[]; readonly at: number },
  wanted: readonly string[],
): TextEdit[] {
  const { keyword, types, at } = clause;
  const last = types.at(-1);
  if (!last) return wanted.length > 0 ? [insertion(at, ` ${keyword} ${wanted.join(', ')}`)] : [];
  if (wanted.length > 0) return changeList(types, wanted);

  const start = source.tokenAfter(at)?.from ?? at;
  // Comments before the keyword stay.
  return [deletion(source.text.slice(at, start).trim() === '' ? at : start, last.to)];
}

export function changeSuperclass({ source, member }: Site<TypeOutline>, name: string): TextEdit[] {
  const clause = { keyword: 'extends', types: member.extended, at: member.headEnd };
  return changeClause(source, clause, name === '' ? [] : [name]);
}

export function changeInterfaces(site: Site<TypeOutline>, names: readonly string[]): TextEdit[] {
  const { kind, extended, implemented, headEnd } = site.member;
  const clause =
    kind === 'interface'
      ? { keyword: 'extends', types: extended, at: headEnd }
      : { keyword: 'implements', types: implemented, at: extended.at(-1)?.to ?? headEnd };
  return changeClause(site.source, clause, names);
}
