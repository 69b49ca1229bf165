// All that an element says of a declaration. The model and the source each give one, and where the
// two differ, the fingerprint that the element keeps tells which of them has changed.

import { derivedId, type RecordId } from '@armature/model';
import type { TypeUse } from '../service/facts';

/** A type of the model goes by its id, so that renaming it changes no other shape. */
export type TypeKey =
  { readonly id: RecordId; readonly name: string } | { readonly id?: never; readonly name: string };

export interface Typing {
  readonly type: TypeKey | undefined;
  readonly count: TypeUse['count'];
  readonly isOrdered: boolean;
  readonly allowsRepeats: boolean;
}

export interface Slot {
  readonly name: string;
  readonly typing: Typing;
  readonly initializer: string | undefined;
}

export interface Traits {
  /** Nothing where the user has not said. */
  readonly visibility: string | undefined;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
}

export interface FieldShape extends Slot {
  readonly feature: 'field';
  readonly metaclass: 'Property' | 'EnumerationLiteral';
  readonly owner: RecordId | undefined;
  readonly traits: Traits;
}

export interface MethodShape {
  readonly feature: 'method';
  readonly metaclass: 'Operation';
  readonly owner: RecordId | undefined;
  /** Empty for one that has its class's name. */
  readonly name: string;
  readonly traits: Traits;
  readonly parameters: readonly Slot[];
  readonly result: Typing;
}

export interface TypeShape {
  readonly feature: 'class';
  readonly metaclass: string;
  readonly keyword: string | undefined;
  readonly name: string;
  readonly traits: Traits;
  readonly typeParameters: readonly {
    readonly name: string;
    readonly bound: TypeKey | undefined;
  }[];
  readonly extended: readonly TypeKey[];
  readonly implemented: readonly TypeKey[];
}

export type MemberShape = FieldShape | MethodShape;
export type Shape = MemberShape | TypeShape;

export const UNTYPED: Typing = {
  type: undefined,
  count: 'one',
  isOrdered: false,
  allowsRepeats: false,
};
export const NO_TRAITS: Traits = {
  visibility: undefined,
  isStatic: false,
  isAbstract: false,
  isFinal: false,
};

export function keyText(key: TypeKey | undefined): string {
  return key?.id === undefined ? (key?.name ?? '') : `#${key.id}`;
}

export function typingText({ type, count, isOrdered, allowsRepeats }: Typing): string {
  return `${keyText(type)} ${count} ${Number(isOrdered)}${Number(allowsRepeats)}`;
}

function slotText({ name, typing, initializer = '' }: Slot): string {
  return `${name}:${typingText(typing)}=${initializer}`;
}

function keysText(keys: readonly TypeKey[]): string {
  return keys.map(keyText).sort().join();
}

/** By the words that `check` has for them. Fingerprints in saved files depend on the texts. */
function aspectsOf(shape: Shape): Record<string, string> {
  const { visibility = '', isStatic, isAbstract, isFinal } = shape.traits;
  const modifiers = `${visibility} ${Number(isStatic)}${Number(isAbstract)}${Number(isFinal)}`;
  const { name, metaclass: kind } = shape;
  if (shape.feature === 'class') {
    return {
      name,
      kind: `${kind} ${shape.keyword ?? ''}`,
      modifiers,
      'type parameters': shape.typeParameters
        .map((one) => `${one.name}:${keyText(one.bound)}`)
        .join(),
      superclass: keysText(shape.extended),
      interfaces: keysText(shape.implemented),
    };
  }
  const { owner = '' } = shape;
  if (shape.feature === 'field') {
    const { typing, initializer = '' } = shape;
    return { name, kind, modifiers, owner, type: typingText(typing), initializer };
  }
  const parameters = shape.parameters.map(slotText).join();
  return { name, kind, modifiers, owner, parameters, result: typingText(shape.result) };
}

export function fingerprintOf(shape: Shape): string {
  return derivedId(Object.values(aspectsOf(shape)).join('|'));
}

/** Whether they differ in more than the order and uniqueness of a collection, which a typed row seldom states. */
export function differsInEarnest(a: Shape, b: Shape): boolean {
  const textOf = (shape: Shape): string =>
    Object.values(aspectsOf(shape))
      .join('|')
      .replaceAll(/ many \d\d/g, ' many');
  return textOf(a) !== textOf(b);
}

export function differingAspects(a: Shape, b: Shape): string[] {
  const others = aspectsOf(b);
  return Object.entries(aspectsOf(a)).flatMap(([aspect, text]) =>
    text === others[aspect] ? [] : aspect,
  );
}
