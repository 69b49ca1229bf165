import {
  AXES,
  headingOf,
  inflate,
  rectAround,
  samePoint,
  sidesOf,
  union,
  type Point,
  type Polyline,
  type Rect,
  type Run,
  type Surroundings,
} from '@armature/geometry';
import type { EdgeEnd, RecordId } from '@armature/model';
import type { ConnectionPart } from '../../diagram/connection-part';
import { lineLabelAnchor } from '../../diagram/edge-look';
import type { NodePart } from '../../diagram/node-part';
import { labelSize } from '../../figures/label-figure';
import { leadsInward } from '../../structure/border-routing';
import { LineIndex } from './line-index';
import { withNeighbouringLanes } from './neighbouring-lanes';
import { ShapeIndex, isIntangible, type Shape } from './shape-index';

/** The nodes that show at a line's ends. A free end has none. */
export type EndNodes = Readonly<Record<EdgeEnd, NodePart | undefined>>;

/** One end of a routed line, and its route as seen from there. */
export interface Attachment {
  readonly line: ConnectionPart;
  readonly end: EdgeEnd;
  readonly route: Polyline;
}

/** A line that leaves a border item outward must go round that item's parent. */
function containersOf(node: NodePart | undefined, other: NodePart | undefined): NodePart[] {
  const containers: NodePart[] = [];
  for (let at = node?.parentNode; at; at = at.parentNode) containers.push(at);
  return node?.isBorderItem && !leadsInward(node, other) ? containers.slice(1) : containers;
}

function borderOf(box: Rect): Run[] {
  return AXES.flatMap((axis) => sidesOf(box, axis));
}

/** All that the avoiding router can see of one canvas. */
export class World {
  readonly shapes: ShapeIndex;
  readonly lines = new LineIndex();

  constructor(
    nodes: readonly NodePart[],
    /** The line with this id, if it is one that the avoiding router looks after. */
    readonly avoidingLine: (id: RecordId) => ConnectionPart | undefined,
  ) {
    this.shapes = new ShapeIndex(nodes);
  }

  /** The routed lines that show as ending on a node, which may stand in for what it hides. */
  attachmentsAt(node: NodePart): Attachment[] {
    const { box = node.bounds, text = box } = this.shapes.get(node.id) ?? {};
    const room = union(box, text);
    const owners = new Set(this.lines.within(inflate(room, 1)).map(({ owner }) => owner));
    return [...owners].sort().flatMap((id) => {
      const [line, route] = [this.avoidingLine(id), this.lines.routeOf(id)];
      if (!line || !route) return [];
      const { source, target } = line.endNodes;
      return [
        ...(source === node ? [{ line, end: 'source' as const, route }] : []),
        ...(target === node ? [{ line, end: 'target' as const, route: route.toReversed() }] : []),
      ];
    });
  }

  /** What lies about a line between these ends, but for the lines that are to be ignored. */
  surroundingsOf(ends: EndNodes, ignored: ReadonlySet<RecordId> = new Set()): Surroundings {
    const [outer, inner] = [
      containersOf(ends.source, ends.target),
      containersOf(ends.target, ends.source),
    ];
    const containers = withNeighbouringLanes([...outer, ...inner], this.shapes);
    const borders = [...containers]
      .filter((node) => !isIntangible(node))
      .flatMap((node) => borderOf(node.outline.bounds));
    const isEnd = (node: NodePart): boolean => node === ends.source || node === ends.target;
    const isPartOfEnd = (node: NodePart | undefined): boolean =>
      node !== undefined && !containers.has(node) && (isEnd(node) || isPartOfEnd(node.parentNode));

    function obstaclesOf({ node, box, text }: Shape): Rect[] {
      if (containers.has(node)) return text ? [text] : [];
      const beside = text && node.style.labelPlacement !== 'inside' ? [text] : [];
      return isPartOfEnd(node) ? [] : [box, ...beside];
    }

    const headings = new Map<EdgeEnd, Point[]>();
    const headingsAt = (end: EdgeEnd): Point[] => {
      const node = ends[end];
      const found =
        headings.get(end) ??
        (node ? this.attachmentsAt(node) : [])
          .filter(({ line }) => !ignored.has(line.id))
          // A straight line cannot slide along to make room, so it counts for several.
          .flatMap(({ route }) => (route.length === 2 ? [route, route, route] : [route]))
          .flatMap((route) => headingOf(route) ?? []);
      headings.set(end, found);
      return found;
    };

    return {
      enclosure: outer.find((node) => inner.includes(node) && !isIntangible(node))?.outline.bounds,
      obstaclesIn: (region) => this.shapes.within(region).flatMap(obstaclesOf),
      linesIn: (region) => {
        const runs = [...borders];
        const owners = new Set<RecordId>();
        for (const { owner, run } of this.lines.within(region)) {
          if (!run || ignored.has(owner)) continue;
          runs.push(run);
          owners.add(owner);
        }
        // A label counts as a ring of lines, which a route would rather not cross.
        for (const owner of owners) runs.push(...this.ringRoundLabel(owner));
        return runs;
      },
      usersOf: (end, heading) => headingsAt(end).filter((used) => samePoint(used, heading)).length,
    };
  }

  private ringRoundLabel(id: RecordId): Run[] {
    const line = this.avoidingLine(id);
    const { label, labelPosition } = line?.model ?? {};
    if (!line || !label) return [];
    const anchor = lineLabelAnchor(this.lines.routeOf(id) ?? [], labelPosition);
    const size = labelSize(label, line.style, line.domain.notation.measurer);
    return borderOf(rectAround(anchor, size));
  }
}
