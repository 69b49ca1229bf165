import {
  Editor,
  describe as describeEditor,
  readDocument,
  writeDocument,
  type DescribedEdge,
  type DescribedNode,
  type Description,
  type TextMeasurer,
} from '@armature/core';
import { isView, type DocumentRecord, type ResolvedStyle } from '@armature/model';
import { shapes } from '@armature/shapes';
import { formats } from '../src';

/** An open file. Cells are looked up by their ids in the original, and on its first page. */
interface Opened extends Description {
  readonly editor: Editor;
  readonly records: readonly DocumentRecord[];
  readonly nodes: readonly DescribedNode[];
  readonly edges: readonly DescribedEdge[];
  record(id: string): DocumentRecord | undefined;
  node(id: string): DescribedNode | undefined;
  style(id: string): ResolvedStyle | undefined;
  route(id: string): number[][] | undefined;
  write(format: string, diagram?: string): Promise<string>;
}

const EVEN_WIDTHS: TextMeasurer = { width: (text, { size }) => (text.length * size) / 2 };

/** Opens a file in a new editor, by the same door as the app and the command line. */
export async function open(
  data: string | Uint8Array,
  { name = 'file', measurer = EVEN_WIDTHS } = {},
): Promise<Opened> {
  const editor = new Editor({ extensions: [shapes, formats], measurer });
  editor.open(await readDocument(editor.domain.config, { name, data }));
  const description = await describeEditor(editor);
  const { nodes, edges } = description.diagrams[0] ?? { nodes: [], edges: [] };
  const { records } = editor.data;
  const record: Opened['record'] = (id) => records.find(({ imported }) => imported?.id === id);
  return {
    ...description,
    editor,
    records,
    nodes,
    edges,
    record,
    node: (id) => nodes.find((node) => node.id === record(id)?.id),
    style(id) {
      const view = record(id);
      return isView(view) ? editor.domain.notation.styleOf(view) : undefined;
    },
    route: (id) => edges.find((one) => one.id === record(id)?.id)?.points.map(({ x, y }) => [x, y]),
    write: async (format, diagram) => String(await writeDocument(editor, format, diagram)),
  };
}

type Options = Readonly<Record<string, string | number>>;

export function escaped(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('"', '&quot;')
    .replaceAll('\n', '&#10;');
}

function spelled(attributes: object): string {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escaped(String(value))}"`)
    .join('');
}

export function point(role: string, x: number, y: number): string {
  return `<mxPoint x="${x}" y="${y}" as="${role}"/>`;
}

export function waypoints(...points: [number, number][]): string {
  return `<Array as="points">${points.map(([x, y]) => `<mxPoint x="${x}" y="${y}"/>`).join('')}</Array>`;
}

/** `relative` and `inside` go to the geometry, and all other options to the cell. */
export function vertex(
  id: string,
  box: unknown[] = [0, 0, 100, 60],
  options: Options = {},
): string {
  const [x, y, width, height] = box;
  const { relative = 0, inside = '', ...cell } = options;
  const geometry = `<mxGeometry${spelled({ x, y, width, height, relative })} as="geometry">${inside}</mxGeometry>`;
  return `<mxCell${spelled({ id, vertex: 1, parent: 1, ...cell })}>${geometry}</mxCell>`;
}

/** `x`, `y` and `inside` go to the geometry, and all other options to the cell. */
export function edge(id: string, options: Options = {}): string {
  const { x = 0, y = 0, inside = '', ...cell } = options;
  const geometry = `<mxGeometry x="${x}" y="${y}" relative="1" as="geometry">${inside}</mxGeometry>`;
  return `<mxCell${spelled({ id, edge: 1, parent: 1, ...cell })}>${geometry}</mxCell>`;
}

/** A draw.io model with the usual root and layer. */
export function model(...cells: string[]): string {
  const all = ['<mxCell id="0"/>', '<mxCell id="1" parent="0"/>', ...cells];
  return `<mxGraphModel><root>\n${all.join('\n')}\n</root></mxGraphModel>`;
}
