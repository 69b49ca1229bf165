import {
  containsRect,
  inflate,
  intersection,
  isPointed,
  lengthOf,
  pointAlong,
  polylineTouchesRect,
  segmentsOf,
  subtract,
  tidy,
  translateRect,
  type Polyline,
  type Rect,
} from '@armature/geometry';
import { sameValue, type Change, type LabelPosition, type RecordId } from '@armature/model';
import { ConnectionPart } from '../diagram/connection-part';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { lineLabelAnchor } from '../diagram/edge-look';
import { LabelPart } from '../diagram/label-part';
import { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import { holds } from '../parts/ancestry';
import type { Patch } from '../policies/patches';
import { textBoundsOf } from './captions';
import { crowdedLabels } from './crowded-labels';

const MIDDLE: LabelPosition = { along: 0.5 };
const STEPS_EACH_WAY = 8;
/** The room that a label leaves round itself, and at the ends of its line. */
const BREATHING_ROOM = 3;
const ROOM_FOR_ARROWHEAD = 9;
const ANSWER_DISTANCE = 20;

// Costs. Covering the whole of the label with a shape or another label costs 100.
const COVERED_COST = 20;
const OTHER_LINE_COST = 8;
const OWN_CORNER_COST = 4;
const ARROWHEAD_COST = 10;
const BESIDE_COST = 6;
const AWAY_COST = 4;

/** The middle, or for a branch of a decision, just past the start: there it reads as the answer. */
function homeOf(line: ConnectionPart, label: Rect): number {
  const { points, problem } = line;
  if (!isPointed(problem.source)) return 0.5;
  const { x, y } = pointAlong(points, 0).heading;
  const reach = (Math.abs(x) * label.width + Math.abs(y) * label.height) / 2;
  return Math.min(tidy((ANSWER_DISTANCE + reach) / lengthOf(points)), 0.5);
}

/** On the line, and then just beside it. */
function candidatesOn(points: Polyline, label: Rect, home: number): LabelPosition[] {
  const fractions = [home];
  for (let step = 1; step <= STEPS_EACH_WAY; step++) {
    const share = (0.9 * step) / STEPS_EACH_WAY;
    fractions.push(tidy(home * (1 - share)), tidy(home + (1 - home) * share));
  }
  const beside = fractions.flatMap((along) => {
    const { x, y } = pointAlong(points, along).heading;
    const reach = (Math.abs(y) * label.width + Math.abs(x) * label.height) / 2 + BREATHING_ROOM + 1;
    const side = x > 0 || (x === 0 && y > 0) ? 1 : -1;
    return [side, -side].map((sign) => ({ along, across: Math.round(sign * reach) }));
  });
  return [...fractions.map((along) => ({ along })), ...beside];
}

/** Chooses places for labels, one after another. */
class LabelPlacer {
  private readonly placed = new Map<RecordId, Rect>();

  constructor(
    private readonly canvas: DiagramViewer,
    private readonly waiting: Set<ConnectionPart>,
  ) {}

  place(line: ConnectionPart): LabelPosition | undefined {
    this.waiting.delete(line);
    const { points, labelBounds, model } = line;
    if (!labelBounds || lengthOf(points) === 0) return undefined;
    const anchor = lineLabelAnchor(points, model.labelPosition);
    const boxAt = (position: LabelPosition): Rect =>
      translateRect(labelBounds, subtract(lineLabelAnchor(points, position), anchor));

    const home = homeOf(line, labelBounds);
    let [best, least] = [MIDDLE, Infinity];
    for (const position of candidatesOn(points, labelBounds, home)) {
      const { along, across } = position;
      const preference = AWAY_COST * Math.abs(along - home) + (across ? BESIDE_COST : 0);
      if (preference >= least) continue;
      const cost = preference + this.clutterAt(inflate(boxAt(position), BREATHING_ROOM), line);
      if (cost < least) [best, least] = [position, cost];
    }
    this.placed.set(line.id, boxAt(best));
    return sameValue(best, MIDDLE) ? undefined : { ...best, automatic: true };
  }

  private clutterAt(box: Rect, line: ConnectionPart): number {
    const covering = (other: Rect | undefined): number => {
      const shared = other && intersection(box, other);
      const share = shared ? (shared.width * shared.height) / (box.width * box.height) : 0;
      return share > 0 ? COVERED_COST + (100 - COVERED_COST) * share : 0;
    };
    const touches = (points: Polyline): boolean => polylineTouchesRect(points, box);
    const costOf = (part: ViewPart): number => {
      if (part instanceof LabelPart) return covering(part.bounds);
      if (part instanceof NodePart && !isRoom(part, line)) return covering(part.visual.extent);
      if (part instanceof NodePart) {
        return (
          covering(textBoundsOf(part)) + (containsRect(part.bounds, box) ? 0 : OTHER_LINE_COST)
        );
      }
      if (!(part instanceof ConnectionPart) || part === line) return 0;
      const isFixed = !this.waiting.has(part) && !this.placed.has(part.id);
      return (
        (touches(part.points) ? OTHER_LINE_COST : 0) + (isFixed ? covering(part.labelBounds) : 0)
      );
    };

    const tips = [line.tipAt('source'), line.tipAt('target')];
    const hidesTip =
      touches(line.points) &&
      tips.some((tip) => polylineTouchesRect([tip], inflate(box, ROOM_FOR_ARROWHEAD)));
    const hidesCorner =
      line.router !== 'curved' && segmentsOf(line.route).filter(touches).length > 1;
    return [
      ...this.canvas.scene.resting(box).map(({ part }) => costOf(part)),
      ...[...this.placed.values()].map(covering),
      hidesTip ? ARROWHEAD_COST : 0,
      hidesCorner ? OWN_CORNER_COST : 0,
    ].reduce((sum, cost) => sum + cost);
  }
}

/** Whether a label may lie in a node, so long as it keeps off the title and the border. */
function isRoom(node: NodePart, { endNodes }: ConnectionPart): boolean {
  return node.isOpenContainer || holds(node, endNodes.source) || holds(node, endNodes.target);
}

/** Puts labels clear of shapes, of each other and, if they can be, of other lines. */
export function labelPatches(canvas: DiagramViewer, changes: readonly Change[]): Patch[] {
  const waiting = crowdedLabels(canvas, changes);
  const placer = new LabelPlacer(canvas, waiting);
  return [...waiting].flatMap((line): Patch[] => {
    const labelPosition = placer.place(line);
    return sameValue(labelPosition, line.model.labelPosition) ? [] : [[line.id, { labelPosition }]];
  });
}
