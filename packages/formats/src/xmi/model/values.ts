import { ENUMERATIONS, type MetaProperty } from '@armature/uml/model';

export type Scalar = string | number | boolean;

const TRUTHS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

function wholeNumberOf(text: string): number | undefined {
  const number = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  return Number.isSafeInteger(number) ? number || 0 : undefined;
}

/** The value of one of UML's primitive types. Nothing if the text is none. */
export function primitiveOf(written: string, type: string): Scalar | undefined {
  const text = written.trim();
  switch (type) {
    case 'Boolean':
      return TRUTHS.get(text.toLowerCase());
    case 'Integer':
      return wholeNumberOf(text);
    case 'Real':
      return text !== '' && Number.isFinite(Number(text)) ? Number(text) || 0 : undefined;
    case 'UnlimitedNatural':
      return text === '*' || text === '-1' ? '*' : wholeNumberOf(text);
    default:
      return written;
  }
}

export function valueFor({ type }: MetaProperty, text: string): Scalar | undefined {
  const literals = ENUMERATIONS.get(type);
  if (!literals) return primitiveOf(text, type);
  const wanted = text.trim().toLowerCase();
  return literals.find((literal) => literal.toLowerCase() === wanted);
}
