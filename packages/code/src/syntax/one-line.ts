import { detached, type SyntaxNode } from './node';
import type { Piece } from './outline';

const NEEDS_TIDYING = /[\n\r\t@/]| {2}/;
const ANNOTATIONS = new Set(['annotation', 'marker_annotation']);
const LITERALS = new Set(['string', 'template_literal_type', 'template_string']);
const SEPARATORS = new Set(['{', '}', ';', ',']);
const TIGHT_AFTER = /[<([.]$/;
const TIGHT_BEFORE = /^(?:[>)\],;]|\.(?!\.))/;

export function isAnnotation({ type }: SyntaxNode): boolean {
  return ANNOTATIONS.has(type);
}

function tokensOf(node: SyntaxNode): Piece[] {
  if (isAnnotation(node)) return [];
  if (node.type === ';') return [{ ...node.span, text: ';' }];
  if (LITERALS.has(node.type) || node.children.length === 0) return [node.piece];
  return node.children.flatMap((child, index) => {
    const isEndedByItsLine =
      node.type === 'object_type' &&
      !SEPARATORS.has(child.type) &&
      !SEPARATORS.has(node.children[index + 1]?.type ?? '}');
    const tokens = tokensOf(child);
    return isEndedByItsLine ? [...tokens, { from: child.to, to: child.to, text: ';' }] : tokens;
  });
}

/** The stretch from one sibling to another, with its text on one line and only its code. */
export function oneLine(first: SyntaxNode, last = first): Piece {
  const [from, to] = [first.from, last.to];
  const written = first.source.slice(from, to);
  if (!NEEDS_TIDYING.test(written)) return { from, to, text: detached(written) };

  let root = first;
  while (root.to < to && root.parent) root = root.parent;
  const words: string[] = [];
  let previous: Piece | undefined;
  for (const token of tokensOf(root)) {
    if (token.from < from || token.to > to || (!previous && token.text === '|')) continue;
    const isApart = previous && previous.to < token.from && !TIGHT_AFTER.test(previous.text);
    const isDimension = token.text === '[' && /[\w>\]]$/.test(previous?.text ?? '');
    const isTight = TIGHT_BEFORE.test(token.text) || (isDimension && root.type === 'array_type');
    words.push(isApart && !isTight ? ` ${token.text}` : token.text);
    previous = token;
  }
  return { from, to, text: words.join('').replaceAll(/(?<!\s)\s*[\n\r]\s*/g, ' ') };
}
