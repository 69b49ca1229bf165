import { handleKey } from '../editor/actions';
import type { Editor } from '../editor/editor';
import type { KeyInput } from '../tools/input';

const CHARACTER = /^[\p{L}\p{N}]$/u;
const CAPITAL = /^\p{Lu}$/u;
const MODIFIER_KEYS = new Set(['Shift', 'CapsLock', 'AltGraph']);

function typesCharacter({ key, modifiers, isAltGraph, isComposing }: KeyInput): boolean {
  const isChord = !isAltGraph && (modifiers.mod || modifiers.ctrl || modifiers.alt);
  return CHARACTER.test(key) && !isChord && !isComposing;
}

/** Opens the label of the one selected part, with the character in place of its text. */
function typeOver({ canvas, domain }: Editor, character: string): boolean {
  const [part, ...others] = canvas.selection.parts;
  if (!part || others.length > 0 || domain.tool.report.state !== 'initial') return false;
  part.perform({ kind: 'directEdit', field: 'label' });
  return domain.directEdit.typeOver(character);
}

/**
 * A key runs its action, and a letter or digit that has none begins the selected part's label.
 * Straight after a part is drawn, every capital does: "Login" is then a name, and not a lock.
 */
export function typeOrHandleKey(editor: Editor, input: KeyInput): boolean {
  const { canvas, domain } = editor;
  const { justDrawn } = domain.directEdit;
  if (!MODIFIER_KEYS.has(input.key)) domain.directEdit.justDrawn = undefined;
  if (!typesCharacter(input)) return handleKey(editor, input);

  const isNaming = justDrawn !== undefined && justDrawn === canvas.selection.primary;
  if (isNaming && CAPITAL.test(input.key) && typeOver(editor, input.key)) return true;
  if (handleKey(editor, input)) return true;
  return (isNaming || domain.tool.spec === domain.defaultTool) && typeOver(editor, input.key);
}
