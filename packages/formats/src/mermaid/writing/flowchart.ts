import type { GraphEdge, GraphNode } from '../../textual/graph';
import { childrenAmong } from '../../textual/nesting';
import { indented } from '../../textual/out/spelling';
import { THICK } from '../parsing/flow-parts';
import { BRACKETS, FLOW_HEADS, NAMED_SHAPES, type Shape } from '../vocabulary';
import { isDashed, isFilledSymbol, type Drawing } from './drawing';
import { linkLines, quoted, signsFor, styleLines } from './text';

function shapeText(node: GraphNode, { losses }: Drawing): string {
  const { type, label, style, fields = [] } = node;
  const rows = fields.map((field) => Object.values(field).filter(Boolean).join(' '));
  const text = quoted([label, ...rows].join('\n'));
  const fits = (shape: Shape): boolean =>
    shape.type === type &&
    !shape.style?.flipX === !style?.flipX &&
    !shape.style?.flipY === !style?.flipY;
  const nameOf = (isFit: (shape: Shape) => boolean): string | undefined =>
    NAMED_SHAPES.find(([, shape]) => isFit(shape))?.[0].split(' ')[0];
  const symbol = nameOf(
    (shape) =>
      shape.type === type &&
      shape.isSymbol === true &&
      (shape.style ? isFilledSymbol(node) : label === ''),
  );
  if (symbol) return `@{ shape: ${symbol} }`;
  const [opener, closer] =
    BRACKETS.find(([, , shape]) => fits(shape)) ??
    BRACKETS.find(([, , shape]) => shape.type === type) ??
    [];
  if (opener) return `${opener}${text}${closer}`;
  const name = nameOf((shape) => fits(shape) && !shape.isSymbol);
  if (name) return `@{ shape: ${name}, label: ${text} }`;
  losses.add('shape', type);
  return `[${text}]`;
}

function linkText(edge: GraphEdge, { idOf, losses }: Drawing): string {
  const { startArrow = 'none', endArrow = 'none', strokeWidth = 1 } = edge.style;
  // A link has a head at its end, or the same one at both.
  const isBackward = endArrow === 'none' && startArrow !== 'none';
  const [source, target] = isBackward ? [edge.target, edge.source] : [edge.source, edge.target];
  const [tail, head] = isBackward ? [endArrow, startArrow] : [startArrow, endArrow];
  const written = head === 'none' || FLOW_HEADS.some(([, , one]) => one === head) ? head : 'arrow';
  for (const one of [tail, head]) if (one !== 'none' && one !== written) losses.add('head', one);
  const [left, right] = signsFor(FLOW_HEADS, written);
  const dash = strokeWidth >= THICK ? '=' : '-';
  const stroke = isDashed(edge) ? '-.-' : dash.repeat(right ? 2 : 3);
  const label = edge.label && `|${quoted(edge.label)}|`;
  return `${idOf(source)} ${tail === 'none' ? '' : left}${stroke}${right}${label} ${idOf(target)}`;
}

export function flowchartLines(drawing: Drawing): string[] {
  const { nodes, edges, direction, idOf } = drawing;
  const children = childrenAmong(nodes);
  const linesOf = (node: GraphNode): string[] => {
    const id = idOf(node.key);
    if (node.type !== 'container') return [id + shapeText(node, drawing)];
    const inner = (children.get(node.key) ?? []).flatMap(linesOf);
    return [`subgraph ${id} [${quoted(node.label)}]`, ...indented(inner), 'end'];
  };
  return [
    `flowchart ${direction}`,
    ...indented([
      ...(children.get(undefined) ?? []).flatMap(linesOf),
      ...edges.map((edge) => linkText(edge, drawing)),
      ...nodes.flatMap(({ key, style, url }) => [
        ...styleLines(idOf(key), style),
        ...linkLines(idOf(key), url),
      ]),
    ]),
  ];
}
