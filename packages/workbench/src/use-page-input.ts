import { keyInputOf } from '@armature/canvas';
import { matchesKey } from '@armature/core';
import { centerOf, containsPoint } from '@armature/geometry';
import { useEffect } from 'react';
import { roveInGroups } from './controls/roving';
import { dropReceivers, receiveFiles } from './files/drop';
import { handleOf } from './files/picked-file';
import { followToolToCanvas, keepKeysOnCanvas, rescueFocus, returnOnEscape } from './focus';
import type { Territory } from './territory';
import type { Workbench } from './workbench';

const TEXT_FIELD = 'input:not([type=color], [type=checkbox]), textarea, [contenteditable=true]';
/** Controls that have a use of their own for keys without a modifier. */
const TEXT_ENTRY = `${TEXT_FIELD}, select, [role=menu], [role=listbox], [role=dialog]`;
/** Commands that work even while typing, and that the browser would otherwise take. */
const FILE_KEYS = ['Mod+S', 'Mod+Shift+S', 'Mod+O', 'Mod+P'];

function isForEditor(event: KeyboardEvent, territory: Territory): boolean {
  const { target, key } = event;
  if (event.defaultPrevented || !(target instanceof Element)) return false;
  // The viewers have already had their chance, but only the canvas can pan.
  if (target.matches('[data-armature-canvas]')) return false;
  if (target.matches('[role=tree]')) return key === ' ';
  if (key === 'F6') return !territory.closest(target, '.popover');
  if (territory.closest(target, TEXT_ENTRY)) {
    return FILE_KEYS.some((binding) => matchesKey(binding, keyInputOf(event)));
  }
  // Someone who is finding their way among buttons does not mean to nudge the selection.
  const isPlainArrow = key.startsWith('Arrow') && !event.ctrlKey && !event.metaKey && !event.altKey;
  const isForControl = key === 'Enter' || key === ' ' || isPlainArrow;
  return !(isForControl && territory.closest(target, 'button, summary, input, a'));
}

/** Shortcuts work wherever in the editor the focus is, and a file can be dropped on any of it. */
export function usePageInput(workbench: Workbench): void {
  useEffect(() => {
    const { editor, surface, territory } = workbench;
    const { canvas, domain } = editor;
    const listening = new AbortController();
    const options = { signal: listening.signal };

    const onKey = (event: KeyboardEvent): void => {
      if (!isForEditor(event, territory)) return;
      // Leaving a field commits its text, which must be in the file that is about to be saved.
      const isInField = event.target instanceof Element && event.target.matches(TEXT_FIELD);
      if (isInField && event.type === 'keydown' && event.key !== 'F6') surface.focus();
      if (domain.dispatch(canvas, keyInputOf(event))) event.preventDefault();
    };
    const onDragOver = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    };
    const onDrop = (event: DragEvent): void => {
      const { dataTransfer } = event;
      const files = [...(dataTransfer?.files ?? [])];
      if (!dataTransfer || files.length === 0) return;
      event.preventDefault();
      if (domain.isReadOnly) return;
      surface.focus();
      if (domain.config.all(dropReceivers).some((receive) => receive(dataTransfer))) return;
      const { visible } = canvas.viewport;
      const point = canvas.fromScreen(surface.fromClient(event));
      // A picture that is dropped on a panel must not land out of sight beneath it.
      const place = containsPoint(visible, point) ? point : centerOf(visible);
      void handleOf(dataTransfer).then((handle) => receiveFiles(workbench, files, place, handle));
    };
    for (const guard of [keepKeysOnCanvas, followToolToCanvas, returnOnEscape, rescueFocus]) {
      guard(workbench, listening.signal);
    }
    territory.listen('keydown', (event) => roveInGroups(event, territory), options);
    territory.listen('keydown', onKey, options);
    territory.listen('keyup', onKey, options);
    territory.listen('dragover', onDragOver, options);
    territory.listen('drop', onDrop, options);
    return () => listening.abort();
  }, [workbench]);
}
