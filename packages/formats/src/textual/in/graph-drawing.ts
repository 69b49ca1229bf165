// Draws a graph with the stock shapes.

import { TABLE_TYPES, withFontsLoaded } from '@armature/core';
import { packed, placeLoops, viewIdOf } from '@armature/drafting';
import {
  FREEFORM,
  atOnce,
  derivedId,
  ordersAt,
  withoutUndefined,
  type DocumentRecord,
  type EdgeRecord,
  type NodeRecord,
} from '@armature/model';
import type { Graph, GraphEdge, GraphNode } from '../graph';
import { liesIn, outermostFirst } from '../nesting';
import { ROW_HEIGHT, columnsOf, sizeOf } from './graph-sizes';
import type { Job } from './job';
import { placeLoopLabels } from './loops';

// No key of a shape has a line break.
const lineKey = (index: number): string => `\n${index}`;

function rowsOf(node: GraphNode, table: NodeRecord, { studio }: Job): NodeRecord[] {
  const { fields = [] } = node;
  if (fields.length === 0) return [];
  const columns = columnsOf(node, studio.notation);
  const orders = ordersAt([], 0, Math.max(fields.length, columns.length));
  const top = studio.notation.styleOf(table).headerSize;
  return fields.flatMap((field, index) => {
    const row: NodeRecord = {
      id: derivedId(table.id, index),
      kind: 'node',
      type: TABLE_TYPES.row,
      parent: table.id,
      order: orders[index] ?? '',
      x: 0,
      y: top + index * ROW_HEIGHT,
      width: table.width,
      height: ROW_HEIGHT,
    };
    const cells = columns.map(({ name, width }, place): NodeRecord => ({
      ...row,
      id: derivedId(row.id, name),
      type: TABLE_TYPES.cell,
      parent: row.id,
      order: orders[place] ?? '',
      x: columns.slice(0, place).reduce((sum, column) => sum + column.width, 0),
      y: 0,
      width,
      label: field[name] || undefined,
      style: { padding: [4, 8, 4, 8], ...(name === 'keys' && { bold: true }) },
    }));
    return [row, ...cells];
  });
}

/** The innermost container that holds both ends. */
function holderOf({ source, target }: GraphEdge, { nodes }: Graph): string | undefined {
  let holder = nodes.get(source)?.parent;
  while (holder !== undefined && !liesIn(nodes, nodes.get(target)?.parent, holder))
    holder = nodes.get(holder)?.parent;
  return holder;
}

function viewsOf(graph: Graph, job: Job): DocumentRecord[] {
  const idOf = (key: string | undefined): string =>
    key === undefined ? job.id : viewIdOf(job, key);
  const nodes = outermostFirst(graph.nodes.values()).map((node) => ({
    ...node,
    ...sizeOf(node, graph.direction, job.studio.notation),
  }));
  const places = packed(nodes);
  const orders = ordersAt([], 0, nodes.length + graph.edges.length);
  const shapes = nodes.flatMap((node, index) => {
    const { key, type, label, parent, style, url, width, height } = node;
    const shape: NodeRecord = {
      id: idOf(key),
      kind: 'node',
      type,
      parent: idOf(parent),
      order: orders[index] ?? '',
      label: label || undefined,
      x: 0,
      y: 0,
      width,
      height,
      ...places.get(key),
      style,
      link: url === undefined ? undefined : { url },
      imported: { format: job.format, id: key },
    };
    return [shape, ...rowsOf(node, shape, job)];
  });
  const lines = graph.edges.map((edge, index): EdgeRecord => {
    const { startArrow, endArrow, ...rest } = edge.style;
    const isArrow = endArrow === 'arrow';
    const style = withoutUndefined({
      ...rest,
      startArrow: startArrow === 'none' ? undefined : startArrow,
      endArrow: isArrow || endArrow === 'none' ? undefined : endArrow,
    });
    return {
      id: idOf(lineKey(index)),
      kind: 'edge',
      type: isArrow ? 'arrow' : 'line',
      parent: idOf(holderOf(edge, graph)),
      order: orders[nodes.length + index] ?? '',
      source: idOf(edge.source),
      target: idOf(edge.target),
      label: edge.label || undefined,
      style: Object.keys(style).length > 0 ? style : undefined,
    };
  });
  return [...shapes, ...lines].map(withoutUndefined);
}

export async function drawGraph(graph: Graph, job: Job): Promise<void> {
  const { id, name, order, format, studio, layOut } = job;
  const views = await withFontsLoaded(studio.notation.measurer, () => viewsOf(graph, job));
  const imported = { format, id: graph.kind };
  // A new studio has a blank diagram of its own.
  await atOnce(studio.loading([]));
  studio.add([{ id, kind: 'diagram', type: FREEFORM, name, order, imported }, ...views]);
  if (layOut && views.length > 0) await studio.layOut(id, layOut, () => false, graph.direction);
  const lines = graph.edges.map(({ source, target, label }, index) => ({
    key: lineKey(index),
    element: undefined,
    source,
    target,
    label,
  }));
  placeLoops({ id, lines }, studio);
  await placeLoopLabels(lines, job);
}
