// Finds the classes in a drawing, and the lines between them.

import {
  ConnectionPart,
  NodePart,
  isWithin,
  subtreeOf,
  type DiagramViewer,
  type ViewPart,
} from '@armature/core';
import { centerOf, containsPoint, distance, inflate } from '@armature/geometry';
import { EDGE_ENDS, type EdgeEnd } from '@armature/model';
import { isA } from '@armature/uml/model';
import type { Box } from '../../textual/classes';
import { boxOf, type DrawnBox } from './boxes';
import { asBranch } from './branches';
import { headOf } from './classes';
import type { Findings } from './findings';
import { isMultiplicity, looksLikeUml, readLine, type DrawnLine, type ReadLine } from './lines';

export interface DrawnClass extends DrawnBox {
  readonly head: Box;
}

export interface Survey {
  readonly classes: readonly DrawnClass[];
  readonly lines: readonly ReadLine[];
}

/** In diagram units: how near a loose end must be to a box, and a loose multiplicity to an end. */
const REACH = { end: 8, text: 45 };

/** Outermost first, and none that lies in another. */
function candidatesAmong(nodes: readonly NodePart[]): Map<NodePart, DrawnClass> {
  const found = new Map<NodePart, DrawnClass>();
  const taken = new Set<ViewPart>();
  for (const node of nodes) {
    const box = isWithin(node, taken) ? undefined : boxOf(node);
    const head = box && headOf(box);
    if (box) taken.add(node);
    if (box && head) found.set(node, { ...box, head });
  }
  return found;
}

function boxAt(
  line: ConnectionPart,
  end: EdgeEnd,
  boxes: ReadonlySet<NodePart>,
): NodePart | undefined {
  const held = line.endPart(end);
  if (held) {
    let node = held instanceof NodePart ? held : undefined;
    while (node && !boxes.has(node)) node = node.parentNode;
    return node;
  }
  // People leave ends loose that look as if they were not.
  return [...boxes].findLast(({ bounds }) =>
    containsPoint(inflate(bounds, REACH.end), line.tipAt(end)),
  );
}

function joining(lines: readonly ConnectionPart[], boxes: ReadonlySet<NodePart>): DrawnLine[] {
  const direct = lines.flatMap((part) => {
    const [source, target] = EDGE_ENDS.map((end) => boxAt(part, end, boxes));
    // A stray line that lies on one box is no loop.
    const isStray = source === target && EDGE_ENDS.some((end) => !part.endPart(end));
    return source && target && !isStray ? { part, ends: { source, target } } : [];
  });
  const trunks = direct.filter(({ part }) => looksLikeUml(part));
  const branches = lines.flatMap(
    (part) => asBranch(part, (end) => boxAt(part, end, boxes), trunks) ?? [],
  );
  return [...direct, ...branches];
}

/** A plain box is a class if it is joined to one, or by a line that is plainly UML's. */
function spread(classes: Set<NodePart>, lines: readonly DrawnLine[]): void {
  const neighbours = new Map<NodePart, NodePart[]>();
  for (const { part, ends } of lines) {
    for (const node of Object.values(ends)) {
      neighbours.set(node, [...(neighbours.get(node) ?? []), ends.source, ends.target]);
      if (looksLikeUml(part)) classes.add(node);
    }
  }
  for (const node of classes) for (const other of neighbours.get(node) ?? []) classes.add(other);
}

/** Each loose multiplicity goes to the line whose end is nearest. */
function textsByLine(
  nodes: readonly NodePart[],
  lines: readonly DrawnLine[],
): Map<DrawnLine, NodePart[]> {
  const found = new Map<DrawnLine, NodePart[]>();
  const isLoose = (node: NodePart): boolean =>
    node.model.type === 'text' && node.children.length + node.connections.length === 0;
  for (const text of nodes.filter(isLoose).filter(isMultiplicity)) {
    const gapTo = ({ part }: DrawnLine): number =>
      Math.min(...EDGE_ENDS.map((end) => distance(part.tipAt(end), centerOf(text.bounds))));
    const [nearest] = lines
      .filter((line) => gapTo(line) < REACH.text)
      .sort((a, b) => gapTo(a) - gapTo(b));
    if (nearest) found.set(nearest, [...(found.get(nearest) ?? []), text]);
  }
  return found;
}

/** Whether it has more than a name to show that it is a class. */
export function isMarked({ isPlain, head }: DrawnClass): boolean {
  return !isPlain || head.kind !== 'class' || head.keywords.length > 0;
}

/** Of what is selected, or else of the whole diagram. What is hidden or locked is left alone. */
export function surveyOf(canvas: DiagramViewer, findings: Findings): Survey {
  const { notation, store } = canvas.domain;
  const nameOf = ({ model }: ViewPart): string => `"${notation.nameOf(model, store).slice(0, 60)}"`;
  const parts = [...subtreeOf(canvas.root)];
  const isOpen = ({ isHidden, isLocked }: ViewPart): boolean => !isHidden && !isLocked;
  const nodes = parts.filter((part) => part instanceof NodePart).filter(isOpen);
  const drawnLines = parts
    .filter((part) => part instanceof ConnectionPart)
    .filter((line) => isOpen(line) && !line.model.element && !line.model.type.startsWith('uml.'));

  const selected = new Set(canvas.selectedViews);
  const isAsked = (node: NodePart): boolean =>
    selected.size === 0 ||
    isWithin(node, selected) ||
    node.childNodes.some((row) => selected.has(row));
  const candidates = new Map([...candidatesAmong(nodes)].filter(([node]) => isAsked(node)));
  const real = nodes.filter(
    ({ model, parentNode }) =>
      isA(store.get(model.element ?? ''), 'Classifier') && !parentNode?.type.layout,
  );
  const sure = [...candidates.values()].filter((one) => isMarked(one) || selected.has(one.node));
  const boxes = new Set([...real, ...sure.map(({ node }) => node)]);
  spread(boxes, joining(drawnLines, new Set([...real, ...candidates.keys()])));

  const isAtStake = ({ part, ends }: DrawnLine): boolean =>
    selected.size === 0 ||
    isWithin(part, selected) ||
    candidates.has(ends.source) ||
    candidates.has(ends.target);
  const joined = joining(drawnLines, boxes).filter(isAtStake);
  const others = nodes.filter((node) => !isWithin(node, boxes));
  const texts = textsByLine(others, joined);
  const lines = joined.flatMap((line) => readLine(line, texts.get(line) ?? []) ?? []);
  const classes = [...candidates.values()].filter(({ node }) => boxes.has(node));

  const used = new Set(lines.flatMap(({ part, spent }) => [part, ...spent]));
  const converted = new Set(classes.map(({ node }) => node));
  for (const node of others)
    if (isAsked(node) && node.model.label && !node.model.element && !used.has(node))
      findings.add('box', nameOf(node));
  for (const line of drawnLines)
    if (!used.has(line) && EDGE_ENDS.some((end) => boxAt(line, end, converted)))
      findings.add('line', nameOf(line));
  return { classes, lines };
}
