import type { MethodOutline } from '../syntax/outline';
import { textsOf } from './members';
import { bodyText, codeEnd, withLineEnds } from './phrases';
import { render, snippetOf } from './snippet';
import type { Site } from './source';
import { Refusal, replacement, type TextEdit } from './text-edits';

function writeBody({ source, member }: Site<MethodOutline>, body: string): TextEdit[] {
  // A body with its braces is indented already, as one that was read is.
  const text = /^\{[^]*\}$/.test(body)
    ? withLineEnds(body, source)
    : render(snippetOf(bodyText(body, source)), source.indentAt(member.span.from), source.habits);
  if (member.body) return [replacement(member.body, text)];
  return [replacement({ from: codeEnd(source, member.span), to: member.span.to }, ` ${text}`)];
}

function dropBody({ source, member, owners }: Site<MethodOutline>): TextEdit[] {
  const owner = owners.at(-1);
  if (!member.body || !owner) return [];
  const span = { from: source.endBefore(member.body.from), to: member.body.to };
  return [replacement(span, source.dialect.terminator({ source, owner }))];
}

function needsBody({ source, owners }: Site, modifiers: readonly string[]): boolean {
  const owner = owners.at(-1);
  return !!owner && source.dialect.needsBody(modifiers, { source, owner });
}

export function changeBody(site: Site<MethodOutline>, body: string): TextEdit[] {
  if (needsBody(site, textsOf(site.member.modifiers))) return writeBody(site, body);
  if (body === '') return dropBody(site);
  throw new Refusal(`${site.member.name.text} cannot have a body with the modifiers that it has.`);
}

/** Adds a stub, or drops one, as other modifiers demand. Code that someone wrote is never dropped. */
export function bodyForModifiers(
  site: Site<MethodOutline>,
  modifiers: readonly string[],
): TextEdit[] {
  const { source, member } = site;
  const isNeeded = needsBody(site, modifiers);
  if (isNeeded === needsBody(site, textsOf(member.modifiers))) return [];
  const stub = source.dialect.stub(source);
  if (isNeeded) return member.body ? [] : writeBody(site, stub);

  const statements = member.body ? source.slice(member.body).slice(1, -1).trim() : '';
  if (statements === '' || statements === stub) return dropBody(site);
  throw new Refusal(`${member.name.text} has a body, which these modifiers do not allow.`);
}
