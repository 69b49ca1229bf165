// A node with lists in it, such as a UML class, as draw.io's own class shape: a swimlane that stacks
// rows of text and the lines between them.

import { NodePart, type EditPart } from '@armature/core';
import { subtract, tidy, type Rect } from '@armature/geometry';
import type { NodeRecord, ResolvedStyle } from '@armature/model';
import { WHITE, mixed } from '../look/color';
import type { NodeSubject } from './subject';

const STACK =
  'swimlane;childLayout=stackLayout;horizontal=1;horizontalStack=0;resizeParent=1;resizeParentMax=0;resizeLast=0;collapsible=1';
const MEMBER = 'rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest';
const ROW = `text;${MEMBER}`;
const DIVIDER = 'line;rotatable=0;points=[];portConstraint=eastwest;strokeColor=inherit';
const DIVIDER_HEIGHT = 8;
/** How much of the colour beneath the header is white. */
const WASH = 0.77;

function listsOf(node: NodePart): NodePart[] {
  return node.childNodes.filter(({ model }) => node.type.compartments?.includes(model.type));
}

export function isStack(node: NodePart): boolean {
  const isPlainBox = !node.isContainer && !node.type.outline;
  return (
    isPlainBox &&
    node.type.compartments !== undefined &&
    listsOf(node).every(({ type }) => type.layout)
  );
}

function isShown({ model }: NodePart): boolean {
  return !model.hidden;
}

/** The rows of a list, after the line above it. They leave no gap, since draw.io would close it. */
function membersOf(list: NodePart, whole: NodePart, top: number, isFirst: boolean): NodeSubject[] {
  const { bounds } = whole;
  const subjects: NodeSubject[] = [];
  let y = top;
  function add(record: NodeRecord, style: ResolvedStyle, form: string, bottom: number): void {
    const box = { x: 0, y: tidy(y), width: bounds.width, height: tidy(Math.max(bottom - y, 0)) };
    y += box.height;
    const placed = { ...record, parent: whole.id, collapsed: undefined };
    subjects.push({ kind: 'node', record: placed, style, box, form: () => ({ style: form }) });
  }
  const local = (part: NodePart): Rect => ({ ...part.bounds, ...subtract(part.bounds, bounds) });

  const space = local(list);
  if (!isFirst) {
    const line = { ...whole.style, fill: 'none', radius: 0, bold: false };
    add(list.model, line, DIVIDER, space.y + DIVIDER_HEIGHT / 2);
  }
  const rows = list.isCollapsed ? [] : list.childNodes.filter(isShown);
  for (const row of rows) {
    const box = local(row);
    const [above, right, below, left] = row.style.padding;
    const padding = [above + box.y - y, right, below, left + box.x] as const;
    add(row.model, { ...row.style, padding }, ROW, box.y + box.height);
  }
  if (rows.length === 0) {
    const blank = {
      ...whole.style,
      fill: 'none',
      stroke: 'none',
      bold: false,
      align: 'left',
    } as const;
    const record = { ...list.model, id: `${list.id}-blank` };
    add(record, blank, ROW, space.y + space.height - DIVIDER_HEIGHT / 2);
  }
  return subjects;
}

function bottomOf(members: readonly NodeSubject[], top: number): number {
  const { box } = members.at(-1) ?? {};
  return box ? box.y + box.height : top;
}

/** `others` are the children that are no lists, such as ports. */
export function stackSubjectsOf(node: NodePart): { subjects: NodeSubject[]; others: EditPart[] } {
  const { model, style, bounds, parentOrigin } = node;
  const all = listsOf(node);
  const lists = all.filter(isShown).sort((a, b) => a.bounds.y - b.bounds.y);
  const headerSize = tidy(lists[0] ? lists[0].bounds.y - bounds.y : bounds.height);
  const members: NodeSubject[] = [];
  for (const list of lists)
    members.push(...membersOf(list, node, bottomOf(members, headerSize), list === lists[0]));

  const margin = tidy(Math.max(bounds.height - bottomOf(members, headerSize), 0));
  const whole: NodeSubject = {
    kind: 'node',
    record: model,
    style: { ...style, headerSize, bodyFill: mixed(style.fill, WHITE, WASH) },
    box: { ...bounds, ...subtract(bounds, parentOrigin) },
    form: () => ({ style: `${STACK};marginBottom=${margin}` }),
  };
  const isList = (child: EditPart): boolean => child instanceof NodePart && all.includes(child);
  return { subjects: [whole, ...members], others: node.children.filter((one) => !isList(one)) };
}
