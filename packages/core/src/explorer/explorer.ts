import { destroy, find, type RecordId } from '@armature/model';
import { diagramHolding } from '../diagram/location';
import type { Editor } from '../editor/editor';
import { elementTypes } from '../elements/types';
import { viewsOfElement } from '../elements/view-types';
import { showMatch } from '../finding/showing';
import { outermost } from '../parts/ancestry';
import { Role, type EditPolicy } from '../parts/policy';
import { executeLong, longEdit } from '../timing/long-edits';
import { showLong } from '../timing/long-jobs';
import type { TreePart } from '../viewers/tree/tree-part';
import { ModelViewer } from './model-viewer';

/** Selects a view of an element, on the open diagram if that has one. Returns whether any has. */
export function showOnDiagram(editor: Editor, element: RecordId): boolean {
  const { model, diagramId } = editor;
  const views = viewsOfElement(model, element);
  const view = views.find(({ id }) => diagramHolding(model, id) === diagramId) ?? views[0];
  if (view) showMatch(editor, view.id, '', []);
  else editor.refuse('This element is on no diagram.');
  return view !== undefined;
}

/** Opens a row's diagram, or one that shows its element. Returns whether there is one. */
export function openRow(editor: Editor, id: RecordId): boolean {
  if (!find(editor.model, 'diagram', id)) return showOnDiagram(editor, id);
  void showLong(editor, id);
  return true;
}

/** Deletes the elements selected in the explorer from the model, and so from every diagram. */
export function deleteExplored({ explorer, domain }: Editor): void {
  const ids = outermost(explorer?.selection.parts ?? []).flatMap(({ modelId }) => modelId ?? []);
  if (ids.length === 0) return;
  // From the end, where the store's lists are cheapest to shorten.
  const edits = ids.toReversed().map((id) => destroy(id));
  executeLong(domain, 'Deleting', longEdit(domain, 'Delete from model', edits));
}

/** To select in the canvas or the explorer is to let go of what is selected in the other. */
function keepOneSelection(editor: Editor, { selection }: ModelViewer): void {
  const { selection: drawn } = editor.canvas;
  let isTakingOver = false;

  selection.changed.subscribe(() => {
    isTakingOver = true;
    try {
      if (selection.primary) drawn.clear();
    } finally {
      isTakingOver = false;
    }
    editor.selectionChanged.emit();
  });
  drawn.changed.subscribe(() => drawn.primary && selection.clear());
  // A click on the empty canvas changes nothing there, and still means "select nothing".
  drawn.replaced.subscribe(() => isTakingOver || selection.clear());
}

/** Gives an editor its tree of the document's elements. */
export function attachExplorer(editor: Editor, rowHeight: number): ModelViewer {
  const opening: EditPolicy<TreePart> = {
    perform({ kind }, { modelId }) {
      if (kind === 'open' && modelId !== undefined) openRow(editor, modelId);
    },
  };
  const explorer = new ModelViewer(editor.domain, rowHeight, (part) =>
    part.installPolicy(Role.component, opening),
  );
  /** The types may change while the store's changes are on their way to the rows. */
  const relistSoon = (): void => void editor.domain.work.settled().then(() => explorer.relist());
  explorer.showDocument();
  editor.domain.store.subscribe(({ origin }) => origin === 'load' && explorer.showDocument());
  editor.domain.config.changed.subscribe((facets) => facets.has(elementTypes) && relistSoon());
  editor.explorer = explorer;
  keepOneSelection(editor, explorer);
  return explorer;
}
