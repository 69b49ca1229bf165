import type { ModelReader, RecordId } from '@armature/model';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import type { ViewPart } from '../diagram/view-part';
import type { Problem, Problems } from './problems';
import type { Severity } from './validator';

/** Below this zoom the markers would hide the shapes. */
const LEAST_ZOOM = 0.3;
const MOST_MARKERS = 150;
/** How far down a view answers for the contents of its element that have no view of their own. */
const REACH = 2;

export interface Marker {
  readonly part: ViewPart;
  readonly problems: readonly Problem[];
  /** The worst of theirs. */
  readonly severity: Severity;
}

function unseenWithin(
  model: ModelReader,
  id: RecordId,
  seen: ReadonlyMap<RecordId, unknown>,
  reach: number,
): RecordId[] {
  const children = reach > 0 ? model.ownedBy(id).filter((child) => !seen.has(child.id)) : [];
  return [id, ...children.flatMap((child) => unseenWithin(model, child.id, seen, reach - 1))];
}

/** A label or a compartment that shows the same element as its shape does not repeat the marker. */
function partsByElement({ scene, viewport, domain }: DiagramViewer): Map<RecordId, ViewPart[]> {
  const parts = new Map<RecordId, ViewPart[]>();
  for (const { part } of scene.resting(viewport.visible)) {
    const { element, parent } = part.model;
    const outer = domain.store.get(parent);
    if (element === undefined || (outer && 'element' in outer && outer.element === element))
      continue;
    parts.set(element, [...(parts.get(element) ?? []), part]);
  }
  return parts;
}

/** The parts that can bear a marker just now, each with the elements that it answers for. */
export function elementsInSight(canvas: DiagramViewer): [ViewPart, RecordId[]][] {
  if (canvas.viewport.zoom < LEAST_ZOOM) return [];
  const seen = partsByElement(canvas);
  return [...seen].flatMap(([element, parts]) => {
    const ids = unseenWithin(canvas.domain.store, element, seen, REACH);
    return parts.map((part): [ViewPart, RecordId[]] => [part, ids]);
  });
}

export function markersInSight(canvas: DiagramViewer, problems: Problems): Marker[] {
  if (problems.isEmpty) return [];
  const markers = elementsInSight(canvas).flatMap(([part, ids]): Marker[] => {
    const found = ids.flatMap((id) => problems.on(id));
    const severity = found.some((one) => one.severity === 'error') ? 'error' : 'warning';
    return found.length > 0 ? [{ part, problems: found, severity }] : [];
  });
  return markers.slice(0, MOST_MARKERS);
}
