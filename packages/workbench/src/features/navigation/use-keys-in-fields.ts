import { keyInputOf } from '@armature/canvas';
import { actionsOf, matchesKey, runAction } from '@armature/core';
import { useEffect } from 'react';
import { useWorkbench } from '../../context';

const KEEPS_KEYS = 'input, textarea, [contenteditable=true], .dialog-frame, .find-panel';

/**
 * Lets these actions' keys work in text fields and dialogs, which keep all others to themselves. A
 * field with a use of its own for one lists it in `data-own-keys`.
 */
export function useKeysInFields(ids: readonly string[]): void {
  const { editor, surface, territory } = useWorkbench();
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!territory.closest(event.target, KEEPS_KEYS)) return;
      const input = keyInputOf(event);
      const ownKeys = territory
        .closest(event.target, '[data-own-keys]')
        ?.getAttribute('data-own-keys');
      if (ownKeys?.split(' ').some((key) => matchesKey(key, input))) return;
      const action = actionsOf(editor).find(
        ({ id, keys }) => ids.includes(id) && keys?.some((key) => matchesKey(key, input)),
      );
      if (!action) return;
      event.preventDefault();
      // Leaving a field commits its text, which can then be found.
      surface.focus();
      runAction(editor, action, input);
    }
    const listening = new AbortController();
    territory.listen('keydown', onKeyDown, { signal: listening.signal, capture: true });
    return () => listening.abort();
  }, [editor, surface, territory, ids]);
}
