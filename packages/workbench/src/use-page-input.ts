import { keyInputOf } from '@armature/canvas';
import { useEffect } from 'react';
import { receiveFiles } from './files/drop';
import type { Workbench } from './workbench';

/** Controls that have a use of their own for keys without a modifier. */
const TEXT_ENTRY = 'input, textarea, [role=menu], [role=listbox], [role=dialog]';
/** Commands that work even while typing, and that the browser would otherwise take. */
const FILE_KEYS = new Set(['s', 'o']);

function isForEditor(event: KeyboardEvent): boolean {
  const { target, key, ctrlKey, metaKey } = event;
  if (event.defaultPrevented || !(target instanceof Element)) return false;
  // The viewers have already had their chance.
  if (target.matches('[data-armature-canvas], [role=tree]')) return false;
  if (target.closest(TEXT_ENTRY)) return (ctrlKey || metaKey) && FILE_KEYS.has(key.toLowerCase());
  return !(target.closest('button, summary') && (key === 'Enter' || key === ' '));
}

/** Shortcuts work wherever the focus is, and a file can be dropped anywhere. */
export function usePageInput(workbench: Workbench): void {
  useEffect(() => {
    const { canvas, domain } = workbench.editor;
    const listening = new AbortController();
    const options = { signal: listening.signal };

    const onKey = (event: KeyboardEvent): void => {
      if (isForEditor(event) && domain.dispatch(canvas, keyInputOf(event))) event.preventDefault();
    };
    const onDragOver = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    };
    const onDrop = (event: DragEvent): void => {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 0) return;
      event.preventDefault();
      if (domain.isReadOnly) return;
      workbench.surface.focus();
      void receiveFiles(workbench, files, canvas.fromScreen(workbench.surface.fromClient(event)));
    };
    window.addEventListener('keydown', onKey, options);
    window.addEventListener('keyup', onKey, options);
    window.addEventListener('dragover', onDragOver, options);
    window.addEventListener('drop', onDrop, options);
    return () => listening.abort();
  }, [workbench]);
}
