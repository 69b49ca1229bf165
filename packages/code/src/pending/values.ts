// From the shape that an element has now to the values that its feature must be given.

import {
  keyText,
  typingText,
  type FieldShape,
  type MethodShape,
  type Slot,
  type Traits,
  type TypeKey,
  type TypeShape,
} from '../mirror/shapes';
import { VISIBILITIES } from '../mirror/source-shapes';
import type { FeatureValues, ParameterValue } from '../service/edits';
import type { FieldFacts, MethodFacts, ParameterFacts, TypeFacts, TypeUse } from '../service/facts';
import type { TypeKind } from '../syntax/outline';
import type { Speller } from './spelling';

/** A declaration as the source has it. A new one has none. */
export interface Former<Facts, Shape> {
  readonly facts: Facts;
  readonly shape: Shape;
}

/** In this order, both languages accept them. */
const MODIFIER_ORDER = [
  'export',
  'declare',
  ...VISIBILITIES,
  'default',
  'static',
  'abstract',
  'override',
  'final',
  'readonly',
];

const KINDS: Readonly<Record<string, TypeKind>> = { Interface: 'interface', Enumeration: 'enum' };

interface Wording {
  /** The modifier for a visibility, if there is one. */
  visibility(visibility: string): string | undefined;
  readonly final: string | undefined;
}

function modifiersFor(
  now: Traits,
  former:
    Former<{ readonly modifiers: readonly string[] }, { readonly traits: Traits }> | undefined,
  wording: Wording,
): Pick<FeatureValues, 'modifiers'> {
  const [had, was] = [former?.facts.modifiers ?? [], former?.shape.traits];
  let words = [...had];
  const turn = (word: string | undefined, isOn: boolean): void => {
    words = words.filter((one) => one !== word);
    if (!isOn || word === undefined) return;
    const rankOf = (one: string): number =>
      MODIFIER_ORDER.includes(one) ? MODIFIER_ORDER.indexOf(one) : Infinity;
    const later = words.findIndex((one) => rankOf(one) > rankOf(word));
    words.splice(later < 0 ? words.length : later, 0, word);
  };
  if (now.visibility !== undefined && now.visibility !== was?.visibility) {
    for (const visibility of VISIBILITIES)
      [visibility, wording.visibility(visibility)].forEach((word) => turn(word, false));
    turn(wording.visibility(now.visibility), true);
  }
  if (now.isStatic !== (was?.isStatic ?? false)) turn('static', now.isStatic);
  if (now.isAbstract !== (was?.isAbstract ?? false)) turn('abstract', now.isAbstract);
  if (now.isFinal !== (was?.isFinal ?? false)) turn(wording.final, now.isFinal);
  return former && words.join() === had.join() ? {} : { modifiers: words };
}

function memberWording({ language }: Speller, isInInterface: boolean): Wording {
  const unsaid = language === 'java' && !isInInterface ? ['package'] : ['package', 'public'];
  return {
    visibility: (visibility) => (unsaid.includes(visibility) ? undefined : visibility),
    final: language === 'java' ? 'final' : 'readonly',
  };
}

function nameFor(
  name: string,
  former: { readonly shape: { readonly name: string } } | undefined,
): Pick<FeatureValues, 'name'> {
  return name === former?.shape.name ? {} : { name };
}

/** A type that has been taken away, or deleted from the model, stays in the text. */
function slotValues(
  now: Slot,
  former: Former<FieldFacts | ParameterFacts, Slot> | undefined,
  speller: Speller,
): Pick<FeatureValues, 'type' | 'isOptional' | 'initializer'> {
  const isTypeScript = speller.language === 'typescript';
  const isRetyped =
    !former ||
    (typingText(now.typing) !== typingText(former.shape.typing) && now.typing.type !== undefined);
  const typed = isRetyped
    ? speller.type(
        now.typing,
        former && { use: former.facts.type, typing: former.shape.typing },
        isTypeScript,
      )
    : undefined;
  const type = typed ?? (former ? undefined : isTypeScript ? 'unknown' : 'Object');
  const isRecounted = now.typing.count !== (former?.shape.typing.count ?? 'one');
  const isOptional = now.typing.count === 'optional';
  return {
    ...(type !== undefined && type !== former?.facts.type?.text && { type }),
    ...(isTypeScript &&
      isRecounted &&
      isOptional !== (former?.facts.isOptional ?? false) && { isOptional }),
    ...(now.initializer !== former?.shape.initializer && {
      initializer: speller.code(now.initializer ?? ''),
    }),
  };
}

export function fieldValues(
  now: FieldShape,
  former: Former<FieldFacts, FieldShape> | undefined,
  speller: Speller,
  isInInterface: boolean,
): FeatureValues {
  if (now.metaclass === 'EnumerationLiteral')
    return { ...nameFor(now.name, former), ...(!former && { kind: 'constant' }) };
  const usual = !former && speller.language === 'java' && !isInInterface ? 'private' : undefined;
  const traits = { ...now.traits, visibility: now.traits.visibility ?? usual };
  return {
    ...(!former && { kind: 'field' }),
    ...nameFor(now.name, former),
    ...modifiersFor(traits, former, memberWording(speller, isInInterface)),
    ...slotValues(now, former, speller),
  };
}

