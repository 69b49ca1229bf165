import type { AttributeValue } from '@armature/model';

type Scalar = string | number | boolean;

export type Parsed<Value> = { readonly value: Value } | { readonly refusal: string };

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function parseScalar(text: string, like: Scalar): Parsed<Scalar> {
  if (typeof like === 'string') return { value: text };
  const word = text.trim().toLowerCase();
  if (typeof like === 'boolean') {
    const isBoolean = word === 'true' || word === 'false';
    return isBoolean ? { value: word === 'true' } : { refusal: 'Enter true or false.' };
  }
  const value = Number(word);
  return DECIMAL.test(word) && Number.isFinite(value) ? { value } : { refusal: 'Enter a number.' };
}

function isScalarList(value: unknown): value is Scalar[] {
  const isScalar = (item: unknown): boolean =>
    typeof item === 'string' || typeof item === 'boolean' || Number.isFinite(item);
  return Array.isArray(value) && value.every(isScalar);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function parseList(text: string, like: readonly Scalar[]): Parsed<Scalar[]> {
  const value = parseJson(text);
  const kinds = new Set(like.map((item) => typeof item));
  if (!isScalarList(value)) return { refusal: 'Enter a list in brackets, as [1, 2] or ["a"].' };
  const isAlike = kinds.size === 0 || value.every((item) => kinds.has(typeof item));
  return isAlike ? { value } : { refusal: `Enter a list of ${[...kinds].join('s or ')}s.` };
}

/** A list is written as JSON, so that an item with a comma in it survives the way back. */
export function formatAttribute(value: AttributeValue | undefined): Scalar | undefined {
  if (typeof value !== 'object') return value;
  return `[${value.map((item) => JSON.stringify(item)).join(', ')}]`;
}

/** Reads text as a value of the same type as `like`. */
export function parseAttribute(text: string, like: AttributeValue): Parsed<AttributeValue> {
  return typeof like === 'object' ? parseList(text, like) : parseScalar(text, like);
}
