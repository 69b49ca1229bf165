import { isView, type RecordId, type ViewRecord } from '@armature/model';
import { isRow, lineageOf } from '@armature/model/merge';
import { diagramHolding } from '../diagram/location';
import { viewsOfElement } from '../elements/view-types';
import type { Comparison } from './comparison';
import type { DifferenceKind } from './difference';
import type { Edition } from './edition';
import { isFurniture } from './view-differences';

export type MarkKind = 'added' | 'removed' | 'changed' | 'moved';

export interface DifferenceMark {
  readonly kind: MarkKind;
  /** Of the former version if it was removed, and else of the latter. */
  readonly view: RecordId;
  /** A view that has changed may have moved as well. */
  readonly isMoved: boolean;
}

export function markKindOf(kind: DifferenceKind): MarkKind {
  if (kind === 'moved' || kind === 'resized') return 'moved';
  return kind === 'added' || kind === 'removed' ? kind : 'changed';
}

/** The views that stand for a record: itself, its element's, or those of the nearest owner that has any. */
export function viewsFor(edition: Edition, id: RecordId): ViewRecord[] {
  for (const record of lineageOf(edition, id)) {
    if (isView(record)) return [record];
    const views = record.kind === 'element' ? viewsOfElement(edition.model, record.id) : [];
    const shown = views.filter((view) => !view.hidden);
    if (shown.length > 0) return shown;
  }
  return [];
}

/** At most one for each view of a diagram. What has come or gone inside another is not marked again. */
export function marksOn(comparison: Comparison, diagram: RecordId): DifferenceMark[] {
  const { former, latter, changes, differences } = comparison;
  const kinds = new Map<RecordId, MarkKind>();
  for (const { id, before, after } of changes.values()) {
    const [view, edition, other] = after ? [after, latter, former] : [before, former, latter];
    if ((before && after) || !isView(view) || view.hidden || isFurniture(edition, view)) continue;
    const isAlong = !other.get(view.parent) && view.parent !== diagram && view.kind !== 'edge';
    // Rows also come and go as a shape is collapsed, or their members are moved.
    const isRedrawn = isRow(edition, view) && !changes.has(view.element ?? '');
    if (isAlong || isRedrawn || diagramHolding(edition.model, id) !== diagram) continue;
    kinds.set(id, after ? 'added' : 'removed');
  }
  for (const { id, kind } of differences) {
    const edition = latter.get(id) ? latter : former;
    for (const view of viewsFor(edition, id)) {
      if (!former.get(view.id) || !latter.get(view.id) || kinds.get(view.id) === 'changed')
        continue;
      if (diagramHolding(latter.model, view.id) !== diagram) continue;
      kinds.set(view.id, markKindOf(kind) === 'moved' ? 'moved' : 'changed');
    }
  }
  const moved = new Set(
    differences.filter(({ kind }) => markKindOf(kind) === 'moved').map(({ id }) => id),
  );
  return [...kinds].map(([view, kind]) => ({
    view,
    kind,
    isMoved: kind === 'moved' || moved.has(view),
  }));
}
