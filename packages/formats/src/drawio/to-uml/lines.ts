// What the heads and labels of a drawn line say.

import {
  LabelPart,
  lineLabelAnchor,
  type ConnectionPart,
  type NodePart,
  type ViewPart,
} from '@armature/core';
import { centerOf, distance, type Point, type Polyline } from '@armature/geometry';
import { EDGE_ENDS, plainText, type EdgeEnd } from '@armature/model';
import type { End, Head, Relation } from '../../textual/classes';
import { boundsIn } from '../../textual/in/elements';
import { stockHeadOf } from '../look/stock-names';

export type Ends<Value> = Readonly<Record<EdgeEnd, Value>>;

export interface DrawnLine {
  readonly part: ConnectionPart;
  /** The boxes at its ends. */
  readonly ends: Ends<NodePart>;
  /** If one end lies on another line: which, and the whole way, on to that line's triangle. */
  readonly branch?: { readonly end: EdgeEnd; readonly course: Polyline };
}

export interface ReadLine extends DrawnLine {
  /** From the line's source to its target. The text of an end is its multiplicity. */
  readonly relation: Relation;
  readonly roles: Partial<Ends<string>>;
  /** The view that has the name: the line itself, or one of its labels. */
  readonly naming: ConnectionPart | LabelPart | undefined;
  /** The views whose text has become a role or a multiplicity. */
  readonly spent: readonly ViewPart[];
}

const HEADS = new Map<string, Head>([
  ['none', 'none'],
  ['open', 'arrow'],
  ['half', 'arrow'],
  ['arrow', 'arrow'],
  ['triangle', 'arrow'],
  ['hollow-arrow', 'triangle'],
  ['hollow-triangle', 'triangle'],
  ['diamond', 'diamond'],
  ['hollow-diamond', 'hollow-diamond'],
]);

const CROWS_FEET = new Map([
  ['bar', '1'],
  ['exactly-one', '1'],
  ['many', '*'],
  ['one-or-many', '1..*'],
  ['zero-or-one', '0..1'],
  ['zero-or-many', '0..*'],
]);

