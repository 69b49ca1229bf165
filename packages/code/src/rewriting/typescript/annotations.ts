// What follows a name in TypeScript: `?` or `!`, a type and an initializer.

import type { FeatureValues, ParameterValue } from '../../service/edits';
import type { FieldOutline, ParameterOutline, Span, TypeOutline } from '../../syntax/outline';
import type { Typed } from '../dialect';
import { hasModifier, textsOf } from '../members';
import { changeIntroduced, codeEnd } from '../phrases';
import type { Site, Source } from '../source';
import { insertion, Refusal, replacement, type TextEdit } from '../text-edits';

/** Whether a type is only declared, and has no code. */
export function isAmbient(source: Source, owner: TypeOutline): boolean {
  if (/\.d\.[cm]?ts$/.test(source.outline.path) || hasModifier(owner, 'declare')) return true;
  for (let node = source.root.at(owner.name.from).parent; node; node = node.parent) {
    if (node.type === 'ambient_declaration') return true;
  }
  return false;
}

/** Whether strict TypeScript wants such a field initialised, or marked with `!`. */
export function needsValue(
  modifiers: readonly string[],
  source: Source,
  owner: TypeOutline,
): boolean {
  const isExempt = ['static', 'abstract', 'declare'].some((one) => modifiers.includes(one));
  return owner.kind === 'class' && !isExempt && !isAmbient(source, owner);
}

export function annotate(source: Source, { type, end }: Typed, text: string): TextEdit[] {
  return changeIntroduced(source, { piece: type, sign: ':', end }, text);
}

/** The `?` or `!` after a name, or the empty span where it would be. */
function markAfter(source: Source, name: Span): Span {
  const token = source.tokenAfter(name.to);
  return token && /^[?!]$/.test(token.text) ? token.span : { from: name.to, to: name.to };
}

function changeMark(source: Source, mark: Span, text: string): TextEdit[] {
  return source.slice(mark) === text ? [] : [replacement(mark, text)];
}

function retypeAccessors({ source, member }: Site<FieldOutline>, text: string): TextEdit[] {
  return (member.accessors ?? []).flatMap(({ kind, name, type }) => {
    const declaration = source.root.at(name.from).parent;
    const list = (
      declaration?.type === 'computed_property_name' ? declaration.parent : declaration
    )?.child('formal_parameters');
    const parameter = list?.parts[0]?.field('pattern');
    // A setter with no type has its getter's.
    if (kind === 'set' && !type && member.accessors?.length === 2) return [];
    const end = kind === 'get' ? list?.to : parameter?.to;
    return end === undefined ? [] : annotate(source, { type, end }, text);
  });
}

export function changeField(site: Site<FieldOutline>, values: FeatureValues): TextEdit[] {
  const { source, member, owners } = site;
  const owner = owners.at(-1);
  if (member.kind === 'accessor') {
    return values.type === undefined ? [] : retypeAccessors(site, values.type);
  }
  if (values.initializer && owner?.kind !== 'class' && member.kind !== 'constant') {
    throw new Refusal('Only a field of a class can have an initializer.');
  }

  const initializer = values.initializer ?? member.initializer?.text ?? '';
  const losesValue = !!member.initializer && initializer === '';
  const type = values.type ?? (member.type ?? (losesValue ? member.evidentType : undefined))?.text;
  const mark = markAfter(source, member.name);
  const isOptional = values.isOptional ?? member.isOptional;
  const mayBeUnset =
    values.initializer === '' || source.slice(mark) !== '' || hasLeftExemption(site, values);
  const isAsserted =
    member.kind === 'field' &&
    !!owner &&
    !!type &&
    mayBeUnset &&
    initializer === '' &&
    needsValue(values.modifiers ?? textsOf(member.modifiers), source, owner);
  // A parameter with a default is optional already, and may not say so.
  const hasDefault = member.kind === 'parameter' && initializer !== '';

  const end = codeEnd(source, member.span);
  return [
    ...changeMark(source, mark, isOptional && !hasDefault ? '?' : isAsserted ? '!' : ''),
    ...annotate(source, { type: member.type, end: mark.to }, type ?? ''),
    ...changeIntroduced(source, { piece: member.initializer, sign: ' =', end }, initializer),
  ];
}

function hasLeftExemption({ source, member, owners }: Site, { modifiers }: FeatureValues): boolean {
  const owner = owners.at(-1);
  return !!owner && !!modifiers && !needsValue(textsOf(member.modifiers), source, owner);
}

export function changeParameter(
  source: Source,
  parameter: ParameterOutline,
  value: ParameterValue,
): TextEdit[] {
  const { name, type, initializer, span } = parameter;
  const mark = markAfter(source, name);
  const dots = parameter.isRest && source.tokenBefore(name.from);
  return [
    ...(dots && !value.isRest ? [replacement(dots, '')] : []),
    ...(!dots && value.isRest ? [insertion(name.from, '...')] : []),
    ...changeMark(source, mark, value.isOptional && !value.initializer ? '?' : ''),
    ...annotate(source, { type, end: mark.to }, value.type ?? ''),
    ...changeIntroduced(
      source,
      { piece: initializer, sign: ' =', end: span.to },
      value.initializer ?? '',
    ),
  ];
}
