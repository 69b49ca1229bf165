import {
  NO_SIZE,
  centerOf,
  containsPoint,
  containsRect,
  distance,
  inflate,
  rectAt,
  type Point,
  type Rect,
} from '@armature/geometry';
import {
  EDGE_ENDS,
  find,
  type DocumentRecord,
  type RecordId,
  type Unsubscribe,
  type ViewRecord,
} from '@armature/model';
import { Assistants } from '../assistants/assistants';
import type { EditDomain } from '../editor/domain';
import { Facet } from '../extension/facet';
import type { ProviderContext } from '../extension/providers';
import { HandleFocus } from '../keyboard/handle-focus';
import type { EditPart } from '../parts/edit-part';
import type { Handle } from '../parts/policy';
import { Routing } from '../routing/routing';
import { Carrier } from '../scene/carrier';
import { inPaintOrder } from '../scene/paint-order';
import { Scene } from '../scene/scene';
import { DrawingAids } from '../snapping/drawing-aids';
import { EndLabelPlaces } from '../structure/end-label-places';
import type { Feedback } from '../viewers/feedback';
import { Viewer, isExcluded, type HitOptions } from '../viewers/viewer';
import { ConnectionPart } from './connection-part';
import { DiagramPart } from './diagram-part';
import { LabelPart } from './label-part';
import { NodePart } from './node-part';
import { MOST_PARTS_WITH_HANDLES, SelectionMarks } from './selection-marks';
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
const FINGER_TOLERANCE = 12;
const HANDLE_REACH = 6;
const ARROW_REACH = 9;
const FINGER_HANDLE_REACH = 20;

/** A line lies in front of the border item that it ends on, and must not put that out of reach. */
function borderItemAt(
  line: ConnectionPart,
  point: Point,
  { exclude, condition }: HitOptions,
): EditPart | undefined {
  const reach = LINE_TOLERANCE / line.canvas.viewport.zoom;
  return EDGE_ENDS.map((end) => line.endPart(end))
    .filter((part) => part instanceof NodePart)
    .filter((node) => node.isBorderItem && containsPoint(inflate(node.bounds, reach), point))
    .find((item) => !item.isHidden && !isExcluded(item, exclude) && condition?.(item) !== false);
}

/** The viewer behind a canvas. It knows all the geometry, and nothing of how it is painted. */
export class DiagramViewer extends Viewer {
  readonly scene: Scene = new Scene(
    () => this.routing,
    () => this.domain.work.isPaused,
  );
  readonly viewport = new Viewport(() => this.scene.bounds);
  readonly endLabels = new EndLabelPlaces(this);
  readonly carrier = new Carrier(this);
  readonly routing = new Routing(this);
  readonly aids = new DrawingAids();
  readonly handleFocus = new HandleFocus(this);
  readonly assistants: Assistants = new Assistants(this);
  /** Whether the last press was a finger's, which needs larger things to aim at. */
  isCoarse = false;

  private readonly selectionMarks = new SelectionMarks(this);
  private selected: { parts: readonly EditPart[]; views: readonly ViewPart[] } | undefined;
  private readonly stopWatchingFonts: Unsubscribe | undefined;

