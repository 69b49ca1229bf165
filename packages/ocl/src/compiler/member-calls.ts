import { quoted, type Span } from '../errors';
import type { Evaluation } from '../evaluation';
import type { Feature } from '../syntax/tree';
import { commonTypeOf, conformsTo, lineage } from '../types/conformance';
import { memberKey, membersOf, type Member } from '../types/members';
import type { ClassType } from '../types/metamodel';
import { ANY, INVALID, VOID, type Type } from '../types/types';
import { asCollection } from '../values/collections';
import { described, isKindOf } from '../values/typing';
import { Invalid, ModelObject, weightOf, type Defined, type Value } from '../values/values';
import { refuse, type Code, type Compiler, type Scope } from './scope';
import { findType } from './type-names';
import { fitted } from './variables';

/** `name()` also reads a property, since some metamodels derive one by an operation of its name. */
function memberOf(type: Type, { path, args }: Feature): Member | undefined {
  if (type.kind !== 'class') return undefined;
  const members = membersOf(type);
  const exact = members.get(memberKey(path.name, args?.length));
  return exact ?? (args?.length === 0 ? members.get(memberKey(path.name)) : undefined);
}

/** The member that every value of a type has. A list, to match `possibleMembers`. */
export function certainMembers(type: Type, feature: Feature, scope: Scope): Member[] {
  const { qualifiers } = feature.path;
  const owner = qualifiers.length > 0 ? findType(qualifiers, scope) : type;
  if (!owner) return refuse(`There is no type ${quoted(qualifiers.join('::'))}.`, feature);
  const member = conformsTo(type, owner) ? memberOf(owner, feature) : undefined;
  return member ? [member] : [];
}

/** A role can be taken on by the objects of its supertypes, and so of their subtypes. */
function mayTakeOn(type: Type, role: ClassType): boolean {
  return role.supertypes.some((general) =>
    general.isRoleOf ? mayTakeOn(type, general) : conformsTo(type, general),
  );
}

/** The members that values of a type may have, by being of a subtype or by having a role. */
export function possibleMembers(type: Type, feature: Feature, scope: Scope): Member[] {
  const { qualifiers } = feature.path;
  const general = type === VOID || type === INVALID ? ANY : type;
  const owners =
    qualifiers.length > 0 ? [findType(qualifiers, scope) ?? ANY] : scope.compiler.metamodel.types;
  const members = owners.flatMap((owner) => {
    const member = memberOf(owner, feature);
    const isByRole = member?.owner.isRoleOf && mayTakeOn(general, member.owner);
    return member && (isByRole || conformsTo(owner, general)) ? member : [];
  });
  return [...new Set(members)];
}

/** An object's own class may override a member, unless the call names the class to take it from. */
function dispatcher(
  members: readonly Member[],
  feature: Feature,
): (self: ModelObject) => Member | undefined {
  const isQualified = feature.path.qualifiers.length > 0;
  const byClass = new Map<ClassType, Member | undefined>();
  return (self) => {
    const known = byClass.get(self.type);
    if (known) return known;
    const own = isQualified ? undefined : memberOf(self.type, feature);
    const declared = members.find(({ owner }) => lineage(self.type).has(owner));
    if (!declared) return members.find(({ owner }) => owner.isRoleOf?.(self, false)) ?? own;
    byClass.set(self.type, own ?? declared);
    return own ?? declared;
  };
}

interface Call {
  readonly member: Member;
  readonly self: ModelObject;
  readonly args: Defined[];
}

function invoke({ member, self, args }: Call, compiler: Compiler, evaluation: Evaluation): Value {
  const { body } = member;
  const { budget } = evaluation;
  if (typeof body !== 'string') {
    if (args.length === 0) return evaluation.read(body, self);
    const result = body(self, ...args);
    budget.spend(weightOf(result));
    return result;
  }
  budget.enter();
  const result = compiler.compileBody(member, body).run({ slots: [self, ...args], evaluation });
  budget.leave();
  return fitted(result, member.type);
}

function fitArgument(value: Value, member: Member, index: number, span: Span): Value {
  const type = member.parameters[index]?.type ?? ANY;
  if (value instanceof Invalid || type.kind === 'collection') return fitted(value, type);
  if (isKindOf(value, type)) return value;
  return new Invalid(`${quoted(member.name)} does not take ${described(value)}.`, span);
}

/** A property or operation of the metamodel: whichever of `members` the source turns out to have. */
export function compileMemberCall(
  members: Member[],
  source: Code,
  feature: Feature,
  scope: Scope,
): Code {
  const declared = members.length === 1 ? members[0] : undefined;
  const argumentCodes = (feature.args ?? []).map((node, index) => {
    const wanted = declared?.parameters[index]?.type ?? ANY;
    return scope.compileAs(node, wanted.kind === 'collection' ? ANY : wanted);
  });
  const memberFor = dispatcher(members, feature);
  const type = commonTypeOf(members.map((member) => member.type));

  return {
    type,
    run(frame) {
      const self = source.run(frame);
      if (self instanceof Invalid) return self;
      const member = self instanceof ModelObject ? memberFor(self) : undefined;
      if (!member || !(self instanceof ModelObject)) {
        return new Invalid(
          `Cannot get ${quoted(feature.path.name)} of ${described(self)}.`,
          feature,
        );
      }
      const args: Defined[] = [];
      for (const code of argumentCodes) {
        const value = fitArgument(code.run(frame), member, args.length, feature);
        if (value instanceof Invalid) return value;
        args.push(value);
      }
      frame.evaluation.budget.spend(2, feature);
      const result = invoke({ member, self, args }, scope.compiler, frame.evaluation);
      // A place inside the body would be a place in another text.
      if (result instanceof Invalid) return new Invalid(result.reason, feature);
      const isNarrowedToOne = type.kind === 'collection' && member.type.kind !== 'collection';
      return isNarrowedToOne ? fitted(asCollection(result), type) : result;
    },
  };
}
