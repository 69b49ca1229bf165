import { find, isView, type RecordId } from '@armature/model';
import { diagramHolding } from '../diagram/location';
import type { Editor } from '../editor/editor';
import { showMatch } from '../finding/showing';
import { Edition } from './edition';
import { viewsFor } from './marks';

/** Selects what stands for a record, on the open diagram if that has it, and brings it into sight. */
export function revealRecord(editor: Editor, id: RecordId): void {
  const { model, diagramId } = editor;
  const record = model.get(id);
  const views = viewsFor(new Edition(editor.domain), id);
  const view = views.find((one) => diagramHolding(model, one.id) === diagramId) ?? views[0];
  if (isView(view) && record?.kind !== 'diagram') showMatch(editor, view.id, '', []);
  else if (record?.kind === 'element') editor.reveal(id);
  else if (find(model, 'diagram', diagramHolding(model, id)))
    editor.showDiagram(diagramHolding(model, id));
}
