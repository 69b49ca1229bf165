// What Eclipse's files settle and UML leaves open. An import notes it, and an export follows it.

import { isPlainObject } from '@armature/model';

type Names = readonly string[];

export interface Arrangement {
  /** By type: the order of the attributes, and that of the children's tags. */
  readonly attributes: Readonly<Record<string, Names>>;
  readonly children: Readonly<Record<string, Names>>;
  /** The places, as `placeOf` gives them, where the type goes without saying. */
  readonly untyped: Names;
  /** The ids of what stands at the top of the file. */
  readonly contents: Names;
}

/** `owner` is empty for a root. */
export function placeOf(owner: string, tag: string, type: string): string {
  return `${owner} ${tag} ${type}`;
}

function isNames(value: unknown): boolean {
  return Array.isArray(value) && value.every((one) => typeof one === 'string');
}

function isArrangement(value: unknown): value is Arrangement {
  if (!isPlainObject(value)) return false;
  const { attributes, children, untyped, contents } = value;
  if (!isPlainObject(attributes) || !isPlainObject(children)) return false;
  const lists = [...Object.values(attributes), ...Object.values(children), untyped, contents];
  return lists.every(isNames);
}

/** Nothing if there is none, or if it has been spoiled since. */
export function arrangementIn(json = ''): Arrangement | undefined {
  try {
    const parsed: unknown = JSON.parse(json);
    return isArrangement(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}
