// Draws a rough diagram properly, aside, so that the editor is neither held up nor seen half done.

import type { ImportLayout, LayerDirection, TextMeasurer } from '@armature/core';
import { Studio, drawArranged, type Sketch } from '@armature/drafting';
import { NO_SIZE, unionOfAll, type Size } from '@armature/geometry';
import {
  destroy,
  find,
  finish,
  performEdits,
  referredBy,
  sameValue,
  viewsWithin,
  type DocumentRecord,
  type ElementRecord,
  type ModelReader,
  type RecordId,
  type Transaction,
  type ViewRecord,
} from '@armature/model';
import { childrenOf, isType } from '../mirror/marks';
import { setRough } from './rough';
import { sketchOf } from './sketching';

/** In CSS pixels: about what a laptop has left for the canvas beside the source. */
const WINDOW = { width: 720, height: 760 };
/** In windows. A diagram that is no wider than this seldom gains by a second layout, on its side. */
const WIDE = 1.6;
/** How many times larger a diagram must show for lying on its side. */
const WORTH_TURNING = 1.25;

/** The elements that a sketch shows, with their parts and with all that those lie in or refer to. */
function elementsFor(model: ModelReader, { shapes, lines, owner }: Sketch): ElementRecord[] {
  const found = new Map<RecordId, ElementRecord>();
  function take(id: RecordId | undefined): void {
    const element = find(model, 'element', id);
    if (!element || found.has(element.id)) return;
    found.set(element.id, element);
    take(element.parent);
  }
  function takeWhole({ id }: ElementRecord): void {
    take(id);
    for (const part of childrenOf(model, id)) if (!isType(part)) takeWhole(part);
  }
  take(owner);
  for (const { element: id } of [...shapes, ...lines]) {
    const element = find(model, 'element', id);
    if (element && (isType(element) || element.source !== undefined)) takeWhole(element);
    take(id);
  }
  // The map grows while it is walked.
  for (const element of found.values()) {
    referredBy(element).forEach(take);
    const isEnd = (one: DocumentRecord): boolean =>
      one.kind === 'element' && (one.references?.['memberEnd']?.includes(element.id) ?? false);
    if (element.type === 'uml.Property') take(model.referrersOf(element.id).find(isEnd)?.id);
  }
  return [...found.values()];
}

/** How many windows wide and high a diagram's shapes are, at full size. */
function sharesOfWindow(views: readonly ViewRecord[], diagram: RecordId): Size {
  const boxes = views.flatMap((view) =>
    view.kind === 'node' && view.parent === diagram
      ? { x: view.x, y: view.y, width: view.width ?? 0, height: view.height ?? 0 }
      : [],
  );
  const { width, height } = unionOfAll(boxes) ?? NO_SIZE;
  return { width: width / WINDOW.width, height: height / WINDOW.height };
}

interface DrawnViews {
  readonly views: readonly ViewRecord[];
  /** Whether their elements are still as they were when the drawing began. */
  readonly fits: (model: ModelReader) => boolean;
}

export interface Drawing {
  /** Whether what it shows is still as it was when the drawing began. */
  fits(model: ModelReader): boolean;
  /** Puts its views in place of the rough ones. */
  write(tx: Transaction): void;
}

export class Draughtsman {
  private readonly studio: Studio;

  constructor(
    measurer: TextMeasurer,
    private readonly layOut: ImportLayout | undefined,
  ) {
    this.studio = new Studio(measurer);
  }

  /** Draws a rough diagram. One at a time. */
  async draw(model: ModelReader, id: RecordId): Promise<Drawing | undefined> {
    const diagram = find(model, 'diagram', id);
    if (!diagram) return undefined;
    const sketch = sketchOf(model, diagram);
    const { views, fits } = await this.drawSketch(model, sketch, diagram.order);
    return {
      fits: (now) =>
        now.get(id) === diagram && fits(now) && sameValue(sketchOf(now, diagram), sketch),
      write(tx) {
        performEdits(
          tx.viewsIn(id).map((view) => destroy(view.id)),
          tx,
          [],
        );
        for (const view of views) tx.create(view);
        setRough(tx, id, false);
      },
    };
  }

  /** Inheritance points up, unless the diagram is far easier to read with that pointing left. */
  async drawSketch(model: ModelReader, sketch: Sketch, order: string): Promise<DrawnViews> {
    const records = elementsFor(model, sketch);
    const arranged = async (direction?: LayerDirection): Promise<ViewRecord[]> => {
      finish(this.studio.loading(records));
      await drawArranged({ ...sketch, direction }, this.studio, order, this.layOut);
      return [...viewsWithin(this.studio.model, sketch.id)];
    };
    let views = await arranged();
    const upright = sharesOfWindow(views, sketch.id);
    if (upright.width > WIDE && upright.width > WORTH_TURNING * upright.height) {
      const turned = await arranged('left');
      const { width, height } = sharesOfWindow(turned, sketch.id);
      if (upright.width > WORTH_TURNING * Math.max(width, height)) views = turned;
    }
    return { views, fits: (now) => records.every((one) => now.get(one.id) === one) };
  }
}
