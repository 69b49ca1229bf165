import { inflate, intersects, rectPath, unionOfAll, type Rect } from '@armature/geometry';
import type { EditPart } from '../parts/edit-part';
import { mark, type Feedback } from '../viewers/feedback';
import { ConnectionPart } from './connection-part';
import type { DiagramViewer } from './diagram-viewer';
import { NodePart } from './node-part';
import { ViewPart } from './view-part';

/** A larger selection has one outline in place of handles: there would be too many to aim at. */
export const MOST_PARTS_WITH_HANDLES = 50;
/** With more of a selection's parts in view, or a larger search for them, the outline is all. */
const MOST_MARKED = 400;
const MOST_SEARCHED = 4000;
/** In screen pixels. */
const FOCUS_RING_GAP = 7;
const OUTLINE_GAP = 4;

function marksOf(part: EditPart): Feedback[] {
  return part.policies.flatMap(({ policy }) => policy.selectionFeedback?.(part) ?? []);
}

/** Shows which parts of a canvas are selected, and which has the keyboard's focus. */
export class SelectionMarks {
  private cachedBounds: Rect | undefined;

  constructor(private readonly canvas: DiagramViewer) {
    const forget = (): void => (this.cachedBounds = undefined);
    canvas.selection.changed.subscribe(forget);
    canvas.scene.wentStale.subscribe(forget);
  }

  get feedback(): Feedback[] {
    const { selection, carrier } = this.canvas;
    if (carrier.isLoaded) return this.outlineRound(carrier.bounds);
    const { parts, focus } = selection;
    const marks =
      parts.length > MOST_PARTS_WITH_HANDLES
        ? [...this.markedInView().flatMap(marksOf), ...this.outlineRound(this.bounds)]
        : parts.flatMap(marksOf);
    return focus instanceof ViewPart ? [...marks, this.focusRing(focus)] : marks;
  }

  private get bounds(): Rect | undefined {
    this.canvas.scene.settle();
    return (this.cachedBounds ??= unionOfAll(
      this.canvas.selectedViews.map(({ visual }) =>
        visual.place === 'absent' ? undefined : visual.extent,
      ),
    ));
  }

  private markedInView(): EditPart[] {
    const { selection, scene, viewport } = this.canvas;
    const { visible } = viewport;
    scene.settle();
    const candidates =
      selection.parts.length < MOST_SEARCHED
        ? selection.parts
        : scene.someResting(visible, MOST_SEARCHED).map(({ part }) => part);
    if (candidates.length >= MOST_SEARCHED) return [];
    const marked = candidates.filter(
      (part) =>
        part instanceof ViewPart && selection.has(part) && intersects(part.visual.extent, visible),
    );
    return marked.length > MOST_MARKED ? [] : marked;
  }

  private outlineRound(bounds: Rect | undefined): Feedback[] {
    const gap = OUTLINE_GAP / this.canvas.viewport.zoom;
    return bounds ? [mark('selection', rectPath(inflate(bounds, gap)))] : [];
  }

  private focusRing(part: ViewPart): Feedback {
    if (part instanceof ConnectionPart) return mark('lineFocus', part.silhouette);
    const gap = FOCUS_RING_GAP / this.canvas.viewport.zoom;
    const { bounds } = part instanceof NodePart ? part.outline : part;
    return mark('focus', rectPath(inflate(bounds, gap), gap));
  }
}
