import type { SyntaxNode } from '../syntax/node';
import type { Piece, Span } from '../syntax/outline';
import { inOrder } from './phrases';
import type { Site, Source } from './source';
import { contains, deletion, insertion, replacement, type TextEdit } from './text-edits';

const DECLARATION = /_(?:declaration|definition|signature|parameter)$|^class$/;
const isVisibility = (modifier: string): boolean => /^(?:public|protected|private)$/.test(modifier);

/** Where a declaration goes on after its annotations and modifiers. */
function headOf(source: Source, name: Span, modifiers: readonly Piece[]): number {
  let node: SyntaxNode | undefined = source.root.at(name.from);
  while (node && !(DECLARATION.test(node.type) && node.children.length > 0)) node = node.parent;
  const head = node?.children.find(
    (child) =>
      child.type !== 'modifiers' &&
      child.type !== 'decorator' &&
      !modifiers.some((modifier) => contains(modifier, child)),
  );
  return (head ?? name).from;
}

/** Those that stay are left in place, and new ones go where custom has them. */
function changeKeywords(
  source: Source,
  { name, modifiers }: { readonly name: Span; readonly modifiers: readonly Piece[] },
  wanted: readonly string[],
  customary: readonly string[],
): TextEdit[] {
  const kept = modifiers.filter(({ text }) => wanted.includes(text));
  const dropped = new Set(modifiers.filter(({ text }) => !wanted.includes(text)));
  const added = inOrder(wanted, customary).filter((one) => !kept.some(({ text }) => text === one));

  const edits = added.map((modifier) => {
    const former = isVisibility(modifier) && [...dropped].find(({ text }) => isVisibility(text));
    if (former) {
      dropped.delete(former);
      return replacement(former, modifier);
    }
    const next = kept.find(({ text }) => customary.indexOf(text) > customary.indexOf(modifier));
    return insertion(next?.from ?? headOf(source, name, modifiers), `${modifier} `);
  });
  for (const { from, to } of dropped) {
    edits.push(deletion(from, to + (source.match(/\s*/y, to)?.length ?? 0)));
  }
  return edits;
}

/** The modifiers before the `get` or `set` that stands before a name. */
function accessorModifiers(source: Source, name: Span, customary: readonly string[]): Piece[] {
  const modifiers: Piece[] = [];
  let token = source.tokenBefore(source.tokenBefore(name.from)?.from ?? 0);
  for (; token && customary.includes(token.text); token = source.tokenBefore(token.from)) {
    modifiers.unshift(token.piece);
  }
  return modifiers;
}

/** Of a declaration, and of those that must agree with it. */
export function changeModifiers(site: Site, wanted: readonly string[]): TextEdit[] {
  const { source, member, owners } = site;
  const customary = source.dialect.rules.modifiersFor(member.feature);
  if (member.feature === 'field' && member.accessors) {
    return member.accessors.flatMap(({ name }) => {
      const modifiers = accessorModifiers(source, name, customary);
      return changeKeywords(source, { name, modifiers }, wanted, customary);
    });
  }

  return source.dialect.groupOf(member, owners.at(-1)).flatMap((each) => {
    if (each === member) return changeKeywords(source, each, wanted, customary);
    // Only an implementation is `async`, so overloads need not agree in that.
    const own = each.modifiers.filter(({ text }) => text === 'async').map(({ text }) => text);
    const shared = wanted.filter((modifier) => modifier !== 'async');
    return changeKeywords(source, each, [...shared, ...own], customary);
  });
}
