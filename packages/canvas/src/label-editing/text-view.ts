import { TAB_SPACES, type DirectEditSession, type ViewPart } from '@armature/core';
import { history } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { Fragment, Slice, type Node } from 'prosemirror-model';
import { EditorState, TextSelection, type Command } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import type { Theme } from '../theme';
import { decorationsOf } from './decorations';
import type { TextRange } from './field-props';
import { editingKeys, formattingKeys, selectText } from './keys';
import { documentOf, labelOf, lookOfStyle } from './label-document';
import { PastedHtmlParser, preparedHtml } from './pasted-html';
import { labelSchema } from './schema';

/** Plain text takes the look and the format of the place where it goes, and keeps its blank lines. */
function sliceOfText(text: string, { schema, selection, storedMarks }: EditorState): Slice {
  const { $from, $to } = selection;
  const marks = storedMarks ?? (selection.empty ? $from.marks() : $from.marksAcross($to));
  const format = { ...$from.parent.attrs, rule: null };
  const paragraphs = text
    .replaceAll('\t', TAB_SPACES)
    .split(/\r\n?|\n/)
    .map((line): Node => schema.node('paragraph', format, line ? schema.text(line, marks) : []));
  return new Slice(Fragment.from(paragraphs), 1, 1);
}

function selectRange({ start, end }: TextRange, text: string): Command {
  // In the document, a line break is two steps: out of one paragraph and into the next.
  const positionOf = (offset: number): number => {
    const before = text.slice(0, offset).replaceAll('\t', TAB_SPACES);
    return before.length + before.split('\n').length;
  };
  return ({ doc, tr }, dispatch) => {
    dispatch?.(tr.setSelection(TextSelection.create(doc, positionOf(start), positionOf(end))));
    return true;
  };
}

interface Options {
  readonly session: DirectEditSession;
  readonly part: ViewPart;
  readonly theme: Theme;
  readonly range: TextRange | undefined;
  readonly onState: (state: EditorState) => void;
}

/** Makes an element the text field of a session, with the range or all of its text selected. */
export function mountTextView(mount: HTMLElement, options: Options): EditorView {
  const { session, part, theme, range, onState } = options;
  const { directEdit, notation } = part.domain;
  const style = notation.styleOf(part.model);
  const initial = documentOf(session.initialLabel, labelSchema(theme));
  const plugins = [
    history(),
    keymap({ ...editingKeys(directEdit), ...formattingKeys(lookOfStyle(style)) }),
  ];

  const view: EditorView = new EditorView(
    { mount },
    {
      state: EditorState.create({ doc: documentOf(session.label, initial.type.schema), plugins }),
      decorations: ({ doc }) => decorationsOf(doc, style, theme),
      clipboardTextParser: (text) => sliceOfText(text, view.state),
      clipboardTextSerializer: ({ content }) => content.textBetween(0, content.size, '\n'),
      transformPastedHTML: preparedHtml,
      clipboardParser: new PastedHtmlParser(initial.type.schema),
      // The canvas pans instead. Nothing round it may scroll.
      handleScrollToSelection: () => true,
      handleDOMEvents: {
        // Dictation and scripts insert several lines at once, which would be taken for Enter.
        beforeinput(_view, event) {
          if (event.inputType !== 'insertText' || !event.data?.includes('\n')) return false;
          event.preventDefault();
          view.dispatch(view.state.tr.replaceSelection(sliceOfText(event.data, view.state)));
          return true;
        },
      },
      dispatchTransaction(transaction) {
        const state = view.state.apply(transaction);
        view.updateState(state);
        onState(state);
        if (!transaction.docChanged || directEdit.session?.part !== part) return;
        // A label can be spelt in several ways, and a new spelling is no change.
        directEdit.setLabel(state.doc.eq(initial) ? session.initialLabel : labelOf(state.doc));
      },
    },
  );
  (range ? selectRange(range, session.text) : selectText)(view.state, view.dispatch);
  return view;
}
