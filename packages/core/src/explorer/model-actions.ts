import { ancestorsOf, find, resourceOf, type RecordId } from '@armature/model';
import { diagramHolding } from '../diagram/location';
import { actions, type Action } from '../editor/actions';
import type { Editor } from '../editor/editor';
import { elementNameOf, ownerPathOf } from '../elements/names';
import { canBeShown } from '../elements/showing';
import { viewsOfElement } from '../elements/view-types';
import type { Extension } from '../extension/facet';
import { showMatch } from '../finding/showing';
import { deleteExplored } from './explorer';
import { moveExplored, outermostExplored } from './model-editing';
import { hasRow, rowRecordsIn, rowTextOf, type RowRecord } from './model-rows';

/** The selected rows, unless any is a read-only copy. */
function editable({ explorer, model }: Editor): RowRecord[] {
  const records = explorer?.selectedRecords ?? [];
  return records.some(({ id }) => resourceOf(model, id)) ? [] : records;
}

/** For each diagram that shows the one selected element, a view of it there. */
function viewsByDiagram({
  selectedElements: [element, other],
  model,
}: Editor): Map<RecordId, RecordId> {
  const views = element && !other ? viewsOfElement(model, element.id) : [];
  return new Map(views.toReversed().map(({ id }) => [diagramHolding(model, id), id]));
}

async function showInDiagrams(editor: Editor): Promise<void> {
  const { domain, model, selectedElements } = editor;
  const views = viewsByDiagram(editor);
  const candidates = model.diagrams().flatMap((diagram) => {
    const view = views.get(diagram.id);
    return view ? { view, label: diagram.name, hint: ownerPathOf(domain, diagram) } : [];
  });
  const [name] = selectedElements.map((element) => elementNameOf(domain, element));
  const title = `Diagrams that show ${name}`;
  const picked = candidates.length > 1 ? await editor.pick({ title, candidates }) : candidates[0];
  if (picked) showMatch(editor, picked.view, '', []);
}

/** The elements that are of the same kind as the present owner, or offer to make the like. */
function possibleOwners({ domain, model }: Editor, moved: readonly RowRecord[]): RowRecord[] {
  const { store, types } = domain;
  const ids = new Set(moved.map(({ id }) => id));
  const mayOwn = (type: string, record: RowRecord): boolean => {
    const offered = types.inherited(type, 'childTypes')?.childTypes;
    if (record.kind === 'diagram' ? offered : offered?.includes(record.type)) return true;
    return type === find(model, 'element', record.parent)?.type;
  };
  return store
    .records()
    .filter((record) => record.kind === 'element')
    .filter((owner) => moved.every((record) => mayOwn(owner.type, record)))
    .filter((owner) => hasRow(domain, owner) && !resourceOf(model, owner.id))
    .filter(({ id }) => ![id, ...ancestorsOf(model, id)].some((one) => ids.has(one)));
}

async function moveToPicked(editor: Editor): Promise<void> {
  const { domain, explorer } = editor;
  const moved = outermostExplored(editor);
  const candidates = possibleOwners(editor, moved).map((owner) => ({
    id: owner.id,
    label: rowTextOf(domain, owner),
    hint: ownerPathOf(domain, owner),
  }));
  const picked = await editor.pick({ title: 'Move to', candidates });
  if (!picked) return;
  explorer?.selectRecords(moved.map(({ id }) => id));
  moveExplored(editor, { relation: 'into', id: picked.id });
}

function shift(way: 'up' | 'down'): Action {
  function neighbourIn(editor: Editor): RowRecord | undefined {
    const [record, other] = editable(editor);
    if (!record || other) return undefined;
    const siblings = rowRecordsIn(editor.domain, record.parent);
    const next =
      siblings[siblings.findIndex(({ id }) => id === record.id) + (way === 'up' ? -1 : 1)];
    return next?.kind === record.kind && !resourceOf(editor.model, next.id) ? next : undefined;
  }
  return {
    id: `model.move.${way}`,
    label: `Move ${way}`,
    icon: `row-${way}`,
    places: ['explorer'],
    group: 'move',
    isEnabled: (editor) => neighbourIn(editor) !== undefined,
    run(editor) {
      const { id } = neighbourIn(editor) ?? {};
      if (id) moveExplored(editor, { relation: way === 'up' ? 'before' : 'after', id });
    },
  };
}

/** What can be done to the explorer's rows, and the ways between a shape and its row. */
export const modelActions: Extension = actions.of(
  {
    id: 'model.showHere',
    label: 'Add to this diagram',
    icon: 'plus',
    places: ['explorer'],
    group: 'show',
    isEnabled: ({ explorer, canvas }) =>
      explorer?.selectedElements.some((element) => canBeShown(canvas, element)) ?? false,
    run: (editor) => void editor.showElements(editor.selectedElements.map(({ id }) => id)),
  },
  {
    id: 'model.showInDiagrams',
    label: 'Show in diagrams',
    icon: 'diagrams',
    places: ['explorer', 'context'],
    group: 'show',
    isHarmless: true,
    isEnabled: (editor) => viewsByDiagram(editor).size > (editor.selectedViews.length > 0 ? 1 : 0),
    run: showInDiagrams,
  },
  {
    id: 'model.showRow',
    label: 'Show in the model',
    icon: 'model',
    places: ['context'],
    group: 'show',
    isHarmless: true,
    isEnabled: ({ explorer, selectedViews }) =>
      explorer !== undefined && selectedViews.some(({ element }) => element),
    run: ({ explorer, selectedElements }) =>
      explorer?.selectRecords(selectedElements.map(({ id }) => id)),
  },
  {
    id: 'model.rename',
    label: 'Rename',
    icon: 'pencil',
    places: ['explorer'],
    group: 'move',
    isEnabled: (editor) => editable(editor).length === 1,
    run: ({ explorer }) => explorer?.setRenaming(explorer.selection.primary?.modelId),
  },
  {
    id: 'model.move',
    label: 'Move to…',
    icon: 'move-to',
    places: ['explorer'],
    group: 'move',
    isEnabled: (editor) => editable(editor).length > 0,
    run: moveToPicked,
  },
  shift('up'),
  shift('down'),
  {
    id: 'model.delete',
    label: 'Delete from model',
    icon: 'trash',
    places: ['explorer'],
    group: 'delete',
    isEnabled: (editor) => editable(editor).length > 0,
    run: deleteExplored,
  },
);
