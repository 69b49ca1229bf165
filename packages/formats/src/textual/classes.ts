// A class diagram with no places: what lies between its text and the records of a UML model.

import type { LayerDirection } from '@armature/core';
import type { Style } from '@armature/model';

export interface Variable {
  readonly name: string;
  readonly type?: string | undefined;
  readonly value?: string | undefined;
}

/** The signs of UML's visibilities. */
export const VISIBILITIES: Readonly<Record<string, string>> = {
  '+': 'public',
  '-': 'private',
  '#': 'protected',
  '~': 'package',
};

/** It is an operation if it has a list of parameters, and its type is then that of the result. */
export interface Member extends Variable {
  readonly sign: string;
  readonly parameters?: readonly Variable[] | undefined;
  readonly isStatic?: boolean;
  readonly isAbstract?: boolean;
}

export interface Box {
  readonly key: string;
  kind: 'class' | 'interface' | 'enumeration' | 'package' | 'note';
  /** The text of a note. */
  name: string;
  parent?: string | undefined;
  isAbstract?: boolean;
  /** What stands above its name, between guillemets. */
  readonly keywords: string[];
  /** Its template parameters, with commas between them. */
  generics?: string | undefined;
  readonly members: Member[];
  style?: Style | undefined;
  url?: string | undefined;
}

export type Head = 'none' | 'arrow' | 'triangle' | 'diamond' | 'hollow-diamond';

export interface End {
  readonly key: string;
  readonly head: Head;
  /** A multiplicity, a role, or both. */
  readonly text: string;
}

/** A line as it is drawn. Its heads and its dashes say which relationship it is. */
export interface Relation {
  readonly from: End;
  readonly to: End;
  readonly isDashed: boolean;
  readonly label: string;
}

export interface ClassModel {
  readonly kind: 'class';
  direction: LayerDirection;
  readonly boxes: Map<string, Box>;
  readonly relations: Relation[];
}

export function emptyClassModel(): ClassModel {
  return { kind: 'class', direction: 'down', boxes: new Map(), relations: [] };
}

export function newBox(key: string, kind: Box['kind'], name: string, parent?: string): Box {
  return { key, kind, name, parent, keywords: [], members: [] };
}

export function plainEnd(key: string, head: Head = 'none'): End {
  return { key, head, text: '' };
}

/** The line from a note to what it is about. */
export function anchor(note: string, subject: string): Relation {
  return { from: plainEnd(note), to: plainEnd(subject), isDashed: true, label: '' };
}

/** Some keywords say what kind of classifier it is. Any other is kept as it is. */
export function annotate(box: Box, keyword: string): void {
  const word = keyword.toLowerCase();
  if (word === 'interface') box.kind = 'interface';
  else if (word === 'enum' || word === 'enumeration') box.kind = 'enumeration';
  else if (word === 'abstract') box.isAbstract = true;
  else if (word !== '' && !box.keywords.includes(keyword)) box.keywords.push(keyword);
}
