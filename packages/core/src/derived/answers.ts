// Puts a gesture to a layout, and gives its answer as a command and as feedback.

import { ORIGIN, polylinePath, rectPath } from '@armature/geometry';
import { performEdits, type ModelReader, type RecordId } from '@armature/model';
import { refuse, type Command } from '../commands/command';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { lineFigure } from '../diagram/edge-look';
import { NodeLook } from '../diagram/node-look';
import type { ViewPart } from '../diagram/view-part';
import type { EditDomain } from '../editor/domain';
import { lookOf } from '../elements/presentation';
import { checkedEdits } from '../extension/answers';
import { mark, preview, type Feedback } from '../viewers/feedback';
import { derivativesOf, differenceOf, type Derivative } from './deriving';
import { derivedViewOf, gestureContext } from './placing';
import type { DerivedGesture, DerivedLayout, GestureContext, Interpretation } from './types';

/** The last that was carried out on each canvas, until what it made has been selected. */
const latest = new WeakMap<DiagramViewer, Interpretation>();

/** What is kept between the pointer's moves, until the document changes. */
interface Memory {
  readonly context: GestureContext;
  outcome?: readonly [key: string, feedback: Feedback[]];
}

const memories = new WeakMap<DiagramViewer, Memory>();

function memoryOf(canvas: DiagramViewer): Memory | undefined {
  const { domain, diagram } = canvas;
  const known = memories.get(canvas);
  if (!diagram || known?.context.diagram === diagram.model) return diagram && known;
  const stop = domain.store.subscribe(() => {
    memories.delete(canvas);
    stop();
  });
  return memories.set(canvas, { context: gestureContext(domain.store, diagram.model) }).get(canvas);
}

export function contextOn(canvas: DiagramViewer): GestureContext | undefined {
  return memoryOf(canvas)?.context;
}

/** The same for two answers that differ only in the ids of what they make. */
function keyOf({ edits, highlights }: Interpretation): string {
  const made = new Map<unknown, number>(
    edits.map((edit, at) => [edit.kind === 'create' && edit.record.id, at]),
  );
  return JSON.stringify([edits, highlights], (_, value: unknown) =>
    typeof value === 'string' ? (made.get(value) ?? value) : value,
  );
}

function partOf(canvas: DiagramViewer, element: RecordId | undefined): ViewPart | undefined {
  const { domain, diagram } = canvas;
  return canvas.viewPart(derivedViewOf(domain.store, diagram?.model.id ?? '', element ?? '')?.id);
}

/** Selects what the last gesture made, and opens the label that it wants typed. */
export function finishGesture(canvas: DiagramViewer): void {
  const { made, typed } = latest.get(canvas) ?? {};
  latest.delete(canvas);
  const [part, labelled] = [partOf(canvas, made), partOf(canvas, typed)];
  if (part?.isSelectable) canvas.selection.set([part]);
  if (labelled?.isSelectable) labelled.perform({ kind: 'directEdit', field: 'label' });
}

function ghostOf(domain: EditDomain, model: ModelReader, { view, wanted }: Derivative): Feedback[] {
  const { notation } = domain;
  const { view: shown, style } = lookOf(domain, wanted, model);
  if ('points' in view) {
    const figure = lineFigure(view.points, 'straight', style, notation);
    return [{ kind: 'ghost', figure, origin: ORIGIN }];
  }
  if (shown.kind !== 'node') return [];
  const figure = new NodeLook(shown, view.box, notation, model, style).figure();
  return [{ kind: 'ghost', figure, origin: view.box }];
}

/** What one gesture would do, if it ended now. */
export class Answer {
  private readonly answer: Interpretation | string | undefined;

  constructor(
    private readonly layout: DerivedLayout,
    private readonly canvas: DiagramViewer,
    gesture: DerivedGesture,
  ) {
    const context = contextOn(canvas);
    this.answer = canvas.domain.faults.guard(layout, `a gesture of “${layout.id}”`, () => {
      const answer = context && layout.interpret(gesture, context);
      if (typeof answer === 'object') checkedEdits(answer.edits);
      return answer;
    });
  }

  get refusal(): string | undefined {
    return typeof this.answer === 'string' ? this.answer : undefined;
  }

  get command(): Command | undefined {
    const { answer, canvas } = this;
    if (typeof answer !== 'object') return answer === undefined ? undefined : refuse(answer);
    const editing = canvas.domain.edit(answer.label, answer.edits);
    return {
      ...editing,
      execute(tx) {
        editing.execute(tx);
        latest.set(canvas, answer);
      },
    };
  }

  /** With nothing moved. */
  get highlights(): Feedback[] {
    const { answer, canvas } = this;
    const elements = typeof answer === 'object' ? (answer.highlights ?? []) : [];
    return elements
      .flatMap((element) => partOf(canvas, element) ?? [])
      .map((part) => mark('target', part.silhouette));
  }

  /** The diagram as it would be: what exists makes room, and what is new shows as a ghost. */
  get outcome(): Feedback[] {
    const { answer, canvas } = this;
    const memory = memoryOf(canvas);
    if (typeof answer !== 'object' || !memory || answer.edits.length === 0) return this.highlights;
    const key = keyOf(answer);
    if (memory.outcome?.[0] !== key) memory.outcome = [key, this.rehearse(answer, memory.context)];
    return memory.outcome[1];
  }

  private rehearse(answer: Interpretation, { diagram }: GestureContext): Feedback[] {
    const {
      layout,
      canvas: { domain },
    } = this;
    const feedback: Feedback[] = [];
    domain.store.rehearse((tx) => {
      performEdits(answer.edits, tx, domain.advice);
      for (const one of derivativesOf(domain, layout, tx, diagram) ?? []) {
        const { view, stored } = one;
        const fields = differenceOf(one);
        if (!stored) feedback.push(...ghostOf(domain, tx, one));
        else if (Object.keys(fields).length > 0)
          feedback.push({ ...preview(stored.id, fields), inPlace: true });
        if (!answer.highlights?.includes(view.element)) continue;
        feedback.push(
          mark('target', 'box' in view ? rectPath(view.box) : polylinePath(view.points)),
        );
      }
    });
    return feedback;
  }
}
