// Value specifications and multiplicities, as text and from it.

import type { Edit, ElementFields, ElementRecord } from '@armature/api';
import { setPart } from '../editing/writing';
import { elementOf, elementsOf, holdsCode, isA, textOf, valuesOf, type Reader } from '../model';
import { quote, unquote, type Bounds } from './syntax';

function numberText(value: unknown): string {
  return value === Infinity ? '*' : String(value);
}

export function valueText(model: Reader, value: ElementRecord | undefined): string {
  if (!value) return '';
  const textAt = (property: string): string => valueText(model, elementOf(model, value, property));
  const [literal] = valuesOf(model, value, 'value');
  if (isA(value, 'LiteralNull')) return 'null';
  if (isA(value, 'LiteralString')) return quote(textOf(model, value, 'value') ?? '');
  if (isA(value, 'LiteralReal') && Number.isInteger(literal ?? 0))
    return `${numberText(literal ?? 0)}.0`;
  if (isA(value, 'LiteralSpecification')) return numberText(literal ?? 0);
  if (isA(value, 'InstanceValue')) return elementOf(model, value, 'instance')?.name ?? '';
  if (isA(value, 'OpaqueExpression')) return textOf(model, value, 'body') ?? '';
  if (isA(value, 'Interval')) return `${textAt('min')}..${textAt('max')}`;
  if (!isA(value, 'Expression')) return textAt('expr') || (value.name ?? '');
  const operands = elementsOf(model, value, 'operand').map((one) => valueText(model, one));
  const symbol = textOf(model, value, 'symbol') ?? '';
  return operands.length > 0 ? `${symbol}(${operands.join(', ')})` : symbol;
}

export interface NewValue {
  readonly metaclass: string;
  readonly fields: ElementFields;
}

/** `instances` are those that a bare name may stand for. */
export function valueFrom(
  text: string,
  type: ElementRecord | undefined,
  instances: readonly ElementRecord[],
): NewValue {
  const literal = (kind: string, value: string | number | boolean): NewValue => ({
    metaclass: `Literal${kind}`,
    fields: { attributes: { value } },
  });
  const instance = instances.find(({ name }) => name === text.split('::').at(-1));
  const quoted = unquote(text) ?? /^'([^']*)'$/.exec(text)?.[1];
  if (instance)
    return { metaclass: 'InstanceValue', fields: { references: { instance: [instance.id] } } };
  if (quoted !== undefined) return literal('String', quoted);
  if (text === 'null') return { metaclass: 'LiteralNull', fields: {} };
  if (type?.name === 'String') return literal('String', text);
  if (text === 'true' || text === 'false') return literal('Boolean', text === 'true');
  if (text === '*') return literal('UnlimitedNatural', text);
  if (/^-?\d{1,15}$/.test(text))
    return literal(type?.name === 'Real' ? 'Real' : 'Integer', Number(text));
  if (/^-?\d{1,15}\.\d+$/.test(text)) return literal('Real', Number(text));
  return opaqueValue(text);
}

function opaqueValue(text: string): NewValue {
  return { metaclass: 'OpaqueExpression', fields: { attributes: { body: [text] } } };
}

/** Leaves the default alone if it reads as this text already. */
export function defaultValueEdits(
  model: Reader,
  element: ElementRecord,
  text: string | undefined,
  type: ElementRecord | undefined,
): Edit[] {
  if ((text ?? '') === oneLine(valueText(model, elementOf(model, element, 'defaultValue'))))
    return [];
  const literals = type ? elementsOf(model, type, 'ownedLiteral') : [];
  const read = (typed: string): NewValue =>
    holdsCode(model, element) ? opaqueValue(typed) : valueFrom(typed, type, literals);
  return setPart(model, element, 'defaultValue', text ? read(text) : undefined);
}

export function oneLine(text: string): string {
  return (/[\r\n]/.test(text) ? text.replaceAll(/(?<!\s)\s*[\r\n]\s*/g, ' ') : text).trim();
}

/** Nothing if it states none. Then it is 1. */
export function boundsOf(model: Reader, element: ElementRecord): Bounds | undefined {
  if (!['lowerValue', 'upperValue'].some((bound) => elementOf(model, element, bound)))
    return undefined;
  const [lower, upper] = ['lower', 'upper'].map((bound) =>
    Number(valuesOf(model, element, bound)[0]),
  );
  return { lower: lower ?? 1, upper: upper ?? 1 };
}

export function boundsText(bounds: Bounds | undefined): string {
  if (!bounds) return '';
  const { lower, upper } = bounds;
  return lower === upper ? numberText(upper) : `${lower}..${numberText(upper)}`;
}

export function boundsEdits(
  model: Reader,
  element: ElementRecord,
  bounds: Bounds | undefined,
): Edit[] {
  if (boundsText(bounds) === boundsText(boundsOf(model, element))) return [];
  const literal = (metaclass: string, value: number): NewValue => ({
    metaclass,
    fields: { attributes: { value: value === Infinity ? '*' : value } },
  });
  return [
    ...setPart(model, element, 'lowerValue', bounds && literal('LiteralInteger', bounds.lower)),
    ...setPart(
      model,
      element,
      'upperValue',
      bounds && literal('LiteralUnlimitedNatural', bounds.upper),
    ),
  ];
}
