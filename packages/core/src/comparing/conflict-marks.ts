import { add, intersects, subtract, type Rect } from '@armature/geometry';
import type { ConflictRecord } from '@armature/model';
import { SIDES, withValues } from '@armature/model/merge';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import { Edition } from './edition';
import { viewsFor } from './marks';
import { MOST_MARKS, journeyBetween, placeMark, type PlacedMark } from './placing';
import { conflictsIn } from './reconciling';

/** Where a side would have a shape that is now elsewhere in the same parent, or of another size. */
function rivalBoxOf({ part, box }: PlacedMark, conflict: ConflictRecord): Rect | undefined {
  if (!(part instanceof NodePart)) return undefined;
  const now = part.model;
  const [rival] = SIDES.map((side) =>
    withValues(now, conflict[side].values?.filter(({ id }) => id === now.id) ?? []),
  ).filter(
    (one) =>
      one.parent === now.parent &&
      (['x', 'y', 'width', 'height'] as const).some((field) => one[field] !== now[field]),
  );
  return rival && { ...add(box, subtract(rival, now)), ...part.domain.notation.sizeOf(rival) };
}

/** A mark for each view in sight that a conflict is about. Its former box is the other side's. */
export function conflictMarks(canvas: DiagramViewer): PlacedMark[] {
  const { domain, viewport } = canvas;
  const edition = new Edition(domain);
  const marks = new Map<string, PlacedMark>();
  for (const conflict of conflictsIn(domain.store)) {
    for (const { id: view } of viewsFor(edition, conflict.subject)) {
      const mark = placeMark({ kind: 'changed', view, isMoved: false }, canvas, canvas);
      if (!mark) continue;
      const formerBox = rivalBoxOf(mark, conflict) ?? marks.get(view)?.formerBox;
      const journey = formerBox && journeyBetween(formerBox, mark.box);
      if ([mark.box, formerBox].some((box) => box && intersects(box, viewport.visible)))
        marks.set(view, { ...mark, formerBox, journey });
    }
    if (marks.size >= MOST_MARKS) break;
  }
  return [...marks.values()];
}
