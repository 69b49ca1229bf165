// Where in a type a member goes, and the blanks and separators that it needs there.

import type { MemberOutline, Span, TypeOutline } from '../syntax/outline';
import { endWithComments, extentOf, hasBlankLine } from './extent';
import { insertItemAfter, insertItemBefore, insertOnlyItem } from './lists';
import { isListed, spansOf } from './members';
import { fitsInLine, render, type Snippet } from './snippet';
import type { Site, Source } from './source';
import { insertion, Refusal, replacement, type TextEdit } from './text-edits';

export interface Newcomer {
  readonly feature: MemberOutline['feature'];
  readonly kind: string;
  readonly snippet: Snippet;
}

/** A sibling, the start of the type, or with nothing, after the last member of its sort. */
export type After = MemberOutline | 'start' | undefined;

type Owner = Site<TypeOutline>;

function bodyOf({ source, member: { body, name } }: Owner): Span {
  if (!body) throw new Refusal(`${name.text} has no body to hold members.`);
  // The grammar allows what TypeScript does not: members beside `[Key in Keys]: Value`.
  const signatures = source.root.at(body.from).parent?.childrenOfType('index_signature') ?? [];
  if (signatures.some((signature) => signature.child('mapped_type_clause'))) {
    throw new Refusal(`${name.text} is a mapped type, which cannot hold members.`);
  }
  return body;
}

function memberIndent({ source, member }: Owner): string {
  const example = member.members.find(
    ({ kind, span }) =>
      kind !== 'component' && kind !== 'parameter' && source.startsLine(span.from),
  );
  if (example) return source.indentAt(example.span.from);
  return source.indentAt(member.span.from) + source.habits.unit;
}

/** Sets text down on lines of its own after an offset, and moves what followed to a new line. */
function insertLines(owner: Owner, offset: number, text: string, isSpaced: boolean): TextEdit {
  const { source, member } = owner;
  const { lineEnd } = source.habits;
  const at = endWithComments(source, offset);
  const indent = memberIndent(owner);
  const lines = (isSpaced ? lineEnd : '') + lineEnd + indent + text;
  if (source.endsLine(at)) return insertion(source.skipBlanks(at), lines);

  const next = source.skipBlanks(at);
  const nextIndent = next === bodyOf(owner).to - 1 ? source.indentAt(member.span.from) : indent;
  return replacement({ from: at, to: next }, lines + lineEnd + nextIndent);
}

function insertListed(owner: Owner, { kind, snippet }: Newcomer, after: After): TextEdit[] {
  const { source, member } = owner;
  const items = member.members.filter((each) => each.kind === kind);
  const before = after === 'start' ? undefined : after?.kind === kind ? after : items.at(-1);
  if (before) return insertItemAfter(source, before.span, snippet);
  if (items[0]) return insertItemBefore(source, items[0].span, snippet);
  if (kind === 'component') {
    return insertOnlyItem(source, { from: member.name.to, to: member.headEnd }, snippet);
  }

  const start = bodyOf(owner).from + 1;
  const text = render(snippet, memberIndent(owner), source.habits);
  const next = source.tokenAfter(start);
  const isBeforeSemicolon = next?.text === ';' && fitsInLine(snippet);
  return [isBeforeSemicolon ? insertion(next.from, text) : insertLines(owner, start, text, false)];
}

function defaultSibling(
  members: readonly MemberOutline[],
  { feature, kind }: Newcomer,
): MemberOutline | undefined {
  const alike = members.findLast((each) => sortOf(each) === sortOf({ feature, kind }));
  if (alike || feature === 'field') return alike;
  if (kind === 'constructor') return members.findLast((each) => each.feature === 'field');
  return feature === 'method'
    ? members.findLast((each) => each.feature !== 'class')
    : members.at(-1);
}

const sortOf = ({ feature, kind }: Pick<Newcomer, 'feature' | 'kind'>): string =>
  kind === 'constructor' || kind === 'accessor' ? kind : feature;

