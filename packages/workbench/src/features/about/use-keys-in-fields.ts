import { keyInputOf } from '@armature/canvas';
import { actionsOf, matchesKey, runAction } from '@armature/core';
import { useEffect } from 'react';
import { useWorkbench } from '../../context';

/** Lets these actions' keys work in text fields and dialogs, which keep all others to themselves. */
export function useKeysInFields(ids: readonly string[]): void {
  const { editor, surface } = useWorkbench();
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const { target } = event;
      if (!(target instanceof Element)) return;
      if (!target.closest('input, textarea, [contenteditable=true], .about-dialog, .find-panel'))
        return;
      const input = keyInputOf(event);
      const action = actionsOf(editor).find(
        ({ id, keys }) => ids.includes(id) && keys?.some((key) => matchesKey(key, input)),
      );
      if (!action) return;
      event.preventDefault();
      // Leaving a field commits its text, which can then be found.
      surface.focus();
      runAction(editor, action, input);
    }
    window.addEventListener('keydown', onKeyDown, { capture: true });
    return () => window.removeEventListener('keydown', onKeyDown, { capture: true });
  }, [editor, surface, ids]);
}
