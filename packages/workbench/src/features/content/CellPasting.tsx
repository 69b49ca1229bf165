import { pasteCellsCommand } from '@armature/core';
import { useEffect } from 'react';
import { useWorkbench } from '../../context';

/** Cells from a spreadsheet that are pasted into a table's cell spread over its neighbours. */
export function CellPasting(): null {
  const { editor, territory } = useWorkbench();
  const { canvas, domain } = editor;
  useEffect(() => {
    function onPaste(event: ClipboardEvent): void {
      if (!document.activeElement?.closest('.armature-canvas')) return;
      const part = domain.directEdit.session?.part ?? canvas.selection.primary;
      const command = pasteCellsCommand(part, event.clipboardData?.getData('text/plain') ?? '');
      if (!command) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      domain.directEdit.cancel();
      domain.execute(command);
    }
    const listening = new AbortController();
    territory.listen('paste', onPaste, { signal: listening.signal, capture: true });
    return () => listening.abort();
  }, [canvas, domain, territory]);
  return null;
}
