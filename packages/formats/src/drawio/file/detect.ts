import type { SourceFile } from '@armature/core';

export const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

const DRAWIO_ROOTS = new Set(['mxfile', 'mxGraphModel', 'mxlibrary']);

export function isPng(bytes: Uint8Array): boolean {
  return PNG_SIGNATURE.every((byte, index) => bytes[index] === byte);
}

/** The name of the first element, if only a prolog comes before it. */
function rootNameOf(text: string): string | undefined {
  const prologItem = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^]*?\]\s*)?>/iy;
  let start = 0;
  while (prologItem.test(text)) start = prologItem.lastIndex;
  return /^<(?:[\w.-]+:)?([\w.-]+)/.exec(text.slice(start, start + 100))?.[1];
}

/**
 * What a diagram would be wrapped in. Every PNG and SVG counts, so that one with no diagram in it
 * is told just that.
 */
export function wrappingOf({ bytes, text }: SourceFile): 'png' | 'svg' | 'xml' | undefined {
  if (isPng(bytes)) return 'png';
  const root = rootNameOf(text);
  if (root === 'svg') return 'svg';
  return root !== undefined && DRAWIO_ROOTS.has(root) ? 'xml' : undefined;
}
