import { find, type RecordId } from '@armature/model';
import type { Editor } from '../editor/editor';
import { viewsOfElement } from '../elements/view-types';
import { attachExplorer, showOnDiagram } from './explorer';

/** An editor with no screen gets an explorer only to hold this selection, so any height will do. */
const UNSEEN_ROW_HEIGHT = 1;

function selectRows(editor: Editor, ids: readonly RecordId[]): void {
  (editor.explorer ?? attachExplorer(editor, UNSEEN_ROW_HEIGHT)).selectRecords(ids);
}

export function selectElements(editor: Editor, ids: readonly RecordId[]): void {
  const { canvas, model } = editor;
  const elements = ids.filter((id) => find(model, 'element', id));
  const parts = elements.flatMap((id) =>
    canvas.selectableParts(viewsOfElement(model, id).map((view) => view.id)).slice(0, 1),
  );
  if (parts.length === elements.length) canvas.selection.set(parts);
  else selectRows(editor, elements);
}

export function revealElement(editor: Editor, id: RecordId): void {
  if (viewsOfElement(editor.model, id).length > 0) showOnDiagram(editor, id);
  else selectRows(editor, [id]);
}
