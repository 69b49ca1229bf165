import { isPlainObject } from '@armature/model';
import { useLayoutEffect } from 'react';
import { useWorkbench } from '../../context';
import type { Preferences } from '../../storage/preferences';

const KEY = 'drawingAids';

function recalled(preferences: Preferences): object {
  try {
    const settings: unknown = JSON.parse(preferences.recall(KEY) ?? '{}');
    return isPlainObject(settings) ? settings : {};
  } catch {
    return {};
  }
}

/** Keeps the grid, ruler and snapping settings from one visit to the next. It shows nothing. */
export function AidsMemory(): null {
  const { editor, preferences } = useWorkbench();
  const { aids } = editor.canvas;
  useLayoutEffect(() => {
    aids.set(recalled(preferences));
    return aids.changed.subscribe(() => preferences.remember(KEY, JSON.stringify(aids.settings)));
  }, [aids, preferences]);
  return null;
}