/** With one of these beside it, any arrow means what a hollow triangle does. */
const INHERITS = /^\W*(?:extends|inherits(?: from)?|inheritance|generali[sz]ation)\W*$/i;
const IMPLEMENTS = /^\W*(?:implements|implementation|reali[sz]es|reali[sz]ation)\W*$/i;
/** A word with a capital is more likely the line's name, unless it has a sign of visibility. */
const ROLE = /^(?!\p{Lu})[-+#~]? ?\/?[\p{L}_][\p{L}\p{N}_]*(?: ?\{.*\})?$/u;
/** A label is an end's if it is this many times as near to that end as to the other. */
const NEARER = 2.5;

export function headAt({ style }: ConnectionPart, end: EdgeEnd): string {
  return stockHeadOf(end === 'source' ? style.startArrow : style.endArrow);
}

/** Whether it has a head that little but UML uses. */
export function looksLikeUml(part: ConnectionPart): boolean {
  return EDGE_ENDS.some((end) => /^hollow-triangle|diamond$/.test(headAt(part, end)));
}

function textOf({ model }: ViewPart): string {
  return plainText(model.label).replaceAll(/\s+/g, ' ').trim();
}

/** Nothing unless the text is a multiplicity, a role, or both. */
function endTextIn(text: string): { bounds?: string; role?: string } | undefined {
  const [, first, middle = '', last] =
    /^(?:\[?([\d*nNmM](?:[\d. ]*[\d*nNmM])?)\]?(?: |$))?(.*?)(?:(?: \[?|\[)([\d*](?:[\d.]*[\d*nNmM])?)\]?)?$/.exec(
      text,
    ) ?? [];
  const bounds = first ?? last;
  const isSound =
    (bounds === undefined || boundsIn(bounds)) && (middle === '' || ROLE.test(middle));
  return isSound && !(first && last) ? { bounds, role: middle || undefined } : undefined;
}

export function isMultiplicity(part: ViewPart): boolean {
  const { bounds, role } = endTextIn(textOf(part)) ?? {};
  return bounds !== undefined && role === undefined;
}

function placeOf(label: ViewPart, line: ConnectionPart): Point {
  return label === line
    ? lineLabelAnchor(line.points, line.model.labelPosition)
    : centerOf(label.bounds);
}

function nearEnd(label: ViewPart, line: ConnectionPart): EdgeEnd | undefined {
  const [toSource = 0, toTarget = 0] = EDGE_ENDS.map((end) =>
    distance(placeOf(label, line), line.tipAt(end)),
  );
  if (toSource * NEARER < toTarget) return 'source';
  return toTarget * NEARER < toSource ? 'target' : undefined;
}

function endLabelsOf(
  line: ConnectionPart,
  labels: readonly ViewPart[],
  /** Where a multiplicity in the middle of the line belongs. */
  usualEnd: EdgeEnd,
): Pick<ReadLine, 'roles' | 'spent'> & { multiplicities: Partial<Ends<string>> } {
  const roles: Partial<Record<EdgeEnd, string>> = {};
  const multiplicities: Partial<Record<EdgeEnd, string>> = {};
  const spent: ViewPart[] = [];
  for (const label of labels) {
    const { bounds, role } = endTextIn(textOf(label)) ?? {};
    const end = nearEnd(label, line) ?? (role === undefined ? usualEnd : undefined);
    if (!end || !(bounds ?? role) || (bounds && multiplicities[end]) || (role && roles[end]))
      continue;
    multiplicities[end] ??= bounds;
    roles[end] ??= role;
    spent.push(label);
  }
  return { roles, multiplicities, spent };
}

/** `texts` are the loose multiplicities beside its ends. Nothing if UML has no such line. */
export function readLine(drawn: DrawnLine, texts: readonly NodePart[]): ReadLine | undefined {
  const { part, ends } = drawn;
  const labels = [part, ...part.children.filter((child) => child instanceof LabelPart)].filter(
    textOf,
  );
  const says = (words: RegExp): boolean => labels.some((label) => words.test(textOf(label)));
  const [from, to] = EDGE_ENDS.map((end) => {
    if (end === drawn.branch?.end) return 'triangle';
    const id = headAt(part, end);
    const head = CROWS_FEET.has(id) ? 'none' : HEADS.get(id);
    return head === 'arrow' && (says(INHERITS) || says(IMPLEMENTS)) ? 'triangle' : head;
  });
  if (!from || !to) return undefined;
  const isDashed = part.style.dash !== 'solid' || says(IMPLEMENTS);
  const hasDiamond = [from, to].some((head) => head.endsWith('diamond'));
  const hasTriangle = from === 'triangle' || to === 'triangle';
  const isAssociation = !hasTriangle && (!isDashed || hasDiamond);
  // Any other relationship has one direction, and two different ends.
  const isDirected = [from, to].includes('none') && from !== to && ends.source !== ends.target;
  if (!isAssociation && !isDirected) return undefined;

  const usualEnd =
    to.endsWith('diamond') || (from === 'arrow' && to === 'none') ? 'source' : 'target';
  const { roles, multiplicities, spent } = endLabelsOf(
    part,
    isAssociation ? [...labels, ...texts] : [],
    usualEnd,
  );
  const naming = labels.find((label) => !spent.includes(label));
  const endOf = (end: EdgeEnd, head: Head): End => ({
    key: ends[end].id,
    head,
    text: multiplicities[end] ?? CROWS_FEET.get(headAt(part, end)) ?? '',
  });
  const label = naming ? textOf(naming) : '';
  const relation = { from: endOf('source', from), to: endOf('target', to), isDashed, label };
  return { ...drawn, relation, roles, naming, spent };
}
