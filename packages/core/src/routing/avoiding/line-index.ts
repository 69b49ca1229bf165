import {
  boundsOfPoints,
  runsOf,
  segmentsOf,
  type Polyline,
  type Rect,
  type Run,
  type Segment,
} from '@armature/geometry';
import type { RecordId } from '@armature/model';
import RBush, { type BBox } from 'rbush';
import { bboxOf } from '../../scene/boxes';

export interface Piece extends BBox {
  readonly owner: RecordId;
  readonly segment: Segment;
  /** Undefined if the segment slants. */
  readonly run: Run | undefined;
}

interface Line {
  readonly route: Polyline;
  readonly pieces: readonly Piece[];
}

/** The routes that a canvas shows, segment by segment. */
export class LineIndex {
  private readonly tree = new RBush<Piece>();
  private readonly lines = new Map<RecordId, Line>();
  private formerRoutes = new Map<RecordId, Polyline | undefined>();

  routeOf(owner: RecordId): Polyline | undefined {
    return this.lines.get(owner)?.route;
  }

  within(region: Rect): Piece[] {
    return this.tree.search(bboxOf(region));
  }

  /** Enters an owner's route, or with none withdraws it. */
  set(owner: RecordId, route: Polyline | undefined): void {
    const former = this.lines.get(owner);
    if (former?.route === route) return;
    if (!this.formerRoutes.has(owner)) this.formerRoutes.set(owner, former?.route);
    for (const piece of former?.pieces ?? []) this.tree.remove(piece);
    if (!route) return void this.lines.delete(owner);

    const pieces = segmentsOf(route).map((segment): Piece => {
      const { minX, minY, maxX, maxY } = bboxOf(boundsOfPoints(segment));
      return { owner, segment, run: runsOf(segment)[0], minX, minY, maxX, maxY };
    });
    for (const piece of pieces) this.tree.insert(piece);
    this.lines.set(owner, { route, pieces });
  }

  /** For each owner that has been set since the last call, the route that it had then. */
  takeFormerRoutes(): ReadonlyMap<RecordId, Polyline | undefined> {
    const former = this.formerRoutes;
    this.formerRoutes = new Map();
    return former;
  }
}
