import { keyInputOf } from '@armature/canvas';
import {
  actions,
  canCopy,
  matchesKey,
  pasteReaders,
  type Action,
  type Editor,
  type Extension,
} from '@armature/core';
import { useEffect } from 'react';
import { displayKey } from '../../../controls/keys';
import { menuPlace } from '../../../controls/menu-place';
import { slotContents } from '../../../slots';
import type { Workbench } from '../../../workbench';
import { SystemClipboard } from './system-clipboard';
import { copySelection, cutSelection, pasteContent, svgText } from './transfer';

const KEYS = { cut: 'Mod+X', copy: 'Mod+C', paste: 'Mod+V' };
const MIDDLE_BUTTON = 1;

function isInField({ target }: Event): boolean {
  if (!(target instanceof HTMLElement)) return false;
  return target.isContentEditable || target.matches('input:not([type=color]), textarea');
}

/** Text that is marked in a message, say, is the browser's to copy. */
function isTextMarked(): boolean {
  const marked = document.getSelection()?.toString() ?? '';
  return marked !== '' && !document.activeElement?.matches('[data-armature-canvas]');
}

/** Keys work through the browser's own clipboard events, which need no permission. */
function listen(workbench: Workbench, clipboard: SystemClipboard, signal: AbortSignal): void {
  const { editor, territory } = workbench;
  /** Some systems paste on a middle click, which here is for panning. */
  let isMiddleClick = false;

  function onKeyDown(event: KeyboardEvent): void {
    isMiddleClick = false;
    const input = keyInputOf(event);
    // An action that took the key would keep the browser from sending its event.
    const isClipboardKey = Object.values(KEYS).some((key) => matchesKey(key, input));
    if (isClipboardKey && !isInField(event)) event.stopPropagation();
  }

  function onCopyOrCut(event: ClipboardEvent): void {
    if (isInField(event) || isTextMarked()) return clipboard.noteReplaced();
    const text = event.type === 'cut' ? cutSelection(editor) : copySelection(editor);
    if (text === undefined) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    clipboard.noteWritten(text);
  }

  function onPaste(event: ClipboardEvent): void {
    const { clipboardData: data } = event;
    if (event.defaultPrevented || isInField(event) || isMiddleClick || !data) return;
    event.preventDefault();
    const { unwritten } = clipboard;
    const content =
      unwritten === undefined
        ? { text: data.getData('text/plain'), files: [...data.files] }
        : { text: unwritten, files: [] };
    pasteContent(workbench, content).catch((error: unknown) => editor.domain.report(error));
  }

  function askForEvent(event: Event): void {
    if (territory.hasFocus && !isInField(event)) event.preventDefault();
  }

  const capturing = { signal, capture: true };
  territory.listen('keydown', onKeyDown, capturing);
  territory.listen('pointerup', (e) => (isMiddleClick = e.button === MIDDLE_BUTTON), capturing);
  for (const name of ['copy', 'cut'] as const) {
    territory.listen(name, onCopyOrCut, { signal });
    window.addEventListener(name, () => territory.hasFocus || clipboard.noteReplaced(), { signal });
  }
  territory.listen('paste', onPaste, { signal });
  window.addEventListener('blur', () => clipboard.noteAbsence(), { signal });
  // With no text marked, Safari sends `copy` and `cut` only if these are cancelled.
  for (const name of ['beforecopy', 'beforecut']) {
    window.addEventListener(name, askForEvent, { signal });
  }
}

function clipboardActions(workbench: () => Workbench, clipboard: SystemClipboard): Action[] {
  const inMenu = { places: ['context'], group: 'clipboard' } as const;
  const writing = (
    take: (editor: Editor) => string | undefined,
  ): Pick<Action, 'isEnabled' | 'run'> => ({
    isEnabled: ({ canvas }) => canCopy(canvas.selectedViews),
    async run(editor) {
      const text = take(editor);
      if (text !== undefined) await clipboard.write(text);
    },
  });
  return [
    { id: 'cut', label: 'Cut', keys: [KEYS.cut], icon: 'cut', ...inMenu, ...writing(cutSelection) },
    {
      id: 'copy',
      label: 'Copy',
      keys: [KEYS.copy],
      icon: 'copy',
      isHarmless: true,
      ...inMenu,
      ...writing(copySelection),
    },
    {
      id: 'paste',
      label: 'Paste',
      keys: [KEYS.paste],
      icon: 'paste',
      ...inMenu,
      async run({ domain }) {
        const point = menuPlace();
        const content = await clipboard.read();
        if (content) return pasteContent(workbench(), content, point);
        const key = displayKey(KEYS.paste);
        domain.announceRefusal(
          `This browser keeps menus from the clipboard. Press ${key} to paste.`,
        );
      },
    },
  ];
}

export function clipboardFeature(workbench: () => Workbench): Extension {
  const clipboard = new SystemClipboard();

  function ClipboardListener(): null {
    useEffect(() => {
      const listening = new AbortController();
      listen(workbench(), clipboard, listening.signal);
      return () => listening.abort();
    }, []);
    return null;
  }

  return [
    actions.of(...clipboardActions(workbench, clipboard)),
    pasteReaders.of(svgText),
    slotContents.of({ id: 'clipboard', slot: 'page', Component: ClipboardListener }),
  ];
}
