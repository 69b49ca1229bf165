import {
  centerOf,
  inflate,
  intersects,
  roundPoint,
  type Rect,
  type Size,
} from '@armature/geometry';
import {
  create,
  find,
  randomId,
  type Edit,
  type ElementRecord,
  type RecordId,
} from '@armature/model';
import type { ElementType } from '../elements/types';
import { viewTypeFor, viewsOfElement } from '../elements/view-types';
import { offered, oppositeOf, queryAbout, type Choice, type KnownEnd } from './choices';
import { nodeShowing } from './far-ends';

/** In diagram units: from the shape to the column of those that are added, and within that. */
const COLUMN_GAP = 100;
const ROW_GAP = 20;

/** The relationship types by which an end's related elements can be shown. */
export function relatedByChoices(known: KnownEnd): Choice[] {
  const { domain, model } = known.node;
  if (model.element === undefined) return [];
  const query = queryAbout(known);
  return offered(domain, query, (provider) => provider.relatedBy?.(query));
}

/** The free place nearest to level with the shape, on the side of its handle. */
function placeBeside({ node, end }: KnownEnd, size: Size, taken: readonly Rect[]): Rect {
  let outermost = node;
  while (outermost.parentNode) outermost = outermost.parentNode;
  const { x: left, width } = outermost.bounds;
  const x = end === 'source' ? left + width + COLUMN_GAP : left - COLUMN_GAP - size.width;
  const level = centerOf(node.bounds).y - size.height / 2;
  const isFree = (place: Rect): boolean =>
    !taken.some((box) => intersects(box, place)) && node.canvas.nodesIn(place).length === 0;
  for (let turn = 0; ; turn++) {
    const row = Math.ceil(turn / 2) * (turn % 2 === 0 ? -1 : 1);
    const place = { ...roundPoint({ x, y: level + row * (size.height + ROW_GAP) }), ...size };
    if (isFree(inflate(place, ROW_GAP / 2))) return place;
  }
}

function relationshipsOf({ node, end }: KnownEnd, type: string): ElementRecord[] {
  const { store, types } = node.domain;
  const { element = '' } = node.model;
  return store
    .referrersOf(element)
    .filter((record) => record.kind === 'element')
    .filter((record) => record[end] === element && types.isOfType(record, type, store));
}

/** Makes views alone. `views` are those of all the related elements, old and new. */
function showingEdits(
  known: KnownEnd,
  relationships: readonly ElementRecord[],
): { edits: Edit[]; views: RecordId[] } {
  const { node, end } = known;
  const { canvas, domain } = node;
  const parent = canvas.contents?.modelId ?? '';
  const viewIds = new Map<RecordId, RecordId>();
  const [edits, places]: [Edit[], Rect[]] = [[], []];

  function viewOf(element: ElementRecord): RecordId | undefined {
    const present = viewIds.get(element.id) ?? nodeShowing(canvas, element.id)?.id;
    if (present !== undefined) return present;
    const factory = viewTypeFor(domain, element, canvas.diagramType);
    if (factory?.kind !== 'node') return undefined;
    const place = placeBeside(known, domain.notation.sizeOf(factory), places);
    const id = randomId();
    places.push(place);
    edits.push(create({ ...factory, ...place, id, parent, element: element.id }));
    return id;
  }

  for (const relationship of relationships) {
    const far = find(domain.store, 'element', relationship[oppositeOf(end)]);
    const view = far && viewOf(far);
    if (!far || view === undefined) continue;
    viewIds.set(far.id, view);
    const line = viewTypeFor(domain, relationship, canvas.diagramType);
    const isShown = viewsOfElement(domain.store, relationship.id).some(({ id }) =>
      canvas.viewPart(id),
    );
    if (line?.kind !== 'edge' || isShown) continue;
    const ends = { [end]: node.id, [oppositeOf(end)]: view };
    edits.push(create({ ...line, ...ends, id: randomId(), parent, element: relationship.id }));
  }
  return { edits, views: [...viewIds.values()] };
}

/** Shows and selects the elements that are one hop away, in the direction of the end. */
export function showRelated(known: KnownEnd, type: Pick<ElementType, 'id' | 'name'>): void {
  const { canvas, domain, model } = known.node;
  const { edits, views } = showingEdits(known, relationshipsOf(known, type.id));
  if (views.length === 0) {
    const name = domain.notation.nameOf(model, domain.store);
    const way = known.end === 'source' ? 'outgoing' : 'incoming';
    return domain.announceRefusal(`“${name}” has no ${way} “${type.name}” to show.`);
  }
  if (edits.length > 0) domain.execute(domain.edit('Show related', edits));
  canvas.selection.set(canvas.selectableParts(views));
  if (canvas.selection.primary) canvas.reveal(canvas.selection.primary);
}
