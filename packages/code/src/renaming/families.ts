// The members that must have one name: those that override each other, and TypeScript's overloads.

import { hasModifier } from '../names/java-names';
import { typeOf, type Scope } from '../names/sources';
import type { LanguageName, MemberOutline } from '../syntax/outline';
import type { Project } from './binder';
import { haveSameParameters, isVirtual } from './java/overloads';
import type { Occurrence } from './occurrences';
import { isStatic } from './typescript/binder';
import { Typing, instanceOf, memberKey, typeKey, type Member } from './typing';

function typesWithin(outer: Scope, members: readonly MemberOutline[]): Scope[] {
  return members.flatMap((type) => {
    if (type.feature !== 'class') return [];
    const scope = { file: outer.file, types: [...outer.types, type] };
    return [scope, ...typesWithin(scope, type.members)];
  });
}

function allTypes({ sources }: Project, language: LanguageName): Scope[] {
  return sources.paths().flatMap((path) => {
    const file = sources.outlineOf(path);
    return file?.language === language ? typesWithin({ file, types: [] }, file.types) : [];
  });
}

/** Whether two members of one type would be one member, or clash, if they had one name. */
export function coincide(one: Member, other: Member, typing: Typing): boolean {
  if (one.owner.file.language === 'typescript')
    return isStatic(one.outline) === isStatic(other.outline);
  const isCallable = ({ outline }: Member): boolean =>
    outline.feature === 'method' || outline.kind === 'component';
  if (isCallable(one) && isCallable(other)) return haveSameParameters(one, other, typing);
  return one.outline.feature === other.outline.feature;
}

function areTied(one: Member, other: Member, typing: Typing): boolean {
  if (one.owner.file.language === 'java')
    return isVirtual(one) && isVirtual(other) && coincide(one, other, typing);
  const isOwn = one.outline.name.text.startsWith('#');
  return coincide(one, other, typing) && (!isOwn || typeKey(one.owner) === typeKey(other.owner));
}

export interface Family {
  /** By their keys. */
  readonly members: ReadonlyMap<string, Member>;
  /** Each type that declares or inherits one, and that one as a member of it. */
  readonly holders: readonly (readonly [Scope, Member])[];
}

/** The occurrences of the name show the local and anonymous classes that declare it. */
export function familyOf(
  project: Project,
  member: Member,
  occurrences: readonly Occurrence[],
): Family {
  const typing = new Typing(project.resolver);
  const locals = occurrences.flatMap(
    ({ denotation }) => (denotation.isDeclaration && denotation.members) || [],
  );
  // Even a type that declares none ties those that it inherits from different sides.
  const groups = [
    ...allTypes(project, member.owner.file.language),
    ...locals.map(({ owner }) => owner),
  ]
    .map((type) => [type, typing.membersNamed(member.outline.name.text, instanceOf(type))] as const)
    .filter(([, group]) => group.length > 0);

  const members = new Map([[memberKey(member), member]]);
  const holders = new Map<string, readonly [Scope, Member]>();
  // A map's iterator also reaches what is added meanwhile.
  for (const key of members.keys()) {
    for (const [type, group] of groups) {
      const own = group.find((each) => memberKey(each) === key);
      if (!own) continue;
      const isInherited =
        !hasModifier(own.outline, 'private') || type.file.language === 'typescript';
      if (isInherited || typeOf(type) === typeOf(own.owner))
        holders.set(typeKey(type), [type, own]);
      for (const other of group) {
        if (!members.has(memberKey(other)) && areTied(own, other, typing))
          members.set(memberKey(other), other);
      }
    }
  }
  return { members, holders: [...holders.values()] };
}
