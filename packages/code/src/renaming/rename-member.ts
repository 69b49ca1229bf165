import { hasModifier } from '../names/java-names';
import { typeOf, type Scope } from '../names/sources';
import { lineEndOf } from '../names/importing/placing';
import type { FieldOutline, MethodOutline } from '../syntax/outline';
import type { Denotation, Project } from './binder';
import { coincide, familyOf, type Family } from './families';
import { isVirtual } from './java/overloads';
import { doubtAt, occurrencesOf, type Occurrence } from './occurrences';
import {
  UNCHANGED,
  augmentationIn,
  byPath,
  capturesOf,
  type PlacedEdit,
  type Renaming,
} from './renaming';
import { Typing, instanceOf, memberKey, typeKey, type Member } from './typing';

const IDENTIFIER = /^#?[\p{ID_Start}\p{Sc}_][\p{ID_Continue}\p{Sc}]*$/u;
const MARKERS = /^(?:Object|Serializable|Cloneable|RandomAccess)$/;
const OF_OBJECT = /\/\/(?:toString\(\)|hashCode\(\)|clone\(\)|finalize\(\)|equals\(Object\))$/;

/** Whether a name stands for one of the members with these keys. */
export function verdictOn(
  { members = [], isUncertain }: Denotation,
  keys: { has(key: string): boolean },
): 'yes' | 'no' | 'perhaps' {
  const ours = members.filter((member) => keys.has(memberKey(member)));
  if (ours.length === 0) return isUncertain && members.length === 0 ? 'perhaps' : 'no';
  return ours.length === members.length && !isUncertain ? 'yes' : 'perhaps';
}

/** A method that says that it overrides, though nothing in the project declares it first. */
function overridesOutside({ sources, resolver }: Project, family: Family): boolean {
  const typing = new Typing(resolver);
  const members = [...family.members.values()];
  if (members.some(({ outline }) => outline.kind === 'component')) return false;
  return members.some(({ outline, owner }) => {
    const isJava = owner.file.language === 'java';
    const head = sources.textOf(owner.file.path)?.slice(outline.span.from, outline.name.from) ?? '';
    const overrides = isJava
      ? /@Override\b/.test(head) || OF_OBJECT.test(outline.signature)
      : hasModifier(outline, 'override');
    const isInherited = (other: Member): boolean =>
      typeKey(other.owner) !== typeKey(owner) && family.members.has(memberKey(other));
    return (
      overrides && !typing.membersNamed(outline.name.text, instanceOf(owner)).some(isInherited)
    );
  });
}

/** Java needs no `@Override`, so any method may implement one of a supertype from outside. */
function mayOverrideOutside({ resolver }: Project, member: Member): boolean {
  const { outline, owner } = member;
  const isOpen = hasModifier(outline, 'public') || hasModifier(outline, 'protected');
  if (owner.file.language !== 'java' || outline.feature !== 'method' || !isOpen) return false;
  const lineage = new Typing(resolver).lineage(instanceOf(owner));
  return isVirtual(member) && lineage.some(({ scope, name }) => !scope && !MARKERS.test(name));
}

function collisionIn(
  { resolver }: Project,
  { holders }: Family,
  newName: string,
): string | undefined {
  const typing = new Typing(resolver);
  for (const [type, own] of holders) {
    const other = typing
      .membersNamed(newName, instanceOf(type))
      .find((each) => coincide(own, each, typing));
    if (other)
      return `${typeOf(other.owner)?.name.text || 'A local class'} already has a member ${newName}.`;
  }
  return undefined;
}

