import { typeOf, type Scope } from '../names/sources';
import type { Span } from '../syntax/outline';
import type { Denotation } from './binder';
import { takes } from './java/overloads';
import { instanceOf, type Typing } from './typing';
import { erasure } from '../syntax/java/types';

const LONGEST_REFERENCE = 400;

/** A tag, and as much of its reference as comes before a name. That may be a parameter's type. */
const LEAD =
  /(?:\{@(?:link\w*|value|inheritDoc)|@(?:see|throws|exception))[\s*]+(?:[\w$.#]*\([^(){}]*?)??([\p{ID_Continue}$.#]*)$/u;

const simpleNames = (types: readonly string[]): string =>
  types.map((type) => type.replace('...', '[]').replace(/^.*\./, '')).join();

/** What a name in a comment stands for, if it is part of a reference such as `{@link A#b}`. */
export function linkAt(
  text: string,
  { from, to }: Span,
  scope: Scope,
  typing: Typing,
): Denotation | undefined {
  const [, lead] = LEAD.exec(text.slice(Math.max(0, from - LONGEST_REFERENCE), from)) ?? [];
  if (lead === undefined) return undefined;
  const name = text.slice(from, to);
  const type = lead.includes('#') ? undefined : typing.resolver.resolveType(lead + name, scope);
  if (type) return { type };

  const isJava = scope.file.language === 'java';
  if (isJava && !lead.endsWith('#')) return {};
  const qualifier = lead.slice(0, -1);
  const owners = qualifier
    ? [typing.resolver.resolveType(qualifier, scope)]
    : scope.types
        .map((_, index) => ({ ...scope, types: scope.types.slice(0, index + 1) }))
        .reverse();
  if (isJava && typeOf(owners[0])?.name.text === name) return { type: owners[0] };

  const named = owners
    .map((owner) => (owner ? typing.membersNamed(name, instanceOf(owner)) : []))
    .find((members) => members.length > 0);
  const [, list] = /^\(([^)]*)\)/.exec(text.slice(to, to + LONGEST_REFERENCE)) ?? [];
  if (!named || !isJava) return { members: named ?? [] };
  if (list === undefined)
    return {
      members: [
        named.find(({ outline }) => outline.feature === 'field') ?? named.slice(0, 1),
      ].flat(),
    };

  const written = list.split(',').flatMap((parameter) => /[\w$.[\]]+/.exec(parameter)?.[0] ?? []);
  const callable = named.filter(
    (each) => each.outline.kind !== 'field' && takes(each, written.length),
  );
  const exact = callable.filter(
    ({ outline }) =>
      outline.feature === 'method' &&
      simpleNames(outline.parameters.map((parameter) => erasure(parameter.type))) ===
        simpleNames(written),
  );
  return { members: exact.length > 0 ? exact : callable };
}
