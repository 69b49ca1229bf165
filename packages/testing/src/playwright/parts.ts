import type { DescribedDiagram, DescribedEdge, DescribedNode } from '@armature/core';
import {
  centerOf,
  containsPoint,
  distance,
  distanceToPolyline,
  inflate,
  pointAlong,
  pointIn,
  type Point,
} from '@armature/geometry';

/** A label, or else an id; or anything with an id, such as a node that the driver gave. */
export type PartName = string | { readonly id: string };

export type DescribedPart = DescribedNode | DescribedEdge;

const MOST_LABELS_LISTED = 20;

export function findPart<Part extends DescribedPart>(
  parts: readonly Part[],
  name: PartName,
  noun: string,
): Part {
  const labelled = parts.filter(({ label }) => label === name);
  if (labelled.length > 1) {
    const ids = labelled.map(({ id }) => id).join(', ');
    throw new Error(
      `${labelled.length} ${noun}s are labelled ${JSON.stringify(name)}. Name one by its id: ${ids}.`,
    );
  }
  const wanted = typeof name === 'string' ? name : name.id;
  const found = labelled[0] ?? parts.find(({ id }) => id === wanted);
  if (found) return found;

  const labels = parts.filter(({ label }) => label).map(({ label }) => JSON.stringify(label));
  if (labels.length > MOST_LABELS_LISTED) labels.splice(MOST_LABELS_LISTED, Infinity, '…');
  const hint = labels.length > 0 ? ` The labels are: ${labels.join(', ')}.` : '';
  throw new Error(`The open diagram has no ${noun} named ${JSON.stringify(wanted)}.${hint}`);
}

/** In screen pixels: further than the editor reaches for a line or a handle. */
const CLEARANCE = 8;
/** Inside a title band, whether that runs along the top or down the left. */
const HEADER_OFFSET = { x: 16, y: 14 };
const CONTAINER_TYPES = new Set(['container', 'swimlane']);
const FRACTIONS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9];
/** A selected edge has a handle half way along, which would take the press. */
const EDGE_FRACTIONS = [0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9, 0.5];

/** Chooses points where a press reaches a part, and not something that lies over it. */
export class Aim {
  private readonly clearance: number;

  constructor(
    private readonly diagram: DescribedDiagram,
    zoom: number,
  ) {
    this.clearance = CLEARANCE / zoom;
  }

  /** A shape's middle, a container's header, or a point on an edge's route. */
  at(part: DescribedPart): Point {
    if ('points' in part) return this.along(part);
    const holdsOthers = this.diagram.nodes.some(({ parent }) => parent === part.id);
    const header = { x: part.x + HEADER_OFFSET.x, y: part.y + HEADER_OFFSET.y };
    const hasHeader =
      (holdsOthers || CONTAINER_TYPES.has(part.type)) && containsPoint(part, header);
    return hasHeader && this.isUncovered(part, header) ? header : this.within(part);
  }

  /** The free point that is nearest to the node's middle, or the middle if all are covered. */
  within(node: DescribedNode): Point {
    const middle = centerOf(node);
    const points = FRACTIONS.flatMap((x) => FRACTIONS.map((y) => pointIn(node, { x, y })));
    points.sort((a, b) => distance(a, middle) - distance(b, middle));
    return points.find((point) => this.isUncovered(node, point)) ?? middle;
  }

  private along(edge: DescribedEdge): Point {
    const points = EDGE_FRACTIONS.map((fraction) => pointAlong(edge.points, fraction).point);
    const onNoOtherEdge = points.filter((point) => !this.isOnEdge(point, edge));
    // An edge is usually drawn over a container, but may pass under a shape.
    const shapes = this.diagram.nodes.filter(({ type }) => !CONTAINER_TYPES.has(type));
    const inTheOpen = onNoOtherEdge.find((point) => !this.isOnNode(point, shapes));
    return inTheOpen ?? onNoOtherEdge[0] ?? pointAlong(edge.points, 0.5).point;
  }

  /** Nodes are described in the order in which they are painted. */
  private isUncovered(node: DescribedNode, point: Point): boolean {
    const { nodes } = this.diagram;
    const above = nodes.slice(nodes.findIndex(({ id }) => id === node.id) + 1);
    return !this.isOnNode(point, above) && !this.isOnEdge(point);
  }

  private isOnNode(point: Point, nodes: readonly DescribedNode[]): boolean {
    return nodes.some((node) => containsPoint(inflate(node, this.clearance), point));
  }

  private isOnEdge(point: Point, except?: DescribedEdge): boolean {
    return this.diagram.edges.some(
      ({ id, points }) => id !== except?.id && distanceToPolyline(point, points) < this.clearance,
    );
  }
}
