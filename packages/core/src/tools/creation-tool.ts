import {
  ORIGIN,
  add,
  centerOf,
  clampSize,
  rectAt,
  roundPoint,
  subtract,
  translateRect,
  type Point,
  type Rect,
  type SizeLimits,
} from '@armature/geometry';
import { withDefaultLook } from '../arranging/default-style';
import { createByKey } from '../keyboard/creating';
import type { NodeFactory, RequestOf } from '../parts/requests';
import { DEFAULT_LIMITS } from '../policies/resizing';
import { Snapper } from '../snapping/snapper';
import type { Feedback } from '../viewers/feedback';
import type { Drag, Pointer, Proposal, ToolSpec } from './gesture';
import { ifType, validLimits, withOptions, type ToolOptions } from './options';
import { selectDrawn } from './select-created';

export interface CreationOptions extends ToolOptions {
  /** For a rectangle that is dragged out. */
  readonly limits?: SizeLimits;
  /** Opens the new node's label for typing. */
  readonly editsLabel?: boolean;
}

/** A request, and what shows why it has snapped where it has. */
type Placement = readonly [request: RequestOf<'create'>, hints: readonly Feedback[]];

function draggedOut(
  factory: NodeFactory,
  drag: Drag,
  limits: SizeLimits,
  snapper?: Snapper,
): Placement {
  const snap = (corner: Point): Point => snapper?.place(corner) ?? corner;
  const start = snap(roundPoint(drag.origin));
  const reach = subtract(snap(add(roundPoint(drag.origin), drag.delta)), start);
  const size = clampSize({ width: Math.abs(reach.x), height: Math.abs(reach.y) }, limits);
  // The corner at the press stays put, whichever way the drag goes and however it is clamped.
  const point = {
    x: start.x - (reach.x < 0 ? size.width : 0),
    y: start.y - (reach.y < 0 ? size.height : 0),
  };
  const hints = [-1, 1].flatMap(
    (side) => snapper?.edgeHintsFor(rectAt(point, size), { x: side, y: side }) ?? [],
  );
  return [{ kind: 'create', factory, point, size }, hints];
}

/** `usual` is a box of the default size, at the origin. */
function putDown(factory: NodeFactory, at: Point, usual: Rect, snapper?: Snapper): Placement {
  const box = translateRect(usual, roundPoint(subtract(at, centerOf(usual))));
  const shift = snapper?.shiftFor(box) ?? ORIGIN;
  const hints = snapper?.hintsFor(translateRect(box, shift)) ?? [];
  return [{ kind: 'create', factory, point: add(at, shift) }, hints];
}

export function creationTool(factory: NodeFactory, options: CreationOptions = {}): ToolSpec {
  const limits = { ...DEFAULT_LIMITS, ...validLimits(options.limits) };
  const factoryIn = ({ domain }: Pointer['viewer']): NodeFactory =>
    withDefaultLook(domain, factory);
  const usualBox = (viewer: Pointer['viewer']): Rect =>
    rectAt(ORIGIN, viewer.domain.notation.sizeOf({ kind: 'node', ...factoryIn(viewer) }));

  /** Which shapes attract depends on the container, so that is found before any snapping. */
  function propose(pointer: Pointer, place: (snapper?: Snapper) => Placement): Proposal {
    const { viewer, findTarget } = pointer;
    const target = findTarget(place()[0]);
    const isPlaced = target?.understands({ kind: 'place', factory });
    const [request, feedback] = place(isPlaced ? undefined : Snapper.within(target, pointer));
    return {
      request,
      target,
      feedback,
      command: target?.commandFor(request),
      done(changes) {
        selectDrawn(viewer, changes);
        if (!ifType('boolean', options.editsLabel)) return;
        viewer.selection.primary?.perform({ kind: 'directEdit', field: 'label', isNew: true });
      },
    };
  }

  const proposeClick = (pointer: Pointer, at: Point): Proposal =>
    propose(pointer, (snapper) =>
      putDown(factoryIn(pointer.viewer), at, usualBox(pointer.viewer), snapper),
    );

  const spec: ToolSpec = {
    name: 'create',
    cursor: 'crosshair',
    aim: (pointer) => proposeClick(pointer, pointer.point),
    press: () => ({
      name: 'create',
      locksTarget: true,
      pressed: (drag) => proposeClick(drag, drag.origin),
      dragged: (drag) =>
        propose(drag, (snapper) => draggedOut(factoryIn(drag.viewer), drag, limits, snapper)),
    }),
    keyDown: (input, pointer) => createByKey(input, pointer, usualBox(pointer.canvas)),
  };
  return withOptions(spec, options);
}
