import type { RecordId } from '@armature/model';
import type { FieldFacts, MethodFacts, TypeFacts, TypeUse } from '../service/facts';
import type { TypeKind } from '../syntax/outline';
import {
  NO_TRAITS,
  UNTYPED,
  type MemberShape,
  type Slot,
  type Traits,
  type TypeKey,
  type TypeShape,
  type Typing,
} from './shapes';

/** The id of the element that stands, or stood, for a class. */
export type IdOf = (url: string) => RecordId | undefined;

export const VISIBILITIES = ['public', 'protected', 'private'];
const LONGEST_INITIALIZER = 60;
/** Stands for all of a longer initializer, or one of several lines. A part of it could be edited into nonsense. */
const ELIDED = '…';

const FORMS: Readonly<Record<TypeKind, readonly [metaclass: string, keyword?: string]>> = {
  class: ['Class'],
  interface: ['Interface'],
  enum: ['Enumeration'],
  record: ['Class', 'record'],
  annotation: ['Interface', 'annotation'],
  alias: ['DataType', 'type'],
};

export function metaclassFor({ kind }: TypeFacts): string {
  return FORMS[kind][0];
}

function keyOf({ url, item }: TypeUse, idOf: IdOf): TypeKey {
  const id = url === undefined ? undefined : idOf(url);
  return id === undefined ? { name: item } : { id, name: item };
}

function typingOf(use: TypeUse | undefined, isOptional: boolean, idOf: IdOf): Typing {
  const count = isOptional && use?.count !== 'many' ? 'optional' : (use?.count ?? 'one');
  if (!use) return { ...UNTYPED, count };
  const { isOrdered = false, allowsRepeats = false } = use;
  return { type: keyOf(use, idOf), count, isOrdered, allowsRepeats };
}

function shortened(initializer: string | undefined): string | undefined {
  const isTooLong =
    initializer && (initializer.length > LONGEST_INITIALIZER || /[\r\n]/.test(initializer));
  return isTooLong ? ELIDED : initializer?.trim() || undefined;
}

function slotOf(
  {
    name,
    type,
    initializer,
    isOptional,
  }: Pick<FieldFacts, 'name' | 'type' | 'initializer' | 'isOptional'>,
  idOf: IdOf,
): Slot {
  return { name, typing: typingOf(type, isOptional, idOf), initializer: shortened(initializer) };
}

function traitsOf(modifiers: readonly string[], usualVisibility: string): Traits {
  return {
    visibility: modifiers.find((word) => VISIBILITIES.includes(word)) ?? usualVisibility,
    isStatic: modifiers.includes('static'),
    isAbstract: modifiers.includes('abstract'),
    isFinal: modifiers.includes('final') || modifiers.includes('readonly'),
  };
}

/** What a member has if it does not say. */
function usualVisibilityIn({ language, kind }: Pick<TypeFacts, 'language' | 'kind'>): string {
  return language === 'java' && kind !== 'interface' && kind !== 'annotation'
    ? 'package'
    : 'public';
}

export function shapeOfType(type: TypeFacts, idOf: IdOf): TypeShape {
  const [metaclass, keyword] = FORMS[type.kind];
  const keysOf = (uses: readonly TypeUse[]): TypeKey[] => uses.map((use) => keyOf(use, idOf));
  const isExported = type.modifiers.includes('export');
  return {
    feature: 'class',
    metaclass,
    keyword,
    name: type.name,
    traits: { ...traitsOf(type.modifiers, isExported ? 'public' : 'package'), isStatic: false },
    typeParameters: type.typeParameters.map(({ name, bound }) => ({
      name,
      bound: bound && keyOf(bound, idOf),
    })),
    extended: keysOf(type.extended),
    implemented: keysOf(type.implemented),
  };
}

export function shapeOfMember(
  member: FieldFacts | MethodFacts,
  type: TypeFacts,
  idOf: IdOf,
): MemberShape {
  const { name } = member;
  const owner = idOf(type.url);
  const traits = traitsOf(
    member.modifiers,
    name.startsWith('#') ? 'private' : usualVisibilityIn(type),
  );
  if (member.feature === 'method') {
    const result = member.result?.text === 'void' ? undefined : member.result;
    return {
      feature: 'method',
      metaclass: 'Operation',
      owner,
      name: member.kind === 'constructor' || name === type.name ? '' : name,
      traits: { ...traits, isFinal: false },
      parameters: member.parameters.map((parameter) => slotOf(parameter, idOf)),
      result: typingOf(result, false, idOf),
    };
  }
  if (member.kind === 'constant') {
    const bare = { name, typing: UNTYPED, initializer: undefined, traits: NO_TRAITS };
    return { feature: 'field', metaclass: 'EnumerationLiteral', owner, ...bare };
  }
  const own = member.kind === 'component' ? { visibility: 'public', isFinal: true } : {};
  return {
    feature: 'field',
    metaclass: 'Property',
    owner,
    traits: { ...traits, isFinal: member.isReadOnly ?? traits.isFinal, ...own, isAbstract: false },
    ...slotOf(member, idOf),
  };
}
