import { TABLE_TYPES } from '@armature/core';
import { stockTypeOf } from '../../drawio/look/stock-names';
import type { Field, GraphEdge, GraphNode } from '../graph';
import type { SeenShape, Survey } from './survey';

const KEYS = /^(?:[PFU]K\d*[, ]*)*$/i;

/** The columns are keys, name, type and comment. A lone cell may hold `name: type`. */
function fieldOf(cells: readonly string[]): Field {
  const [keys = '', first = '', ...rest] =
    KEYS.test(cells[0] ?? '') && cells.length > 1 ? cells : ['', ...cells];
  const [name = '', type = '', ...comments] =
    rest.length > 0 ? [first, ...rest] : first.split(/: | (?=\S+$)/);
  return { keys, name, type, comment: comments.filter(Boolean).join(' ') };
}

export function urlOf({ view: { link } }: SeenShape): string | undefined {
  return link && 'url' in link ? link.url : undefined;
}

export function nodesOf({ shapes }: Pick<Survey, 'shapes'>): GraphNode[] {
  const holders = new Set(shapes.map(({ parent }) => parent));
  return shapes.map((shape) => {
    const { key, parent, view, label, cells } = shape;
    const hasFields = view.type === TABLE_TYPES.entity || cells.length > 0;
    return {
      key,
      parent,
      label,
      type: holders.has(key) ? 'container' : stockTypeOf(view.type),
      style: view.style,
      url: urlOf(shape),
      ...(hasFields && { fields: cells.filter((row) => row.some(Boolean)).map(fieldOf) }),
    };
  });
}

export function edgesOf({ lines }: Survey): GraphEdge[] {
  return lines.map(
    ({ source, target, label, style: { startArrow, endArrow, dash, strokeWidth } }) => ({
      source: source.key,
      target: target.key,
      label,
      style: { startArrow, endArrow, dash, strokeWidth },
    }),
  );
}
