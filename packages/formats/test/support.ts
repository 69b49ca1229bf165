import { Editor, describe as describeEditor, readDocument, writeDocument } from '@armature/core';
import { nodeMeasurer } from '@armature/fonts/node';
import { shapes } from '@armature/shapes';
import { formats } from '../src';

const measurer = nodeMeasurer();

/** Opens a file in a new editor, by the same door as the app and the command line. */
export async function open(data: string | Uint8Array, name = 'file') {
  const editor = new Editor({ extensions: [shapes, formats], measurer });
  editor.open(await readDocument(editor.domain.config, { name, data }));
  const { diagrams, warnings } = await describeEditor(editor);
  const { records } = editor.data;
  const [{ nodes, edges }] = diagrams;
  /** The record of the cell with this id in the original file. */
  const record = (id: string) => records.find(({ imported }) => imported?.id === id);
  return {
    editor,
    diagrams,
    warnings,
    records,
    nodes,
    edges,
    record,
    node: (id: string) => nodes.find((node) => node.id === record(id)?.id),
    style: (id: string) => editor.domain.notation.styleOf(record(id)),
    route: (id: string) =>
      edges.find((edge) => edge.id === record(id)?.id)?.points.map(({ x, y }) => [x, y]),
    write: async (format: string, diagram?: string) =>
      String(await writeDocument(editor, format, diagram)),
  };
}

export function escaped(text: string) {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('"', '&quot;')
    .replaceAll('\n', '&#10;');
}

function spelled(attributes: object) {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escaped(String(value))}"`)
    .join('');
}

export function point(role: string, x: number, y: number) {
  return `<mxPoint x="${x}" y="${y}" as="${role}"/>`;
}

export function waypoints(...points: [number, number][]) {
  return `<Array as="points">${points.map(([x, y]) => `<mxPoint x="${x}" y="${y}"/>`).join('')}</Array>`;
}

/** `relative` and `inside` go to the geometry, and all other options to the cell. */
export function vertex(id: string, box: unknown[] = [0, 0, 100, 60], options = {}) {
  const [x, y, width, height] = box;
  const { relative = 0, inside = '', ...cell } = options;
  const geometry = `<mxGeometry${spelled({ x, y, width, height, relative })} as="geometry">${inside}</mxGeometry>`;
  return `<mxCell${spelled({ id, vertex: 1, parent: 1, ...cell })}>${geometry}</mxCell>`;
}

/** `x`, `y` and `inside` go to the geometry, and all other options to the cell. */
export function edge(id: string, options = {}) {
  const { x = 0, y = 0, inside = '', ...cell } = options;
  const geometry = `<mxGeometry x="${x}" y="${y}" relative="1" as="geometry">${inside}</mxGeometry>`;
  return `<mxCell${spelled({ id, edge: 1, parent: 1, ...cell })}>${geometry}</mxCell>`;
}

/** A draw.io model with the usual root and layer. */
export function model(...cells: string[]) {
  const all = ['<mxCell id="0"/>', '<mxCell id="1" parent="0"/>', ...cells];
  return `<mxGraphModel><root>\n${all.join('\n')}\n</root></mxGraphModel>`;
}
