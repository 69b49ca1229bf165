// What a diagram of a state machine or an activity shows, in the terms of a text.

import { kindOfPseudostate, stateLines, stateTitle, waitsForTime } from '@armature/uml/behaviors';
import { isA } from '@armature/uml/model';
import type { GraphEdge, GraphNode } from '../graph';
import { childrenAmong } from '../nesting';
import type { ChartEdge, ChartNode } from '../state-chart';
import { edgesOf, nodesOf } from './graph-of';
import type { SeenShape, Survey } from './survey';

/** Whether the diagram is of this kind, or shows parts of such a behaviour and no classifier. */
function shows({ diagram, shapes }: Survey, type: string, part: string): boolean {
  const isClassifier = ({ element }: SeenShape): boolean =>
    isA(element, 'Classifier') && !isA(element, 'Behavior');
  const hasParts = shapes.some(({ element }) => isA(element, part));
  return diagram.type === type || (hasParts && !shapes.some(isClassifier));
}

export const showsStates = (survey: Survey): boolean => shows(survey, 'state', 'Vertex');
export const showsActivity = (survey: Survey): boolean => shows(survey, 'activity', 'ActivityNode');

/** The shapes, less a frame that is the only one, whose contents take its place. */
function unframed({ shapes }: Survey): SeenShape[] {
  const [frame, other] = shapes.filter(({ element }) => isA(element, 'Behavior'));
  if (!frame || other) return shapes;
  return shapes
    .filter((shape) => shape !== frame)
    .map((shape) => (shape.parent === frame.key ? { ...shape, parent: frame.parent } : shape));
}

function chartTypeOf({ element, view }: SeenShape): string {
  if (isA(element, 'FinalState')) return 'final';
  if (isA(element, 'Comment') || isA(element, 'Constraint') || view.type === 'note') return 'note';
  return kindOfPseudostate(element) ?? 'state';
}

export interface Chart {
  readonly nodes: readonly ChartNode[];
  readonly edges: readonly ChartEdge[];
}

/**
 * A region of a state becomes a number on what is in it. With `areSealed`, no line can leave one
 * of several regions, so those that a line does leave stay nodes, as do several outermost ones.
 */
export function chartOf(survey: Survey, areSealed: boolean): Chart {
  const { losses, domain } = survey;
  const shapes = unframed(survey);
  const byKey = new Map<string | undefined, SeenShape>(shapes.map((shape) => [shape.key, shape]));
  const regionsRound = (shape: SeenShape | undefined): SeenShape[] => {
    const parent = byKey.get(shape?.parent);
    if (!parent) return [];
    return [...(isA(parent.element, 'Region') ? [parent] : []), ...regionsRound(parent)];
  };
  const lines = survey.lines.filter((line) => {
    const isWhole = byKey.has(line.source.key) && byKey.has(line.target.key);
    if (!isWhole) losses.add('line', survey.nameOf(line.view));
    return isWhole;
  });
  const breached = new Set(
    (areSealed ? lines : [])
      .flatMap(({ source, target }) => {
        const [from = [], to = []] = [source, target].map(({ key }) =>
          regionsRound(byKey.get(key)),
        );
        return [...from, ...to].filter((one) => from.includes(one) !== to.includes(one));
      })
      .map(({ parent }) => parent),
  );

  const regions = childrenAmong(shapes.filter(({ element }) => isA(element, 'Region')));
  const numbers = new Map<string | undefined, number>();
  for (const [parent, fellows] of regions) {
    const isKept = fellows.length > 1 && (parent === undefined || breached.has(parent));
    for (const [index, { key, view }] of fellows.entries()) {
      if (isKept) losses.add('asComposite', survey.nameOf(view));
      else numbers.set(key, index);
    }
  }

  const nodes = shapes
    .filter(({ key }) => !numbers.has(key))
    .map((shape): ChartNode => {
      const { key, parent, element, view, label } = shape;
      const type = chartTypeOf(shape);
      const state = type === 'state' && isA(element, 'State') ? element : undefined;
      if (type === 'state' && !state && !isA(element, 'Region') && !isA(element, 'StateMachine'))
        losses.add('asState', survey.nameOf(view));
      return {
        key,
        type,
        label: state ? stateTitle(domain.store, state, 'shown') : label || (element?.name ?? ''),
        lines: state ? stateLines(domain.store, state) : [],
        parent: numbers.has(parent) ? byKey.get(parent)?.parent : parent,
        region: numbers.get(parent) ?? 0,
        style: view.style,
      };
    });
  const edges = lines
    .filter(({ source, target }) => !numbers.has(source.key) && !numbers.has(target.key))
    .map(({ source, target, label }) => ({ source: source.key, target: target.key, label }));
  return { nodes, edges };
}

/** By metaclass, the first that fits. A filled one with no text is a symbol. */
const FLOWCHART_SHAPES: readonly (readonly [metaclass: string, type: string, isFilled?: true])[] = [
  ['InitialNode', 'ellipse', true],
  ['ActivityFinalNode', 'final-state'],
  ['FlowFinalNode', 'summing-junction'],
  ['ForkNode', 'rectangle', true],
  ['JoinNode', 'rectangle', true],
  ['ControlNode', 'diamond'],
  ['DataStoreNode', 'cylinder'],
  ['ObjectNode', 'rectangle'],
  ['CallBehaviorAction', 'subprocess'],
  ['AcceptEventAction', 'step'],
  ['Action', 'rounded-rectangle'],
  ['Element', 'rectangle'],
];

/** An activity as a flowchart. Partitions are groups, and a flow at a pin meets the pin's action. */
export function flowchartOf(survey: Survey): { nodes: GraphNode[]; edges: GraphEdge[] } {
  const shapes = unframed(survey);
  const isPin = ({ element }: SeenShape): boolean => isA(element, 'Pin');
  const isPool = ({ view }: SeenShape): boolean =>
    !view.element && survey.domain.notation.nodeType(view.type).lanes !== undefined;
  const heirs = new Map<string | undefined, string | undefined>(
    shapes.filter((one) => isPin(one) || isPool(one)).map(({ key, parent }) => [key, parent]),
  );
  const heirOf = (key: string | undefined): string | undefined =>
    heirs.has(key) ? heirOf(heirs.get(key)) : key;
  const kept = shapes
    .filter(({ key }) => !heirs.has(key))
    .map((shape) => ({ ...shape, parent: heirOf(shape.parent) }));

  const nodes = nodesOf({ shapes: kept }).map((node, index): GraphNode => {
    const { element, style } = kept[index] ?? {};
    if (!element || node.type === 'container') return node;
    const [, type = node.type, isFilled] =
      FLOWCHART_SHAPES.find(([metaclass]) => isA(element, metaclass)) ?? [];
    const isSymbol = isA(element, 'ControlNode') && type !== 'diamond';
    return {
      ...node,
      type: waitsForTime(survey.domain.store, element) ? 'hexagon' : type,
      ...(isSymbol && { label: '' }),
      ...(isFilled && { style: { fill: style?.fill } }),
    };
  });
  const shown = new Set<string | undefined>(nodes.map(({ key }) => key));
  const edges = edgesOf(survey)
    .map((edge) => ({
      ...edge,
      source: heirOf(edge.source) ?? '',
      target: heirOf(edge.target) ?? '',
      style: {
        ...edge.style,
        endArrow: edge.style.endArrow === 'open' ? 'arrow' : edge.style.endArrow,
      },
    }))
    .filter(({ source, target }) => shown.has(source) && shown.has(target));
  return { nodes, edges };
}
