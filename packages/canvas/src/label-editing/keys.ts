import type { DirectEdit } from '@armature/core';
import { baseKeymap, chainCommands, deleteSelection, joinBackward } from 'prosemirror-commands';
import { redo, undo } from 'prosemirror-history';
import { TextSelection, type Command } from 'prosemirror-state';
import {
  breakLine,
  indentItems,
  liftItem,
  selectedList,
  stepSize,
  toggleEmphasis,
  toggleList,
} from './formatting';
import type { Look } from './schema';

/** Unlike the selection of a whole document, this hands its look on to what replaces it. */
export const selectText: Command = ({ doc, tr }, dispatch) => {
  dispatch?.(tr.setSelection(TextSelection.create(doc, 1, doc.content.size - 1)));
  return true;
};

/** Deleting all of the text deletes its list too, so that what is typed next starts afresh. */
const clearAll: Command = ({ doc, selection, tr }, dispatch) => {
  if (selection.empty || selection.from > 1 || selection.to < doc.content.size - 1) return false;
  dispatch?.(tr.deleteSelection().setNodeAttribute(0, 'list', null));
  return true;
};

function always(act: () => unknown): Command {
  return () => {
    act();
    return true;
  };
}

/** In a list Enter adds an item, and on an empty last item it drops that and ends the edit. */
function continueList(commit: Command): Command {
  return (state, dispatch) => {
    const { selection, doc, tr } = state;
    const { empty, $from } = selection;
    if (!empty || !selectedList(state)) return false;
    if ($from.parent.content.size > 0) return breakLine(state, dispatch);
    if ($from.after() < doc.content.size) return liftItem(state, dispatch);
    dispatch?.(tr.delete($from.before(), $from.after()));
    return commit(state);
  };
}

export function formattingKeys(base: Required<Look>): Record<string, Command> {
  return {
    'Mod-b': toggleEmphasis(base, 'bold'),
    'Mod-i': toggleEmphasis(base, 'italic'),
    'Mod-u': toggleEmphasis(base, 'underline'),
    'Mod-Shift-.': stepSize(base, 1),
    'Mod-Shift-,': stepSize(base, -1),
    'Mod-Shift-7': toggleList('number'),
    'Mod-Shift-8': toggleList('bullet'),
  };
}

export function editingKeys(directEdit: DirectEdit): Record<string, Command> {
  const commit = always(() => directEdit.commit());
  const tab = (step: 1 | -1): Command =>
    chainCommands(
      indentItems(step),
      always(() => directEdit.advance(step)),
    );
  return {
    ...baseKeymap,
    Enter: chainCommands(continueList(commit), commit),
    'Mod-Enter': commit,
    'Shift-Enter': directEdit.session?.isMultiline ? breakLine : commit,
    Escape: always(() => directEdit.cancel()),
    Tab: tab(1),
    'Shift-Tab': tab(-1),
    Backspace: chainCommands(clearAll, liftItem, deleteSelection, joinBackward),
    'Mod-a': selectText,
    'Mod-z': undo,
    'Mod-Shift-z': redo,
    'Mod-y': redo,
  };
}