  constructor(domain: EditDomain) {
    super(domain);
    this.feedback.previewChanged.subscribe((id) => this.viewPart(id)?.invalidate());
    this.contentsChanged.subscribe(() => this.scene.forgetFigures());
    this.selection.changed.subscribe(() => (this.selected = undefined));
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

  get diagramType(): string | undefined {
    return this.diagram?.model.type;
  }

  get selectedViews(): readonly ViewPart[] {
    const { parts } = this.selection;
    if (this.selected?.parts !== parts) {
      this.selected = { parts, views: parts.filter((part) => part instanceof ViewPart) };
    }
    return this.selected.views;
  }

  viewPart(id: RecordId | undefined): ViewPart | undefined {
    const part = this.registry.byModel(id);
    return part instanceof ViewPart ? part : undefined;
  }

  /** The nodes at rest that may show in a region, back to front. */
  nodesIn(region: Rect): NodePart[] {
    return this.scene
      .resting(region)
      .map(({ part }) => part)
      .filter((part) => part instanceof NodePart);
  }

  /** What providers are told about the diagram, or about one of its views. */
  contextOf(view?: ViewRecord): ProviderContext {
    const { editorId, store: model } = this.domain;
    const diagram = find(model, 'diagram', this.contents?.modelId);
    return { editorId, model, diagram, view, element: find(model, 'element', view?.element) };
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

  /** A finger that hits nothing but the background, or a container, also reaches for what is near. */
  partAt(point: Point, options: HitOptions = {}): EditPart | undefined {
    const top = this.partWithin(LINE_TOLERANCE, point, options);
    const exact = (top instanceof ConnectionPart && borderItemAt(top, point, options)) || top;
    const isBackdrop = !exact || (exact instanceof NodePart && exact.isContainer);
    const near = this.isCoarse && isBackdrop && this.partWithin(FINGER_TOLERANCE, point, options);
    return (near || exact) ?? this.contents;
  }

  reveal(part: EditPart): void {
    if (part instanceof ViewPart) this.viewport.reveal(part.bounds);
  }

  /** The marks that show which parts are selected, and which has the keyboard's focus. */
  selectionFeedback(): Feedback[] {
    return this.selectionMarks.feedback;
  }

  handles(parts = this.selection.parts): Handle[] {
    if (parts.length > MOST_PARTS_WITH_HANDLES || this.domain.isReadOnly) return [];
    return parts
      .filter((part) => !(part instanceof ViewPart && part.isLocked))
      .flatMap((part) => part.policies.flatMap(({ policy }) => policy.handles?.(part) ?? []));
  }

  /** The nearest handle within reach of a point in the diagram. */
  handleAt(point: Point): Handle | undefined {
    const gapTo = (other: Point): number => distance(other, point) * this.viewport.zoom;
    const handles = [...this.handles(), ...this.assistants.handles];
    let reach = HANDLE_REACH;
    if (this.isCoarse && handles.length > 0) {
      // The middle of a small shape is left for moving it.
      const nodes = this.selectedViews.filter((part) => part instanceof NodePart);
      const gaps = nodes.map(({ bounds }) => gapTo(centerOf(bounds)));
      reach = Math.max(reach, Math.min(FINGER_HANDLE_REACH, ...gaps));
    }
    return handles
      .filter(
        ({ point: at, shape }) => gapTo(at) <= Math.max(reach, shape === 'arrow' ? ARROW_REACH : 0),
      )
      .sort((a, b) => gapTo(a.point) - gapTo(b.point))[0];
  }

  override dispose(): void {
    this.stopWatchingFonts?.();
    this.routing.dispose();
    this.assistants.dispose();
    super.dispose();
  }

  /** The empty inside of a shape lets through to what lies beneath, unless that surrounds it. */
  private partWithin(
    pixels: number,
    point: Point,
    { exclude, condition }: HitOptions,
  ): EditPart | undefined {
    const tolerance = pixels / this.viewport.zoom;
    const near = inflate(rectAt(point, NO_SIZE), tolerance);
    let hollow: ViewPart | undefined;
    const isWanted = (part: ViewPart): boolean =>
      !isExcluded(part, exclude) && condition?.(part) !== false;
    const resting = inPaintOrder(this.scene.someResting(near, Infinity, isWanted));
    const lifted = this.scene.lifted().filter(({ part }) => isWanted(part));
    for (const { part } of [...resting, ...lifted].reverse()) {
      const hit = part.hit(point, tolerance);
      if (!hit) continue;
      if (hollow && part instanceof NodePart && containsRect(part.bounds, hollow.bounds)) break;
      if (hit === 'solid') return part;
      hollow = part;
    }
    return hollow;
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