/** Each is the old one of its name or else, if that is spare, the one that had its place. */
function parameterValues(
  now: readonly Slot[],
  former: Former<MethodFacts, MethodShape> | undefined,
  speller: Speller,
  asFields: MethodContext['asFields'],
): Pick<FeatureValues, 'parameters'> {
  const old = former?.shape.parameters ?? [];
  let isChanged = !former || now.length !== old.length;
  const parameters = now.map((slot, place): ParameterValue => {
    const namesake = old.findIndex(({ name }) => name === slot.name);
    const isSpare = !now.some(({ name }) => name === old[place]?.name);
    const index = namesake < 0 && isSpare ? place : namesake;
    const [facts, shape] = [former?.facts.parameters[index], old[index]];
    const sayable = speller.language === 'java' ? { ...slot, initializer: undefined } : slot;
    const changes = slotValues(sayable, facts && shape && { facts, shape }, speller);
    const ofField = namesake < 0 ? undefined : asFields.get(slot.name);
    isChanged ||= namesake !== place || Object.keys(changes).length > 0;
    return {
      name: ofField?.name ?? slot.name,
      type: changes.type ?? ofField?.type ?? (facts?.type && speller.kept(facts.type.text)),
      initializer: (changes.initializer ?? facts?.initializer) || undefined,
      isOptional: changes.isOptional ?? facts?.isOptional ?? false,
      isRest: (facts?.isRest ?? false) && slot.typing.count === shape?.typing.count,
    };
  });
  return isChanged ? { parameters } : {};
}

export interface MethodContext {
  readonly isInInterface: boolean;
  readonly className: string;
  /** Whether the source's result type is one that the user has deleted from the model. */
  readonly hasLostResult: boolean;
  /** By name: what the parameters that are fields too are being given as those. */
  readonly asFields: ReadonlyMap<string, FeatureValues>;
}

export function methodValues(
  now: MethodShape,
  former: Former<MethodFacts, MethodShape> | undefined,
  speller: Speller,
  context: MethodContext,
): FeatureValues {
  const isConstructor = former
    ? former.facts.kind === 'constructor'
    : now.name === '' || (now.name === 'constructor' && speller.language === 'typescript');
  const traits = {
    ...now.traits,
    visibility: now.traits.visibility ?? (former ? undefined : 'public'),
  };
  const isRetyped =
    !former ||
    (typingText(now.result) !== typingText(former.shape.result) &&
      !(context.hasLostResult && !now.result.type));
  const returnType =
    isRetyped && !isConstructor
      ? (speller.type(
          now.result,
          former && { use: former.facts.result, typing: former.shape.result },
        ) ?? 'void')
      : undefined;
  return {
    ...(!former && { kind: isConstructor ? 'constructor' : 'method' }),
    ...(now.name !== former?.shape.name && { name: now.name || context.className }),
    ...modifiersFor(traits, former, memberWording(speller, context.isInInterface)),
    ...parameterValues(now.parameters, former, speller, context.asFields),
    ...(returnType !== undefined && returnType !== former?.facts.result?.text && { returnType }),
  };
}

/** Those that stay keep their text and their order. Nothing if none has come or gone. */
function supertypeTexts(
  now: readonly TypeKey[],
  old: readonly TypeKey[],
  uses: readonly TypeUse[],
  speller: Speller,
): string[] | undefined {
  const isIn = (keys: readonly TypeKey[], key: TypeKey | undefined): boolean =>
    keys.some((one) => keyText(one) === keyText(key));
  const staying = uses.filter((_, index) => isIn(now, old[index]));
  const added = now.filter((key) => !isIn(old, key));
  if (added.length === 0 && staying.length === uses.length) return undefined;
  return [
    ...staying.map(({ text }) => speller.kept(text)),
    ...added.map((key) => speller.name(key)),
  ];
}

export function typeValues(
  now: TypeShape,
  former: Former<TypeFacts, TypeShape> | undefined,
  speller: Speller,
  isNested: boolean,
): FeatureValues {
  const isJava = speller.language === 'java';
  const textsOf = (list: 'extended' | 'implemented'): string[] | undefined =>
    supertypeTexts(now[list], former?.shape[list] ?? [], former?.facts[list] ?? [], speller);
  const [extended, implemented] = [textsOf('extended'), textsOf('implemented')];
  const isInterface = now.metaclass === 'Interface';
  const interfaces = isInterface ? extended : implemented;
  const wording: Wording = isJava
    ? memberWording(speller, false)
    : {
        visibility: (visibility) => (visibility === 'public' ? 'export' : undefined),
        final: undefined,
      };
  const traits = {
    ...now.traits,
    isAbstract: now.traits.isAbstract && !isInterface,
    isStatic: !former && isNested && isJava && now.metaclass === 'Class',
  };
  const typeParameters = former
    ? []
    : now.typeParameters.map(({ name, bound }) =>
        bound ? `${name} extends ${speller.name(bound)}` : name,
      );
  return {
    ...(!former && { kind: KINDS[now.metaclass] ?? 'class' }),
    ...nameFor(now.name, former),
    ...modifiersFor(traits, former, wording),
    ...(typeParameters.length > 0 && { typeParameters: typeParameters.join(', ') }),
    ...(extended && !isInterface && { superclass: extended.join(', ') }),
    ...(interfaces && { interfaces }),
  };
}
