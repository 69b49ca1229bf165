import type { FieldOutline, MemberOutline, Span } from '../syntax/outline';
import { cut, extentOf } from './extent';
import { liftItem, removeItem } from './lists';
import { declaredWith, isListed, spansOf } from './members';
import { joined, lift, type Snippet } from './snippet';
import type { Site, Source } from './source';
import { deletion, replacement, type TextEdit } from './text-edits';

/** Neighbours are taken as one stretch, so that what lies between them stays between them. */
function stretchesOf(source: Source, members: readonly MemberOutline[]): Span[] {
  const stretches: Span[] = [];
  for (const span of members.flatMap(spansOf)) {
    const last = stretches.at(-1);
    const isAdjacent = last && source.endBefore(span.from) <= last.to;
    if (isAdjacent) stretches[stretches.length - 1] = { from: last.from, to: span.to };
    else stretches.push(span);
  }
  return stretches;
}

/** Overloads go with their implementation, since they cannot do without it. */
export function removedWith({ source, member, owners }: Site): readonly MemberOutline[] {
  const isImplementation = member.feature === 'method' && member.body;
  return isImplementation ? source.dialect.groupOf(member, owners.at(-1)) : [member];
}

/** Takes out these members, which are the site's and those that go with it. */
export function removeMembers(site: Site, members: readonly MemberOutline[]): TextEdit[] {
  const { source, member, owners } = site;
  if (member.feature === 'field' && member.declarator) {
    const fields = declaredWith(member, owners.at(-1));
    const at = fields.indexOf(member);
    const [before, after] = [fields[at - 1]?.declarator, fields[at + 1]?.declarator];
    if (before) return removeItem(source, member.declarator);
    return [deletion(member.declarator.from, (after ?? member.declarator).from)];
  }
  if (isListed(member)) return removeItem(source, member.span);

  const cuts = stretchesOf(source, members).map((span) => cut(source, extentOf(source, span)));
  return cuts.map((each, at) => deletion(Math.max(each.from, cuts[at - 1]?.to ?? 0), each.to));
}

/** The text that `removeMembers` takes out. */
export function liftMembers({ source, member }: Site, members: readonly MemberOutline[]): Snippet {
  if (isListed(member)) return liftItem(source, member.span);
  const stretches = stretchesOf(source, members);
  return joined(stretches.map((span) => lift(source, span, extentOf(source, span))));
}

/** Gives one of `int a, b;` a declaration of its own. The fields stay in their order. */
export function separate(site: Site<FieldOutline>, sides: 'both' | 'after' = 'both'): TextEdit[] {
  const { source, member, owners } = site;
  const fields = declaredWith(member, owners.at(-1));
  const first = fields[0]?.declarator;
  if (!first) return [];

  const head = source.text.slice(member.span.from, first.from).trimEnd();
  const gap = source.habits.lineEnd + source.indentAt(member.span.from);
  const at = fields.indexOf(member);
  const starters = [sides === 'both' && at > 0 ? member : undefined, fields[at + 1]];
  return starters.flatMap((field) => {
    const comma = field?.declarator && source.tokenBefore(field.declarator.from);
    if (!field?.declarator || !comma) return [];
    const { from } = field.declarator;
    const comments = source.text.slice(comma.to, from).trimEnd();
    return [replacement({ from: comma.from, to: from }, `;${comments}${gap}${head} `)];
  });
}
