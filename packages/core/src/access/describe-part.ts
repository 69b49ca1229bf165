import { edgesAt, find, plainText, type EdgeEnd, type EdgeRecord } from '@armature/model';
import { describeLink } from '../arranging/links';
import { isRow, isTable, nodesAlong } from '../content/tables/structure';
import { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import type { EditDomain } from '../editor/domain';
import { counted, spokenName } from './words';

const MOST_NAMED_NEIGHBOURS = 5;

export function endName(edge: EdgeRecord, end: EdgeEnd, domain: EditDomain): string {
  const id = edge[end];
  const record = id === undefined ? undefined : domain.store.get(id);
  return record ? spokenName(record, domain) : 'a loose end';
}

/** Such as "To Ship it (yes), Reorder (no)". */
function neighbours({ id, domain }: ViewPart, far: EdgeEnd): string | undefined {
  const near = far === 'target' ? 'source' : 'target';
  const edges = edgesAt(domain.store, id).filter((edge) => edge[near] === id);
  if (edges.length === 0) return undefined;
  const names = edges.slice(0, MOST_NAMED_NEIGHBOURS).map((edge) => {
    const label = plainText(edge.label).trim() === '' ? '' : ` (${spokenName(edge, domain)})`;
    return endName(edge, far, domain) + label;
  });
  const rest = edges.length - names.length;
  return `${far === 'target' ? 'To' : 'From'} ${names.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}

function whereabouts({ model, parentView, domain }: ViewPart): string | undefined {
  if (!parentView) return undefined;
  const { store } = domain;
  const row = find(store, 'node', model.parent);
  if (row && isRow(store, row)) {
    const rowNumber = nodesAlong(store, row.parent, 'y').findIndex(({ id }) => id === row.id) + 1;
    const column = nodesAlong(store, row.id, 'x').findIndex(({ id }) => id === model.id) + 1;
    return `Row ${rowNumber}, column ${column}`;
  }
  return `${model.kind === 'label' ? 'On' : 'In'} ${spokenName(parentView.model, domain)}`;
}

function contents({ model, childNodes, domain }: NodePart): string | undefined {
  if (childNodes.length === 0) return undefined;
  const noun = isTable(model) ? 'row' : isRow(domain.store, model) ? 'cell' : 'shape';
  return `Holds ${counted(childNodes.length, noun)}`;
}

/** All that a sighted user sees of a part besides its name and type, as short sentences. */
export function describePart(part: ViewPart): string {
  const { model, domain } = part;
  return [
    model.kind === 'edge' &&
      `From ${endName(model, 'source', domain)} to ${endName(model, 'target', domain)}`,
    whereabouts(part),
    part instanceof NodePart && contents(part),
    part.isCollapsed && 'Collapsed',
    part.isLocked && 'Locked',
    model.link && `Links to ${describeLink(model.link, domain.store)}`,
    neighbours(part, 'source'),
    neighbours(part, 'target'),
  ]
    .filter((sentence) => typeof sentence === 'string')
    .map((sentence) => `${sentence}.`)
    .join(' ');
}
