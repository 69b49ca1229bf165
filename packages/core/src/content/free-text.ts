import { centerOf, rectAt, type Point, type Rect } from '@armature/geometry';
import { orderBetween, randomId, type Label, type NodeRecord } from '@armature/model';
import type { Command } from '../commands/command';
import type { DiagramPart } from '../diagram/diagram-part';
import { NodePart } from '../diagram/node-part';
import { nodeTypes } from '../diagram/types';
import type { EditPolicy } from '../parts/policy';
import type { Request } from '../parts/requests';
import { isLabelEdit } from '../policies/direct-edit';
import { selectCreated } from '../tools/select-created';
import type { FeedbackSide } from '../viewers/feedback';

const TEXT = { type: 'text', style: { align: 'left' } } as const;

/** A text that is being typed. It is in no viewer and no document until it is committed. */
class DraftText extends NodePart {
  constructor(
    private readonly diagram: DiagramPart,
    record: NodeRecord,
  ) {
    super(diagram.canvas, record);
    this.isActive = true;
  }

  override get bounds(): Rect {
    return this.boundsWith(this.model.label);
  }

  override showFeedback(_side: FeedbackSide, request: Request): void {
    if (isLabelEdit(request)) this.model = { ...this.model, label: request.label };
  }

  override commandFor(request: Request): Command | undefined {
    if (!isLabelEdit(request) || !request.text?.trim()) return undefined;
    const { label } = request;
    const point = centerOf(this.boundsWith(label));
    return this.diagram.commandFor({ kind: 'create', factory: { ...TEXT, label }, point });
  }

  private boundsWith(label: Label | undefined): Rect {
    return rectAt(this.model, this.domain.notation.sizeOf({ ...this.model, label: label ?? ' ' }));
  }
}

/** The caret starts at the point. */
function draftAt(diagram: DiagramPart, { x, y }: Point): DraftText {
  const { notation } = diagram.domain;
  const blank = { ...TEXT, kind: 'node', id: randomId(), parent: diagram.model.id } as const;
  const { width, height } = notation.sizeOf({ ...blank, label: ' ' });
  const corner = { x: Math.round(x - width / 2), y: Math.round(y - height / 2) };
  return new DraftText(diagram, { ...blank, ...corner, order: orderBetween() });
}

/** A double click on empty canvas begins a text there. */
export const freeTextPolicy: EditPolicy<DiagramPart> = {
  perform(request, host) {
    const { config, directEdit } = host.domain;
    if (request.kind !== 'open' || !config.find(nodeTypes, TEXT.type)) return;
    directEdit.open(draftAt(host, request.point), 'label', undefined, {
      done: (changes) => selectCreated(host.canvas, changes),
    });
  },
};
