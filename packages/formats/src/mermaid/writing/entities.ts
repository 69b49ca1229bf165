import { TABLE_TYPES } from '@armature/core';
import type { Field, GraphEdge } from '../../textual/graph';
import { indented } from '../../textual/out/spelling';
import { CARDINALITIES } from '../vocabulary';
import { isDashed, type Drawing } from './drawing';
import { isCardinality, quoted, signsFor, styleLines } from './text';

const NEAREST = new Map([
  ['many', 'zero-or-many'],
  ['bar', 'exactly-one'],
]);

function headsOf({ style }: GraphEdge): string[] {
  return [style.startArrow, style.endArrow].map((head = '') => NEAREST.get(head) ?? head);
}

/** A name or a type is one word, and has no escapes. */
function fieldText({ keys, name, type, comment }: Field, { losses }: Drawing): string {
  const wordOf = (text: string): string => {
    const generic = /^([a-z]\w*)<(\w+)>$/i.exec(text);
    if (generic) return `${generic[1]}~${generic[2]}~`;
    if (/^[a-z]\w*\(\d+(?:,\d+)?\)$/i.test(text)) return text;
    const word = text
      .replaceAll(/[^\w[\]\u00C0-\u1FFF\u3040-\uD7FF-]/g, '_')
      .replace(/^(?=[\d[\]-]|[PFU]K\b|$)/i, '_');
    if (word !== text && text !== '') losses.add('word', text);
    return word;
  };
  const marks = keys
    .toUpperCase()
    .match(/[PFU]K/g)
    ?.join(', ');
  return [wordOf(type), wordOf(name), marks, comment && quoted(comment.replaceAll('\n', ' '))]
    .filter(Boolean)
    .join(' ');
}

/** Nothing unless it has only entities, and lines with a cardinality at each end. */
export function entityLines(drawing: Drawing): string[] | undefined {
  const { nodes, edges, direction, idOf } = drawing;
  const fits =
    nodes.length > 0 &&
    nodes.every(({ type }) => type === TABLE_TYPES.entity) &&
    edges.flatMap(headsOf).every(isCardinality);
  if (!fits) return undefined;
  const entities = nodes.flatMap(({ key, label, fields = [] }) => {
    const named = idOf(key) === label ? label : `${idOf(key)}[${quoted(label)}]`;
    return [`${named} {`, ...indented(fields.map((field) => fieldText(field, drawing))), '}'];
  });
  const relationships = edges.map((edge) => {
    const [start, end] = headsOf(edge).map((head) => signsFor(CARDINALITIES, head));
    const line = `${start?.[0]}${isDashed(edge) ? '..' : '--'}${end?.[1]}`;
    return `${idOf(edge.source)} ${line} ${idOf(edge.target)} : ${quoted(edge.label)}`;
  });
  const styles = nodes.flatMap(({ key, style }) => styleLines(idOf(key), style));
  const turn = direction === 'TB' ? [] : [`direction ${direction}`];
  return ['erDiagram', ...indented([...turn, ...entities, ...relationships, ...styles])];
}
