// The ways in which people draw a class, each taken apart into its header and its sections of rows.

import { isTable, type NodePart } from '@armature/core';
import { paragraphsOf, plainText } from '@armature/model';
import { stockTypeOf } from '../look/stock-names';

export interface Row {
  readonly text: string;
  readonly isItalic: boolean;
  readonly isUnderlined: boolean;
  /** What a table says of it in a column of keys, such as `PK`. */
  readonly key?: string | undefined;
  /** The shape that has its text, or a table's row and then its cells. */
  readonly shapes: readonly NodePart[];
}

export interface DrawnBox {
  readonly node: NodePart;
  /** The shape that has its colours. */
  readonly face: NodePart;
  /** The label of a group itself, which is no part of the class that it holds. */
  readonly caption: readonly Row[];
  readonly header: readonly Row[];
  readonly sections: readonly (readonly Row[])[];
  /** Whether it has nothing but text, and so may as well be any other box. */
  readonly isPlain: boolean;
}

const RULE = 'rule';
type Item = Row | typeof RULE;

const BOXES = new Set(['rectangle', 'rounded-rectangle']);
const TYPED_RULE = /^[-_=—─]{3,}$/;
const KEY = /^(?:[PFU]K\d*[, ]*)+$/;
const SIGN = /^[-+#~]$/;
/** A name has no sign before it. `#Name` is one, in a way that some tools link to code by. */
const MEMBER = /^[-+~]|^# |\(.*\)|\w ?: ?\w|;$/;
/** In diagram units: how far the boxes of one stack may be out of line. */
const SLACK = 3;

function itemsOf(node: NodePart, shapes: readonly NodePart[] = [node]): Item[] {
  const { model, style } = node;
  return paragraphsOf(model.label).flatMap(({ runs, rule }): Item[] => {
    const text = plainText(runs).replaceAll(/\s+/g, ' ').trim();
    const inked = runs.filter((run) => /[\p{L}\d]/u.test(run.text));
    // A member is marked by its name, which comes first.
    const row = {
      text,
      isItalic: inked[0]?.italic ?? style.italic,
      isUnderlined: inked[0]?.underline ?? style.underline,
      shapes,
    };
    if (TYPED_RULE.test(text)) return [RULE];
    return [...(text ? [row] : []), ...(rule ? ([RULE] as const) : [])];
  });
}

function rowsIn(items: readonly Item[]): Row[] {
  return items.filter((item) => item !== RULE);
}

/** A table's row: a sign or a key, a name, and a type, as far as it has those. */
function itemsAcross(row: NodePart): Item[] {
  const cells = row.childNodes.toSorted((a, b) => a.bounds.x - b.bounds.x);
  const shapes = [row, ...cells];
  const filled = shapes.map((one) => itemsOf(one, shapes)).filter((items) => items.length > 0);
  if (filled.length < 2) return filled.flat();
  const all = filled.map(rowsIn).map((rows) => rows.map(({ text }) => text).join(' '));
  const [sign = ''] = all.filter((text) => SIGN.test(text));
  const key = all.filter((text) => KEY.test(text)).join(',');
  const [name = '', ...rest] = all.filter((text) => !SIGN.test(text) && !KEY.test(text));
  const text = sign + name + (rest.length > 0 ? `: ${rest.join(' ')}` : '');
  // Tables underline their keys, and not what is static.
  return [{ text, key: key || undefined, isItalic: false, isUnderlined: false, shapes }];
}

function fromTop(nodes: readonly NodePart[]): NodePart[] {
  return nodes.toSorted((a, b) => a.bounds.y - b.bounds.y);
}

function isLeaf({ childNodes, model }: NodePart): boolean {
  return childNodes.length === 0 && model.element === undefined && model.asset === undefined;
}

function isDivider({ model }: NodePart): boolean {
  return stockTypeOf(model.type) === 'divider';
}

function isRowOfText(node: NodePart): boolean {
  const { model, style } = node;
  const isBare = model.type === 'text' || (BOXES.has(model.type) && style.stroke === 'none');
  return isLeaf(node) && (isBare || isDivider(node));
}

function isStackOfBoxes([first, ...rest]: readonly NodePart[]): boolean {
  if (!first || rest.length === 0) return false;
  return [first, ...rest].every((node, index, all) => {
    const { x, y, width } = node.bounds;
    const above = all[index - 1]?.bounds;
    const gaps = [
      x - first.bounds.x,
      width - first.bounds.width,
      above ? above.y + above.height - y : 0,
    ];
    return (
      isLeaf(node) && BOXES.has(node.model.type) && gaps.every((gap) => Math.abs(gap) <= SLACK)
    );
  });
}

/** Nothing if it holds anything but rows. */
function itemsWithin(node: NodePart): Item[] | undefined {
  const own = itemsOf(node);
  const children = fromTop(node.childNodes);
  const { type } = node.model;
  if (type === 'group')
    return isStackOfBoxes(children)
      ? children.flatMap((one) => [...itemsOf(one), RULE])
      : undefined;
  if (children.length === 0) {
    const isBox = BOXES.has(type) || type === 'swimlane' || (type === 'text' && own.includes(RULE));
    return isBox ? own : undefined;
  }
  const isRow = (row: NodePart): boolean =>
    row.model.element === undefined && row.childNodes.every(isLeaf);
  const hasRows = isTable(node.model)
    ? children.every(isRow)
    : (type === 'swimlane' || BOXES.has(type)) && children.every(isRowOfText);
  if (!hasRows) return undefined;
  const rows = children.map((row): Item[] =>
    isDivider(row) ? [RULE, ...itemsOf(row)] : itemsAcross(row),
  );
  const [header = [], ...members] = own.length > 0 ? [own, ...rows] : rows;
  return [...header, RULE, ...members.flat()];
}

function splitAtRules(items: readonly Item[]): Row[][] {
  const sections: Row[][] = [[]];
  for (const item of items) {
    if (item === RULE) sections.push([]);
    else sections.at(-1)?.push(item);
  }
  return sections;
}

/** Nothing if it is no box with text in it. */
export function boxOf(node: NodePart): DrawnBox | undefined {
  const { element, rotation, onBorder } = node.model;
  const items = element === undefined && !rotation && !onBorder ? itemsWithin(node) : undefined;
  const [header = [], ...sections] = splitAtRules(items ?? []);
  if (header.length === 0) return undefined;
  const isGroup = node.model.type === 'group';
  const face = isGroup ? (fromTop(node.childNodes)[0] ?? node) : node;
  const caption = isGroup ? rowsIn(itemsOf(node)) : [];
  const firstMember = header.findIndex(({ text }, index) => index > 0 && MEMBER.test(text));
  if (firstMember < 0)
    return { node, face, caption, header, sections, isPlain: sections.length === 0 };
  const members = header.slice(firstMember);
  return {
    node,
    face,
    caption,
    header: header.slice(0, firstMember),
    sections: [members, ...sections],
    isPlain: false,
  };
}
