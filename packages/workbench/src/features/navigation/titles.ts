import { type Action, type Editor, type ToolItem } from '@armature/core';

/** By the beginning of an action's id: what its label leaves to its surroundings. */
const CONTEXTS: readonly (readonly [idPrefix: string, context: string])[] = [
  ['tool.', 'Tool'],
  ['text.', 'Text'],
  ['file.', 'File'],
  ['model.', 'Model'],
  ['zoom.', 'View'],
  ['view.', 'View'],
];

/** The palette entry that an action chooses. */
export function paletteEntryOf({ palette }: Editor, { id }: Action): ToolItem | undefined {
  return palette.tools.find((entry) => `tool.${entry.id}` === id);
}

/** A name for an action that makes sense away from its menu or drawer. */
export function titleOf(editor: Editor, action: Action): string {
  const { id, label, submenu } = action;
  const context = paletteEntryOf(editor, action)
    ? 'Draw'
    : (submenu ?? CONTEXTS.find(([prefix]) => id.startsWith(prefix))?.[1]);
  return context === undefined ? label : `${context}: ${label}`;
}
