import type { DiagramRecord, ViewRecord } from '@armature/model';
import { EditPart } from '../parts/edit-part';
import type { DiagramViewer } from './diagram-viewer';

/** The contents of a canvas: the endless sheet that holds the top-level views. */
export class DiagramPart extends EditPart<DiagramRecord> {
  readonly visual = {};

  constructor(
    readonly canvas: DiagramViewer,
    model: DiagramRecord,
  ) {
    super(canvas.domain, model);
  }

  override get isSelectable(): boolean {
    return false;
  }

  protected override modelChildren(): readonly ViewRecord[] {
    return this.domain.store.viewsIn(this.model.id);
  }
}
