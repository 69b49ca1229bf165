import { STATE_SHAPES, type GraphEdge, type GraphNode } from '../../textual/graph';
import { childrenAmong } from '../../textual/nesting';
import { indented } from '../../textual/out/spelling';
import { isFilledSymbol, type Drawing } from './drawing';
import { quoted, safe, styleLines } from './text';

type Role = 'state' | 'composite' | 'start' | 'end' | 'choice' | 'fork' | 'note';

function roleOf(node: GraphNode | undefined): Role | undefined {
  const { type, label } = node ?? {};
  if (type === STATE_SHAPES.state) return 'state';
  if (type === 'container') return 'composite';
  if (type === 'note') return 'note';
  if (!node || label !== '') return undefined;
  if (type === STATE_SHAPES.end) return 'end';
  if (type === STATE_SHAPES.choice) return 'choice';
  if (!isFilledSymbol(node)) return undefined;
  return type === STATE_SHAPES.start ? 'start' : type === STATE_SHAPES.bar ? 'fork' : undefined;
}

const isPseudo = (node: GraphNode | undefined): boolean =>
  ['start', 'end'].includes(roleOf(node) ?? '');

/** Nothing unless it is a state diagram that Mermaid can hold whole. */
export function stateLines(drawing: Drawing, wasStateDiagram: boolean): string[] | undefined {
  const { nodes, edges, direction, idOf } = drawing;
  const byKey = new Map(nodes.map((node) => [node.key, node]));
  const endsOf = ({ source, target }: GraphEdge): (GraphNode | undefined)[] => [
    byKey.get(source),
    byKey.get(target),
  ];
  const pseudos = nodes.filter(isPseudo);
  const notes = nodes.filter((node) => roleOf(node) === 'note');
  const ties = edges.filter((edge) => endsOf(edge).some((node) => roleOf(node) === 'note'));
  const tied = new Set(ties);
  const transitions = edges.filter((edge) => !tied.has(edge));
  const joined = new Set(edges.flatMap(endsOf));

  const isTransition = (edge: GraphEdge): boolean => {
    const [from, to] = endsOf(edge);
    const isLocal = from?.parent === to?.parent || ![from, to].some(isPseudo);
    const points = edge.style.startArrow === 'none' && edge.style.endArrow !== 'none';
    return isLocal && points && roleOf(from) !== 'end' && roleOf(to) !== 'start';
  };
  const isTie = (edge: GraphEdge): boolean => {
    const [from, to] = endsOf(edge);
    return (
      edge.label === '' && roleOf(from) !== 'note' && !isPseudo(from) && from?.parent === to?.parent
    );
  };
  const fits =
    (wasStateDiagram || pseudos.length > 0) &&
    nodes.every(roleOf) &&
    [...pseudos, ...notes].every((node) => joined.has(node)) &&
    new Set(pseudos.map(({ type, parent }) => `${type} ${parent}`)).size === pseudos.length &&
    ties.length === notes.length &&
    ties.every(isTie) &&
    transitions.every(isTransition);
  if (!fits) return undefined;

  const nameOf = (key: string): string => (isPseudo(byKey.get(key)) ? '[*]' : idOf(key));
  const children = childrenAmong(nodes);
  // `[*]` means the start or the end of the composite that it is written in.
  const arrows = childrenAmong(
    transitions.map((edge) => {
      const [from, to] = endsOf(edge);
      const text = `${nameOf(edge.source)} --> ${nameOf(edge.target)}${edge.label && ` : ${safe(edge.label)}`}`;
      return { key: text, parent: from?.parent === to?.parent ? from?.parent : undefined };
    }),
  );
  function declarationOf(node: GraphNode): string[] {
    const [id, role] = [idOf(node.key), roleOf(node)];
    const named = `state ${quoted(node.label)} as ${id}`;
    if (role === 'composite') return [`${named} {`, ...indented(linesIn(node.key)), '}'];
    if (role === 'state') return [id === node.label ? id : named];
    return role === 'choice' || role === 'fork' ? [`state ${id} <<${role}>>`] : [];
  }
  function linesIn(scope: string | undefined): string[] {
    const declarations = (children.get(scope) ?? []).flatMap(declarationOf);
    return [...declarations, ...(arrows.get(scope) ?? []).map(({ key }) => key)];
  }
  const noteLines = ties.map(
    ({ source, target }) =>
      `note right of ${idOf(source)} : ${safe(byKey.get(target)?.label || ' ')}`,
  );
  const styles = nodes.flatMap((node) =>
    roleOf(node) === 'state' ? styleLines(idOf(node.key), node.style) : [],
  );
  return [
    'stateDiagram-v2',
    ...indented([`direction ${direction}`, ...linesIn(undefined), ...noteLines, ...styles]),
  ];
}
