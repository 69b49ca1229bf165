import type { SourceFile } from '@armature/core';
import { cutShort, rootAttributesOf } from '../../xml';
import { isPng } from './detect';
import { textInPng } from './png';
import type { Unpacker } from './unpacker';

const PNG_KEYWORDS = ['mxfile', 'mxGraphModel'];

/** Whether the text ends as an SVG does, but for comments. */
function isWholeSvg(text: string): boolean {
  let rest = text.trimEnd();
  while (rest.endsWith('-->') && rest.includes('<!--')) {
    rest = rest.slice(0, rest.lastIndexOf('<!--')).trimEnd();
  }
  return /^<(?:\/(?:\w+:)?svg\s*|svg\b[^]*\/)>$/.test(rest.slice(rest.lastIndexOf('<')));
}

function diagramInSvg(text: string): string | undefined {
  const content = /\scontent\s*=/.test(text) ? rootAttributesOf(text).content : undefined;
  if (!isWholeSvg(text)) throw cutShort(text);
  return content;
}

/** The document that a PNG or an SVG carries, draw.io's or ours, still in its encodings. */
export function packedIn(file: SourceFile, unpacker: Unpacker): string | undefined {
  return isPng(file.bytes)
    ? textInPng(file.bytes, PNG_KEYWORDS, unpacker)
    : diagramInSvg(file.text);
}
