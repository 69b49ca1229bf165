import {
  NO_SIZE,
  ORIGIN,
  add,
  centerOf,
  containsPoint,
  containsRect,
  distance,
  inflate,
  rectAt,
  roundPoint,
  subtract,
  translateRect,
  type Point,
  type Rect,
} from '@armature/geometry';
import type { Command } from '../../commands/command';
import { ConnectionPart } from '../../diagram/connection-part';
import type { DiagramViewer } from '../../diagram/diagram-viewer';
import { poolOf } from '../../content/lanes/structure';
import { NodePart } from '../../diagram/node-part';
import type { ViewPart } from '../../diagram/view-part';
import type { Action } from '../../editor/actions';
import { commonParent, outermost } from '../../parts/ancestry';
import type { EditPart } from '../../parts/edit-part';
import type { RequestOf } from '../../parts/requests';
import { fragmentOf } from '../../policies/cloning';
import type { Proposal } from '../../tools/gesture';
import { selectCreated } from '../../tools/select-created';
import { findTargetUnderPointer } from '../../tools/targeting';
import { storedExtent } from '../boxes';
import { rootsOf, type Fragment } from '../fragment';
import { onSelectedViews } from '../selection-action';
import { canCopy, copiedAmong } from './copying';
import type { Pasted } from './readers';
import { proposeRowPaste } from './rows';

/** From a shape to its copy. It keeps copies on the default grid. */
const CASCADE: Point = { x: 24, y: 24 };

function boundsOf(canvas: DiagramViewer, fragment: Fragment): Rect {
  return storedExtent(rootsOf(fragment), canvas.domain.notation) ?? rectAt(ORIGIN, NO_SIZE);
}

/** A point by which to tell that a copy would exactly cover its like. */
function landmarkOf(fragment: Fragment): Point | undefined {
  const roots = rootsOf(fragment);
  const node = roots.find((view) => view.kind === 'node');
  const line = roots.find((view) => view.kind === 'edge');
  return node ?? line?.sourcePoint ?? line?.targetPoint;
}

function isTaken({ scene }: DiagramViewer, point: Point, size: number): boolean {
  const landmarksOf = (part: ViewPart): Point[] => {
    if (part instanceof NodePart) return [part.restingBounds];
    return part instanceof ConnectionPart ? [part.tipAt('source'), part.tipAt('target')] : [];
  };
  return scene
    .resting(inflate(rectAt(point, NO_SIZE), size))
    .some(({ part }) => landmarksOf(part).some((other) => distance(other, point) < 1));
}

/** Steps down and to the right until the copy no longer hides an earlier one. */
function cascaded(canvas: DiagramViewer, fragment: Fragment, start: Point): Point {
  const landmark = landmarkOf(fragment);
  // A rotated shape can lie well away from its own corner.
  const node = rootsOf(fragment).find((view) => view.kind === 'node');
  const { width, height } = node ? canvas.domain.notation.sizeOf(node) : NO_SIZE;
  const reach = Math.max(width, height, 1);
  let delta = start;
  while (landmark && isTaken(canvas, add(landmark, delta), reach)) delta = add(delta, CASCADE);
  return delta;
}

/** How far a fragment must move to be centred on a point. */
export function deltaTo(canvas: DiagramViewer, fragment: Fragment, point: Point): Point {
  return roundPoint(subtract(point, centerOf(boundsOf(canvas, fragment))));
}

/** Adds a moved copy of a fragment to the innermost container that it fits into. */
export function proposePaste(canvas: DiagramViewer, fragment: Fragment, delta: Point): Proposal {
  const bounds = translateRect(boundsOf(canvas, fragment), delta);
  const request: RequestOf<'paste'> = { kind: 'paste', fragment, delta };
  const makesRoom = (pool: NodePart | undefined): boolean =>
    pool !== undefined && rootsOf(fragment).every(({ type }) => type === pool.type.lanes?.type);
  const hasRoom = (part: EditPart): boolean =>
    part instanceof NodePart &&
    (containsRect(inflate(part.bounds, -1), bounds) || makesRoom(poolOf(part)));
  const target = findTargetUnderPointer(canvas, centerOf(bounds), request, { condition: hasRoom });
  return {
    request,
    target,
    command: target?.commandFor(request),
    done: (changes) => selectCreated(canvas, changes),
  };
}

function landingDelta(canvas: DiagramViewer, { fragment, hasOriginals }: Pasted): Point {
  const { visible } = canvas.viewport;
  if (hasOriginals) {
    const beside = cascaded(canvas, fragment, ORIGIN);
    const center = add(centerOf(boundsOf(canvas, fragment)), beside);
    if (containsPoint(visible, center)) return beside;
  }
  return cascaded(canvas, fragment, deltaTo(canvas, fragment, centerOf(visible)));
}

/**
 * Pastes as one undo step, and selects the result. It lands on `point`; without one beside the
 * originals, or in the middle of the view if that place is out of sight. Returns whether it did.
 */
export function paste(canvas: DiagramViewer, pasted: Pasted, point?: Point): boolean {
  const { fragment } = pasted;
  const delta = point ? deltaTo(canvas, fragment, point) : landingDelta(canvas, pasted);
  const { command, done } =
    proposeRowPaste(canvas, fragment, point) ?? proposePaste(canvas, fragment, delta);
  const outcome = canvas.domain.execute(command);
  if (outcome.status === 'done') done?.(outcome.changes);
  return outcome.status === 'done';
}

/** The copies lie beside the originals, in the same parent. */
function duplicateCommand(views: readonly ViewPart[]): Command | undefined {
  const parts = outermost(copiedAmong(views));
  const last = parts.at(-1);
  if (!last) return undefined;
  const { x, y, width, height } = last.bounds;
  // In a row or column, the far corner asks for the place just after the original.
  const point = { x: x + width, y: y + height };
  const delta = cascaded(last.canvas, fragmentOf(parts), CASCADE);
  return commonParent(parts)?.commandFor({ kind: 'clone', parts, delta, point });
}

export const duplicateAction: Action = {
  id: 'duplicate',
  label: 'Duplicate',
  keys: ['Mod+D'],
  icon: 'duplicate',
  places: ['context'],
  group: 'clipboard',
  ...onSelectedViews({ appliesTo: canCopy, command: duplicateCommand, selectsCreated: true }),
};
