import { quoted } from '../errors';
import type { NameNode } from '../syntax/tree';
import { metatypeOf, type Type } from '../types/types';
import { EnumerationLiteral, TypeValue } from '../values/values';
import { compileLibraryCall } from './library-calls';
import { certainFeature, possibleFeature, refuseFeature } from './navigation';
import { constant, CursorReached, refuse, type Code, type Scope } from './scope';
import { findType } from './type-names';

export const typeLiteral = (type: Type): Code => constant(metatypeOf(type), new TypeValue(type));

/** A feature of the innermost implicit source that has it. */
function implicitFeature(
  node: NameNode,
  scope: Scope,
  find: typeof certainFeature,
): Code | undefined {
  for (const variable of scope.variables) {
    const code = variable.isImplicit ? find(variable, node, scope) : undefined;
    if (code) return code;
  }
  return undefined;
}

function compileQualified(node: NameNode, scope: Scope): Code | undefined {
  const { qualifiers, name } = node.path;
  const type = node.args ? undefined : findType([...qualifiers, name], scope);
  if (type) return typeLiteral(type);

  const owner = findType(qualifiers, scope);
  if (!owner) return refuse(`There is no type ${quoted([...qualifiers, name].join('::'))}.`, node);
  if (node.args?.length === 0 && name === 'allInstances') {
    return compileLibraryCall(name, typeLiteral(owner), [], node);
  }
  if (owner.kind !== 'enumeration') {
    return implicitFeature(node, scope, certainFeature) ?? refuseFeature(owner, node);
  }
  if (owner.literals.includes(name)) return constant(owner, new EnumerationLiteral(owner, name));
  return refuse(`${owner.name} has no literal ${quoted(name)}.`, node);
}

function compileSimple(node: NameNode, scope: Scope): Code | undefined {
  const { name } = node.path;
  const variable = node.args ? undefined : scope.variables.find((each) => each.name === name);
  const known = variable ?? implicitFeature(node, scope, certainFeature);
  if (known) return known;
  const type = node.args ? undefined : findType([name], scope);
  return type ? typeLiteral(type) : implicitFeature(node, scope, possibleFeature);
}

/** A name with nothing before it. */
export function compileName(node: NameNode, scope: Scope): Code {
  const { qualifiers, name, isCursor } = node.path;
  if (isCursor) throw new CursorReached(scope, { kind: 'name', qualifiers });
  if (node.iterators) refuse(`An iterator needs a source: …->${name}(…).`, node);
  const code = qualifiers.length > 0 ? compileQualified(node, scope) : compileSimple(node, scope);
  if (code) return code;

  if (!node.args && /^\p{Lu}/u.test(name)) refuse(`There is no type ${quoted(name)}.`, node);
  const source = scope.variables.find((variable) => variable.isImplicit);
  return source ? refuseFeature(source.type, node) : refuse(`${quoted(name)} is unknown.`, node);
}
