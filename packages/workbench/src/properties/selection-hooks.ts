import type { Editor } from '@armature/core';
import { useEffect, useMemo, type RefObject } from 'react';

/** A value that is new whenever something else is selected, or another diagram is opened. */
export function useSelectionKey({ currentViewer, canvas }: Editor): unknown {
  const { parts } = currentViewer.selection;
  const { contents } = canvas;
  return useMemo(() => [parts, contents], [parts, contents]);
}

/**
 * A script or a key can select something else while a field has the focus. The field then commits
 * as it does on blur, to what its text was typed for, before it shows the new selection.
 */
export function useCommitOnSelection(editor: Editor, panel: RefObject<HTMLElement | null>): void {
  useEffect(
    () =>
      editor.selectionChanged.subscribe(() => {
        const input = panel.current?.querySelector<HTMLElement>('input:focus, textarea:focus');
        // No command can run while another's changes are being handed round.
        if (!input || editor.domain.isApplyingChanges) return;
        input.blur();
        input.focus();
      }),
    [editor, panel],
  );
}
