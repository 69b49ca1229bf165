import { describe, type DescribedDiagram, type Description } from '@armature/core';
import { oneLine, type Command } from './command';
import { openFile, printWarnings } from './documents';

function count(items: readonly unknown[], noun: string): string {
  return `${items.length} ${noun}${items.length === 1 ? '' : 's'}`;
}

function titleOf({ type, label }: { type: string; label: string }): string {
  return label === '' ? type : `${type} "${label}"`;
}

/** Nodes are indented under their parents, which a description always lists first. */
function diagramLines({ name, nodes, edges }: DescribedDiagram): string[] {
  const lines = ['', `${name}: ${count(nodes, 'node')}, ${count(edges, 'edge')}`];
  const depths = new Map<string | undefined, number>();
  for (const node of nodes) {
    const depth = (depths.get(node.parent) ?? 0) + 1;
    depths.set(node.id, depth);
    lines.push('  '.repeat(depth) + titleOf(node));
  }

  const ends = new Map(
    [...nodes, ...edges].map(({ id, label, type }) => [id, label || `(${type})`]),
  );
  const end = (id = ''): string => ends.get(id) ?? '(free end)';
  const edgeLines = edges.map(
    (edge) => `  ${titleOf(edge)}: ${end(edge.source)} -> ${end(edge.target)}`,
  );
  return [...lines, ...edgeLines];
}

function outline(path: string, { diagrams, elements }: Description): string {
  const totals = [count(diagrams, 'diagram')];
  if (elements.length > 0) totals.push(count(elements, 'element'));
  const lines = [`${path}: ${totals.join(', ')}`, ...diagrams.flatMap(diagramLines)];
  return lines.map(oneLine).join('\n');
}

export const inspect: Command = {
  usage: 'armature inspect FILE [--json]',
  summary: 'Describe the diagrams in a file.',
  operands: { least: 1, most: 1 },
  options: { json: { type: 'boolean' } },

  async run({ operands: [path = ''], options }, environment) {
    const editor = await openFile(path, environment);
    const description = await describe(editor);
    environment.print(
      options.has('json') ? JSON.stringify(description, undefined, 2) : outline(path, description),
    );
    printWarnings(path, editor, environment);
  },
};
