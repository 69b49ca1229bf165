// What a use case, component, composite structure or deployment diagram shows, in the terms of a text.

import { isNavigable } from '@armature/uml/editing';
import { isA, memberEndsOf } from '@armature/uml/model';
import { PORT_LINES } from '@armature/uml/notation';
import type { GraphEdge, GraphNode } from '../graph';
import { nodesOf } from './graph-of';
import type { SeenLine, SeenShape, Survey } from './survey';

const DIAGRAMS = ['useCase', 'component', 'compositeStructure', 'deployment'];

export function showsStructure({ diagram }: Survey): boolean {
  return DIAGRAMS.includes(diagram.type);
}

export interface StructureLine {
  readonly source: string;
  readonly target: string;
  readonly label: string;
  readonly head: 'none' | 'arrow' | 'triangle' | 'socket';
  readonly isDashed: boolean;
  /** The names of the ports that it starts and ends at. */
  readonly ports: readonly (string | undefined)[];
}

const isPort = ({ element }: SeenShape): boolean => isA(element, 'Port');

function lookOf(
  { domain }: Survey,
  { view, element, target, style }: SeenLine,
): Pick<StructureLine, 'head' | 'isDashed'> {
  const isToBall = target.view.type === 'uml.interfaceBall';
  if (view.type === PORT_LINES.required.id || (isToBall && isA(element, 'Usage')))
    return { head: 'socket', isDashed: false };
  if (isToBall && isA(element, 'InterfaceRealization')) return { head: 'none', isDashed: false };
  const ends = element && isA(element, 'Association') && memberEndsOf(domain.store, element);
  const isDirected =
    ends && isNavigable(ends.target, element) && !isNavigable(ends.source, element);
  const isGeneral = isA(element, 'Generalization') || isA(element, 'Realization');
  const head = isGeneral ? 'triangle' : isDirected || style.endArrow !== 'none' ? 'arrow' : 'none';
  return { head, isDashed: style.dash !== 'solid' };
}

/** A line at a port meets the port's owner. A shape's members are further lines of its label. */
export function structureOf(survey: Survey): { shapes: SeenShape[]; lines: StructureLine[] } {
  for (const port of survey.shapes.filter(isPort)) survey.losses.add('port', port.label);
  const keyOf = (shape: SeenShape): string => (isPort(shape) && shape.parent) || shape.key;
  const lines = survey.lines.map((line) => ({
    source: keyOf(line.source),
    target: keyOf(line.target),
    label: line.label,
    ports: [line.source, line.target].map((end) => (isPort(end) ? end.element?.name : undefined)),
    ...lookOf(survey, line),
  }));
  const shapes = survey.shapes
    .filter((shape) => !isPort(shape))
    .map((shape) => ({
      ...shape,
      label: [shape.label, ...shape.members.map(({ name }) => name)].filter(Boolean).join('\n'),
    }));
  return { shapes, lines };
}

/** By metaclass, the first that fits. */
const FLOWCHART_SHAPES: readonly (readonly [metaclass: string, type: string])[] = [
  ['UseCase', 'terminator'],
  ['CollaborationUse', 'terminator'],
  ['Node', 'subprocess'],
  ['Element', 'rectangle'],
];

/** Mermaid has none of these diagrams, and no figure for an actor, which gets its keyword. */
export function structureFlowchartOf(survey: Survey): { nodes: GraphNode[]; edges: GraphEdge[] } {
  const { shapes, lines } = structureOf(survey);
  survey.losses.add('asFlowchart', survey.diagram.name);
  const nodes = nodesOf({ shapes }).map((node, index): GraphNode => {
    const { element, view } = shapes[index] ?? {};
    if (!element || node.type === 'container') return node;
    if (view?.type === 'uml.interfaceBall') return { ...node, type: 'ellipse' };
    const [, type = node.type] =
      FLOWCHART_SHAPES.find(([metaclass]) => isA(element, metaclass)) ?? [];
    return { ...node, type, ...(isA(element, 'Actor') && { label: `«actor»\n${node.label}` }) };
  });
  const edges = lines.map(({ source, target, label, head, isDashed }): GraphEdge => {
    const keyword = {
      socket: '«use»',
      triangle: isDashed ? '«realize»' : '«specialize»',
      arrow: '',
      none: '',
    }[head];
    const endArrow = head === 'none' ? 'none' : 'arrow';
    const style = { startArrow: 'none', endArrow, dash: isDashed ? 'dashed' : 'solid' } as const;
    return { source, target, label: [keyword, label].filter(Boolean).join('\n'), style };
  });
  return { nodes, edges };
}
