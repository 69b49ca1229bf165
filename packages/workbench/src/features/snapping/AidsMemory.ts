import { isPlainObject } from '@armature/model';
import { useLayoutEffect } from 'react';
import { useWorkbench } from '../../context';
import { recall, remember } from '../../storage/preferences';

const KEY = 'drawingAids';

function recalled(): object {
  try {
    const settings: unknown = JSON.parse(recall('localStorage', KEY) ?? '{}');
    return isPlainObject(settings) ? settings : {};
  } catch {
    return {};
  }
}

/** Keeps the grid, ruler and snapping settings from one visit to the next. It shows nothing. */
export function AidsMemory(): null {
  const { aids } = useWorkbench().editor.canvas;
  useLayoutEffect(() => {
    aids.set(recalled());
    return aids.changed.subscribe(() =>
      remember('localStorage', KEY, JSON.stringify(aids.settings)),
    );
  }, [aids]);
  return null;
}