function editAt(
  occurrence: Occurrence,
  name: string,
  newName: string,
  family: Family,
  project: Project,
): PlacedEdit | undefined {
  const { path, from, to, form, denotation } = occurrence;
  const edit = (text: string): PlacedEdit => ({ path, from, to, text });
  const isOurs = verdictOn(denotation, family.members) === 'yes';
  if (denotation.key) {
    const isKey = verdictOn(denotation.key, family.members) === 'yes';
    const isVariable = isOurs && denotation.depth !== undefined;
    if (isKey === isVariable) return isKey ? edit(newName) : undefined;
    return edit(isKey ? `${newName}: ${name}` : `${name}: ${newName}`);
  }
  if (isOurs) return edit(form === 'pattern' ? `${newName}: ${name}` : newName);

  // One static import serves all overloads, so now there must be two.
  const statement = project.sources
    .outlineOf(path)
    ?.imports.find(({ span, isStatic }) => isStatic && span.from < from && to < span.to);
  if (!statement || !denotation.members?.some((member) => family.members.has(memberKey(member))))
    return undefined;
  const lineEnd = lineEndOf(project.sources.textOf(path) ?? '');
  return edit(`${name};${lineEnd}import static ${statement.module.text}.${newName}`);
}

function obstacleTo({ outline, owner }: Member, newName: string): string | undefined {
  if (!IDENTIFIER.test(newName))
    return `Its uses cannot be given the name ${newName}, which is no identifier.`;
  if (outline.kind === 'constructor') return 'A constructor is named by its class.';
  if (outline.name.text.startsWith('[')) return 'A computed name cannot be changed here.';
  if (typeOf(owner)?.kind === 'annotation' && outline.name.text === 'value') {
    return 'Annotations may give the element "value" without naming it.';
  }
  return augmentationIn(owner);
}

/** Renames a field or a method with all that override it, or that it overrides, and their uses. */
export function renameMember(
  project: Project,
  owner: Scope,
  outline: FieldOutline | MethodOutline,
  newName: string,
): Renaming {
  const member = { outline, owner, instance: instanceOf(owner) };
  const { language, path } = owner.file;
  const name = outline.name.text;
  if (name === newName) return UNCHANGED;
  const obstacle = obstacleTo(member, newName);
  if (obstacle) return { ...UNCHANGED, objections: [obstacle] };

  const [, , quoted] = /^(['"])(.*)\1$/.exec(name) ?? [];
  const occurrences = occurrencesOf(project, { language, name: quoted ?? name, rival: newName });
  const family = familyOf(project, member, occurrences);
  const isRenamed = (denotation: Denotation): boolean =>
    verdictOn(denotation, family.members) === 'yes';

  const edits = new Map(
    occurrences.map((each) => [each, editAt(each, quoted ?? name, newName, family, project)]),
  );
  const isDoubtful = (each: Occurrence): boolean =>
    (each.denotation.key !== undefined || !edits.get(each)) &&
    verdictOn(each.denotation.key ?? each.denotation, family.members) === 'perhaps';
  const uses = occurrences.filter(({ denotation }) => isRenamed(denotation));

  const risky = uses.find(
    ({ denotation: { isDeclaration, members = [] } }) =>
      isDeclaration && members.some((each) => mayOverrideOutside(project, each)),
  );

  const isVariable = outline.feature === 'field';
  const competes = ({ members = [] }: Denotation): boolean =>
    isVariable ||
    !members.some((other) =>
      family.holders.some(([type]) => typeKey(type) === typeKey(other.owner)),
    );
  const collision = collisionIn(project, family, newName);
  return {
    edits: byPath([...edits.values()].filter((edit) => edit !== undefined)),
    moves: new Map(),
    doubts: occurrences
      .filter((each) => each === risky || isDoubtful(each))
      .map((each) => doubtAt(each, project)),
    objections: [
      ...(uses.some((use) => use.path === path)
        ? []
        : [`The declaration of ${name} in ${path} cannot be rewritten.`]),
      ...(overridesOutside(project, family)
        ? [`${name} overrides a method from outside the project.`]
        : []),
      ...(collision
        ? [collision]
        : capturesOf(project, { language, name, newName, uses, isRenamed, competes })),
    ],
  };
}
