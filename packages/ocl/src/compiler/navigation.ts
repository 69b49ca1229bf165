import { quoted } from '../errors';
import { ITERATORS, COLLECT } from '../library/iterators';
import { DEFINEDNESS_TESTS } from '../library/logic';
import type { Feature, NavigationNode } from '../syntax/tree';
import { membersOf } from '../types/members';
import { ANY, asCollectionType, leafType, STRING, typeName, type Type } from '../types/types';
import { asCollection, flattenInto } from '../values/collections';
import { described } from '../values/typing';
import { Collection, Invalid, Tuple, TypeValue, type Defined, type Value } from '../values/values';
import { compileIterate, compileIterator } from './iteration';
import { compileLibraryCall, hasLibraryOperation } from './library-calls';
import { certainMembers, compileMemberCall, possibleMembers } from './member-calls';
import { CursorReached, refuse, type Code, type Scope } from './scope';

/** What is not an object has properties too: a tuple its parts, and a type its name. */
function partType(source: Type, { path, args }: Feature): Type | undefined {
  if (args) return undefined;
  if (source.kind === 'tuple') return source.parts.get(path.name);
  return source.kind === 'metatype' && path.name === 'name' ? STRING : undefined;
}

function partOf(value: Defined, feature: Feature): Value {
  const { name } = feature.path;
  if (value instanceof TypeValue) return typeName(value.denoted);
  const part = value instanceof Tuple ? value.parts.get(name) : undefined;
  if (part !== undefined) return part;
  return new Invalid(`Cannot get ${quoted(name)} of ${described(value)}.`, feature);
}

function mapped(source: Code, type: Type, map: (value: Defined) => Value): Code {
  return {
    type,
    run(frame) {
      const value = source.run(frame);
      return value instanceof Invalid ? value : map(value);
    },
  };
}

/** A feature that the source's type is known to have. */
export function certainFeature(source: Code, feature: Feature, scope: Scope): Code | undefined {
  const members = certainMembers(source.type, feature, scope);
  if (members.length > 0) return compileMemberCall(members, source, feature, scope);
  if (feature.path.qualifiers.length > 0) return undefined;

  const type = partType(source.type, feature);
  if (type) return mapped(source, type, (value) => partOf(value, feature));

  const { path, args } = feature;
  if (!args || !hasLibraryOperation(source.type, path.name)) return undefined;
  const argumentCodes = args.map((node) => scope.compile(node));
  return compileLibraryCall(path.name, source, argumentCodes, feature);
}

/** A feature that only subtypes of the source's type have. */
export function possibleFeature(source: Code, feature: Feature, scope: Scope): Code | undefined {
  const members = possibleMembers(source.type, feature, scope);
  return members.length > 0 ? compileMemberCall(members, source, feature, scope) : undefined;
}

function hintFor(source: Type, { path: { name }, args }: Feature): string {
  const members = source.kind === 'class' ? [...membersOf(source).values()] : [];
  const namesake = members.find((member) => member.name === name);
  if (!args && (namesake || hasLibraryOperation(source, name))) return ` Write ${name}().`;
  if (namesake) return ` It takes ${namesake.parameters.length} arguments, not ${args?.length}.`;
  const isOfCollections = ITERATORS.has(name) || hasLibraryOperation(asCollectionType(ANY), name);
  if (isOfCollections) return ` For a collection, write ->${name}(…).`;
  const alike = members.find((member) => member.name.toLowerCase() === name.toLowerCase());
  return alike ? ` Did you mean ${quoted(alike.name)}?` : '';
}

export function refuseFeature(source: Type, feature: Feature): never {
  const what = `${feature.args ? 'operation' : 'property'} ${quoted(feature.path.name)}`;
  return refuse(`${typeName(source)} has no ${what}.${hintFor(source, feature)}`, feature);
}

/**
 * `.` on a collection collects. What is declared a single value may still be a collection, when it
 * is an `OclAny`, so the value has the last word.
 */
function compileDot(node: NavigationNode, source: Code, outer: Scope): Code {
  const { name } = node.path;
  if (node.iterators) refuse(`An iterator is written with an arrow: ->${name}(…).`, node);
  const isDirect = source.type.kind !== 'collection' && source.type !== ANY && !node.isSafe;
  const featureOf = (item: Code, scope: Scope): Code =>
    certainFeature(item, node, scope) ??
    possibleFeature(item, node, scope) ??
    refuseFeature(item.type, node);
  if (isDirect || DEFINEDNESS_TESTS.has(name)) return featureOf(source, outer);

  // No text can name this variable, so the arguments do not see it.
  const slot = outer.nextSlot;
  const type = leafType(source.type);
  const each = featureOf({ type, run: ({ slots }) => slots[slot] ?? null }, outer.with('.', type));
  const isSingle = source.type.kind !== 'collection';
  return {
    type: isSingle ? each.type : COLLECT.gives(asCollectionType(source.type), each.type),
    run(frame) {
      const forItem = (item: Defined): Value => {
        frame.slots[slot] = item;
        return each.run(frame);
      };
      const value = source.run(frame);
      if (value instanceof Invalid || (value === null && node.isSafe)) return value;
      if (!(value instanceof Collection)) return forItem(value);
      const leaves = value.nesting > 1 ? new Collection(value.kind, flattenInto([], value)) : value;
      const items = node.isSafe ? withoutNulls(leaves) : leaves;
      return COLLECT.run(items, forItem, frame.evaluation.budget);
    },
  };
}

function withoutNulls({ kind, items }: Collection): Collection {
  const present = items.filter((item) => item !== null);
  return new Collection(kind, present);
}

/** A single null is an empty set. A null in place of a collection is empty, and nothing more. */
function arrowSource(node: NavigationNode, source: Code): Code {
  const { name } = node.path;
  const allowsNull =
    source.type.kind !== 'collection' || node.isSafe || name === 'isEmpty' || name === 'notEmpty';
  return mapped(source, asCollectionType(source.type), (value) => {
    if (value === null && !allowsNull) return new Invalid('The collection is null.', node);
    return node.isSafe ? withoutNulls(asCollection(value)) : asCollection(value);
  });
}

function compileArrow(node: NavigationNode, single: Code, scope: Scope): Code {
  const { name } = node.path;
  const source = DEFINEDNESS_TESTS.has(name) ? single : arrowSource(node, single);
  if (name === 'iterate') return compileIterate(node, source, scope);
  const iterator = ITERATORS.get(name);
  if (iterator) return compileIterator(iterator, node, source, scope);

  if (!hasLibraryOperation(source.type, name)) return compileLibraryCall(name, source, [], node);
  if (node.iterators) refuse(`${quoted(name)} is not an iterator.`, node);
  if (!node.args) return refuse(`${quoted(name)} is an operation. Write ${name}().`, node);
  const args = node.args.map((argument) => scope.compile(argument));
  return compileLibraryCall(name, source, args, node);
}

export function compileNavigation(node: NavigationNode, scope: Scope): Code {
  const source = scope.compile(node.source);
  const { isCursor, qualifiers } = node.path;
  if (isCursor && qualifiers.length > 0)
    throw new CursorReached(scope, { kind: 'name', qualifiers });
  if (isCursor) throw new CursorReached(scope, { kind: node.kind, source: source.type });
  return node.kind === 'dot' ? compileDot(node, source, scope) : compileArrow(node, source, scope);
}
