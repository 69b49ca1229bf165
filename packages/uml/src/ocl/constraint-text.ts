import type { ElementRecord } from '@armature/api';
import { elementOf, valuesOf, type Reader } from '../model';

export interface ConstraintText {
  /** The expression. A header such as `context Table inv:` is blanked, which keeps the positions. */
  readonly text: string;
  /** False if no language is given, so that it may just as well be prose. */
  readonly isDeclaredOcl: boolean;
}

const HEADER = /^\s*(context\s[^\n=]{1,200}?\s+)?(inv|pre|post|body)(\s+\w+)?\s*:(?!:)/;

/** Nothing for a constraint that is empty, or in another language. */
export function oclTextOf(model: Reader, constraint: ElementRecord): ConstraintText | undefined {
  const specification = elementOf(model, constraint, 'specification');
  if (!specification) return undefined;
  const values = (property: string): string[] =>
    valuesOf(model, specification, property).filter((value) => typeof value === 'string');
  const languages = values('language');
  const index = languages.findIndex((language) => /^\s*OCL/i.test(language));
  const isDeclaredOcl = index >= 0;
  if (!isDeclaredOcl && languages[0]) return undefined;
  const body = values('body')[Math.max(index, 0)] ?? values('value')[0];
  if (!body?.trim()) return undefined;
  return { text: body.replace(HEADER, (header) => header.replace(/\S/g, ' ')), isDeclaredOcl };
}
