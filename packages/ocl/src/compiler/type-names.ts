import { quoted } from '../errors';
import type { TypeNode } from '../syntax/tree';
import { BUILT_IN_TYPES, collectionOf, type Type } from '../types/types';
import { CursorReached, refuse, refuseRepeats, type Scope } from './scope';

export function findType(path: readonly string[], scope: Scope): Type | undefined {
  const builtIn = path.length === 1 && BUILT_IN_TYPES.find(({ name }) => name === path[0]);
  return builtIn || scope.compiler.metamodel.findType(path);
}

export function resolveType(node: TypeNode, scope: Scope): Type {
  if (node.kind === 'collection') return collectionOf(node.of, resolveType(node.element, scope));
  if (node.kind === 'tuple') {
    refuseRepeats(node.parts);
    const parts = node.parts.map((part) => {
      if (!part.type) return refuse(`The part ${quoted(part.name)} needs a type.`, part);
      return [part.name, resolveType(part.type, scope)] as const;
    });
    return { kind: 'tuple', parts: new Map(parts) };
  }
  const { qualifiers, name, isCursor } = node.path;
  if (isCursor) throw new CursorReached(scope, { kind: 'type', qualifiers });
  const path = [...qualifiers, name];
  return findType(path, scope) ?? refuse(`There is no type ${quoted(path.join('::'))}.`, node.path);
}
