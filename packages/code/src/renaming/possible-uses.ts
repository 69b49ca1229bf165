import { typeOf, type Scope } from '../names/sources';
import type { Doubt } from '../service/edits';
import type { FieldOutline, MethodOutline } from '../syntax/outline';
import type { Project } from './binder';
import { doubtAt, occurrencesOf, type Occurrence } from './occurrences';
import { verdictOn } from './rename-member';
import { mayNameType, namesType } from './rename-type';
import { keyOf, mergedDeclarations } from './typing';

/**
 * Where a type, or a member of it, is or may be used, other than in its own declaration. Those of
 * a constructor are the places that create its class.
 */
export function possibleUses(
  project: Project,
  scope: Scope,
  member?: FieldOutline | MethodOutline,
): Doubt[] {
  const type = typeOf(scope);
  if (!type) return [];
  const { language, path } = scope.file;
  const isConstructor = member?.kind === 'constructor';
  const name = (member && !isConstructor ? member : type).name.text.replace(/^(['"])(.*)\1$/, '$2');
  const own = member
    ? (member.feature === 'field' && member.accessors) || [member]
    : mergedDeclarations(scope).flatMap((each) => each.types.slice(-1));

  const isType = namesType(scope);
  const keys = new Set([keyOf(scope, member)]);
  const isUse = (occurrence: Occurrence): boolean => {
    const { denotation, from } = occurrence;
    if (!member) return isType(denotation) || mayNameType(occurrence);
    if (!isConstructor)
      return [denotation, denotation.key ?? {}].some((each) => verdictOn(each, keys) !== 'no');
    const before = project.sources.textOf(occurrence.path)?.slice(0, from).slice(-200) ?? '';
    return isType(denotation) && /\b(?:new|extends)\s+[\w$.]*$/.test(before);
  };
  const isOwn = (each: Occurrence): boolean =>
    each.path === path && own.some(({ span }) => span.from <= each.from && each.to <= span.to);

  return occurrencesOf(project, { language, name })
    .filter((each) => !isOwn(each) && isUse(each))
    .map((each) => doubtAt(each, project));
}
