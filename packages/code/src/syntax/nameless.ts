import type { MemberOutline, Span, TypeExpression, TypeOutline } from './outline';
import { NONE } from './signatures';

export function namelessType(
  span: Span,
  extended: readonly TypeExpression[],
  members: readonly MemberOutline[],
): TypeOutline {
  return {
    feature: 'class',
    kind: 'class',
    signature: '',
    name: { from: span.from, to: span.from, text: '' },
    modifiers: NONE,
    span,
    packagePath: NONE,
    typeParameters: NONE,
    headEnd: span.from,
    extended,
    implemented: NONE,
    body: span,
    members,
  };
}
