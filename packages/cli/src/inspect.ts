import { describe, type DescribedDiagram, type Description, type EditDomain } from '@armature/core';
import { find } from '@armature/model';
import { oneLine, type Command } from './command';
import { openFile, printWarnings } from './documents';

function count(items: readonly unknown[], noun: string): string {
  return `${items.length} ${noun}${items.length === 1 ? '' : 's'}`;
}

function titleOf(type: string, label = ''): string {
  return label === '' ? type : `${type} "${label}"`;
}

interface Entry {
  readonly id: string;
  readonly parent?: string | undefined;
  readonly title: string;
}

/** Entries are indented under their parents, which a description always lists first. */
function indented(entries: readonly Entry[]): string[] {
  const depths = new Map<string | undefined, number>();
  return entries.map(({ id, parent, title }) => {
    const depth = (depths.get(parent) ?? 0) + 1;
    depths.set(id, depth);
    return '  '.repeat(depth) + title;
  });
}

function borderItemName({ store, notation }: EditDomain, id: string): string | undefined {
  const item = find(store, 'node', id);
  return item?.onBorder && notation.endNameOf(item, store);
}

function diagramLines({ name, nodes, edges }: DescribedDiagram, domain: EditDomain): string[] {
  const ends = new Map(
    [...nodes, ...edges].map(({ id, label, type }) => [id, label || `(${type})`]),
  );
  const end = (id = ''): string => borderItemName(domain, id) ?? ends.get(id) ?? '(free end)';
  return [
    '',
    `${name}: ${count(nodes, 'node')}, ${count(edges, 'edge')}`,
    ...indented(nodes.map((node) => ({ ...node, title: titleOf(node.type, node.label) }))),
    ...edges.map(
      ({ type, label, source, target }) =>
        `  ${titleOf(type, label)}: ${end(source)} -> ${end(target)}`,
    ),
  ];
}

function elementLines({ elements }: Description): string[] {
  const entries = elements.map(({ id, owner, type, name }) => ({
    id,
    parent: owner,
    title: titleOf(type, name),
  }));
  return entries.length > 0 ? ['', 'Elements:', ...indented(entries)] : [];
}

function outline(path: string, description: Description, domain: EditDomain): string {
  const { diagrams, elements } = description;
  const totals = [count(diagrams, 'diagram')];
  if (elements.length > 0) totals.push(count(elements, 'element'));
  const lines = [
    `${path}: ${totals.join(', ')}`,
    ...diagrams.flatMap((diagram) => diagramLines(diagram, domain)),
    ...elementLines(description),
  ];
  return lines.map(oneLine).join('\n');
}

export const inspect: Command = {
  usage: 'armature inspect FILE [--json]',
  summary: 'Describe the diagrams and elements in a file.',
  operands: { least: 1, most: 1 },
  options: { json: { type: 'boolean' } },

  async run({ operands: [path = ''], options }, environment) {
    const editor = await openFile(path, environment);
    const description = await describe(editor);
    environment.print(
      options.has('json')
        ? JSON.stringify(description, undefined, 2)
        : outline(path, description, editor.domain),
    );
    printWarnings(path, editor, environment);
  },
};
