// Where the labels at the ends of lines go until they are dragged. Nothing of this is saved.

import {
  add,
  inflate,
  intersects,
  lengthOf,
  pointAlong,
  polylineTouchesRect,
  rectAround,
  scale,
  type Point,
  type Polyline,
  type Rect,
  type Size,
} from '@armature/geometry';
import { edgesAt, type LabelPosition, type RecordId } from '@armature/model';
import { ConnectionPart } from '../diagram/connection-part';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { LabelPart } from '../diagram/label-part';
import type { LabelType } from '../diagram/types';

/** In diagram units. The gap beside the line leaves room for an arrowhead. */
const FROM_SHAPE = 5;
const FROM_LINE = 6;
/** Text has room of its own above and below it, but none at its sides. */
const FROM_UPRIGHT_LINE = 9;
const STEP = 13;
const MOST_STEPS = 6;
/** At a busier shape there is no room to look for. */
const MOST_LINES = 30;

const COST = { onLabel: 100, onLine: 14, otherSide: 3, step: 2 };

/** A label that keeps beside one end of its line. */
export interface EndLabel {
  readonly type: LabelType;
  readonly line: Polyline;
  /** The view at that end, unless it is free. */
  readonly shape: RecordId | undefined;
  readonly size: Size;
}

/** From the tip to the middle of a label that is clear of the line, and of the shape that it leaves. */
function offsetOf({ type, line, size }: EndLabel, sign: number, distance: number): Point {
  const isSource = type.end === 'source';
  const away = scale(pointAlong(line, isSource ? 0 : 1).heading, isSource ? 1 : -1);
  const isLevel = Math.abs(away.x) >= Math.abs(away.y);
  const [ahead, aside] = isLevel ? [away.x, away.y] : [away.y, away.x];
  const [length, breadth] = isLevel ? [size.width, size.height] : [size.height, size.width];

  // A slanting line drifts across, and the label on that side must give way to all of the drift.
  const slope = ahead === 0 ? 0 : aside / Math.abs(ahead);
  const drift = slope * (slope * sign > 0 ? distance + length : distance);
  const forward = Math.sign(ahead) * (distance + length / 2);
  const across = drift + sign * ((isLevel ? FROM_LINE : FROM_UPRIGHT_LINE) + breadth / 2);
  return isLevel ? { x: forward, y: across } : { x: across, y: forward };
}

/** The place of its type if that is free. Otherwise across the line, or further along it. */
function bestPlace(
  label: EndLabel,
  lines: readonly Polyline[],
  taken: readonly Rect[],
): [LabelPosition, Rect] {
  const { type, line, size } = label;
  const along = type.end === 'source' ? 0 : 1;
  const [tip, usualSign] = [pointAlong(line, along).point, type.side === 'before' ? -1 : 1];
  const steps = Math.min(Math.floor(lengthOf(line) / 2.5 / STEP), MOST_STEPS);
  const places = Array.from({ length: steps + 1 }, (_, step) => step).flatMap((step) =>
    [usualSign, -usualSign].map((sign) => {
      const offset = offsetOf(label, sign, FROM_SHAPE + step * STEP);
      const box = rectAround(add(tip, offset), size);
      const cost =
        COST.onLabel * taken.filter((other) => intersects(other, box)).length +
        COST.onLine * lines.filter((other) => polylineTouchesRect(other, inflate(box, -1))).length +
        COST.step * step +
        (sign === usualSign ? 0 : COST.otherSide);
      return { offset, box, cost };
    }),
  );
  const { offset, box } = places.reduce((best, place) => (place.cost < best.cost ? place : best));
  return [{ along, offset }, inflate(box, 1)];
}

/** Places all the labels round one shape together, so that they keep off each other and the lines. */
export class EndLabelPlaces {
  /** By the shape, and then by the label. */
  private readonly places = new Map<RecordId, ReadonlyMap<RecordId, LabelPosition>>();

  constructor(private readonly canvas: DiagramViewer) {}

  of(id: RecordId, label: EndLabel): LabelPosition {
    const { shape } = label;
    const known =
      shape === undefined ? undefined : (this.places.get(shape) ?? this.placeRound(shape));
    return known?.get(id) ?? bestPlace(label, [], [])[0];
  }

  /** For when a line or a label at these shapes has changed. */
  forget(...shapes: (RecordId | undefined)[]): void {
    if (this.places.size === 0) return;
    for (const shape of shapes) {
      const labels = [...(this.places.get(shape ?? '')?.keys() ?? [])];
      this.places.delete(shape ?? '');
      for (const part of labels.flatMap((id) => this.canvas.viewPart(id) ?? [])) {
        this.canvas.scene.invalidate(part.visual);
      }
    }
  }

  private placeRound(shape: RecordId): ReadonlyMap<RecordId, LabelPosition> {
    const edges = edgesAt(this.canvas.domain.store, shape);
    const lines = (edges.length > MOST_LINES ? [] : edges)
      .map(({ id }) => this.canvas.viewPart(id))
      .filter((part) => part instanceof ConnectionPart)
      .filter(({ isHidden }) => !isHidden);
    const obstacles = lines.map(({ points }) => points);
    // The small ones go first, since they find room nearest to their ends.
    const labels = lines
      .flatMap(({ children }) => children.filter((part) => part instanceof LabelPart))
      .filter(({ record }) => record.label && !record.hidden && !record.labelPosition)
      .flatMap(({ id, asEndLabel: label }) =>
        label?.shape === shape ? [[id, label] as const] : [],
      )
      .sort(([a, one], [b, other]) => one.size.width - other.size.width || (a < b ? -1 : 1));
    const found = new Map<RecordId, LabelPosition>();
    // A line may end inside a container, whose box is then no obstacle.
    const shapes = new Set(lines.flatMap(({ endNodes }) => [endNodes.source, endNodes.target]));
    const taken = [...shapes].flatMap((node) => (node && !node.isContainer ? [node.bounds] : []));
    for (const [id, label] of labels) {
      const [position, box] = bestPlace(label, obstacles, taken);
      found.set(id, position);
      taken.push(box);
    }
    this.places.set(shape, found);
    return found;
  }
}
