// How CodeMirror is set up. Colours are in the style sheet, so the theme needs no reconfiguring.

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { java } from '@codemirror/lang-java';
import { javascript } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import {
  EditorState,
  StateEffect,
  StateField,
  type Extension,
  type Range,
  type StateEffectType,
} from '@codemirror/state';
import { Decoration, EditorView, WidgetType, keymap, lineNumbers } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';

/** In the editor's own positions. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

const highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.bool, tags.null], class: 'source-keyword' },
  { tag: [tags.typeName, tags.className], class: 'source-type' },
  { tag: [tags.string, tags.character, tags.regexp], class: 'source-string' },
  { tag: tags.number, class: 'source-number' },
  { tag: [tags.comment, tags.meta], class: 'source-comment' },
]);

class ProblemNote extends WidgetType {
  constructor(private readonly message: string) {
    super();
  }

  override eq({ message }: ProblemNote): boolean {
    return message === this.message;
  }

  toDOM(): HTMLElement {
    const note = { className: 'source-problem-note', textContent: this.message };
    return Object.assign(document.createElement('div'), note);
  }
}

/** Decorations that an effect replaces, and that move with the text in between. */
function replaceable<Value>(
  decorate: (value: Value, state: EditorState) => Range<Decoration>[],
): [StateEffectType<Value | undefined>, Extension] {
  const effect = StateEffect.define<Value | undefined>();
  const field = StateField.define({
    create: () => Decoration.none,
    update(decorations, { effects, changes, state }) {
      const given = effects.findLast((each) => each.is(effect));
      if (!given) return decorations.map(changes);
      return Decoration.set(given.value === undefined ? [] : decorate(given.value, state), true);
    },
    provide: (self) => EditorView.decorations.from(self),
  });
  return [effect, field];
}

const [markDeclaration, declarationMark] = replaceable<{ whole: Stretch; name: Stretch }>(
  ({ whole, name }, { doc }) => {
    const marks: Range<Decoration>[] = [];
    const line = Decoration.line({ class: 'source-declaration' });
    for (let at = doc.lineAt(whole.from).number; at <= doc.lineAt(whole.to).number; at++) {
      marks.push(line.range(doc.line(at).from));
    }
    if (name.to > name.from) {
      marks.push(Decoration.mark({ class: 'source-name' }).range(name.from, name.to));
    }
    return marks;
  },
);

const [markProblem, problemMark] = replaceable<{ position: number; message: string }>(
  ({ position, message }, { doc }) => {
    const { from, to } = doc.lineAt(position);
    return [
      Decoration.line({ class: 'source-problem-line' }).range(from),
      Decoration.widget({ widget: new ProblemNote(message), block: true, side: 1 }).range(to),
    ];
  },
);

export { markDeclaration, markProblem };

function languageFor(path: string): Extension {
  if (/\.java$/i.test(path)) return java();
  return javascript({ typescript: true, jsx: /\.tsx$/i.test(path) });
}

/** That of the first line of code that is indented. A comment's stars do not count. */
function indentationOf(text: string): string {
  return /^(?:\t| {2,4})(?=[^\s*])/m.exec(text)?.[0] ?? '    ';
}

/** Tab is left to move the focus. */
export function editingOf(path: string, text: string, isReadOnly: boolean): Extension {
  return [
    EditorState.readOnly.of(isReadOnly),
    lineNumbers(),
    history(),
    indentOnInput(),
    indentUnit.of(indentationOf(text)),
    bracketMatching(),
    search({ top: true }),
    languageFor(path),
    syntaxHighlighting(highlighter),
    declarationMark,
    problemMark,
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
    EditorView.contentAttributes.of({ 'aria-label': `Source of ${path}`, tabindex: '0' }),
  ];
}
