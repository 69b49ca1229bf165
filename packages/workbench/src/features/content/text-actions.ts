import { textPartsOf, type Action, type Editor } from '@armature/core';
import { labelOfParagraphs, paragraphsOf, type ListKind } from '@armature/model';
import { Subjects } from '../../properties/styling';

/** The views that hold the selection's text. For a table, those are its cells. */
function selectedText(editor: Editor): Subjects {
  return new Subjects(editor, [...new Set(editor.canvas.selectedViews.flatMap(textPartsOf))]);
}

function emphasis(key: 'bold' | 'italic' | 'underline', label: string, binding: string): Action {
  const isOn = (editor: Editor): boolean => selectedText(editor).style(key) === true;
  return {
    id: `text.${key}`,
    label,
    keys: [binding],
    icon: key,
    isOn,
    isEnabled: ({ canvas }) => canvas.selectedViews.length > 0,
    run: (editor) => selectedText(editor).setStyle({ [key]: !isOn(editor) }),
  };
}

function listing(kind: ListKind, label: string, binding: string): Action {
  function isOn(editor: Editor): boolean {
    const labels = selectedText(editor).parts.flatMap(({ stored }) =>
      [stored.label].filter(Boolean),
    );
    return (
      labels.length > 0 &&
      labels.every((one) => paragraphsOf(one).every(({ list }) => list === kind))
    );
  }
  return {
    id: `text.${kind}List`,
    label,
    keys: [binding],
    icon: `list-${kind}`,
    isOn,
    isEnabled: (editor) => selectedText(editor).parts.some(({ stored }) => stored.label),
    run(editor) {
      const list = isOn(editor) ? undefined : kind;
      selectedText(editor).set(label, ({ stored: { label: text } }) =>
        text
          ? { label: labelOfParagraphs(paragraphsOf(text).map((one) => ({ ...one, list }))) }
          : {},
      );
    },
  };
}

/** Each applies to all of the selection's text. */
export const textActions: readonly Action[] = [
  emphasis('bold', 'Bold', 'Mod+B'),
  emphasis('italic', 'Italic', 'Mod+I'),
  emphasis('underline', 'Underline', 'Mod+U'),
  listing('bullet', 'Bulleted list', 'Mod+Shift+8'),
  listing('number', 'Numbered list', 'Mod+Shift+7'),
];
