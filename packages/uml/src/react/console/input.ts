// The console's field, which is CodeMirror.

import type { EditorHandle } from '@armature/api';
import { OclError, type Completion } from '@armature/ocl';
import {
  acceptCompletion,
  autocompletion,
  type Completion as Option,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { history, historyKeymap, insertNewline, standardKeymap } from '@codemirror/commands';
import { EditorSelection, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder } from '@codemirror/view';
import { highlightsOf } from './highlighting';
import { contextOf, oclFor, type Session } from './session';

const highlighting = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(
    highlightsOf(doc.toString()).map(({ from, to, className }) =>
      Decoration.mark({ class: className }).range(from, to),
    ),
  ),
);

/** The browser would carry the old text's colours over in style attributes, which a strict page forbids. */
const typingOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data: insert }, view) {
    // The editor's own selection may not have caught up with the page's yet.
    const selected = view.dom.ownerDocument.getSelection();
    if (inputType !== 'insertText' || !insert || selected?.type !== 'Range') return false;
    const range = selected.getRangeAt(0);
    const from = view.posAtDOM(range.startContainer, range.startOffset);
    const to = view.posAtDOM(range.endContainer, range.endOffset);
    const selection = { anchor: from + view.state.toText(insert).length };
    view.dispatch({ changes: { from, to, insert }, selection, userEvent: 'input.type' });
    return true;
  },
});

/** An operation comes with its brackets, and the cursor goes between them if it takes arguments. */
function optionOf({ kind, text, detail, takesArguments }: Completion, end: number): Option {
  return {
    label: text,
    detail,
    apply(view, _, from, to) {
      const wordEnd = Math.min(Math.max(to, end), view.state.doc.length);
      const needsBrackets =
        kind === 'operation' && view.state.sliceDoc(wordEnd, wordEnd + 1) !== '(';
      const insert = needsBrackets ? `${text}()` : text;
      const anchor = from + insert.length - Number(needsBrackets && takesArguments);
      view.dispatch({ changes: { from, to: wordEnd, insert }, selection: { anchor } });
    },
  };
}

function complete(editor: EditorHandle, context: CompletionContext): CompletionResult | null {
  if (!context.explicit && !context.matchBefore(/(\.|->|::|[\p{L}_]\w*)$/u)) return null;
  const text = context.state.doc.toString();
  const { from, to, options } = oclFor(editor).complete(text, context.pos, contextOf(editor));
  // A word that is complete must not stand between Enter and the evaluation.
  const word = text.slice(from, to);
  const isDone = options.some((option) => option.text === word && option.kind !== 'operation');
  if (isDone && !context.explicit) return null;
  return { from, options: options.map((option) => optionOf(option, to)), filter: false };
}

function replaceAll(view: EditorView, text: string): void {
  const changes = { from: 0, to: view.state.doc.length, insert: text };
  view.dispatch({ changes, selection: { anchor: text.length } });
}

interface InputOptions {
  readonly editor: EditorHandle;
  readonly session: Session;
  readonly onEvaluated: () => void;
}

function keys({ session, onEvaluated }: InputOptions): Extension {
  /** An expression that is wrong stays, with the cursor at its fault. */
  function evaluate(view: EditorView): boolean {
    const text = view.state.doc.toString();
    if (text.trim() === '') return true;
    const { outcome } = session.evaluate(text);
    if (outcome instanceof OclError && outcome.kind !== 'invalid') {
      view.dispatch({ selection: EditorSelection.cursor(outcome.position.to) });
    } else replaceAll(view, '');
    onEvaluated();
    return true;
  }

  const recall = (step: -1 | 1) => (view: EditorView) => {
    const { doc, selection } = view.state;
    const isAtEdge = doc.lineAt(selection.main.head).number === (step < 0 ? 1 : doc.lines);
    const text = isAtEdge ? session.recall(step, doc.toString()) : undefined;
    if (text !== undefined) replaceAll(view, text);
    return text !== undefined;
  };

  return keymap.of([
    { key: 'Enter', run: evaluate, shift: insertNewline },
    { key: 'Tab', run: acceptCompletion },
    { key: 'ArrowUp', run: recall(-1) },
    { key: 'ArrowDown', run: recall(1) },
    ...standardKeymap,
    ...historyKeymap,
  ]);
}

export function createInput(parent: HTMLElement, options: InputOptions): EditorView {
  const { editor, session } = options;
  return new EditorView({
    parent,
    doc: session.draft,
    selection: { anchor: session.draft.length },
    extensions: [
      highlighting,
      typingOverSelection,
      history(),
      autocompletion({
        override: [(context) => complete(editor, context)],
        aboveCursor: true,
        activateOnTypingDelay: 0,
        interactionDelay: 0,
        icons: false,
      }),
      keys(options),
      placeholder('Class.allInstances()->select(isAbstract)'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'OCL expression' }),
      EditorView.updateListener.of(({ state }) => (session.draft = state.doc.toString())),
    ],
  });
}