/** Whether a blank line goes between a sibling and the newcomer, as it does between their like. */
function isSpacedFrom(owner: Owner, sibling: MemberOutline, newcomer: Newcomer): boolean {
  const { source, member } = owner;
  const { lines } = newcomer.snippet;
  if (lines.length > 1 || lines[0]?.text.endsWith('{}')) return true;
  const isBare = sibling.feature === 'field' || (sibling.feature === 'method' && !sibling.body);
  if (!isBare || sibling.kind === 'accessor') return true;
  const previous = member.members[member.members.indexOf(sibling) - 1];
  if (!previous || isListed(previous) || previous.feature !== sibling.feature) return false;
  return hasBlankLine(source.text.slice(previous.span.to, extentOf(source, sibling.span).from));
}

function insertAtStart(owner: Owner, text: string, newcomer: Newcomer): TextEdit[] {
  const { source, member } = owner;
  const start = bodyOf(owner).from + 1;
  if (member.kind !== 'enum') {
    const first = member.members.find((each) => !isListed(each));
    const isTight = first?.feature === 'field' && newcomer.snippet.lines.length === 1;
    const rest = source.match(/\s*/y, endWithComments(source, start)) ?? '';
    if (first && hasBlankLine(rest)) return [insertLines(owner, start, text, true)];
    const gap = first && !isTight ? source.habits.lineEnd : '';
    return [insertLines(owner, start, text + gap, false)];
  }

  // A Java enum's other members come after its constants and a semicolon.
  let end = member.members.findLast(({ kind }) => kind === 'constant')?.span.to ?? start;
  const comma = source.tokenAfter(end);
  if (comma?.text === ',') end = comma.to;
  const semicolon = source.tokenAfter(end);
  if (semicolon?.text === ';') return [insertLines(owner, semicolon.to, text, true)];
  if (end > start) return [insertion(end, ';'), insertLines(owner, end, text, true)];
  const gap = source.habits.lineEnd.repeat(2) + memberIndent(owner);
  return [insertLines(owner, start, `;${gap}${text}`, false)];
}

/** A TypeScript member with no semicolon needs one when another follows it on its line. */
function separatorAfter(source: Source, end: number): string {
  return /[;,]/.test(source.text.charAt(end - 1)) ||
    source.root.at(end - 1).parent?.type.match(/block|body/)
    ? ''
    : ';';
}

export function insertMember(owner: Owner, newcomer: Newcomer, after: After): TextEdit[] {
  if (isListed(newcomer)) return insertListed(owner, newcomer, after);
  const { source, member } = owner;
  const text = render(newcomer.snippet, memberIndent(owner), source.habits);
  const blocks = member.members.filter((each) => !isListed(each));

  let sibling = after === 'start' ? undefined : (after ?? defaultSibling(blocks, newcomer));
  if (sibling && isListed(sibling)) {
    // A parameter property is within its constructor, and other lists come before all else.
    const { from } = sibling.span;
    sibling = blocks.findLast(({ span }) => span.from < from);
  }
  if (!sibling) return insertAtStart(owner, text, newcomer);

  const last = source.dialect.groupOf(sibling, member).at(-1) ?? sibling;
  const end = (spansOf(last).at(-1) ?? last.span).to;
  const isOnOneLine = !source.endsLine(endWithComments(source, end));
  if (isOnOneLine && fitsInLine(newcomer.snippet) && /[;,}]$/.test(text)) {
    return [insertion(end, `${separatorAfter(source, end)} ${text}`)];
  }
  return [insertLines(owner, end, text, isSpacedFrom(owner, last, newcomer))];
}

/** At the end of a file, or after a type at the top of one. */
export function insertAtTop(source: Source, snippet: Snippet, after?: TypeOutline): TextEdit[] {
  const { lineEnd } = source.habits;
  if (!after) {
    const gap = source.text === '' ? '' : lineEnd;
    return [insertion(source.text.length, gap + render(snippet, '', source.habits) + lineEnd)];
  }
  const indent = source.indentAt(after.span.from);
  const text = lineEnd + lineEnd + indent + render(snippet, indent, source.habits);
  return [insertion(endWithComments(source, after.span.to), text)];
}
