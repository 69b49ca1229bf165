import type { Editor } from '@armature/core';
import { find } from '@armature/model';
import { recall, remember } from './preferences';

// Where in the document the user is: which diagram, and what part of it. Each tab has its own.

const KEY = 'place';

export function rememberPlace({ diagramId, canvas }: Editor): void {
  const { x, y, zoom } = canvas.viewport.view;
  remember('sessionStorage', KEY, JSON.stringify({ diagramId, view: { x, y, zoom } }));
}

/** Does nothing unless the place is in the open document. */
export function returnToPlace(editor: Editor): void {
  const { diagramId, view } = JSON.parse(recall('sessionStorage', KEY) ?? '{}');
  if (!find(editor.domain.store, 'diagram', diagramId)) return;
  editor.showDiagram(diagramId);
  editor.canvas.viewport.set(view);
}
