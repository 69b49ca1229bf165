// Draws a rough diagram properly, aside, so that the editor is neither held up nor seen half done.

import type { ImportLayout, TextMeasurer } from '@armature/core';
import { Studio, drawArranged, type Sketch } from '@armature/drafting';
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
} from '@armature/model';
import { childrenOf, isType } from '../mirror/marks';
import { setRough } from './rough';
import { sketchOf } from './sketching';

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

  /** One at a time. */
  async draw(model: ModelReader, id: RecordId): Promise<Drawing | undefined> {
    const { studio } = this;
    const diagram = find(model, 'diagram', id);
    if (!diagram) return undefined;
    const sketch = sketchOf(model, diagram);
    const records = elementsFor(model, sketch);
    finish(studio.loading(records));
    await drawArranged(sketch, studio, diagram.order, this.layOut);
    const views = [...viewsWithin(studio.model, id)];
    return {
      fits: (now) =>
        now.get(id) === diagram &&
        records.every((one) => now.get(one.id) === one) &&
        sameValue(sketchOf(now, diagram), sketch),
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
}
