// Each view of a classifier chooses which of its members it shows.

import {
  find,
  set,
  type Action,
  type Edit,
  type EditorHandle,
  type ModelReader,
  type NodeRecord,
  type ViewRecord,
} from '@armature/api';
import { elementOf } from '../model';
import { LISTS, ROW_TYPES } from './rows';

function nodesIn(
  model: ModelReader,
  { id }: ViewRecord,
  types: readonly { readonly id: string }[],
): NodeRecord[] {
  return model
    .viewsIn(id)
    .filter((view) => view.kind === 'node')
    .filter(({ type }) => types.some((one) => one.id === type));
}

export function listsOf(model: ModelReader, view: ViewRecord): NodeRecord[] {
  return nodesIn(model, view, Object.values(LISTS));
}

export function rowsOf(model: ModelReader, list: ViewRecord): NodeRecord[] {
  return nodesIn(model, list, ROW_TYPES);
}

export function showing(views: readonly ViewRecord[], isShown: boolean): Edit[] {
  return views
    .filter(({ hidden }) => !hidden !== isShown)
    .map(({ id }) => set(id, { hidden: isShown ? undefined : true }));
}

function selectedRows({ selectedViews }: EditorHandle): ViewRecord[] {
  return selectedViews.filter(({ type }) => ROW_TYPES.some(({ id }) => id === type));
}

function selectedLists({ selectedViews, model }: EditorHandle): NodeRecord[] {
  return selectedViews.flatMap((view) => listsOf(model, view));
}

function action(id: string, label: string, edits: (editor: EditorHandle) => Edit[]): Action {
  return {
    id,
    label,
    places: ['context'],
    group: 'uml-members',
    isEnabled: (editor) => edits(editor).length > 0,
    run: (editor) => void editor.edit(label, edits(editor)),
  };
}

function briefing({ selectedViews, model }: EditorHandle, isBrief: boolean): Edit[] {
  return selectedViews
    .filter((view) => listsOf(model, view).length > 0 || view.type.startsWith('uml.association'))
    .filter(({ brief = false }) => brief !== isBrief)
    .map(({ id }) => set(id, { brief: isBrief || undefined }));
}

export const MEMBER_ACTIONS: readonly Action[] = [
  action('uml.hideStereotypes', 'Hide members’ stereotypes', (editor) => briefing(editor, true)),
  action('uml.showStereotypes', 'Show members’ stereotypes', (editor) => briefing(editor, false)),
  action('uml.hideMember', 'Hide in this view', (editor) => showing(selectedRows(editor), false)),
  action('uml.hideMembers', 'Hide all members', (editor) => showing(selectedLists(editor), false)),
  action('uml.showMembers', 'Show all members', (editor) => {
    const { model } = editor;
    const lists = selectedLists(editor);
    // The ends of associations have their lines.
    const isPlain = (row: NodeRecord): boolean =>
      !elementOf(model, find(model, 'element', row.element), 'association');
    return showing(
      [...lists, ...lists.flatMap((list) => rowsOf(model, list)).filter(isPlain)],
      true,
    );
  }),
];
