import {
  AXES,
  BOX_STOPS,
  NO_SIZE,
  coincide,
  inflate,
  intersection,
  rectAt,
  snapBox,
  snapBoxAlong,
  snapToStops,
  stopOf,
  type Axis,
  type Point,
  type Rect,
  type SnapField,
  type StopPairing,
} from '@armature/geometry';
import type { GuideAttachment, GuideRecord, NodeRecord } from '@armature/model';
import { visibleBounds } from '../arranging/boxes';
import { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import type { EditPart } from '../parts/edit-part';
import { inPaintOrder } from '../scene/paint-order';
import type { Pointer } from '../tools/gesture';
import { mark, type Feedback } from '../viewers/feedback';
import { guidesOf } from './guides';
import { alignmentHints, lineAcross, spacingHints } from './hints';

/** In screen pixels. */
const SNAP_REACH = 5;
/** In diagram units. It keeps a drag cheap in a view from afar, where thousands are in line. */
const LONGEST_SIGHT = 3000;
/** The same, for a box so large that its row or its column holds more shapes than anyone could aim at. */
const MOST_IN_LINE = 2000;

const EDGES = [0, 1];
const BOX_PAIRINGS: readonly StopPairing[] = [
  [0, EDGES],
  [0.5, [0.5]],
  [1, EDGES],
];

/** Says which nodes attract. */
type Attraction = (node: NodePart) => boolean;

/** Snaps one step of a drag, by a canvas's settings, and says what to show for the result. */
export class Snapper {
  private constructor(
    private readonly canvas: DiagramViewer,
    private readonly attracts: Attraction,
    private readonly extraBoxes: readonly Rect[],
    private readonly guides: readonly GuideRecord[],
  ) {}

  /** Nothing while snapping is suspended. */
  static at(
    { viewer, modifiers, isKeyboard }: Pointer,
    attracts: Attraction,
    points: readonly Point[] = [],
  ): Snapper | undefined {
    if (!(viewer instanceof DiagramViewer) || modifiers.mod || isKeyboard) return undefined;
    const guides = viewer.aids.settings.showsRulers ? guidesOf(viewer) : [];
    const boxes = points.map((point) => rectAt(point, NO_SIZE));
    return new Snapper(viewer, attracts, boxes, guides);
  }

  /** For what is to lie in `parent`. Nothing where that parent places its children itself. */
  static within(
    parent: EditPart | undefined,
    pointer: Pointer,
    moving?: ReadonlySet<EditPart>,
  ): Snapper | undefined {
    if (!parent || (parent instanceof NodePart && parent.type.layout)) return undefined;
    return Snapper.at(pointer, (node) => node.parent === parent && !moving?.has(node));
  }

  withoutGuides(): Snapper {
    return new Snapper(this.canvas, this.attracts, this.extraBoxes, []);
  }

  /** The shift that snaps a box. With a `way`, it is a shift along that. */
  shiftFor(box: Rect, way?: Point): Point {
    const field = this.fieldAround(box);
    return way ? snapBoxAlong(way, box, field) : snapBox(box, field);
  }

  /** Where a dragged corner goes. It snaps to edges, unless other `stops` of a box are given. */
  place(point: Point, stops: readonly number[] = EDGES): Point {
    return snapToStops(point, stops, this.fieldAround(rectAt(point, NO_SIZE)));
  }

  /** Shows all that a moved box is in line with, and the gaps that it repeats. */
  hintsFor(box: Rect): Feedback[] {
    const { boxes } = this.fieldAround(box, 1);
    const { zoom } = this.canvas.viewport;
    return AXES.flatMap((axis) => [
      ...this.guideHints(box, axis, BOX_STOPS),
      ...alignmentHints(box, boxes, axis, BOX_PAIRINGS),
      ...spacingHints(box, boxes, axis, zoom),
    ]);
  }

  /** The same for only those edges that face `direction`, whose coordinates are -1, 0 or 1. */
  edgeHintsFor(box: Rect, direction: Point, stops: readonly number[] = EDGES): Feedback[] {
    const { boxes } = this.fieldAround(box, 1);
    return AXES.filter((axis) => direction[axis] !== 0).flatMap((axis) => {
      const edge = direction[axis] < 0 ? 0 : 1;
      return [
        ...this.guideHints(box, axis, [edge]),
        ...alignmentHints(box, boxes, axis, [[edge, stops]]),
      ];
    });
  }

  /** The guides that a box lies on, one for each axis at most. */
  attachmentsOf(box: Rect): NodeRecord['guides'] {
    const entries = AXES.flatMap((axis) =>
      this.guidesUnder(box, axis, BOX_STOPS)
        .slice(0, 1)
        .map((attachment) => [axis, attachment] as const),
    );
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  private guidesUnder(
    box: Rect,
    axis: Axis,
    stops: readonly GuideAttachment['at'][],
  ): GuideAttachment[] {
    return stops.flatMap((at) =>
      this.guides
        .filter((guide) => guide.axis === axis && coincide(guide.position, stopOf(box, axis, at)))
        .map(({ id }) => ({ guide: id, at })),
    );
  }

  private guideHints(box: Rect, axis: Axis, stops: readonly GuideAttachment['at'][]): Feedback[] {
    const { visible } = this.canvas.viewport;
    return this.guidesUnder(box, axis, stops).map(({ at }) =>
      mark('guide', lineAcross(visible, axis, stopOf(box, axis, at))),
    );
  }

  private fieldAround(box: Rect, reach = SNAP_REACH / this.canvas.viewport.zoom): SnapField {
    const { snapsToShapes, snapsToGrid, gridSize } = this.canvas.aids.settings;
    return {
      guides: this.guides,
      boxes: snapsToShapes
        ? [...this.extraBoxes, ...this.boxesInLineWith(inflate(box, reach))]
        : [],
      grid: snapsToGrid ? gridSize : undefined,
      reach,
    };
  }

  /** Only what is in view, and in the same row or column, can matter. */
  private boxesInLineWith(box: Rect): Rect[] {
    const { scene, viewport } = this.canvas;
    const sight = intersection(viewport.visible, inflate(box, LONGEST_SIGHT)) ?? box;
    const row = { ...sight, y: box.y, height: box.height };
    const column = { ...sight, x: box.x, width: box.width };
    const attracts = (part: EditPart): boolean => part instanceof NodePart && this.attracts(part);
    const inLine = [row, column].flatMap((region) =>
      scene.someResting(region, MOST_IN_LINE, attracts),
    );
    return inPaintOrder([...new Set(inLine)])
      .map(({ part }) => part)
      .filter((part) => part instanceof NodePart)
      .map(visibleBounds);
  }
}

/**
 * Snaps the point under a drag to guides, to the edges and centres of shapes, to any `others`,
 * and to the grid. The feedback is for the gesture's proposal.
 */
export function snapPoint(
  pointer: Pointer,
  others: readonly Point[] = [],
): { point: Point; feedback: Feedback[] } {
  const snapper = Snapper.at(pointer, () => true, others);
  if (!snapper) return { point: pointer.point, feedback: [] };
  const point = snapper.place(pointer.point, BOX_STOPS);
  const feedback = snapper.edgeHintsFor(rectAt(point, NO_SIZE), { x: 1, y: 1 }, BOX_STOPS);
  return { point, feedback };
}
