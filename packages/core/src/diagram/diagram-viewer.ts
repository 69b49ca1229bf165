import { containsRect, distance, inflate, rectAt, type Point } from '@armature/geometry';
import type { DocumentRecord, RecordId, Unsubscribe } from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { Facet } from '../extension/facet';
import type { EditPart } from '../parts/edit-part';
import type { Handle } from '../parts/policy';
import type { Feedback } from '../viewers/feedback';
import { Viewer, isExcluded, type HitOptions } from '../viewers/viewer';
import { ConnectionPart } from './connection-part';
import { DiagramPart } from './diagram-part';
import { LabelPart } from './label-part';
import { NodePart } from './node-part';
import { Routing } from './routing';
import { Scene } from './scene';
import { ViewPart } from './view-part';
import { Viewport } from './viewport';

export type PartFactory = (
  record: DocumentRecord,
  parent: EditPart,
  canvas: DiagramViewer,
) => EditPart | undefined;

/** Asked in turn for a canvas part. The stock parts serve where none answers. */
export const partFactories = new Facet<PartFactory>('part factories');

/** In screen pixels. */
const LINE_TOLERANCE = 4;
const HANDLE_REACH = 6;
/** More selected parts than this show no handles: there would be too many to aim at. */
const MOST_PARTS_WITH_HANDLES = 50;

/** The viewer behind a canvas. It knows all the geometry, and nothing of how it is painted. */
export class DiagramViewer extends Viewer {
  readonly scene = new Scene();
  readonly viewport = new Viewport(() => this.scene.bounds);
  readonly routing = new Routing(this);

  private readonly stopWatchingFonts: Unsubscribe | undefined;

  constructor(domain: EditDomain) {
    super(domain);
    this.feedback.previewChanged.subscribe((id) => this.viewPart(id)?.invalidate());
    this.viewport.changed.subscribe(() => domain.tool.viewerMoved(this));
    this.stopWatchingFonts = domain.notation.measurer.onFontLoaded?.(() => {
      this.routing.startAfresh();
      for (const part of this.contents?.children ?? []) {
        if (part instanceof ViewPart) part.invalidate();
      }
    });
  }

  get diagram(): DiagramPart | undefined {
    return this.contents instanceof DiagramPart ? this.contents : undefined;
  }

  get selectedViews(): ViewPart[] {
    return this.selection.parts.filter((part) => part instanceof ViewPart);
  }

  viewPart(id: RecordId | undefined): ViewPart | undefined {
    const part = this.registry.byModel(id);
    return part instanceof ViewPart ? part : undefined;
  }

  createPart(record: DocumentRecord, parent: EditPart): EditPart {
    for (const factory of this.domain.config.all(partFactories)) {
      const part = factory(record, parent, this);
      if (part) return part;
    }
    if (record.kind === 'node') return new NodePart(this, record);
    if (record.kind === 'edge') return new ConnectionPart(this, record);
    if (record.kind === 'label') return new LabelPart(this, record);
    if (record.kind === 'diagram') return new DiagramPart(this, record);
    throw new Error(`A canvas cannot show a record of the kind "${record.kind}".`);
  }

  fromScreen(screen: Point): Point {
    return this.viewport.fromScreen(screen);
  }

  /** The empty inside of a shape lets through to what lies beneath, unless that surrounds it. */
  partAt(point: Point, { exclude, condition }: HitOptions = {}): EditPart | undefined {
    const tolerance = LINE_TOLERANCE / this.viewport.zoom;
    const near = inflate(rectAt(point, { width: 0, height: 0 }), tolerance);
    let hollow: ViewPart | undefined;
    for (const { part } of [...this.scene.resting(near), ...this.scene.lifted()].reverse()) {
      const hit = isExcluded(part, exclude) ? undefined : part.hit(point, tolerance);
      if (!hit || condition?.(part) === false) continue;
      if (hollow && part instanceof NodePart && containsRect(part.bounds, hollow.bounds)) break;
      if (hit === 'solid') return part;
      hollow = part;
    }
    return hollow ?? this.contents;
  }

  reveal(part: EditPart): void {
    if (part instanceof ViewPart) this.viewport.reveal(part.bounds);
  }

  /** The marks that show which parts are selected. */
  selectionFeedback(): Feedback[] {
    return this.selection.parts.flatMap((part) =>
      part.policies.flatMap(({ policy }) => policy.selectionFeedback?.(part) ?? []),
    );
  }

  handles(): Handle[] {
    const { parts } = this.selection;
    if (parts.length > MOST_PARTS_WITH_HANDLES || this.domain.isReadOnly) return [];
    return parts
      .filter((part) => !(part instanceof ViewPart && part.isLocked))
      .flatMap((part) => part.policies.flatMap(({ policy }) => policy.handles?.(part) ?? []));
  }

  /** The nearest handle within reach of a point in the diagram. */
  handleAt(point: Point): Handle | undefined {
    const gapTo = (handle: Handle): number => distance(handle.point, point) * this.viewport.zoom;
    return this.handles()
      .filter((handle) => gapTo(handle) <= HANDLE_REACH)
      .sort((a, b) => gapTo(a) - gapTo(b))[0];
  }

  override dispose(): void {
    this.stopWatchingFonts?.();
    this.routing.dispose();
    super.dispose();
  }
}

/** Reads any diagram's geometry, as it would be drawn, through a viewer made for the purpose. */
export function withDiagram<Result>(
  domain: EditDomain,
  id: RecordId,
  read: (viewer: DiagramViewer) => Result,
): Result {
  const viewer = new DiagramViewer(domain);
  try {
    viewer.setContents(id);
    return read(viewer);
  } finally {
    viewer.dispose();
  }
}
