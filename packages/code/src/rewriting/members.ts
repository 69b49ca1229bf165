// Questions about declarations that need only their outlines.

import type { FieldOutline, MemberOutline, Piece, Span, TypeOutline } from '../syntax/outline';

export interface Declared {
  readonly member: MemberOutline;
  /** The types round it, outermost first. */
  readonly owners: readonly TypeOutline[];
}

/** These and all within them, in source order. */
export function declaredIn(
  members: readonly MemberOutline[],
  owners: readonly TypeOutline[] = [],
): Declared[] {
  return members.flatMap((member) => [
    { member, owners },
    ...(member.feature === 'class' ? declaredIn(member.members, [...owners, member]) : []),
  ]);
}

export const textsOf = (pieces: readonly Piece[]): string[] => pieces.map(({ text }) => text);

export const hasModifier = (member: MemberOutline, modifier: string): boolean =>
  member.modifiers.some(({ text }) => text === modifier);

/** Whether commas part it from its like. */
export function isListed({ kind }: { readonly kind?: string | undefined }): boolean {
  return kind === 'constant' || kind === 'component' || kind === 'parameter';
}

/** An accessor has one for its getter and one for its setter. */
export function spansOf(member: MemberOutline): Span[] {
  const accessors = member.feature === 'field' ? member.accessors : undefined;
  return accessors?.map(({ span }) => span) ?? [member.span];
}

/** The fields of the one declaration, as in `int a, b;`. */
export function declaredWith(field: FieldOutline, owner: TypeOutline | undefined): FieldOutline[] {
  return (owner?.members ?? []).filter(
    (other): other is FieldOutline =>
      other.feature === 'field' && other.span.from === field.span.from,
  );
}
