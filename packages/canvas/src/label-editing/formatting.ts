import { clamp } from '@armature/geometry';
import { DEEPEST_LIST_LEVEL, type ListKind, type ParagraphFormat } from '@armature/model';
import { splitBlockAs } from 'prosemirror-commands';
import type { Command, EditorState } from 'prosemirror-state';
import { lookOfMarks } from './label-document';
import { formatOf, type Look, type LookKey } from './schema';

// `base` is the look of text that has no marks.

const SIZES = [6, 8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 24, 28, 32, 40, 48, 64, 80, 96, 128];

/** The looks of the selected text, or the look of what would be typed at the caret. */
function selectedLooks({ doc, selection, storedMarks }: EditorState): Look[] {
  const looks: Look[] = [];
  doc.nodesBetween(selection.from, selection.to, (node) => {
    if (node.isText && !selection.empty) looks.push(lookOfMarks(node.marks));
  });
  return looks.length > 0 ? looks : [lookOfMarks(storedMarks ?? selection.$from.marks())];
}

/** Undefined where the selected text differs. */
export function selectedValue<Key extends LookKey>(
  state: EditorState,
  base: Required<Look>,
  key: Key,
): Look[Key] {
  const [first, ...others] = selectedLooks(state).map((look) => look[key] ?? base[key]);
  return others.every((value) => value === first) ? first : undefined;
}

/** A value that the text would have anyway leaves no mark. */
export function setLook<Key extends LookKey>(
  base: Required<Look>,
  key: Key,
  value: Look[Key],
): Command {
  return ({ schema, selection, tr }, dispatch) => {
    const mark = schema.mark(key, { value });
    const { from, to } = selection;
    if (selection.empty) tr.removeStoredMark(mark.type);
    else tr.removeMark(from, to, mark.type);
    if (value !== base[key]) {
      if (selection.empty) tr.addStoredMark(mark);
      else tr.addMark(from, to, mark);
    }
    dispatch?.(tr);
    return true;
  };
}

export function toggleEmphasis(
  base: Required<Look>,
  key: 'bold' | 'italic' | 'underline',
): Command {
  return (state, dispatch) => setLook(base, key, !selectedValue(state, base, key))(state, dispatch);
}

export function stepSize(base: Required<Look>, step: 1 | -1): Command {
  return (state, dispatch) => {
    const now = selectedLooks(state)[0]?.size ?? base.size;
    const next = step > 0 ? SIZES.find((size) => size > now) : SIZES.findLast((size) => size < now);
    return setLook(base, 'size', next ?? now)(state, dispatch);
  };
}

function selectedParagraphs({ doc, selection }: EditorState): Map<number, ParagraphFormat> {
  const formats = new Map<number, ParagraphFormat>();
  doc.nodesBetween(selection.from, selection.to, (node, position) => {
    formats.set(position, formatOf(node));
    return false;
  });
  return formats;
}

/** Undefined unless every selected paragraph is an item of that kind. */
export function selectedList(state: EditorState): ListKind | undefined {
  const [first, ...others] = [...selectedParagraphs(state).values()].map(({ list }) => list);
  return others.every((list) => list === first) ? first : undefined;
}

function reformat(change: (format: ParagraphFormat) => ParagraphFormat): Command {
  return (state, dispatch) => {
    const { tr } = state;
    for (const [position, format] of selectedParagraphs(state)) {
      const { list = null, level = 0 } = change(format);
      tr.setNodeAttribute(position, 'list', list).setNodeAttribute(position, 'level', level);
    }
    dispatch?.(tr.setStoredMarks(state.storedMarks));
    return true;
  };
}

export function toggleList(list: ListKind): Command {
  return (state, dispatch) => {
    const isOn = selectedList(state) === list;
    return reformat(({ level }) => (isOn ? {} : { list, level }))(state, dispatch);
  };
}

export function indentItems(step: 1 | -1): Command {
  const indent = reformat(({ list, level = 0 }) => ({
    list,
    level: clamp(level + step, 0, DEEPEST_LIST_LEVEL),
  }));
  return (state, dispatch) => selectedList(state) !== undefined && indent(state, dispatch);
}

/** At the start of an item, takes it one level out, or else out of the list. */
export const liftItem: Command = (state, dispatch) => {
  const { empty, $from } = state.selection;
  if (!empty || $from.parentOffset > 0 || !selectedList(state)) return false;
  return reformat(({ list, level }) => (level ? { list, level: level - 1 } : {}))(state, dispatch);
};

/** The new paragraph goes on in the format and the look of the old. */
export const breakLine: Command = (state, dispatch) => {
  const marks = state.storedMarks ?? state.selection.$from.marks();
  const split = splitBlockAs(({ type, attrs }) => ({ type, attrs }));
  return split(state, (tr) => {
    // A rule stays under the second half.
    const { $from } = tr.selection;
    const first = tr.doc.resolve($from.before() - 1).before();
    dispatch?.(tr.setNodeAttribute(first, 'rule', null).ensureMarks(marks));
  });
};
