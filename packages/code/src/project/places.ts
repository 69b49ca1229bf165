// Between features and the stretches of text that they mirror.

import { featureUrl, parseFeatureUrl } from '@armature/features';
import { declarationsOf, urlOf } from '../features/lookup';
import { declaredIn, spansOf } from '../rewriting/members';
import type { Place } from '../service/edits';
import type { FeaturePlace } from '../service/service';
import type { FileOutline, MemberOutline, Span } from '../syntax/outline';
import type { Outlines } from './outlines';

/** The last good outline of a broken file has the right signatures, but the places of another text. */
function placedOutline(outlines: Outlines, path: string): FileOutline | undefined {
  return outlines.problemOf(path) ? outlines.parsedOf(path) : outlines.outlineOf(path);
}

export function placeOf(outlines: Outlines, url: string): FeaturePlace | undefined {
  const { type, signature = '' } = parseFeatureUrl(url) ?? {};
  const path = type === 'file' ? signature : outlines.pathsDeclaring(signature)[0];
  const text = path === undefined ? undefined : outlines.textOf(path);
  if (path === undefined || text === undefined) return undefined;

  const place = ({ from, to }: Span): Place => {
    const line = text.slice(0, from).split(/\r\n?|\n/).length;
    return { path, from, to, line };
  };
  if (type === 'file')
    return { ...place({ from: 0, to: text.length }), name: place({ from: 0, to: 0 }) };
  const member = declarationsOf(placedOutline(outlines, path)).get(url)?.member;
  return member && { ...place(member.span), name: place(member.name) };
}

/** How closely a member surrounds an offset. Nothing if it does not. */
function closenessOf(member: MemberOutline, offset: number): number | undefined {
  const own = member.feature === 'field' && member.declarator ? [member.declarator] : [];
  const span = [...own, ...spansOf(member)].find(({ from, to }) => from <= offset && offset <= to);
  return span && span.to - span.from;
}

export function featuresAt(outlines: Outlines, path: string, offset: number): string[] {
  const outline = placedOutline(outlines, path);
  if (!outline) return [];
  const known = declarationsOf(outlines.outlineOf(path));
  const [innermost] = declaredIn(outline.types)
    .filter(({ member }) => known.has(urlOf(member)))
    .map((declared) => ({ ...declared, size: closenessOf(declared.member, offset) ?? Infinity }))
    .filter(({ size }) => size < Infinity)
    .sort((a, b) => a.size - b.size);
  const members = innermost ? [...innermost.owners, innermost.member] : [];
  return [featureUrl('file', path), ...members.map(urlOf)];
}
